import { montarBoleto, nossoNumeroDe } from '../../formats/boleto/index.js';
import { formatarData, garantido, Recusa } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { novaCobranca, type Cobranca } from './cobranca.js';
import type { Convenio } from './convenio.js';
import type { Guia } from './guia.js';
import type { Pagador } from './pagador.js';

/** A boleto's `Cobranca.chave`, from its nosso número with no check digit, however many zeros lead it. */
export const chaveDoBoleto = ({ banco, numero }: Pick<Convenio, 'banco' | 'numero'>, nossoNumero: string): string =>
  `${banco}/${numero}/${nossoNumero.replace(/^0+/, '')}`;

/** Gives each guia a boleto with the convênio's next nosso número. The caller stores them. */
export async function novosBoletos(
  act: Act,
  convenio: Convenio,
  pedidos: readonly { guia: Guia; pagador: Pagador }[],
): Promise<Cobranca[]> {
  // The account is read again under the row's lock, for it may have just been corrected.
  const { primeiro, boleto } = await act.one<Pick<Convenio, 'boleto'> & { primeiro: bigint }>(sql`
    update convenio set proximo_nosso_numero = proximo_nosso_numero + ${pedidos.length} where id = ${convenio.id}
    returning proximo_nosso_numero - ${pedidos.length} as primeiro, boleto`);
  const { conta } = garantido(boleto);
  return pedidos.map(({ guia, pagador }, indice) => {
    const { valor, vencimento } = guia;
    if (vencimento < act.hoje)
      throw new Recusa(
        'OPERACAO_RECUSADA',
        `O banco não registra um boleto que venceu em ${formatarData(vencimento)}.`,
      );
    const nossoNumero = nossoNumeroDe(conta, primeiro + BigInt(indice));
    const codigoBarras = montarBoleto({ conta, nossoNumero, vencimento, valor });
    const chave = chaveDoBoleto(convenio, nossoNumero);
    return novaCobranca(guia, convenio, { tipo: 'boleto', chave, nossoNumero, codigoBarras, pagador });
  });
}
