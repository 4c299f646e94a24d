// Which records are ready for each step. Holds, prescription and defects are for the step itself to report.
import { somarDias, type CalendarioBancario, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { sql, type Sql } from '../../platform/index.js';
import { faseDoDebito, temSaldo, VENCIMENTO_VIGENTE } from '../debitos/index.js';
import { CDAS_EM_VIGOR } from './cdas/cda.js';
import { inscricaoTemSaldo } from './inscricoes/inscricao.js';

/** The latest due date whose debts, by that day, have been payable for more than so many business days. */
export function ultimoVencimentoApos(calendario: CalendarioBancario, diasUteis: number, hoje: Data): Data {
  let dia = hoje;
  for (let faltam = diasUteis + 1; faltam > 0; faltam -= Number(calendario.ehDiaUtil(dia))) dia = somarDias(dia, -1);
  return dia;
}

/** A condition on `debito t`: it has a balance, is not inscribed, and fell due at least `dias` ago. */
export function debitoAInscrever({ calendario }: Regras, hoje: Data, dias = 0): Sql {
  const [vencido, pedido] = [ultimoVencimentoApos(calendario, 0, hoje), somarDias(hoje, -dias)];
  const ate = vencido < pedido ? vencido : pedido;
  return sql`t.vencimento <= ${ate} and ${VENCIMENTO_VIGENTE} <= ${ate}
    and ${faseDoDebito(sql`t.id`)} = 'exercicio' and ${temSaldo(sql`t.id`)}`;
}

/** A condition on `inscricao_em_divida t`: it stands, has a balance, and is on no CDA in force. */
export const INSCRICAO_SEM_CDA: Sql = sql`t.estornada_em is null
  and not exists (select from ${CDAS_EM_VIGOR} where v.inscricao_id = t.id) and ${inscricaoTemSaldo(sql`t.id`)}`;
