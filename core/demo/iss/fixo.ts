import { anoDe, dataDe, idsDe, type Data } from '../../kernel/index.js';
import { ISS_FIXO } from '../../legislacao/index.js';
import { conferirLoteDeIssFixo, lancarIssFixo } from '../../modules/iss-fixo/index.js';
import { sql, type Act } from '../../platform/index.js';
import { runJob } from '../../platform/jobs/wait-for-tarefa.js';
import { emitirENotificar } from '../carnes.js';
import { paraPagar, type Pago, type Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';
import { mesEm, MESES } from './agir.js';
import { inscrever } from './cadastro.js';
import { DENTISTA } from './elenco.js';

/** Gives each parcela, as paid on its due date. */
async function postarCarne(act: Act, exercicio: number): Promise<Pago[]> {
  const lancamentos = await act.query<{ id: string }>(
    sql`select id from lancamento where tributo = ${ISS_FIXO} and exercicio = ${exercicio}`,
  );
  await emitirENotificar(act, idsDe(lancamentos));
  const guias = await act.query<{ id: string; vencimento: Data }>(
    sql`select id, vencimento from guia where ato_id = ${act.atoId} and parcela > 0 order by parcela`,
  );
  const pagos = [];
  for (const { id, vencimento } of guias) pagos.push({ ...(await paraPagar(act, id)), pagoEm: vencimento });
  return pagos;
}

/** The dentist's ISS, for each year in which the story has notes. */
export function planejarIssFixo({ session, hoje, em, pagar }: Roteiro): void {
  const primeiro = anoDe(mesEm(hoje, MESES[0]));
  em(dataDe(primeiro, 1, 1), () => umaVez(session, 'dentista', 'abrirEmpresa', (act) => inscrever(act, DENTISTA)));
  for (let exercicio = primeiro; exercicio <= anoDe(hoje); exercicio++) {
    em(dataDe(exercicio, 1, 3), async () => {
      await runJob(session, lancarIssFixo, (act) => conferirLoteDeIssFixo(act, { exercicio, simular: false }));
      const pagos = await umaVez(session, `ISS fixo de ${exercicio}`, 'emitirCarnes', (act) =>
        postarCarne(act, exercicio),
      );
      for (const pago of pagos) pagar(pago);
    });
  }
}
