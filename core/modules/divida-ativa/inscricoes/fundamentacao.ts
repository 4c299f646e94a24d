import { agrupar, distintos, garantido, indexar, type Data } from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import { digest, insertRows, newId, rowBy, sql, type Act } from '../../../platform/index.js';
import { descreverEncargos } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { Credito } from '../legalidade/creditos.js';

/** Lei 6.830/80, art. 2º, § 5º, II to IV, in the words of the day of inscription. */
export interface Fundamentacao {
  readonly tributo: string;
  readonly fundamento: string;
  readonly encargos: readonly string[];
}

export const fundamentacaoPorId = rowBy<{ id: string; teor: Fundamentacao }>('fundamentacao');

function fundamentacaoDe(regras: Regras, { tributo, fundamento, abertos }: Credito, dia: Data): Fundamentacao {
  return {
    tributo: regras.legislacao.tributos.find(({ codigo }) => codigo === tributo)?.nome ?? regras.nomeDoTributo(tributo),
    fundamento: garantido(fundamento),
    encargos: distintos(abertos.flatMap(({ debito }) => descreverEncargos(regras, debito, dia))),
  };
}

const chaveDe = ({ tributo, exercicio, fundamento, abertos }: Credito) =>
  [tributo, exercicio, fundamento, ...abertos.map(({ debito }) => [debito.vencimento, debito.semMultaDeMora])].join();

/** The id of each credit's fundamentação, which is stored if no earlier termo had the same words. */
export async function guardarFundamentacoes(
  act: Act,
  creditos: readonly Credito[],
): Promise<(credito: Credito) => string> {
  const regras = await regrasDe(act);
  const escritas = [...agrupar(creditos, chaveDe).values()].map((seus) => {
    const teor = fundamentacaoDe(regras, garantido(seus[0]), act.hoje);
    return { seus, teor, resumo: digest(JSON.stringify(teor)) };
  });
  const porResumo = indexar(escritas, ({ resumo }) => resumo);
  const guardadas = await act.query<{ id: string; resumo: string }>(
    sql`select id, resumo from fundamentacao where resumo = any(${[...porResumo.keys()]})`,
  );
  for (const { resumo } of guardadas) porResumo.delete(resumo);
  const novas = [...porResumo.values()].map(({ resumo, teor }) => ({ id: newId(), resumo, teor }));
  await insertRows(act, 'fundamentacao', novas);

  const idDe = new Map([...guardadas, ...novas].map(({ resumo, id }) => [resumo, id]));
  const resumoDe = new Map(escritas.flatMap(({ seus, resumo }) => seus.map(({ id }) => [id, resumo])));
  return ({ id }) => garantido(idDe.get(garantido(resumoDe.get(id))));
}
