import { comAuto, darCiencia } from './autos.js';
import { lerProcesso } from './processos.js';

/** An auto of `TRES_ITENS` with its ciência on 15 January 2025, and so open to challenge until 17 February. */
export async function comAutoCiente(cidade, contribuinteId, autuante = cidade) {
  const auto = await comAuto(autuante, contribuinteId);
  await darCiencia(cidade, auto, '2025-01-15');
  const { autos } = await lerProcesso(cidade, auto.processoId, 'autos { itens { id } }');
  return { ...auto, itemIds: autos[0].itens.map(({ id }) => id) };
}

/** Gives its `id`, `processoId` and `objetoIds`. */
export async function impugnar(cliente, pedido) {
  const { id, processo, objetos } = await cliente.mutate(
    'apresentarImpugnacao',
    { texto: 'Não é devido.', ...pedido },
    'impugnacao { id processo { id } objetos { id } }',
  );
  return { id, processoId: processo.id, objetoIds: objetos.map((objeto) => objeto.id) };
}

export const lerImpugnacao = async (cliente, { processoId }, selecao) =>
  (await lerProcesso(cliente, processoId, `impugnacao { ${selecao} }`))?.impugnacao;

/**
 * A verdict for each thing still in dispute: `PROCEDENTE`, `IMPROCEDENTE`, or the amounts that are kept, by the start of
 * their names. Gives the effect.
 */
export async function julgar(julgador, disputa, veredictos, mais = {}) {
  const { objetos } = await lerImpugnacao(julgador, disputa, 'objetos { id encerradoEm valores { chave descricao } }');
  const decididos = objetos
    .filter(({ encerradoEm }) => !encerradoEm)
    .map(({ id: objetoId, valores }, indice) => {
      const veredicto = veredictos[indice];
      if (typeof veredicto === 'string') return { objetoId, resultado: veredicto };
      const chaveDe = (nome) => valores.find(({ descricao }) => descricao.startsWith(nome)).chave;
      const mantidos = Object.entries(veredicto).map(([nome, valor]) => ({ chave: chaveDe(nome), valor }));
      return { objetoId, resultado: 'PROCEDENTE_EM_PARTE', valores: mantidos };
    });
  const pedido = { processoId: disputa.processoId, texto: 'As provas convencem.', objetos: decididos, ...mais };
  return julgador.mutate('julgarImpugnacao', pedido, 'efeito');
}

/** Records, at the counter, the ciência of the last decision. */
export async function cienciaDaDecisao(cidade, disputa, dia) {
  const { julgamentos } = await lerImpugnacao(cidade, disputa, 'julgamentos { andamento { comunicacao { id } } }');
  await darCiencia(cidade, { comunicacaoId: julgamentos.at(-1).andamento.comunicacao.id }, dia);
}
