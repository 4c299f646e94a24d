import type { OcorrenciaLida } from '../../formats/cnab/index.js';
import type { Centavos } from '../../kernel/index.js';
import { loadAll, type Tx } from '../../platform/index.js';
import {
  chaveDoBoleto,
  cobrancaPorChave,
  guiaPorId,
  numeroDe,
  type Cobranca,
  type Convenio,
  type Guia,
} from '../guias/index.js';

export interface Citacao {
  readonly nossoNumero: string;
  /** The boleto's face value according to the bank, or zero if it does not say. */
  readonly face: Centavos;
  /** What else a payment's line says. */
  readonly paga?: Pick<OcorrenciaLida, 'pago' | 'numeroDoDocumento' | 'vencimento'>;
}

/** What the remessa calls the boleto, and the bank repeats. */
export const numeroDoDocumentoDe = (guia: Pick<Guia, 'numero'>): string => numeroDe(guia).slice(-10);

/** A face value may have been changed at the bank, so a payment has two more ways to show whose it is. */
function ehDaGuia({ face, paga }: Citacao, guia: Guia): boolean {
  if (face === 0n || face === guia.valor || paga?.pago === guia.valor) return true;
  return paga?.vencimento === guia.vencimento && Number(paga.numeroDoDocumento) === Number(numeroDoDocumentoDe(guia));
}

/** The boleto that each line is about. Its number is not enough: the town's former system may have used it too. */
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
  return citacoes.map((citacao, indice) => {
    const boleto = boletos[indice];
    return boleto && ehDaGuia(citacao, guiaDe(boleto.guiaId)) ? boleto : undefined;
  });
}
