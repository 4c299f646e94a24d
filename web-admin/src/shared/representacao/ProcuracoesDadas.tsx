import { Button } from '@mantine/core';
import { IconEye, IconSignature } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation } from '../api';
import { DataTable, Dialog, Empty, notify } from '../ui';
import { CartaoDeProcuracao } from './CartaoDeProcuracao';
import { Cartoes } from './Cartoes';
import { Encerramento } from './Encerramento';
import { emCurso } from './palavras';
import {
  AtividadesDoProcurador,
  ProcuracoesDoContribuinte,
  RevogarProcuracao,
  type ProcuracaoFragment,
} from './representacao.generated';

function Atividades({ id }: { id: string }) {
  return (
    <DataTable
      label="Atividade do procurador"
      rows={useList(AtividadesDoProcurador, { id }, ({ procuracao }) => procuracao?.atividades)}
      columns={[
        { label: 'O que fez ou viu', value: ({ descricao }) => descricao },
        { label: 'Quando', kind: 'instant', value: ({ quando }) => quando },
      ]}
      empty={<Empty icon={IconEye} title="O procurador ainda não fez nem viu nada" />}
      exportAs="atividade-do-procurador"
    />
  );
}

/** A contribuinte's procurações, as they and the town's staff see them. */
export function ProcuracoesDadas({ contribuinteId, podeRevogar }: { contribuinteId: string; podeRevogar: boolean }) {
  const list = useList(ProcuracoesDoContribuinte, { contribuinteId }, ({ contribuinte }) => contribuinte?.procuracoes);
  const revogar = useMutation(RevogarProcuracao);
  const [vendo, setVendo] = useState<ProcuracaoFragment>();
  const [revogando, setRevogando] = useState<ProcuracaoFragment>();

  const botoes = (procuracao: ProcuracaoFragment) => (
    <>
      {procuracao.aceitaEm && (
        <Button variant="default" size="sm" onClick={() => setVendo(procuracao)}>
          Ver atividade
        </Button>
      )}
      {podeRevogar && emCurso(procuracao) && (
        <Button variant="subtle" color="red" size="sm" onClick={() => setRevogando(procuracao)}>
          Revogar
        </Button>
      )}
    </>
  );

  return (
    <>
      <Cartoes
        list={list}
        empty={
          <Empty icon={IconSignature} title="Nenhuma procuração">
            Com uma procuração, um contador ou um parente cuida dos tributos usando a própria conta, sem emprestar
            senha.
          </Empty>
        }
      >
        {(procuracao) => (
          <CartaoDeProcuracao key={procuracao.id} procuracao={procuracao} actions={botoes(procuracao)} />
        )}
      </Cartoes>
      {vendo && (
        <Dialog title={`Atividade de ${vendo.procurador ?? vendo.email}`} size="lg" onClose={() => setVendo(undefined)}>
          <Atividades id={vendo.id} />
        </Dialog>
      )}
      {revogando && (
        <Encerramento
          title="Revogar a procuração?"
          submit="Revogar procuração"
          leitor="Fica na auditoria."
          onClose={() => setRevogando(undefined)}
          onSubmit={(motivo) =>
            revogar({ input: { id: revogando.id, motivo } }).then(() => notify('Procuração revogada.'))
          }
        >
          {revogando.procurador ?? revogando.email} perde o acesso agora mesmo. As guias e certidões já emitidas
          continuam valendo.
        </Encerramento>
      )}
    </>
  );
}
