import { Regras, type DadosDoMunicipio, type Json, type Legislacao } from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import type { ReceitaDoMunicipio, TributoDoMunicipio, Vigencia } from './parametros.entity.js';

type Guardada = Pick<Vigencia, 'id' | 'parametro' | 'inicio' | 'fim' | 'valor' | 'fundamento' | 'exemplo' | 'baixa'>;

interface Guardados extends Omit<DadosDoMunicipio, 'vigencias'> {
  vigencias: Guardada[];
  tributos: Pick<TributoDoMunicipio, 'codigo' | 'nome' | 'sigla' | 'fundamento'>[];
  receitas: Pick<ReceitaDoMunicipio, 'codigo' | 'nome' | 'natureza'>[];
}

function lerGuardados(tx: Tx): Promise<Guardados> {
  return tx.one(sql`
    select
      (select coalesce(json_agg(v order by inicio, id), '[]')
       from (select id, parametro, inicio, fim, valor, fundamento, exemplo, baixa from vigencia) v) as vigencias,
      (select coalesce(json_agg(json_build_object('indice', indice, 'mes', mes, 'variacao', variacao::text)), '[]')
       from indice_mensal) as indices,
      (select coalesce(json_agg(data), '[]') from feriado_local) as feriados,
      (select coalesce(json_agg(t), '[]') from (select codigo, nome, sigla, fundamento from tributo) t) as tributos,
      (select coalesce(json_agg(r), '[]') from (select codigo, nome, natureza from receita) r) as receitas`);
}

/** The plugin's law, under the names that the town gave its tributos and receitas. */
function comNomesDoMunicipio(legislacao: Legislacao, { tributos, receitas }: Guardados): Legislacao {
  return {
    ...legislacao,
    tributos: legislacao.tributos.map((tributo) => ({
      ...tributo,
      ...tributos.find(({ codigo }) => codigo === tributo.codigo),
      receitas: tributo.receitas.map((receita) => ({
        ...receita,
        ...receitas.find(({ codigo }) => codigo === receita.codigo),
      })),
    })),
  };
}

/** A stored vigência as the law's code reads it. */
export const comValor = <V extends Guardada>(vigencia: V): Omit<V, 'valor'> & { valor: Json } => ({
  ...vigencia,
  valor: JSON.parse(vigencia.valor) as Json,
});

async function montar(tx: Tx, conta: (vigencia: Guardada) => boolean): Promise<Regras> {
  const guardados = await tx.remember(lerGuardados);
  const legislacao = comNomesDoMunicipio(await tx.app.plugins.legislacaoOf(tx.tenant), guardados);
  return new Regras(legislacao, { ...guardados, vigencias: guardados.vigencias.filter(conta).map(comValor) });
}

const emVigor = (tx: Tx) => montar(tx, (vigencia) => !vigencia.baixa);
const comHistorico = (tx: Tx) => montar(tx, () => true);

/** The town's law as this transaction sees it. */
export const regrasDe = (tx: Tx): Promise<Regras> => tx.remember(emVigor);

/** For explaining old assessments, never for computing: it also holds the values that were replaced or withdrawn. */
export const regrasComHistoricoDe = (tx: Tx): Promise<Regras> => tx.remember(comHistorico);
