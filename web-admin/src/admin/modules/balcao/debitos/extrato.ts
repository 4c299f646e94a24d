import { agrupar, garantido } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { andamentoDe, rotulosDe } from '@/shared/fases';
import { count, sumMoney } from '@/shared/format';
import { useCan } from '@/shared/session';
import type { Standing } from '@/shared/ui';
import type { QualSituacao } from '../situacoes';
import type { Sujeito } from '../sujeito';
import { Extrato, type DebitoDoBalcaoFragment } from './debitos.generated';

export type Debito = DebitoDoBalcaoFragment;

/** How many debts the server takes in one guia or one ajuste. */
export const DEBITOS_POR_ATO = 200;

export const VALORES = {
  principal: 'Principal',
  correcao: 'Correção',
  juros: 'Juros',
  multa: 'Multa',
  honorarios: 'Honorários',
  custas: 'Custas',
  total: 'Total',
};
export type Componente = keyof typeof VALORES;

/** Most debts have no honorários or custas, and spare their columns. */
export const componentesDe = (debitos: readonly Record<Componente, string>[]): Componente[] =>
  (Object.keys(VALORES) as Componente[]).filter(
    (qual) => (qual !== 'honorarios' && qual !== 'custas') || debitos.some((debito) => debito[qual] !== '0.00'),
  );

export function useExtrato(sujeito: Sujeito, em: string) {
  const can = useCan();
  return useQuery(Extrato, { ...sujeito, em }, { keep: true, enabled: can('debitos.ler') });
}

export const idsDe = (debitos: readonly Debito[]): string[] => debitos.map(({ debitoId }) => debitoId);

export const totalDe = (debitos: readonly Debito[]): string => sumMoney(debitos.map(({ total }) => total));

export const quantos = (quantidade: number): string => count(quantidade, 'débito', 'débitos');

export const situacaoDe = ({ suspenso, situacao }: Debito): QualSituacao => (suspenso ? 'SUSPENSO' : situacao);

export const andamentoDoDebito = ({ fase, bloqueios }: Debito): Standing[] => andamentoDe(fase, rotulosDe(bloqueios));

export const aceitaGuia = ({ bloqueios }: Debito): boolean => bloqueios.every(({ impede }) => !impede.includes('GUIA'));

/** Groups in the server's order, each with its first debt, which names it. */
export const gruposPor = (debitos: readonly Debito[], chave: 'origemId' | 'lancamentoId') =>
  [...agrupar(debitos, (debito) => debito[chave]).values()].map((seus) => ({ primeiro: garantido(seus[0]), seus }));

/** "IPTU 2027" and "Parcela 3 de 8". */
export function nomesDe({ descricao }: Debito): { lancamento: string; parcela: string } {
  const corte = descricao.lastIndexOf(', parcela ');
  // A monthly tax is named by its month alone.
  if (corte < 0) return { lancamento: descricao, parcela: 'Parcela única' };
  return { lancamento: descricao.slice(0, corte), parcela: descricao.slice(corte + 2).replace(/^p/, 'P') };
}
