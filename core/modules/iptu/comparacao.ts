// A year's IPTU, simulated or assessed, beside the one in force for the year before. Imposto and taxas count together.
import { Int } from 'type-graphql';
import { compararParaPessoas, encontrado, indexar, type Centavos } from '../../kernel/index.js';
import {
  DecimalScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  optional,
  output,
  sharedFields,
  sql,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { LANCAR } from '../lancamentos/index.js';
import { simulacaoDe } from './andamento.js';
import { emVigorEm } from './posicao.js';

export const FAIXAS = {
  NOVO: 'Sem lançamento no ano anterior',
  SOBE_MAIS_DE_50: 'Sobe mais de 50%',
  SOBE_ATE_50: 'Sobe mais de 25%, até 50%',
  SOBE_ATE_25: 'Sobe mais de 10%, até 25%',
  SOBE_ATE_10: 'Sobe mais de 5%, até 10%',
  SOBE_ATE_5: 'Sobe até 5%',
  IGUAL: 'Não muda',
  CAI_ATE_10: 'Cai até 10%',
  CAI_MAIS_DE_10: 'Cai mais de 10%',
  AUSENTE: 'Só no ano anterior',
};
export type Faixa = keyof typeof FAIXAS;
export const FaixaEnum = enumOf('FaixaDeVariacao', 'Quanto o IPTU de um imóvel muda de um ano para o outro.', FAIXAS);

@output('O IPTU de um exercício ao lado do que está lançado para o anterior.', LANCAR)
export class ComparacaoDoIptu {
  @field(() => Int, 'O exercício comparado.')
  exercicio!: number;

  /** With none, the year's own lançamentos are compared. */
  simulacaoId!: string | null;
}

@sharedFields()
abstract class Variacao {
  @field(() => DinheiroScalar, 'O valor do exercício menos o do anterior.')
  diferenca!: Centavos;

  @optional(() => DecimalScalar, 'A diferença em por cento, com uma casa. Nula se antes não havia valor.')
  percentual!: string | null;
}

@output('A soma de um grupo de imóveis nos dois anos.', INHERITED)
export class SomaComparada extends Variacao {
  @optional(() => String, 'A zona ou o bairro de hoje. Nulo no total, e para os imóveis sem bairro.')
  grupo!: string | null;

  @field(() => Int, 'Os imóveis com valor no ano anterior.')
  imoveisAnteriores!: number;

  @field(() => Int, 'Os imóveis com valor no exercício.')
  imoveisAtuais!: number;

  @field(() => DinheiroScalar, 'A soma do ano anterior.')
  anterior!: Centavos;

  @field(() => DinheiroScalar, 'A soma do exercício.')
  atual!: Centavos;
}

@output('Os imóveis cujo IPTU muda na mesma medida.', INHERITED)
export class FaixaComparada {
  @field(() => FaixaEnum, 'A faixa.')
  faixa!: Faixa;

  @field(() => String, 'A faixa, em palavras.')
  rotulo!: string;

  @field(() => Int, 'Quantos são.')
  imoveis!: number;

  @field(() => DinheiroScalar, 'Quanto somam as suas diferenças.')
  diferenca!: Centavos;
}

@output('O IPTU de um imóvel nos dois anos.', INHERITED)
export class ImovelComparado extends Variacao {
  @optional(() => DinheiroScalar, 'O valor do ano anterior.')
  anterior!: Centavos | null;

  @optional(() => DinheiroScalar, 'O valor do exercício.')
  atual!: Centavos | null;

  @field(() => FaixaEnum, 'A faixa em que cai.')
  faixa!: Faixa;

  /** The property's. */
  id!: string;
}

export async function comparacaoDe(tx: Tx, exercicio: number, simulada: boolean): Promise<ComparacaoDoIptu> {
  if (!simulada) return { exercicio, simulacaoId: null };
  const { id } = encontrado(await simulacaoDe(tx, exercicio), `uma simulação de ${exercicio}`, 'exercicio');
  return { exercicio, simulacaoId: id };
}

const lancadoEm = (exercicio: number) =>
  sql`select origem_id as id, total from lancamento l where ${emVigorEm(exercicio)}`;

const percentual = (atual: Sql, anterior: Sql) =>
  sql`trim_scale(round(100.0 * (${atual} - ${anterior}) / nullif(${anterior}, 0), 1))::text`;

/** An `ImovelComparado` for each property that has a value in either year, as `t`. */
export function paresDe({ exercicio, simulacaoId }: ComparacaoDoIptu): Sql {
  const atuais = simulacaoId
    ? sql`select imovel_id as id, total from iptu_simulado where tarefa_id = ${simulacaoId}`
    : lancadoEm(exercicio);
  return sql`(
    select id, b.total as anterior, a.total as atual, coalesce(a.total, 0) - coalesce(b.total, 0) as diferenca,
      ${percentual(sql`a.total`, sql`b.total`)} as percentual,
      case when b.total is null then 'NOVO' when a.total is null then 'AUSENTE' when a.total = b.total then 'IGUAL'
        when a.total * 100 < b.total * 90 then 'CAI_MAIS_DE_10' when a.total < b.total then 'CAI_ATE_10'
        when a.total * 100 <= b.total * 105 then 'SOBE_ATE_5' when a.total * 100 <= b.total * 110 then 'SOBE_ATE_10'
        when a.total * 100 <= b.total * 125 then 'SOBE_ATE_25' when a.total * 100 <= b.total * 150 then 'SOBE_ATE_50'
        else 'SOBE_MAIS_DE_50' end as faixa
    from (${atuais}) a full join (${lancadoEm(exercicio - 1)}) b using (id)
  ) t`;
}

const SOMAS = sql`
  count(anterior)::int as imoveis_anteriores, count(atual)::int as imoveis_atuais, coalesce(sum(anterior), 0)::bigint as anterior,
  coalesce(sum(atual), 0)::bigint as atual, coalesce(sum(diferenca), 0)::bigint as diferenca,
  ${percentual(sql`coalesce(sum(atual), 0)`, sql`sum(anterior)`)} as percentual`;

export const totalComparado = (tx: Tx, comparacao: ComparacaoDoIptu): Promise<SomaComparada> =>
  tx.one(sql`select ${SOMAS} from ${paresDe(comparacao)}`);

export async function gruposComparados(tx: Tx, comparacao: ComparacaoDoIptu, por: 'zona' | 'bairro') {
  const grupos = await tx.query<SomaComparada>(sql`
    select ${por === 'zona' ? sql`i.zona` : sql`i.bairro`} as grupo, ${SOMAS}
    from ${paresDe(comparacao)} join imovel i on i.id = t.id group by 1`);
  return grupos.sort((a, b) => compararParaPessoas(a.grupo ?? '', b.grupo ?? ''));
}

export async function faixasComparadas(tx: Tx, comparacao: ComparacaoDoIptu): Promise<FaixaComparada[]> {
  const somas = await tx.query<FaixaComparada>(sql`
    select faixa, count(*)::int as imoveis, sum(diferenca)::bigint as diferenca from ${paresDe(comparacao)} group by faixa`);
  const porFaixa = indexar(somas, ({ faixa }) => faixa);
  return (Object.keys(FAIXAS) as Faixa[]).map((faixa) => ({
    faixa,
    rotulo: FAIXAS[faixa],
    imoveis: 0,
    diferenca: 0n,
    ...porFaixa.get(faixa),
  }));
}
