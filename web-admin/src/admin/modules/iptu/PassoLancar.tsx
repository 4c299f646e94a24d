import { Button } from '@mantine/core';
import { useState } from 'react';
import { count, money } from '@/shared/format';
import { useCan } from '@/shared/session';
import { DataTable } from '@/shared/ui';
import { ocupado, temLancamentos, type Ano } from './andamento';
import { ConfirmarLancamento } from './ConfirmarLancamento';
import { Desfazer } from './Desfazer';
import { Passo } from './Passo';
import { Recusados } from './Recusados';

function descricaoDe(ano: Ano): string {
  const { impedimento, previsao } = ano;
  if (impedimento) return impedimento;
  if (previsao && previsao.imoveis > 0)
    return `${count(previsao.imoveis, 'imóvel espera', 'imóveis esperam')} o lançamento, no total de ${money(previsao.total)}.`;
  if (temLancamentos(ano)) return 'Lançado. Para alcançar os imóveis que entrarem no cadastro depois, simule de novo.';
  return previsao
    ? 'A simulação não calculou nenhum imóvel que possa ser lançado.'
    : 'Cria os débitos de cada imóvel. Simule antes, para ver o que será lançado.';
}

export function PassoLancar({ ano }: { ano: Ano }) {
  const { exercicio, previsao, lotes = [] } = ano;
  const [confirmando, setConfirmando] = useState(false);
  const [aDesfazer, setADesfazer] = useState<string>();
  const podeDesfazer = useCan()('lancamentos.cancelar') && !ocupado(ano);
  const ultima = ano.tarefas.find(({ iptu, loteDesfeito }) => loteDesfeito ?? iptu?.simular === false);
  const falta = !ano.impedimento && (previsao?.imoveis ?? 0) > 0;

  return (
    <Passo
      titulo="Lançar"
      estado={falta ? 'agora' : temLancamentos(ano) ? 'feito' : 'depois'}
      descricao={descricaoDe(ano)}
      tarefa={ultima}
      acoes={
        falta && !ocupado(ano) && <Button onClick={() => setConfirmando(true)}>Lançar o IPTU de {exercicio}</Button>
      }
    >
      {ultima?.estado === 'CONCLUIDA' && <Recusados tarefa={ultima} />}
      {lotes.length > 0 && (
        <DataTable
          label="Lotes lançados"
          rows={lotes}
          rowKey={({ tarefa }) => tarefa.id}
          empty={null}
          columns={[
            {
              label: 'Lote de',
              kind: 'instant',
              value: ({ tarefa }) => tarefa.criadaEm,
              link: ({ tarefa }) => `/tarefas/${tarefa.id}`,
            },
            { label: 'Lançamentos em vigor', kind: 'number', value: ({ emVigor }) => emVigor },
            { label: 'Valor', kind: 'money', value: ({ total }) => total },
            {
              label: '',
              render: ({ tarefa }) =>
                podeDesfazer && (
                  <Button size="compact-sm" variant="subtle" color="red" onClick={() => setADesfazer(tarefa.id)}>
                    Desfazer
                  </Button>
                ),
            },
          ]}
        />
      )}
      {confirmando && previsao && (
        <ConfirmarLancamento ano={ano} previsao={previsao} onClose={() => setConfirmando(false)} />
      )}
      {aDesfazer && <Desfazer exercicio={exercicio} tarefaId={aDesfazer} onClose={() => setADesfazer(undefined)} />}
    </Passo>
  );
}
