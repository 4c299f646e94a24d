import { Alert } from '@mantine/core';
import { useMutation } from '@/shared/api';
import { count, instant } from '@/shared/format';
import { ActionButton, Facts } from '@/shared/ui';
import { Arquivos } from '../tarefas/Arquivos';
import { emCurso } from '../tarefas/estado';
import { numerosDe } from '../tarefas/resumo';
import { temLancamentos, type Ano } from './andamento';
import { LancarIptu } from './iptu.generated';
import { Passo } from './Passo';
import { Recusados } from './Recusados';

export function PassoSimular({ ano }: { ano: Ano }) {
  const { exercicio, simulacao, previsao, imoveisAtivos } = ano;
  const lancar = useMutation(LancarIptu);
  const ultima = ano.tarefas.find(({ iptu }) => iptu?.simular);
  const simulando = ultima !== undefined && emCurso(ultima);
  const urgente = !simulacao && !temLancamentos(ano);

  return (
    <Passo
      titulo="Simular"
      estado={simulacao ? 'feito' : urgente ? 'agora' : 'depois'}
      tarefa={ultima}
      descricao={
        simulacao
          ? `Simulado em ${instant(simulacao.criadaEm)}${simulacao.iptu?.exemplo ? ', com valores de exemplo' : ''}.`
          : `Calcula o IPTU de ${count(imoveisAtivos, 'imóvel ativo', 'imóveis ativos')}, sem criar nenhum débito.`
      }
      acoes={
        !simulando && (
          <ActionButton
            variant={urgente ? 'filled' : 'default'}
            action={() => lancar({ input: { exercicio, simular: true } })}
          >
            {simulacao ? 'Simular de novo' : 'Simular'}
          </ActionButton>
        )
      }
    >
      {simulacao && !simulando && (
        <>
          <Facts items={numerosDe(simulacao)} />
          <Recusados tarefa={simulacao} />
          {previsao?.desatualizada && (previsao.imoveis > 0 || !temLancamentos(ano)) && (
            <Alert color="yellow">
              O cadastro, a legislação ou o IPTU do ano anterior mudaram depois desta simulação.
            </Alert>
          )}
          <Arquivos tarefaId={simulacao.id} />
        </>
      )}
    </Passo>
  );
}
