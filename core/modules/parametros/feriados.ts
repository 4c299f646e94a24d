import { CalendarioBancario, encontrado, formatarData, lerTexto, type Data, type Feriado } from '../../kernel/index.js';
import { Hook, sql, type Act, type Tx } from '../../platform/index.js';
import { FeriadoLocal } from './parametros.entity.js';
import { regrasDe } from './regras.js';

/** Runs with the calendar that has the new holiday, so that deadlines already running can make room for it. */
export const feriadoIncluido = new Hook<{ readonly data: Data; readonly calendario: CalendarioBancario }>();

export async function incluirFeriado(act: Act, { data, nome }: { data: Data; nome: string }): Promise<void> {
  const feriado = (await act.em.findOne(FeriadoLocal, { data })) ?? act.em.create(FeriadoLocal, { data, nome });
  feriado.nome = lerTexto('nome', 'Nome do feriado', nome, 80);
  await act.flush();
  const locais = await act.query<FeriadoLocal>(sql`select data from feriado_local`);
  await feriadoIncluido.run(act, { data, calendario: new CalendarioBancario(locais.map((local) => local.data)) });
}

export async function excluirFeriado(act: Act, data: Data): Promise<void> {
  act.em.remove(
    encontrado(await act.em.findOne(FeriadoLocal, { data }), `um feriado local em ${formatarData(data)}`, 'data'),
  );
}

export async function feriadosDoAno(tx: Tx, ano: number): Promise<Feriado[]> {
  const locais = await tx.query<FeriadoLocal>(sql`select data, nome from feriado_local`);
  return (await regrasDe(tx)).calendario.feriados(ano).map((feriado) => {
    const local = feriado.tipo === 'local' ? locais.find(({ data }) => data === feriado.data) : undefined;
    return { ...feriado, ...local };
  });
}
