import { Int } from 'type-graphql';
import { distintos, type Centavos } from '../../kernel/index.js';
import { DinheiroScalar, field, INHERITED, output, sharedFields, sql, type Sql } from '../../platform/index.js';
import type { Nfse } from '../nfse/index.js';
import { POR_APURAR } from './apuracao.js';
import { porMes } from './mes.js';

@sharedFields()
export abstract class Totais {
  @field(() => Int, 'Quantas notas em vigor são de serviços que prestou.')
  notasPrestadas!: number;

  @field(() => DinheiroScalar, 'O preço desses serviços.')
  valorPrestado!: Centavos;

  @field(() => Int, 'Quantas são de serviços que tomou.')
  notasTomadas!: number;

  @field(() => DinheiroScalar, 'O preço desses serviços.')
  valorTomado!: Centavos;

  @field(() => DinheiroScalar, 'O ISS das suas notas que ela mesma paga por guia, com o que está suspenso.')
  issProprio!: Centavos;

  @field(() => DinheiroScalar, 'O ISS que reteve de outros, e que paga por guia.')
  issRetido!: Centavos;

  @field(() => DinheiroScalar, 'O ISS sobre a receita estimada.')
  issEstimado!: Centavos;
}

@output('Os números de um mês, como estão agora.', INHERITED)
export class TotaisDoMes extends Totais {
  @field(() => DinheiroScalar, 'Tudo o que deve por guia: o próprio, o retido e o estimado.')
  iss!: Centavos;

  @field(() => DinheiroScalar, 'A parte que ainda não foi lançada.')
  aApurar!: Centavos;

  @field(() => DinheiroScalar, 'O principal em aberto cuja cobrança está suspensa hoje, lançado ou não.')
  suspenso!: Centavos;

  @field(() => DinheiroScalar, 'O principal que falta pagar, lançado ou não, fora o suspenso.')
  aPagar!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro que lhe foi aplicado, com os acréscimos.')
  pago!: Centavos;

  @field(() => Boolean, 'Se há notas que impedem a declaração sem movimento.')
  temMovimento!: boolean;
}

/**
 * The inscrições in whose month a note is movement. What a provider issues or declares is not the customer's to declare,
 * unless it withholds the ISS.
 */
export const movimentadasPor = ({ empresaId, devedoraId, tomadoraId, origem }: Nfse): string[] =>
  distintos(
    [empresaId, devedoraId, origem === 'declarada' && !empresaId ? tomadoraId : null].filter((id) => id !== null),
  );

/** The same rule, as a condition. */
export function temMovimento(empresaId: Sql, mes: Sql): Sql {
  const ha = (papel: Sql) =>
    sql`exists (select from nfse n where ${papel} and n.mes = ${mes} and n.cancelamento_id is null)`;
  return sql`(${ha(sql`n.empresa_id = ${empresaId}`)} or ${ha(sql`n.devedora_id = ${empresaId}`)}
    or ${ha(sql`n.tomadora_id = ${empresaId} and n.origem = 'declarada' and n.empresa_id is null`)})`;
}

/** The notes `n` of services that an inscrição took. Those that name only a number go to that number's first inscrição. */
export const tomadasPor = (empresaId: Sql): Sql => sql`(n.tomadora_id = ${empresaId} or (
  n.tomadora_id is null and n.cpf_cnpj_do_tomador = (
    select p.cpf_cnpj from empresa e join contribuinte c on c.id = e.contribuinte_id join contribuinte p on p.id = c.principal_id
    where e.id = ${empresaId} and not exists (
      select from empresa o where o.contribuinte_id = e.contribuinte_id and o.id < e.id))))`;

/** The movimentos `v` of the debts of a month's apurações. */
export const movimentosDoMes = (empresaId: Sql, mes: Sql): Sql => sql`
  apuracao a join debito d on d.origem_id = a.id join movimento v on v.debito_id = d.id where a.empresa_id = ${empresaId} and a.mes = ${mes}`;

export type SomasDoMes = Omit<TotaisDoMes, 'iss' | 'suspenso' | 'aPagar'> & { saldo: Centavos };

const soma = (valor: Sql, condicao = sql`true`) => sql`coalesce(sum(${valor}) filter (where ${condicao}), 0)::bigint`;
const DO_MES = sql`n.mes = m.mes and n.cancelamento_id is null`;

/** One row for each month, from the books and the ledger. `issEstimado` is what has been billed. */
export const somasPorMes = porMes<SomasDoMes>(sql`
  select *, ${temMovimento(sql`m.empresa_id`, sql`m.mes`)} as tem_movimento from
    (select count(*)::int as notas_prestadas, ${soma(sql`valor_servicos`)} as valor_prestado
     from nfse n where n.empresa_id = m.empresa_id and ${DO_MES}) prestados,
    (select count(*)::int as notas_tomadas, ${soma(sql`valor_servicos`)} as valor_tomado
     from nfse n where ${tomadasPor(sql`m.empresa_id`)} and ${DO_MES}) tomados,
    (select ${soma(sql`iss`, sql`recolhimento <> 'retido'`)} as iss_proprio, ${soma(sql`iss`, sql`recolhimento = 'retido'`)} as iss_retido,
       ${soma(sql`iss`, POR_APURAR)} as a_apurar
     from nfse n where n.devedora_id = m.empresa_id and ${DO_MES}) devidos,
    (select ${soma(sql`v.valor`)} as saldo, ${soma(sql`-v.valor`, sql`v.tipo in ('pagamento', 'compensacao')`)} as pago,
       ${soma(sql`v.valor`, sql`a.especie = 'estimativa' and v.tipo in ('lancamento', 'cancelamento')`)} as iss_estimado
     from ${movimentosDoMes(sql`m.empresa_id`, sql`m.mes`)}) razao`);
