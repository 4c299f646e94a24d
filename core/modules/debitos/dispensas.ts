// Remissions and extinctions. Each is a ceiling: it takes what payments made before it leave, and never more. Pure.
import { agrupar, type Centavos, type Data } from '../../kernel/index.js';
import { concessoesEm, ehDispensa, type Dispensa } from './concessao.js';
import type { Debito } from './debito.js';
import type { Linha } from './linhas.js';
import { estornoDe, noDebito, type Movimento, type NovoMovimento } from './movimento.js';

const dispensasDe = (debito: Debito): Dispensa[] => concessoesEm(debito).filter(ehDispensa);

function parteDe({ tetos }: Dispensa, { receita, valor }: Linha): Centavos {
  const teto = BigInt(tetos[receita] ?? 0);
  return teto < valor ? teto : valor;
}

const menos = (saldo: readonly Linha[], dispensa: Dispensa): Linha[] =>
  saldo.map((linha) => ({ ...linha, valor: linha.valor - parteDe(dispensa, linha) })).filter(({ valor }) => valor > 0n);

/** What a payment made on that day can settle, of a balance from which no dispensa has been taken. */
export const semODispensado = (debito: Debito, saldo: readonly Linha[], dia: Data): readonly Linha[] =>
  dispensasDe(debito)
    .filter((dispensa) => (dispensa.cedeAoDia ? dispensa.dia < dia : dispensa.dia <= dia))
    .reduce(menos, saldo);

const chaveDe = ({ tipo, receita, valor, dataEfetiva }: NovoMovimento) => [tipo, receita, valor, dataEfetiva].join();

/** What to post so that a debt's dispensas, of which `atuais` stand in the ledger, take their share of `saldo`. */
export function acertarDispensas(
  debito: Debito,
  saldo: readonly Linha[],
  atuais: readonly Movimento[],
): NovoMovimento[] {
  const sobram = agrupar(atuais, chaveDe);
  const faltam: NovoMovimento[] = [];
  let resto = saldo;
  for (const dispensa of dispensasDe(debito)) {
    for (const linha of resto) {
      const devido = noDebito(dispensa.tipo, linha, -parteDe(dispensa, linha), dispensa.dia);
      if (devido.valor !== 0n && !sobram.get(chaveDe(devido))?.shift()) faltam.push(devido);
    }
    resto = menos(resto, dispensa);
  }
  return [...[...sobram.values()].flat().map(estornoDe), ...faltam];
}
