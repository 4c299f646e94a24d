import { Button } from '@mantine/core';
import { IconBriefcase } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation } from '@/shared/api';
import { CartaoDeProcuracao } from '@/shared/representacao/CartaoDeProcuracao';
import { Cartoes } from '@/shared/representacao/Cartoes';
import { Encerramento } from '@/shared/representacao/Encerramento';
import { emCurso } from '@/shared/representacao/palavras';
import { RevogarProcuracao, type ProcuracaoFragment } from '@/shared/representacao/representacao.generated';
import { ActionButton, Empty, Page } from '@/shared/ui';
import { AceitarProcuracao, MinhasProcuracoes } from './conta.generated';

function Botoes({ procuracao: { id, situacao, outorgante } }: { procuracao: ProcuracaoFragment }) {
  const [aceitar, revogar] = [useMutation(AceitarProcuracao), useMutation(RevogarProcuracao)];
  const [saindo, setSaindo] = useState(false);
  const verbo = situacao === 'ATIVA' ? 'Renunciar' : 'Recusar';
  return (
    <>
      {situacao === 'AGUARDANDO' && (
        <ActionButton size="sm" action={() => aceitar({ input: { id } })}>
          Aceitar
        </ActionButton>
      )}
      <Button variant="default" size="sm" onClick={() => setSaindo(true)}>
        {verbo}
      </Button>
      {saindo && (
        <Encerramento
          title="Encerrar a procuração?"
          submit={verbo}
          onSubmit={() => revogar({ input: { id } })}
          onClose={() => setSaindo(false)}
        >
          Você fica sem acesso aos dados de {outorgante} por ela. Só uma nova procuração desfaz isso.
        </Encerramento>
      )}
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
