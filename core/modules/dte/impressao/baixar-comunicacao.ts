import { encontrado, garantido, idsDe } from '../../../kernel/index.js';
import { isId, loadAll, PDF, read, sql, timbreOf, type Download, type Tx } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { pecasPorDono } from '../../pecas/index.js';
import { cienciaPorComunicacao } from '../ciencia/ciencia.js';
import { comunicadoPorId } from '../comunicado.js';
import type { RespostaDaComunicacao } from '../responder.js';
import { comOTeorAVista } from '../sigilo.js';
import { tipoDeComunicacaoPorId } from '../tipos/tipo-de-comunicacao.entity.js';
import { renderComunicacao, type CopiaDaComunicacao } from './comunicacao.pdf.js';

async function copiar(tx: Tx, id: string): Promise<CopiaDaComunicacao> {
  const achada = isId(id) ? await comOTeorAVista(tx, sql`t.id = ${id}`) : undefined;
  const comunicacao = encontrado(achada, 'a mensagem', 'id');
  const { comunicadoId, tipoId, contribuinteId } = comunicacao;
  const [ciencia] = await cienciaPorComunicacao(tx, [id]);
  const respostas = await tx.query<RespostaDaComunicacao>(
    sql`select * from resposta_da_comunicacao where comunicacao_id = ${id} order by id`,
  );
  return {
    ...{ comunicacao, ciencia, respostas },
    tipo: garantido((await tipoDeComunicacaoPorId(tx, [tipoId]))[0]).nome,
    texto: garantido((await comunicadoPorId(tx, [comunicadoId]))[0]).texto,
    pessoa: garantido((await contribuintePorId(tx, [contribuinteId]))[0]),
    pecasDe: await loadAll(tx, pecasPorDono, [comunicadoId, ...idsDe(respostas), ...(ciencia ? [ciencia.id] : [])]),
    agora: tx.agora,
    fuso: tx.tenant.fuso,
  };
}

/** A copy to keep. It is drawn each time, as the thread grows; the proof is the termo. */
export const baixarComunicacao: Download = {
  tipo: 'comunicacao',
  async open(session, id, show) {
    const copia = await read(session, (tx) => copiar(tx, id));
    const { numero, ano } = copia.comunicacao;
    await show('Comunicacao', [copia.comunicacao]);
    return { nome: `mensagem-${numero}-${ano}.pdf`, tipo: PDF, content: renderComunicacao(timbreOf(session), copia) };
  },
};
