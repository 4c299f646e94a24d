import { certificadoDoMunicipio } from '../core/modules/certificado/index.js';
import { emitirCdas, inscreverDebitos } from '../core/modules/divida-ativa/index.js';
import { notificar } from '../core/modules/lancamentos/index.js';
import { read, sql } from '../core/platform/index.js';
import { certificar } from './assinaturas.js';

/** Lets the town issue the papers that must be signed. */
export async function comCertificado(cidade) {
  if (!(await read(cidade.session, certificadoDoMunicipio))) await certificar(cidade);
}

/** Every debt of these properties' newest lançamentos. */
export async function debitosDe(cidade, ...inscricoes) {
  return (await Promise.all(inscricoes.map((inscricao) => cidade.debitos(inscricao)))).flat().map(({ id }) => id);
}

/** No debt is inscribed without notice. Records it, as of the day each was made, for the lançamentos that have none. */
export function comNotificacoes(cidade) {
  return cidade.act(async (act) => {
    const semNotificacao = await act.query(sql`
      select array_agg(l.id::text) as ids, a.praticado_em::date as data from lancamento l join ato a on a.id = l.ato_id
      where not exists (select from notificacao where lancamento_id = l.id) group by 2`);
    for (const { ids, data } of semNotificacao) await notificar(act, ids, { meio: 'carne', data });
  });
}

/** Inscribes those debts, which must be overdue, and gives the ids of their CDAs. */
export async function comCdas(cidade, ...inscricoes) {
  await comCertificado(cidade);
  await comNotificacoes(cidade);
  const debitoIds = await debitosDe(cidade, ...inscricoes);
  const { inscricaoIds, devolvidos } = await cidade.act((act) => inscreverDebitos(act, debitoIds));
  const { cdaIds, recusadas } = await cidade.act((act) => emitirCdas(act, inscricaoIds));
  expect([...devolvidos, ...recusadas]).toEqual([]);
  return cdaIds;
}

/** Sends these overdue debts in a remessa and has it checked. */
export async function remeterEInscrever(cidade, selecao = {}, selection = '') {
  const { id } = await cidade.mutate('remeterParaInscricao', { selecao }, 'remessa { id }');
  await cidade.run('inscreverRemessa', { remessaId: id });
  return (await cidade.query(`{ remessaParaInscricao(id: "${id}") { id ${selection} } }`)).remessaParaInscricao;
}

/** A fine of R$ 500,00 that fell due on 11 November 2024. Gives its lançamento. */
export async function comMulta(
  cidade,
  contribuinteId,
  mudancas = {},
  receita = { nome: 'Multas de obras', especie: 'OUTRA', natureza: '19110101' },
) {
  const { codigo } = await cidade.mutate('salvarReceita', receita, 'receita { codigo }');
  const multa = {
    descricao: 'Obra sem licença',
    valor: '500.00',
    vencimento: '2024-11-11',
    processo: 'AI 12/2024',
    fundamento: 'Lei de teste, art. 9º',
    notificadoEm: '2024-10-10',
    meio: 'POSTAL',
  };
  const pedido = { contribuinteId, receita: codigo, ...multa, ...mudancas };
  return cidade.mutate('registrarCreditoNaoTributario', pedido, 'lancamento { id debitos { id } }');
}

/** These properties, with their newest lançamentos and those lançamentos' debts and holds. */
export async function registrosDosImoveis(cidade, ...inscricoes) {
  const registros = [];
  for (const inscricao of inscricoes) {
    const { debitos, ...lancamento } = await cidade.lancamento(inscricao, 'id debitos { id bloqueios { id } }');
    registros.push(await cidade.imovel(inscricao), lancamento, ...debitos.flatMap((um) => [um, ...um.bloqueios]));
  }
  return registros;
}
