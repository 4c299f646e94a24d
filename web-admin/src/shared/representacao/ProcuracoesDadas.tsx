import { Button } from '@mantine/core';
import { IconEye, IconSignature } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation } from '../api';
import { Confirm } from '../Confirm';
import { town } from '../town';
import { DataTable, Dialog, Empty } from '../ui';
import { CartaoDeProcuracao } from './CartaoDeProcuracao';
import { Cartoes } from './Cartoes';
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
        { label: 'Quando', kind: 'instant', value: ({ ocorridaEm }) => ocorridaEm },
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

  const botoes = (procuracao: ProcuracaoFragment) => (
    <>
      {procuracao.aceitaEm && (
        <Button variant="default" size="sm" onClick={() => setVendo(procuracao)}>
          Ver atividade
        </Button>
      )}
      {podeRevogar && emCurso(procuracao) && (
        <Confirm
          size="sm"
          variant="default"
          label="Revogar"
          title="Revogar a procuração"
          danger
          reason={town.area === 'admin' ? 'Fica na auditoria.' : undefined}
          done="Procuração revogada."
          action={(motivo) => revogar({ input: { id: procuracao.id, motivo: motivo || undefined } })}
        >
          {procuracao.procurador ?? procuracao.email} perde o acesso agora mesmo. As guias e certidões já emitidas
          continuam valendo.
        </Confirm>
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
    </>
  );
}
