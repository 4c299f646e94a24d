import type { Standing } from '@/shared/ui';
import type { DadosDoWebhookFragment, OpcoesDeWebhookQuery } from './webhooks.generated';

export type Webhook = DadosDoWebhookFragment;

export const AJUDA = [
  'Um webhook avisa outro sistema do que acontece aqui: cada evento vai ao endereço dele em um POST assinado, um de cada vez e em ordem. Os eventos levam ids e valores, nunca dados pessoais.',
  'Se o outro sistema não responde, o evento é tentado de novo, com esperas cada vez maiores, e os seguintes aguardam. Depois de três dias de falhas o webhook é suspenso; ao retomá-lo, nada dos últimos 90 dias se perde.',
];

export function situacaoDe({ estado, falhas }: Webhook): Standing {
  if (estado === 'ATIVO') return falhas > 0 ? ['Falhando', 'yellow'] : ['Ativo', 'green'];
  if (estado === 'SUSPENSO') return ['Suspenso', 'red'];
  return [estado === 'PAUSADO' ? 'Pausado' : 'Excluído', 'gray'];
}

/** What a webhook may be limited to. */
export const tributosDe = ({ tributos, receitas }: OpcoesDeWebhookQuery) => [
  ...tributos.map(({ codigo, sigla }) => ({ value: codigo, label: sigla })),
  ...receitas.filter(({ propria }) => propria).map(({ codigo, nome }) => ({ value: codigo, label: nome })),
];
