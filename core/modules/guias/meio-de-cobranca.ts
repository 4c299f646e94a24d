import { Recusa } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { boletoDe, cobrancasPorGuia } from './cobranca.js';
import { codigosLocais } from './codigos-locais.js';
import { convenioQueEmite, type Convenio } from './convenio.js';
import type { Guia } from './guia.js';
import { pagadoresDe, type Destino, type Pagador } from './pagador.js';

/** How a guia is to be charged. Only a boleto has a payer. */
export interface Meio {
  readonly convenio: Convenio;
  readonly pagador: Pagador | null;
}

/** The newest arrecadação convênio, for what cannot be a boleto of this one. An example never stands in for a real one. */
export const reservaDe = (tx: Tx, { exemplo }: Convenio): Promise<Convenio | undefined> =>
  tx.first(
    sql`select * from convenio where modalidade = 'arrecadacao' and (not exemplo or ${exemplo}) order by id desc limit 1`,
  );

/** Whoever cannot be a boleto's payer gets an arrecadação guia, which needs none. */
export async function escolherMeios(
  tx: Tx,
  convenio: Convenio,
  destinos: readonly Destino[],
): Promise<(destino: Destino) => Meio | Recusa> {
  if (convenio.modalidade !== 'boleto') return () => ({ convenio, pagador: null });
  const pagadorDe = await pagadoresDe(tx, destinos);
  const reserva = await reservaDe(tx, convenio);
  return (destino) => {
    const pagador = pagadorDe(destino);
    if (!(pagador instanceof Recusa)) return { convenio, pagador };
    return reserva ? { convenio: reserva, pagador: null } : pagador;
  };
}

/** False once the convênio or its Pix key has changed, or if its boleto is gone and it is too late for another. */
export async function temOsCodigosDeHoje(tx: Tx, guia: Guia): Promise<boolean> {
  const cobrancas = (await cobrancasPorGuia(tx, [guia.id])).flat();
  const convenio = await convenioQueEmite(tx);
  const boleto = boletoDe(cobrancas);
  if (boleto) return boleto.convenioId === convenio.id && (boleto.estado === 'ativa' || guia.vencimento >= tx.hoje);

  const meio = (await escolherMeios(tx, convenio, [guia]))(guia);
  if (meio instanceof Recusa || meio.pagador) return false;
  const [barras, pix] = codigosLocais(tx, guia, meio.convenio);
  const de = (tipo: string) => cobrancas.findLast((cobranca) => cobranca.tipo === tipo);
  const dinamico = de('pix_dinamico');
  const mesmoPix = dinamico ? dinamico.estado !== 'retirada' : de('pix')?.copiaECola === pix?.copiaECola;
  return de('codigo_de_barras')?.chave === barras?.chave && mesmoPix;
}
