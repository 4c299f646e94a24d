import { Regras, type DadosDoMunicipio, type Json } from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import type { Vigencia } from './parametros.entity.js';

type Guardados = Omit<DadosDoMunicipio, 'vigencias'> & { vigencias: Vigencia[] };

function lerGuardados(tx: Tx): Promise<Guardados> {
  return tx.one(sql`
    select
      (select coalesce(json_agg(v order by inicio, id), '[]') from vigencia v) as vigencias,
      (select coalesce(json_agg(json_build_object('indice', indice, 'mes', mes, 'variacao', variacao::text)), '[]')
       from indice_mensal) as indices,
      (select coalesce(json_agg(data), '[]') from feriado_local) as feriados`);
}

export async function vigenciasDe(tx: Tx): Promise<Vigencia[]> {
  return (await tx.remember(lerGuardados)).vigencias;
}

async function montar(tx: Tx, conta: (vigencia: Vigencia) => boolean): Promise<Regras> {
  const guardados = await tx.remember(lerGuardados);
  const vigencias = guardados.vigencias.filter(conta).map((v) => ({ ...v, valor: JSON.parse(v.valor) as Json }));
  return new Regras(await tx.app.plugins.legislacaoOf(tx.tenant), { ...guardados, vigencias });
}

const emVigor = (tx: Tx) => montar(tx, (vigencia) => !vigencia.substituida);
const comHistorico = (tx: Tx) => montar(tx, () => true);

/** The town's law as this transaction sees it. */
export const regrasDe = (tx: Tx): Promise<Regras> => tx.remember(emVigor);

/** For explaining old assessments, never for computing: it also holds the values that were replaced. */
export const regrasComHistoricoDe = (tx: Tx): Promise<Regras> => tx.remember(comHistorico);
