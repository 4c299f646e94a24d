import type { Standing } from '@/shared/ui';

export const SEGUNDOS_ENTRE_LEITURAS = 5;

export const AMBIENTES = { PRODUCAO: 'Produção', HOMOLOGACAO: 'Produção restrita (testes)' };

export const rotulosDe = <Nome extends string>(situacoes: Readonly<Record<Nome, Standing>>) =>
  Object.fromEntries(Object.entries<Standing>(situacoes).map(([nome, [rotulo]]) => [nome, rotulo])) as Record<
    Nome,
    string
  >;

export const SITUACOES_DO_ENVIO = {
  PENDENTE: ['Na fila', 'blue'],
  REJEITADO: ['Rejeitado', 'red'],
  SEM_RESPOSTA: ['Sem resposta', 'red'],
  ENTREGUE: ['Entregue', 'green'],
  FORA_DO_PERIODO: ['Fora do período', 'gray'],
} as const;
