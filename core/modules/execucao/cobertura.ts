// What a suit's guarantees do for its debts. Pure.
import { somar, type Centavos, type Data } from '../../kernel/index.js';
import { distribuir, totalDe, type Linha } from '../debitos/index.js';
import type { TipoDeGarantia } from './andamento.js';

export interface Oferecida {
  readonly id: string;
  readonly tipo: TipoDeGarantia;
  readonly dia: Data;
  readonly valor: Centavos;
}

/** What settles the debts on a day, had this much of their principal been paid before. */
export type DevidoEm = (dia: Data, jaCoberto: readonly Linha[]) => Linha[];

/** A hold, and the guarantee that completed the amount for it. */
export interface Cobertura {
  readonly causa: 'deposito' | 'garantia' | 'penhora';
  readonly garantia: Oferecida;
}

/** Each deposit covers, on its own day, the same fraction of every line, as the payment that it may become will. */
function depositoIntegral(depositos: readonly Oferecida[], devidoEm: DevidoEm): Oferecida | undefined {
  const coberto: Linha[] = [];
  return depositos.find(({ dia, valor }) => {
    const devido = devidoEm(dia, coberto);
    const falta = totalDe(devido) - valor;
    if (falta <= 0n) return true;
    const restos = distribuir(falta, devido).map((linha) => ({ ...linha, valor: -linha.valor }));
    coberto.push(...[...devido, ...restos].filter(({ componente }) => componente === 'principal'));
    return false;
  });
}

const queCompleta = (garantias: readonly Oferecida[], devidoEm: DevidoEm) =>
  garantias.find(
    ({ dia }, indice) => somar(garantias.slice(0, indice + 1), ({ valor }) => valor) >= totalDe(devidoEm(dia, [])),
  );

/**
 * The strongest that these guarantees, oldest first, give. Only a full cash deposit (STJ Súmula 112) or accepted surety for
 * the whole debt (CTN 151, X) suspends. Any other mix that reaches the amount only secures it (CTN 206).
 */
export function coberturaDe(garantias: readonly Oferecida[], devidoEm: DevidoEm): Cobertura | undefined {
  const dos = (...tipos: TipoDeGarantia[]) => garantias.filter(({ tipo }) => tipos.includes(tipo));
  const como = (causa: Cobertura['causa'], garantia?: Oferecida) => garantia && { causa, garantia };
  return (
    como('deposito', depositoIntegral(dos('deposito'), devidoEm)) ??
    como('garantia', queCompleta(dos('seguro_garantia', 'fianca_bancaria'), devidoEm)) ??
    como('penhora', queCompleta(garantias, devidoEm))
  );
}
