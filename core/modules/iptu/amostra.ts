import { indexar, normalizar } from '../../kernel/index.js';
import { diferencasEntre, type ChaveDoCadastro } from '../../legislacao/index.js';
import { sql, type Sql, type Tx } from '../../platform/index.js';
import type { Imovel } from '../imoveis/index.js';
import type { Mudanca } from '../parametros/index.js';

/** Of each of the two kinds below. */
const MAXIMO = 1000;

const COLUNAS: Record<ChaveDoCadastro, Sql> = {
  zona: sql`zona`,
  bairro: sql`bairro`,
  faceDeQuadra: sql`face_de_quadra`,
};

/** The zonas, bairros or faces de quadra that active properties have, in one spelling each. */
export async function chavesDoCadastro(tx: Tx, por: ChaveDoCadastro): Promise<string[]> {
  const linhas = await tx.query<{ chave: string }>(sql`
    select distinct ${COLUNAS[por]} as chave from imovel where ativo and ${COLUNAS[por]} is not null order by 1`);
  return [...indexar(linhas, ({ chave }) => normalizar(chave)).values()].map(({ chave }) => chave);
}

/** Rows that were added or removed come first: their figures alone do not tell whether the tax rises. */
async function dasLinhasAlteradas(tx: Tx, { parametro, nova, anterior }: Mudanca): Promise<string[]> {
  if (parametro.tipo !== 'tabela' || !parametro.por) return [];
  const alteradas = indexar(diferencasEntre(parametro, anterior?.valor ?? {}, nova.valor), ({ chave }) => chave);
  const coluna = COLUNAS[parametro.por];
  const grupos = await tx.query<{ chave: string; inscricao: string }>(sql`
    select ${coluna} as chave, min(inscricao) as inscricao from imovel
    where ativo and ${coluna} is not null group by ${coluna}, zona, bairro order by 2`);
  return grupos
    .flatMap(({ chave, inscricao }) => {
      const par = alteradas.get(normalizar(chave));
      return par ? { inscricao, ordem: par.antes && par.depois ? 1 : 0 } : [];
    })
    .sort((a, b) => a.ordem - b.ordem)
    .slice(0, MAXIMO)
    .map(({ inscricao }) => inscricao);
}

/** One property of each kind that the register has, and one for each row of a table that changes. */
export async function amostraPara(tx: Tx, mudanca: Mudanca): Promise<Imovel[]> {
  return tx.query<Imovel>(sql`
    with tipos as (
      select min(inscricao) as inscricao from imovel where ativo
      group by zona, area_construida = 0, uso, padrao, conservacao, situacao order by count(*) desc, 1 limit ${MAXIMO}
    )
    select * from imovel
    where inscricao = any(array(select inscricao from tipos) || ${await dasLinhasAlteradas(tx, mudanca)}::text[])
    order by inscricao`);
}
