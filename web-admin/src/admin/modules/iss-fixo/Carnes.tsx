import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { TarefaProgress, useRefreshAtEnd } from '@/shared/TarefaProgress';
import { Section } from '@/shared/ui';
import { EmitirCarnes } from '../iptu/iptu.generated';
import { Arquivos } from '../tarefas/Arquivos';
import { emCurso } from '../tarefas/estado';
import { fraseDe } from '../tarefas/resumo';
import type { AnoDoIssFixoFragment } from './iss-fixo.generated';

export function Carnes({ ano: { exercicio, tarefas } }: { ano: AnoDoIssFixoFragment }) {
  const emitir = useMutation(EmitirCarnes);
  const ultima = tarefas.find(({ carnes }) => carnes);
  useRefreshAtEnd(ultima ?? null);
  const pronta = ultima?.estado === 'CONCLUIDA';
  const imprimir = (
    <Confirm
      label="Imprimir os carnês"
      title={`Carnês do ISS fixo de ${exercicio}`}
      size="sm"
      variant="default"
      done="A impressão começou."
      action={() => emitir({ input: { exercicio, tributo: 'iss_fixo' } })}
    >
      Emite o carnê de cada lançamento em vigor. Os que nunca foram notificados ficam notificados com a data de hoje.
    </Confirm>
  );
  return (
    <Section
      title="Carnês"
      description={pronta ? `${fraseDe(ultima)}.` : 'Em PDF, com os arquivos para a gráfica.'}
      actions={!(ultima && emCurso(ultima)) && imprimir}
    >
      {ultima && (pronta ? <Arquivos tarefaId={ultima.id} /> : <TarefaProgress id={ultima.id} label={ultima.titulo} />)}
    </Section>
  );
}
