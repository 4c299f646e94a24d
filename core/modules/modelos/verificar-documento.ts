import { formatarInstante } from '../../kernel/index.js';
import { isCheckCode, newCheckCode, readCheckCode, sql, unknownCode, type Verifier } from '../../platform/index.js';
import type { Documento } from './documento.js';

/** The prefix tells it from a certidão's. */
export const novoCodigo = (): string => `DOC-${newCheckCode()}`;

export function lerCodigo(texto: string): string | undefined {
  const [, resto] = /^\W*D[O0]C(.*)$/is.exec(texto) ?? [];
  return resto && isCheckCode(resto) ? `DOC-${readCheckCode(resto)}` : undefined;
}

export const verificadorDeDocumentos: Verifier = {
  accepts: 'o código de um documento, que começa por DOC',
  recognises: (texto) => lerCodigo(texto) !== undefined,
  async verify(tx, texto) {
    const documento = await tx.first<Documento>(sql`select * from documento where codigo = ${lerCodigo(texto)}`);
    if (!documento) {
      return unknownCode(
        'Não encontramos este documento',
        'Nenhum documento deste município tem este código. Confira a digitação; se estiver certa, não o aceite.',
      );
    }
    const { titulo, resumo, emitidoEm, semEfeito, exemplo } = documento;
    const dados = [
      { rotulo: 'Documento', valor: titulo },
      ...resumo,
      { rotulo: 'Emitido em', valor: formatarInstante(emitidoEm, tx.tenant.fuso) },
    ];
    return {
      veredito: semEfeito ? 'sem_validade' : 'valido',
      titulo: semEfeito ? 'Documento autêntico, mas sem efeito' : 'Documento autêntico',
      explicacao: semEfeito
        ? `O município o emitiu, mas ele deixou de valer. Motivo: ${semEfeito}`
        : 'O município o emitiu. Compare os dados abaixo com os do papel.',
      // A summary may name the document or its date itself.
      dados: dados.filter(({ rotulo }, posicao) => dados.findIndex((um) => um.rotulo === rotulo) === posicao),
      exemplo,
    };
  },
};
