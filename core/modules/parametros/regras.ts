import { Regras, type DadosDoMunicipio, type Json, type Legislacao } from '../../legislacao/index.js';
import { sql, type App, type Tx } from '../../platform/index.js';
import type { ReceitaDoMunicipio, TributoDoMunicipio, Vigencia } from './parametros.entity.js';

type Guardada = Pick<Vigencia, 'id' | 'parametro' | 'inicio' | 'fim' | 'valor' | 'fundamento' | 'exemplo' | 'baixa'>;

interface Guardados extends Omit<DadosDoMunicipio, 'vigencias'> {
  versao: string | null;
  vigencias: Guardada[];
  tributos: Pick<TributoDoMunicipio, 'codigo' | 'nome' | 'sigla' | 'fundamento'>[];
  receitas: Pick<ReceitaDoMunicipio, 'codigo' | 'nome' | 'natureza' | 'especie' | 'propria'>[];
}

function lerGuardados(tx: Tx): Promise<Guardados> {
  return tx.one(sql`
    select (select versao from versao_da_lei),
      (select coalesce(json_agg(v order by inicio, id), '[]')
       from (select id, parametro, inicio, fim, valor, fundamento, exemplo, baixa from vigencia) v) as vigencias,
      (select coalesce(json_agg(json_build_object('indice', indice, 'mes', mes, 'variacao', variacao::text)), '[]')
       from indice_mensal) as indices,
      (select coalesce(json_agg(data), '[]') from feriado_local) as feriados,
      (select coalesce(json_agg(t), '[]') from (select codigo, nome, sigla, fundamento from tributo) t) as tributos,
      (select coalesce(json_agg(r), '[]') from (select codigo, nome, natureza, especie, propria from receita) r) as receitas,
      (select coalesce(json_agg(e) filter (where not retirada), '[]') from (
        select id, tributo, encargo, fase, primeiro_exercicio as "primeiroExercicio", ultimo_exercicio as "ultimoExercicio",
          inicio, fim, indice, percentual::text, aplicacao, data_especifica as "dataEspecifica", capitalizado, maximo::text,
          base, fundamento, exemplo, retirada from regra_de_encargo) e) as encargos`);
}

/** The plugin's law, under the names that the town gave its tributos and receitas. */
function comNomesDoMunicipio(legislacao: Legislacao, { tributos, receitas }: Guardados): Legislacao {
  return {
    ...legislacao,
    tributos: legislacao.tributos.map((tributo) => ({
      ...tributo,
      ...tributos.find(({ codigo }) => codigo === tributo.codigo),
      receitas: tributo.receitas.map((receita) => {
        const guardada = receitas.find(({ codigo }) => codigo === receita.codigo);
        return { ...receita, nome: guardada?.nome ?? receita.nome, natureza: guardada?.natureza ?? receita.natureza };
      }),
    })),
  };
}

/** A stored vigência as the law's code reads it. */
export const comValor = <V extends Guardada>(vigencia: V): Omit<V, 'valor'> & { valor: Json } => ({
  ...vigencia,
  valor: JSON.parse(vigencia.valor) as Json,
});

function montar(doPlugin: Legislacao, guardados: Guardados, conta: (vigencia: Guardada) => boolean): Regras {
  const vigencias = guardados.vigencias.filter(conta).map(comValor);
  return new Regras(comNomesDoMunicipio(doPlugin, guardados), { ...guardados, vigencias });
}

interface Lembrada {
  readonly versao: string | null;
  readonly doPlugin: Legislacao;
  readonly regras: Regras;
}

/** The last law read for each town, with all that it has worked out since. */
const lembradas = new WeakMap<App, Map<string, Lembrada>>();

async function emVigor(tx: Tx): Promise<Regras> {
  const { app, tenant } = tx;
  const porMunicipio = lembradas.get(app) ?? new Map<string, Lembrada>();
  lembradas.set(app, porMunicipio);
  const [lembrada, doPlugin] = [porMunicipio.get(tenant.id), await app.plugins.legislacaoOf(tenant)];
  if (lembrada?.doPlugin === doPlugin) {
    const atual = await tx.first<{ versao: string }>(sql`select versao from versao_da_lei`);
    if (atual?.versao === lembrada.versao) return lembrada.regras;
  }
  const guardados = await lerGuardados(tx);
  const regras = montar(doPlugin, guardados, (vigencia) => !vigencia.baixa);
  porMunicipio.set(tenant.id, { versao: guardados.versao, doPlugin, regras });
  return regras;
}

async function comHistorico(tx: Tx): Promise<Regras> {
  return montar(await tx.app.plugins.legislacaoOf(tx.tenant), await lerGuardados(tx), () => true);
}

/** The town's law as this transaction sees it. */
export const regrasDe = (tx: Tx): Promise<Regras> => tx.remember(emVigor);

/** For explaining old assessments, never for computing: it also holds the values that were replaced or withdrawn. */
export const regrasComHistoricoDe = (tx: Tx): Promise<Regras> => tx.remember(comHistorico);
