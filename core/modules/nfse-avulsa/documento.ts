import { garantido } from '../../kernel/index.js';
import { defineDocument, type Tx } from '../../platform/index.js';
import { imprimirPrevia, VER_NOTAS } from '../nfse/index.js';
import { calculoDe, pedidoPorId } from './pedido.js';

const pedidoDe = async (tx: Tx, id: string) => garantido((await pedidoPorId(tx, [id]))[0]);

export const pdfDoRascunho = defineDocument(
  { tipo: 'pedido_de_nota_avulsa', permissao: VER_NOTAS, edition: async (tx, id) => (await pedidoDe(tx, id)).calculo },
  async (tx, id) => {
    const pedido = await pedidoDe(tx, id);
    const { pdf } = imprimirPrevia(tx, calculoDe(pedido).teor, `Rascunho de NFS-e avulsa · pedido ${pedido.numero}`);
    return { nome: `rascunho-${pedido.numero}.pdf`, pdf };
  },
);
