import { garantido } from '../../../kernel/index.js';
import { sql, type SearchKind } from '../../../platform/index.js';
import { processoPorId, VER_PROCESSOS } from '../../processos/index.js';
import { fiscalizacaoPorProcesso } from '../fiscalizacao.js';
import { lerMedidas, tituloDaMedida } from '../medidas/medida.js';
import { localPorExtenso } from '../medidas/papeis.js';
import { deUmaFiscalizacao } from './filtro.js';

/** By the number on its paper. A hit leads to its case. */
export const buscaDeMedidas: SearchKind = {
  tipo: 'medida_urbana',
  rotulo: 'Fiscalização urbana',
  permissao: VER_PROCESSOS,
  async find(tx, texto) {
    const [, numero, ano] = /^(\d{1,9})\/(\d{4})$/.exec(texto.trim()) ?? [];
    if (!numero) return [];
    const medidas = await lerMedidas(
      tx,
      sql`t.ano = ${ano} and t.numero = ${numero} and ${deUmaFiscalizacao(tx, null)}`,
    );
    const ids = [...new Set(medidas.map(({ processoId }) => processoId))];
    const [processos, fiscalizacoes] = [await processoPorId(tx, ids), await fiscalizacaoPorProcesso(tx, ids)];
    return ids.map((id, indice) => ({
      registroId: id,
      subjectId: processos[indice]?.contribuinteId ?? undefined,
      titulo: medidas
        .filter(({ processoId }) => processoId === id)
        .map(tituloDaMedida)
        .join(' e '),
      detalhe: localPorExtenso(garantido(fiscalizacoes[indice])),
      exato: true,
    }));
  },
};
