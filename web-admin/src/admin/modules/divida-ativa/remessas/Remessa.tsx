import { Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, date, money, number } from '@/shared/format';
import { useCan } from '@/shared/session';
import { TarefaProgress } from '@/shared/TarefaProgress';
import { DialogButton, Figures, Page, Section, Status } from '@/shared/ui';
import { useLote } from '../inscricoes/Lote';
import { SITUACOES_DA_REMESSA } from '../palavras';
import {
  EstornarRemessa,
  InscreverRemessa,
  RecusarRemessaParaInscricao,
  VerRemessaParaInscricao,
  type RemessaParaInscricaoListadaFragment,
} from './remessas.generated';
import { Remeter } from './Remeter';
import { Remetidos } from './Remetidos';

const AJUDA = [
  'Conferir e inscrever examina cada débito. O que tem devedor identificado, endereço, notificação e fundamento, e não está suspenso nem prescrito, ganha termo, livro e folha. O resto volta com o motivo.',
  'Corrija o cadastro do devedor, ou registre a notificação no lançamento, e reenvie os devolvidos.',
];

interface AcoesProps {
  remessa: RemessaParaInscricaoListadaFragment;
}

function Receber({ remessa: { id: remessaId, quantidade, inscritos, devolvidos } }: AcoesProps) {
  const [inscrever, recusar] = [useMutation(InscreverRemessa), useMutation(RecusarRemessaParaInscricao)];
  const faltam = count(quantidade - inscritos - devolvidos, 'débito', 'débitos');
  return (
    <>
      <Confirm
        size="sm"
        variant="default"
        label="Recusar"
        title="Recusar a remessa"
        reason="O setor o lê em cada débito."
        done="Remessa recusada."
        action={(motivo) => recusar({ input: { remessaId, motivo } })}
      >
        A remessa volta ao setor com {faltam}, sem conferência.
      </Confirm>
      <Confirm
        size="sm"
        variant="filled"
        label="Conferir e inscrever"
        title="Conferir e inscrever"
        done="A conferência começou."
        action={() => inscrever({ input: { remessaId } })}
      >
        A conferência examina {faltam}, e inscreve os regulares pelo valor de hoje. Uma inscrição pode ser estornada,
        mas o seu número fica no livro para sempre.
      </Confirm>
    </>
  );
}

function Estornar({ remessa, onStart }: AcoesProps & { onStart: (tarefaId: string) => void }) {
  const estornar = useMutation(EstornarRemessa);
  return (
    <Confirm
      size="sm"
      variant="subtle"
      danger
      label="Estornar a remessa"
      title="Estornar as inscrições da remessa"
      reason="Fica na auditoria."
      done="O estorno começou."
      action={async (motivo) =>
        onStart((await estornar({ input: { remessaId: remessa.id, motivo } })).estornarRemessa.tarefa.id)
      }
    >
      Os débitos voltam à cobrança ordinária, e as suas CDAs são canceladas. Os termos ficam no livro, marcados. Os que
      estão protestados, em execução ou parcelados continuam inscritos.
    </Confirm>
  );
}

export default function Remessa() {
  const { id = '' } = useParams();
  const can = useCan();
  const [lote, seguirLote] = useLote();
  const query = useQuery(VerRemessaParaInscricao, { id });

  return (
    <Registro
      query={query}
      pick={(dados) => dados.remessaParaInscricao}
      titulos={['Remessa', 'Remessa não encontrada']}
    >
      {(remessa) => {
        const { numero, situacao, setor, criterios, enviadaEm, concluidaEm, tarefaId, inscritos, devolvidos } = remessa;
        const recebe = !concluidaEm && can('divida_ativa.inscrever');
        return (
          <Page
            title={`Remessa nº ${numero}`}
            subtitle={
              <>
                <Status of={SITUACOES_DA_REMESSA[situacao]} /> {criterios}. Enviada em {date(enviadaEm)}
                {setor && ` por ${setor}`}.
              </>
            }
            back={{ to: '/remessas-para-inscricao', label: 'Remessas dos setores' }}
            help={AJUDA}
            actions={
              <>
                {recebe && <Receber remessa={remessa} />}
                {concluidaEm && inscritos > 0 && can('divida_ativa.corrigir') && (
                  <Estornar remessa={remessa} onStart={seguirLote} />
                )}
                {devolvidos > 0 && can('divida_ativa.remeter') && (
                  <DialogButton
                    dialog={(fechar) => <Remeter selecao={{ devolvidosDaRemessaId: id }} onClose={fechar} />}
                  >
                    Reenviar os devolvidos
                  </DialogButton>
                )}
                {inscritos > 0 && (
                  <Button component={Link} to={`/inscricoes?remessa=${id}`}>
                    Ver as inscrições
                  </Button>
                )}
              </>
            }
          >
            {recebe && tarefaId && (
              <Section>
                <TarefaProgress id={tarefaId} label="Conferindo e inscrevendo" />
              </Section>
            )}
            {lote}
            <Figures
              items={[
                { label: 'Enviados', value: number(remessa.quantidade) },
                { label: 'Inscritos', value: number(inscritos) },
                { label: 'Devolvidos', value: number(devolvidos), color: devolvidos > 0 ? 'red' : undefined },
                { label: 'Valor inscrito', value: money(remessa.valorInscrito) },
              ]}
            />
            <Remetidos id={id} numero={numero} />
          </Page>
        );
      }}
    </Registro>
  );
}
