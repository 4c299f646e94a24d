import { somarDias, type Data } from '../../kernel/index.js';
import { acompanharPedidos, confirmarNotaAvulsa, pedirNotaAvulsa } from '../../modules/nfse-avulsa/index.js';
import { sql, type Session } from '../../platform/index.js';
import { DIA_DO_RETORNO, paraPagar, type Roteiro } from '../roteiro.js';
import { agir, diaEm } from './agir.js';
import { JARDINEIRO } from './elenco.js';
import { dpsDe } from './servicos.js';

const PODA = { para: 'cidada', reais: 650, discriminacao: 'Poda de árvores e limpeza do jardim' } as const;

/** Gives the guia that releases the note. */
async function pedir(session: Session, dia: Data) {
  const pedidoId = await agir(session, JARDINEIRO, ['pedirNotaAvulsa', dia], async (act, { id }) =>
    pedirNotaAvulsa(act, id, await dpsDe(act, JARDINEIRO, PODA)),
  );
  return agir(session, JARDINEIRO, ['confirmarNotaAvulsa', dia], async (act) => {
    await confirmarNotaAvulsa(act, pedidoId);
    const { id } = await act.one<{ id: string }>(sql`select id from guia where ato_id = ${act.atoId}`);
    return paraPagar(act, id);
  });
}

/** One nota avulsa that the bank's return released, and one, of yesterday, that waits for its payment. */
export function planejarAvulsas({ session, hoje, em, pagar }: Roteiro): void {
  const [paga, ontem] = [diaEm(hoje, -2, DIA_DO_RETORNO - 2), somarDias(hoje, -1)];
  em(paga, async () => {
    pagar({ ...(await pedir(session, paga)), pagoEm: paga });
  });
  em(diaEm(hoje, -2, DIA_DO_RETORNO), () => acompanharPedidos.run(session, '', new AbortController().signal));
  em(ontem, () => pedir(session, ontem));
}
