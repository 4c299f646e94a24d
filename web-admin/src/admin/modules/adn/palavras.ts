import type { Standing } from '@/shared/ui';

export const SEGUNDOS_ENTRE_LEITURAS = 5;

export const AMBIENTES = { HOMOLOGACAO: 'Produção restrita (testes)', PRODUCAO: 'Produção' };

export const rotulosDe = <Nome extends string>(situacoes: Readonly<Record<Nome, Standing>>) =>
  Object.fromEntries(Object.entries<Standing>(situacoes).map(([nome, [rotulo]]) => [nome, rotulo])) as Record<
    Nome,
    string
  >;
