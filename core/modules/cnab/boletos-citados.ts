import type { Centavos } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import { chaveDoBoleto, cobrancaPorChave, guiaPorId, type Cobranca, type Convenio } from '../guias/index.js';

export interface Citacao {
  readonly nossoNumero: string;
  /** The boleto's face value according to the bank, or zero if it does not say. */
  readonly face: Centavos;
}

/**
 * The boleto that each line is about. One with our number but another face value is not ours: the town's former system
 * may have used that number on the same convênio.
 */
export async function boletosCitados(
  tx: Tx,
  convenio: Convenio,
  citacoes: readonly Citacao[],
): Promise<(Cobranca | undefined)[]> {
  const boletos = await cobrancaPorChave(
    tx,
    citacoes.map(({ nossoNumero }) => chaveDoBoleto(convenio, nossoNumero)),
  );
  const guiaDe = await loadAll(
    tx,
    guiaPorId,
    boletos.flatMap((boleto) => boleto?.guiaId ?? []),
  );
  return citacoes.map(({ face }, indice) => {
    const boleto = boletos[indice];
    return boleto && (face === 0n || face === guiaDe(boleto.guiaId).valor) ? boleto : undefined;
  });
}
