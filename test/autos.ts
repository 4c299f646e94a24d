import { lavrarAuto } from '../core/modules/autos/index.js';
import { abrirProcesso } from '../core/modules/processos/index.js';

/** ISS of a month that was not paid on the 10th of the next. */
export const issDe = (competencia, vencimento, valor) => ({
  ...{ tributo: 'iss', receita: 'iss', competencia, fatoGerador: `${competencia}-01`, vencimento },
  ...{ base: valor * 20n, valor, antecipado: false },
});

/** R$ 1.000,00 of ISS with a fine of 50%; R$ 400,00 with 50%; and a fixed fine of R$ 200,00. */
export const TRES_ITENS = [
  { infracao: 'iss_nao_recolhido', descricao: 'Receita omitida', parcelas: [issDe('2024-09', '2024-10-10', 100000n)] },
  { infracao: 'iss_nao_recolhido', descricao: 'Alíquota menor', parcelas: [issDe('2024-10', '2024-11-11', 40000n)] },
  { infracao: 'falta_de_declaracao', descricao: 'Novembro sem declaração', ocorridaEm: '2024-12-10' },
];

/** An auto in an internal case of its own, sent and not yet read. It may repeat the periods of an earlier one. */
export async function comAuto(cidade, contribuinteId, itens = TRES_ITENS) {
  const tipo = { nome: 'Apuração', descricao: 'De teste', categoria: 'INTERNO', etapas: [{ nome: 'Apuração' }] };
  if (!(await cidade.query('{ tipoDeProcesso(codigo: "m-apuracao") { id } }')).tipoDeProcesso)
    await cidade.mutate('salvarTipoDeProcesso', tipo);
  return cidade.act(async (act) =>
    lavrarAuto(act, await abrirProcesso(act, { tipo: 'm-apuracao', contribuinteId }), {
      relato: 'Os fatos.',
      itens: itens.map((item) => ({ complementar: true, ...item })),
    }),
  );
}

export const darCiencia = (cidade, { comunicacaoId }, dia) =>
  cidade.mutate('registrarCiencia', { comunicacaoId, forma: 'PESSOAL', dia, quem: 'O próprio' });

export const lerAuto = async (cliente, { id }, selecao) =>
  (await cliente.query(`{ autoInfracao(id: "${id}") { ${selecao} } }`)).autoInfracao;

/** R$ 1.000,00 of ISS that bears nothing until November, with a fine of R$ 500,00; and a fixed fine of R$ 200,00. */
export const DE_OUTUBRO = [
  { ...TRES_ITENS[0], parcelas: [issDe('2026-09', '2026-10-01', 100000n)] },
  { ...TRES_ITENS[2], descricao: 'Agosto sem declaração', ocorridaEm: '2026-09-10' },
];
