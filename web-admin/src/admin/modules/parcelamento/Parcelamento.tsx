import { Alert, Button, Group } from '@mantine/core';
import { Link, useNavigate, useParams } from 'react-router';
import { Abas } from '@/admin/Abas';
import { LinhaDoTempo } from '@/admin/historico';
import { Registro } from '@/admin/Registro';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useList, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { centavos, money } from '@/shared/format';
import { Andamento, Condicoes, DebitosDoAcordo, emVigor, Prestacoes, SITUACOES } from '@/shared/parcelamento';
import { useCan } from '@/shared/session';
import { ActionButton, DialogButton, notify, Page, PageLink, Status } from '@/shared/ui';
import { Compensar } from '../arrecadacao/atos/Compensar';
import { EntregaDoAviso } from './EntregaDoAviso';
import {
  AtualizarCarneDoParcelamento,
  DesfazerRescisao,
  HistoricoDoParcelamento,
  ParcelamentoNoBalcao,
  type ParcelamentoDoBalcaoFragment as Acordo,
} from './parcelamentos.generated';
import { Rescindir } from './Rescindir';

const AJUDA = [
  'Cada prestação paga uma parte dos débitos, e ganha a mesma parte dos descontos. Para antecipar, marque as prestações e gere uma guia.',
  '“Atualizar o carnê” refaz as guias a vencer que deixaram de servir, como um boleto que o banco baixou. Uma guia antiga paga durante o acordo vira crédito, que pode pagar prestações.',
];

function Acoes({ acordo }: { acordo: Acordo }) {
  const can = useCan();
  const [desfazer, atualizar] = [useMutation(DesfazerRescisao), useMutation(AtualizarCarneDoParcelamento)];
  const { id: parcelamentoId, contribuinte, situacao, documentos } = acordo;
  const vale = emVigor(acordo);
  return (
    <>
      {documentos[0] && <AbrirPdf href={documentos[0].pdf}>Termo</AbrirPdf>}
      {vale && can('guias.emitir') && (
        <ActionButton
          variant="default"
          action={() => atualizar({ input: { parcelamentoId } }).then(() => notify('O carnê está atualizado.'))}
        >
          Atualizar o carnê
        </ActionButton>
      )}
      {vale && can('parcelamentos.firmar') && (
        <Button
          component={Link}
          variant="default"
          to={`/parcelamentos/novo?contribuinte=${contribuinte.id}&substitui=${parcelamentoId}`}
        >
          Reparcelar
        </Button>
      )}
      {vale && can('parcelamentos.rescindir') && (
        <DialogButton c="red.8" dialog={(close) => <Rescindir acordo={acordo} onClose={close} />}>
          Rescindir
        </DialogButton>
      )}
      {situacao === 'RESCINDIDO' && can('parcelamentos.rescindir') && (
        <Confirm
          label="Desfazer a rescisão"
          title="Desfazer a rescisão"
          size="sm"
          variant="default"
          reason="Fica no histórico."
          done="O parcelamento voltou a valer."
          action={(motivo) => desfazer({ input: { parcelamentoId, motivo } })}
        >
          O acordo volta a valer, com os mesmos vencimentos e descontos. O que foi pago pelo carnê depois da rescisão
          conta pelas condições dele, e as guias avulsas emitidas desde então perdem o efeito. Se ainda houver atraso,
          sai um novo aviso.
        </Confirm>
      )}
    </>
  );
}

function Credito({ acordo }: { acordo: Acordo }) {
  const can = useCan();
  const { credito = '0.00', ...pessoa } = acordo.contribuinte;
  if (!emVigor(acordo) || centavos(credito) <= 0n) return null;
  const debitoIds = acordo.debitos.flatMap(({ debitoId, saldo }) => (saldo === '0.00' ? [] : debitoId));
  return (
    <Alert color="green" role="note">
      <Group justify="space-between">
        O contribuinte tem {money(credito)} de crédito, que pode pagar prestações.
        {can('creditos.compensar') && (
          <DialogButton
            size="xs"
            dialog={(close) => (
              <Compensar titular={{ ...pessoa, pessoa: true }} valor={credito} sugeridos={debitoIds} onClose={close} />
            )}
          >
            Compensar
          </DialogButton>
        )}
      </Group>
    </Alert>
  );
}

function Historico({ id }: { id: string }) {
  return (
    <LinhaDoTempo
      id={id}
      list={useList(HistoricoDoParcelamento, { id }, ({ parcelamento }) => parcelamento?.historico)}
    />
  );
}

function Pagina({ acordo }: { acordo: Acordo }) {
  const [can, navigate] = [useCan(), useNavigate()];
  const { id, numero, situacao, contribuinte } = acordo;
  const subtitle = (
    <Group gap="xs">
      <Status of={SITUACOES[situacao]} />
      {acordo.exemplo && <Status of={['Exemplo', 'yellow']} />}
      <PageLink to={`/contribuintes/${contribuinte.id}`}>{contribuinte.nome}</PageLink>
      {acordo.nomeDoPrograma}
    </Group>
  );
  const onGuia = can('guias.emitir') ? (guiaId: string) => navigate(`/guias/${guiaId}`) : undefined;
  return (
    <Page
      title={`Parcelamento nº ${numero}`}
      subtitle={subtitle}
      help={AJUDA}
      back={{ to: '/parcelamentos', label: 'Parcelamentos' }}
      actions={<Acoes acordo={acordo} />}
    >
      {acordo.rescisaoARever && (
        <Alert color="yellow" title="Esta rescisão pode ter sido um engano">
          O banco informou, depois dela, um pagamento feito antes. Confira as prestações e, se o atraso estava pago,
          desfaça a rescisão.
        </Alert>
      )}
      <EntregaDoAviso acordo={acordo} />
      <Credito acordo={acordo} />
      <Andamento acordo={acordo} />
      <Abas
        abas={[
          { label: 'Prestações', order: 1, content: <Prestacoes acordo={acordo} onGuia={onGuia} /> },
          {
            label: 'Débitos',
            order: 2,
            content: <DebitosDoAcordo acordo={acordo} link={({ debitoId }) => `/debitos/${debitoId}`} />,
          },
          { label: 'Condições e documentos', order: 3, content: <Condicoes acordo={acordo} /> },
          { label: 'Histórico', order: 4, permission: 'autoria.ler', content: <Historico id={id} /> },
        ]}
      />
    </Page>
  );
}

export default function Parcelamento() {
  const { id = '' } = useParams();
  const query = useQuery(ParcelamentoNoBalcao, { id, debitos: useCan()('debitos.ler') });
  return (
    <Registro
      query={query}
      pick={({ parcelamento }) => parcelamento}
      titulos={['Parcelamento', 'Parcelamento não encontrado']}
    >
      {(acordo) => <Pagina acordo={acordo} />}
    </Registro>
  );
}
