import { IconBriefcase } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { CartaoDeProcuracao } from '@/shared/representacao/CartaoDeProcuracao';
import { Cartoes } from '@/shared/representacao/Cartoes';
import { emCurso } from '@/shared/representacao/palavras';
import { RevogarProcuracao, type ProcuracaoFragment } from '@/shared/representacao/representacao.generated';
import { ActionButton, Empty, notify, Page } from '@/shared/ui';
import { AceitarProcuracao, MinhasProcuracoes } from './conta.generated';

function Botoes({ procuracao: { id, situacao, outorgante } }: { procuracao: ProcuracaoFragment }) {
  const [aceitar, revogar] = [useMutation(AceitarProcuracao), useMutation(RevogarProcuracao)];
  const verbo = situacao === 'ATIVA' ? 'Renunciar' : 'Recusar';
  return (
    <>
      {situacao === 'AGUARDANDO' && (
        <ActionButton
          size="sm"
          action={() => aceitar({ input: { id } }).then(() => notify(`${outorgante} já está no seu painel.`))}
        >
          Aceitar
        </ActionButton>
      )}
      <Confirm
        size="sm"
        variant="default"
        label={verbo}
        title="Encerrar a procuração"
        danger
        done="Procuração encerrada."
        action={() => revogar({ input: { id } })}
      >
        Você fica sem acesso aos dados de {outorgante} por ela. Só uma nova procuração desfaz isso.
      </Confirm>
    </>
  );
}

export default function ProcuracoesRecebidas() {
  return (
    <Page
      title="Procurações recebidas"
      back={{ to: '/painel', label: 'Painel' }}
      help="Uma procuração vale depois que você a aceita, e por até um ano. O cliente vê o que você faz e consulta em nome dele, e pode revogá-la quando quiser."
    >
      <Cartoes
        list={useList(MinhasProcuracoes, {}, ({ procuracoesRecebidas }) => procuracoesRecebidas)}
        empty={
          <Empty icon={IconBriefcase} title="Nenhuma procuração recebida">
            Peça ao seu cliente que a dê, pelo portal ou no atendimento, para o e-mail desta conta.
          </Empty>
        }
      >
        {(uma) => (
          <CartaoDeProcuracao
            key={uma.id}
            procuracao={uma}
            recebida
            actions={emCurso(uma) && <Botoes procuracao={uma} />}
          />
        )}
      </Cartoes>
    </Page>
  );
}
