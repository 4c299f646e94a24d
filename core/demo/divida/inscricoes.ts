// Each February the unpaid IPTU of the year before is inscribed, and in March four termos in five get their CDA.
import { anoDe, dataDe, idsDe } from '../../kernel/index.js';
import { debitoAInscrever, emitirCdas, inscreverDebitos, INSCRICAO_SEM_CDA } from '../../modules/divida-ativa/index.js';
import { regrasDe } from '../../modules/parametros/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';

async function inscrever(act: Act, exercicio: number): Promise<void> {
  const vencidos = debitoAInscrever(await regrasDe(act), act.hoje);
  const debitos = await act.query<{ id: string }>(
    sql`select id from debito t where tributo = 'iptu' and exercicio = ${exercicio} and ${vencidos}`,
  );
  await inscreverDebitos(act, idsDe(debitos));
}

async function certificar(act: Act): Promise<void> {
  const inscricoes = await act.query<{ id: string }>(
    sql`select id from inscricao_em_divida t where numero % 5 <> 0 and ${INSCRICAO_SEM_CDA}`,
  );
  await emitirCdas(act, idsDe(inscricoes));
}

export function planejarInscricoes({ session, hoje, em }: Roteiro): void {
  for (const ano of [anoDe(hoje) - 2, anoDe(hoje) - 1]) {
    em(dataDe(ano, 2, 10), () =>
      umaVez(session, `inscrições de ${ano}`, 'inscreverRemessa', (act) => inscrever(act, ano - 1)),
    );
    em(dataDe(ano, 3, 10), () => umaVez(session, `CDAs de ${ano}`, 'emitirCdas', certificar));
  }
}
