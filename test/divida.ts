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
