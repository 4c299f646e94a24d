import { sql, type Dataset, type Sql } from '../../platform/index.js';
import { RECOLHIMENTOS, VER_NOTAS } from '../nfse/index.js';
import { ORIGENS } from './dizeres.js';

/** Of the notes `n`. */
export const USA_EXEMPLO = sql`coalesce(n.teor::json #>> '{tributacao,exemplo}' = 'true', false)`;

const soma = (rotulo: string, valor: Sql, condicao = sql`true`) =>
  ({ rotulo, tipo: 'dinheiro', sql: sql`coalesce(sum(${valor}) filter (where ${condicao}), 0)` }) as const;

const emPalavras = (rotulo: string, coluna: Sql, palavras: Record<string, string>) =>
  ({
    rotulo,
    tipo: 'texto',
    sql: coluna,
    shown: (codigo: Sql) => sql`${JSON.stringify(palavras)}::text::jsonb ->> ${codigo}`,
  }) as const;

/** Only parties in the economic register are named, so a report lists no citizen who merely bought a service. */
const inscrito = (rotulo: string, empresaId: Sql) =>
  ({
    rotulo,
    tipo: 'texto',
    sql: empresaId,
    shown: (id: Sql) => sql`(
      select p.nome || ' (' || e.inscricao || ')' from empresa e
      join contribuinte c on c.id = e.contribuinte_id join contribuinte p on p.id = c.principal_id where e.id = ${id}::uuid)`,
  }) as const;

/** A row for each service document in force, whoever issued or declared it. */
export const notasDataset: Dataset = {
  codigo: 'notas',
  permissao: VER_NOTAS,
  from: sql`(select * from nfse where cancelamento_id is null) n`,
  dimensoes: {
    ano: { rotulo: 'Ano', tipo: 'ano', sql: sql`left(n.mes, 4)::int` },
    mes: { rotulo: 'Competência', tipo: 'mes', sql: sql`n.mes` },
    item: { rotulo: 'Item da lista', tipo: 'texto', sql: sql`n.item` },
    origem: emPalavras('Espécie', sql`n.origem`, ORIGENS),
    recolhimento: emPalavras('Recolhimento', sql`n.recolhimento`, RECOLHIMENTOS),
    prestador: inscrito('Prestador', sql`n.empresa_id`),
    tomador: inscrito('Tomador', sql`n.tomadora_id`),
    devedor: inscrito('Quem recolhe', sql`n.devedora_id`),
  },
  medidas: {
    notas: { rotulo: 'Documentos', tipo: 'inteiro', sql: sql`count(*)` },
    valorServicos: soma('Serviços (R$)', sql`n.valor_servicos`),
    base: soma('Base de cálculo (R$)', sql`n.base`),
    iss: soma('ISS destacado (R$)', sql`n.iss`),
    issProprio: soma('ISS próprio (R$)', sql`n.iss`, sql`n.devedora_id is not null and n.recolhimento <> 'retido'`),
    issRetido: soma('ISS retido (R$)', sql`n.iss`, sql`n.devedora_id is not null and n.recolhimento = 'retido'`),
  },
  exemplo: USA_EXEMPLO,
};
