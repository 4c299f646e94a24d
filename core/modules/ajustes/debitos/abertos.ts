import { comparar, formatarReais, idsDe, Recusa, somar, type Centavos } from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import { loadAll, type Act } from '../../../platform/index.js';
import {
  descreverDebito,
  exigirDesbloqueados,
  saldoPorDebito,
  totalDe,
  travarDebitosDoPedido,
  type Debito,
  type Linha,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';

export interface SobreDebitos {
  readonly debitoIds: readonly string[];
}

export interface Aberto {
  readonly debito: Debito;
  readonly saldo: readonly Linha[];
}

export const recusarDebito = (regras: Regras, debito: Debito, causa: string, campo = 'debitoIds'): Recusa =>
  new Recusa('OPERACAO_RECUSADA', `O débito "${descreverDebito(regras, debito)}" ${causa}`, campo);

/** Locks the debts of a request, each of which must still have a balance. Oldest first. */
export async function travarAbertos(act: Act, { debitoIds }: SobreDebitos): Promise<Aberto[]> {
  const debitos = await travarDebitosDoPedido(act, debitoIds);
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(debitos));
  const encerrado = debitos.find(({ id }) => saldoDe(id).length === 0);
  if (encerrado) throw recusarDebito(await regrasDe(act), encerrado, 'já foi pago, remitido, cancelado ou revisto.');
  return debitos
    .sort((um, outro) => comparar(um.vencimento, outro.vencimento))
    .map((debito) => ({ debito, saldo: saldoDe(debito.id) }));
}

export const exigirNegociaveis = (act: Act, abertos: readonly Aberto[]): Promise<void> =>
  exigirDesbloqueados(
    act,
    abertos.map(({ debito }) => debito),
    'negociacao',
  );

export const principalDe = (abertos: readonly Aberto[]): Centavos => somar(abertos, ({ saldo }) => totalDe(saldo));

export const quantos = ({ length }: readonly unknown[]): string => (length === 1 ? '1 débito' : `${length} débitos`);

/** `3 débitos, com R$ 236,25 de principal`. */
export const resumoDe = (abertos: readonly Aberto[]): string =>
  `${quantos(abertos)}, com ${formatarReais(principalDe(abertos))} de principal`;

export const GUIAS_PERDEM_O_EFEITO = 'As guias já emitidas para eles perdem o efeito: emita a segunda via.';
