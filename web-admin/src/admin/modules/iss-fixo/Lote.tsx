import { Alert, Anchor, Button } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { avisarDoAjuste } from '@/admin/ajustes';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { count, instant, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { TarefaProgress, useRefreshAtEnd } from '@/shared/TarefaProgress';
import { ActionButton, Facts, Section } from '@/shared/ui';
import { DesfazerLote } from '../iptu/iptu.generated';
import { emCurso } from '../tarefas/estado';
import { numerosDe } from '../tarefas/resumo';
import type { TarefaResumidaFragment as Tarefa } from '../tarefas/tarefas.generated';
import { LancarIssFixo, type AnoDoIssFixoFragment } from './iss-fixo.generated';
import { Lancar } from './Lancar';

function Desfazer({ tarefa: { id: tarefaId, issFixo } }: { tarefa: Tarefa }) {
  const desfazer = useMutation(DesfazerLote);
  async function pedir(motivo: string) {
    const { ajuste } = (await desfazer({ input: { tarefaId, motivo } })).desfazerLote;
    if (ajuste?.estado === 'PENDENTE') avisarDoAjuste(ajuste);
  }
  return (
    <Confirm
      label="Desfazer o lote"
      title="Desfazer o último lote"
      size="sm"
      danger
      reason="Fica na auditoria."
      done="Pedido registrado."
      action={pedir}
    >
      Cancela os lançamentos deste lote, de até {money(issFixo?.total ?? '0.00')}. O que foi pago vira crédito, e abate
      um novo lançamento do exercício.
    </Confirm>
  );
}

function Resultado({ tarefa }: { tarefa: Tarefa }) {
  const recusados = tarefa.issFixo?.recusados ?? 0;
  return (
    <>
      <Facts items={numerosDe(tarefa)} />
      {recusados > 0 && (
        <Alert color="yellow">
          {count(recusados, 'inscrição ficou de fora.', 'inscrições ficaram de fora.')}{' '}
          <Anchor component={Link} to={`/tarefas/${tarefa.id}`}>
            Veja quais, e por quê
          </Anchor>
        </Alert>
      )}
    </>
  );
}

/** A simulation comes first, so that the total is seen before any debt is made. */
export function Lote({ ano, lancavel }: { ano: AnoDoIssFixoFragment; lancavel: boolean }) {
  const { exercicio } = ano;
  const lancar = useMutation(LancarIssFixo);
  const can = useCan();
  const [confirmando, setConfirmando] = useState(false);
  const ultima = ano.tarefas.find(({ issFixo }) => issFixo);
  useRefreshAtEnd(ultima ?? null);
  const feito = ultima?.estado === 'CONCLUIDA' && ultima.issFixo?.empresas ? ultima.issFixo : undefined;
  const acoes = (
    <>
      {ultima && feito?.simular === false && ano.lancamentos > 0 && can('lancamentos.cancelar') && (
        <Desfazer tarefa={ultima} />
      )}
      <ActionButton
        variant={ultima ? 'default' : 'filled'}
        action={() => lancar({ input: { exercicio, simular: true } })}
      >
        Simular
      </ActionButton>
      {feito?.simular && lancavel && <Button onClick={() => setConfirmando(true)}>Lançar o lote</Button>}
    </>
  );
  return (
    <Section
      title="Em lote"
      description={
        ultima
          ? `${ultima.titulo}, em ${instant(ultima.criadaEm)}.`
          : 'Simule para ver o que será lançado. A simulação não cria débitos.'
      }
      actions={!(ultima && emCurso(ultima)) && acoes}
    >
      {ultima &&
        (ultima.estado === 'CONCLUIDA' ? (
          <Resultado tarefa={ultima} />
        ) : (
          <TarefaProgress id={ultima.id} label={ultima.titulo} />
        ))}
      {confirmando && ultima && feito && (
        <Lancar
          title={`Lançar o ISS fixo de ${exercicio}`}
          numeros={numerosDe(ultima)}
          vencido={feito.vencidos > 0}
          lancar={(primeiroVencimento) => lancar({ input: { exercicio, primeiroVencimento } })}
          onClose={() => setConfirmando(false)}
        />
      )}
    </Section>
  );
}
