import { garantido, idsDe, Recusa } from '../../kernel/index.js';
import { defineDocument, timbreOf, type Tx } from '../../platform/index.js';
import { lancamentoPorId } from '../lancamentos/index.js';
import { carnePorId, guiasPorCarne } from './carne.js';
import { cobrancasPorGuia, codigosDe, ehLocal, type Cobranca } from './cobranca.js';
import { BAIXAR_GUIAS } from './guia.js';
import { renderCarnes, renderGuia } from './pdf/index.js';
import { codigosAEntregar, pendenciaDe, prepararCarnes, prepararGuia } from './preparar-impressos.js';
import { porQueNaoSePaga, recusaDeEntrega, situacaoPorGuia } from './situacao.js';

/** Local codes never change. A registered one may arrive late, or give way to another. */
export const edicaoDasGuias = (cobrancas: readonly Cobranca[]): string =>
  idsDe(cobrancas.filter((cobranca) => !ehLocal(cobranca) && cobranca.estado === 'ativa')).join();

async function edicaoDaGuia(tx: Tx, id: string): Promise<string> {
  const cobrancas = (await cobrancasPorGuia(tx, [id])).flat();
  codigosAEntregar(cobrancas);
  return edicaoDasGuias(cobrancas);
}

async function guiaCaducou(tx: Tx, id: string): Promise<string | undefined> {
  if (codigosDe((await cobrancasPorGuia(tx, [id])).flat()).codigoBarras) return undefined;
  const [situacao] = await situacaoPorGuia(tx, [id]);
  if (situacao === 'AGUARDANDO_BANCO' || situacao === 'RECUSADA') return undefined;
  return 'A guia anexa deixou de valer antes de este arquivo ser gerado, e não o acompanha. Se ainda há o que pagar, emita outra.';
}

/** Why a carnê with these cobranças is not to be handed out. */
export function impedimentoDoCarne(cobrancas: readonly Cobranca[]): string | null {
  const pendencia = pendenciaDe(cobrancas);
  if (pendencia?.tipo === 'boleto') return porQueNaoSePaga(pendencia);
  const boletos = cobrancas.filter(({ tipo }) => tipo === 'boleto');
  const esgotado = boletos.length > 0 && boletos.every(({ estado }) => estado !== 'ativa');
  return esgotado ? 'Os boletos deste carnê já foram pagos ou baixados.' : null;
}

/** Why guias with these cobranças cannot be printed together yet, in words that their addressee may read. */
export function impedimentoDasGuias(cobrancas: readonly Cobranca[]): Recusa | undefined {
  const pendencia = pendenciaDe(cobrancas);
  return pendencia?.tipo === 'boleto' ? recusaDeEntrega(pendencia) : undefined;
}

const cobrancasDoCarne = async (tx: Tx, id: string) =>
  (await cobrancasPorGuia(tx, idsDe((await guiasPorCarne(tx, [id])).flat()))).flat();

async function carneCaducou(tx: Tx, id: string): Promise<string | undefined> {
  const { lancamentoId } = garantido((await carnePorId(tx, [id]))[0]);
  if (garantido((await lancamentoPorId(tx, [lancamentoId]))[0]).cancelamentoId)
    return 'O lançamento foi cancelado ou revisto antes de este arquivo ser gerado, e o carnê não o acompanha.';
  const impedimento = impedimentoDoCarne(await cobrancasDoCarne(tx, id));
  return impedimento ? `O carnê não acompanha este arquivo. ${impedimento}` : undefined;
}

async function edicaoDoCarne(tx: Tx, id: string): Promise<string> {
  const cobrancas = await cobrancasDoCarne(tx, id);
  const pendencia = impedimentoDasGuias(cobrancas);
  if (pendencia) throw pendencia;
  const impedimento = impedimentoDoCarne(cobrancas);
  if (impedimento) throw new Recusa('OPERACAO_RECUSADA', impedimento);
  return edicaoDasGuias(cobrancas);
}

export const pdfDaGuia = defineDocument(
  { tipo: 'guia', permissao: BAIXAR_GUIAS, edition: edicaoDaGuia, lapsed: guiaCaducou },
  async (tx, id) => {
    const impressa = await prepararGuia(tx, id);
    return { nome: `guia-${impressa.guia.numero}.pdf`, pdf: renderGuia(timbreOf(tx), impressa) };
  },
);

export const pdfDoCarne = defineDocument(
  { tipo: 'carne', permissao: BAIXAR_GUIAS, edition: edicaoDoCarne, lapsed: carneCaducou },
  async (tx, id) => ({
    nome: 'carne.pdf',
    pdf: renderCarnes(timbreOf(tx), await prepararCarnes(tx, [id])),
  }),
);
