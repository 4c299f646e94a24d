import { Int } from 'type-graphql';
import { dataDe, type Centavos } from '../../kernel/index.js';
import { DinheiroScalar, field, FIRST_ID, output, sql, type Sql, type Tx } from '../../platform/index.js';
import { VER_DEBITOS } from '../debitos/index.js';
import { IPTU } from './calcular.js';

const VALIDADE_MS = 5 * 60_000;

@output(
  'Quanto do IPTU de um exercício já entrou. Lançado + acréscimos − descontos − dispensado − recebido = a receber.',
  VER_DEBITOS,
)
export class PosicaoDoIptu {
  @field(() => Int, 'Os imóveis com lançamento em vigor.')
  imoveis!: number;

  @field(() => DinheiroScalar, 'O imposto e as taxas desses lançamentos.')
  lancado!: Centavos;

  @field(() => DinheiroScalar, 'Os encargos já pagos ou dispensados, com os honorários e as custas.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'Os descontos da cota única e os resíduos perdoados.')
  descontos!: Centavos;

  @field(
    () => DinheiroScalar,
    'As remissões, os encargos anistiados ou abatidos em parcelamento, e os débitos extintos sem pagamento.',
  )
  dispensado!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro aplicado nos seus débitos, em qualquer ano.')
  recebido!: Centavos;

  @field(() => DinheiroScalar, 'O saldo dos seus débitos, sem acréscimos.')
  aReceber!: Centavos;
}

/** The year's lançamentos that are in force, as `l`. */
export const emVigorEm = (exercicio: number): Sql =>
  sql`l.tributo = ${IPTU} and l.exercicio = ${exercicio}::int and l.cancelamento_id is null`;

const soma = (condicao: Sql) => sql`coalesce(sum(m.valor) filter (where ${condicao}), 0)::bigint`;

function somarPosicao(tx: Tx, exercicio: number): Promise<PosicaoDoIptu> {
  // No year is assessed before the one that precedes it, which spares reading the ledger's older pages.
  const desde = dataDe(exercicio - 1, 1, 1);
  return tx.one(sql`
    select imoveis, lancado, acrescimos, descontos, dispensado, recebido, lancado + baixado as a_receber
    from (select count(*)::int as imoveis, coalesce(sum(total), 0)::bigint as lancado from lancamento l where ${emVigorEm(exercicio)}) l, (
      select ${soma(sql`m.tipo = 'encargo'`)} as acrescimos, -${soma(sql`m.tipo in ('desconto', 'perdao')`)} as descontos,
        -${soma(sql`m.tipo in ('remissao', 'anistia', 'abatimento', 'extincao')`)} as dispensado,
        -${soma(sql`m.tipo in ('pagamento', 'compensacao')`)} as recebido, ${soma(sql`true`)} as baixado
      from movimento m join debito d on d.id = m.debito_id
      where d.tributo = ${IPTU} and d.exercicio = ${exercicio}::int and m.dia_contabil >= ${desde}
        and m.tipo not in ('lancamento', 'cancelamento')
    ) m`);
}

const guardadas = new Map<string, { marca: string; ate: number; posicao: PosicaoDoIptu }>();

/**
 * Every home page asks for it, and it sums a year of the ledger, so it is kept until a movimento or a lançamento is added.
 * The time limit covers an act that commits after one that began later.
 */
export async function posicaoDoIptu(tx: Tx, exercicio: number): Promise<PosicaoDoIptu> {
  const ultimo = (tabela: Sql) => sql`coalesce((select id from ${tabela} order by id desc limit 1), ${FIRST_ID})::text`;
  const { marca } = await tx.one<{ marca: string }>(
    sql`select ${ultimo(sql`movimento`)} || ${ultimo(sql`lancamento`)} as marca`,
  );
  const [chave, agora] = [`${tx.tenant.id} ${exercicio}`, Date.now()];
  for (const [uma, { ate }] of guardadas) if (ate < agora) guardadas.delete(uma);
  const guardada = guardadas.get(chave);
  if (guardada?.marca === marca) return guardada.posicao;
  const posicao = await somarPosicao(tx, exercicio);
  guardadas.set(chave, { marca, ate: agora + VALIDADE_MS, posicao });
  return posicao;
}
