import { entradaInvalida, formatarData, somarDias, type Data } from '../../kernel/index.js';
import { shareTurn, sql, takeTurn, type Act, type Tx } from '../../platform/index.js';

const TRAVA = 'dia-contabil';

export async function ultimoDiaFechado(tx: Tx): Promise<Data | null> {
  return (await tx.one<{ dia: Data | null }>(sql`select max(dia) as dia from fechamento`)).dia;
}

/** Today or, if today is closed, tomorrow. It stays open until the act ends. */
export async function diaContabilAberto(act: Act): Promise<Data> {
  await shareTurn(act, TRAVA);
  const fechado = await ultimoDiaFechado(act);
  return fechado && fechado >= act.hoje ? somarDias(fechado, 1) : act.hoje;
}

/**
 * The ledger's part in the treasury's closing. Closes a day and all before it, once the acts that are posting have ended,
 * and gives the last day that was closed until then.
 */
export async function fecharRazao(act: Act, dia: Data): Promise<Data | null> {
  if (dia > act.hoje) throw entradaInvalida('dia', 'Não se fecha um dia que ainda não chegou.');
  await takeTurn(act, TRAVA);
  const fechado = await ultimoDiaFechado(act);
  if (fechado && dia <= fechado) throw entradaInvalida('dia', `O razão já está fechado até ${formatarData(fechado)}.`);
  await act.query(sql`
    insert into fechamento (dia, movimentos, saldo, ato_id)
    select ${dia}, coalesce(f.movimentos, 0) + m.quantos, coalesce(f.saldo, 0) + m.soma, ${act.atoId}
    from (select count(*) as quantos, coalesce(sum(valor), 0) as soma from movimento
          where dia_contabil > ${fechado ?? '-infinity'} and dia_contabil <= ${dia}) m
    left join fechamento f on f.dia = ${fechado}`);
  return fechado;
}
