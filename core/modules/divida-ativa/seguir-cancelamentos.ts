import { distintos, idsDe } from '../../kernel/index.js';
import { sql } from '../../platform/index.js';
import { debitosCancelados } from '../debitos/index.js';
import { tornarSemEfeito } from '../modelos/index.js';
import { cdaPorInscricao, cdasPerderamABase } from './cdas/cda.js';
import { cancelarCdas, vetoAoCancelamento } from './cdas/mudar-cda.js';
import { termoPorInscricao } from './inscricoes/termo.js';

const MOTIVO = 'O lançamento foi cancelado ou revisto.';

/**
 * A termo whose lançamento falls stays in its livro, but its papers lose their effect, and a revised tax starts again
 * from ordinary collection. A CDA at the notary or in court is left for its protest or suit to deal with.
 */
export const papeisSeguemOLancamento = debitosCancelados.handler(async (act, debitoIds) => {
  const inscricaoIds = idsDe(
    await act.query(sql`
      select id from inscricao_em_divida where estornada_em is null
        and id = any(array(select inscricao_id from debito_inscrito where debito_id = any(${debitoIds})))`),
  );
  if (inscricaoIds.length === 0) return;
  await tornarSemEfeito(
    act,
    (await termoPorInscricao(act, inscricaoIds)).filter((id) => id !== undefined),
    MOTIVO,
  );
  const cdaIds = distintos((await cdaPorInscricao(act, inscricaoIds)).flatMap((cda) => cda?.id ?? []));
  await cdasPerderamABase.run(act, cdaIds);
  const livres = [];
  for (const id of cdaIds) if (!(await vetoAoCancelamento(act, id))) livres.push(id);
  await cancelarCdas(act, livres, MOTIVO);
});
