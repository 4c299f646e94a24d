import { certificadoDoMunicipio } from '../core/modules/certificado/index.js';
import { emitirCdas, inscreverDebitos } from '../core/modules/divida-ativa/index.js';
import { read } from '../core/platform/index.js';
import { certificar } from './assinaturas.js';

/** Lets the town issue the papers that must be signed. */
export async function comCertificado(cidade) {
  if (!(await read(cidade.session, certificadoDoMunicipio))) await certificar(cidade);
}

/** Every debt of these properties' newest lançamentos. */
export async function debitosDe(cidade, ...inscricoes) {
  return (await Promise.all(inscricoes.map((inscricao) => cidade.debitos(inscricao)))).flat().map(({ id }) => id);
}

/** Inscribes those debts, which must be overdue, and gives the ids of their CDAs. */
export async function comCdas(cidade, ...inscricoes) {
  await comCertificado(cidade);
  const debitoIds = await debitosDe(cidade, ...inscricoes);
  const { inscricaoIds, devolvidos } = await cidade.act((act) => inscreverDebitos(act, debitoIds));
  const { cdaIds, recusadas } = await cidade.act((act) => emitirCdas(act, inscricaoIds));
  expect([...devolvidos, ...recusadas]).toEqual([]);
  return cdaIds;
}
