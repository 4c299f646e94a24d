// What letters brought in. Nothing is stored: it is read from the ledger, so a reversal takes its amount back out.
import { Int } from 'type-graphql';
import { indexar, type Centavos } from '../../kernel/index.js';
import { DinheiroScalar, field, INHERITED, output, sql, type Batch, type Sql } from '../../platform/index.js';
import { AVISOS_COM_ENVIO } from './aviso.js';

/** What happens to the debt of `x` on a day is owed to one letter alone: the last to reach its debtor, within its window. */
const levaOCredito = (dia: Sql) => sql`x.aviso_id = (
  select o.id from debito_avisado y join ${AVISOS_COM_ENVIO} o on o.id = y.aviso_id join campanha k on k.id = o.campanha_id
  where y.debito_id = x.debito_id and o.devolvido_em is null and ${dia} - o.enviado_em between 0 and k.dias_de_apuracao
  order by o.enviado_em desc, o.id desc limit 1)`;

const recebido = (condicao: Sql) => sql`coalesce(-sum(m.valor) filter (where ${condicao}), 0)::bigint`;

/** Each row of `debito_avisado`, with what it brought in. */
export const RESULTADOS = sql`(
  select x.aviso_id, x.debito_id, x.valor, pago.*, acordado.* from debito_avisado x,
  lateral (
    select ${recebido(sql`p.guia_id = x.guia_id`)} as pago_nas_guias,
      ${recebido(sql`m.prestacao_id is null and not exists (select from debito_avisado y where y.guia_id = p.guia_id)
        and ${levaOCredito(sql`m.data_efetiva`)}`)} as pago_de_outro_modo,
      ${recebido(sql`m.prestacao_id is not null and ${levaOCredito(sql`acordo.firmado_em`)}`)} as pago_em_prestacoes
    from movimento m join pagamento p on p.id = m.pagamento_id
    left join prestacao r on r.id = m.prestacao_id left join parcelamento acordo on acordo.id = r.parcelamento_id
    where m.debito_id = x.debito_id and m.tipo = 'pagamento') pago,
  lateral (
    select coalesce(sum((linha ->> 3)::bigint), 0)::bigint as parcelado
    from debito_parcelado d join parcelamento acordo on acordo.id = d.parcelamento_id
    join prestacao r on r.parcelamento_id = acordo.id, json_array_elements(r.linhas) linha
    where d.debito_id = x.debito_id and acordo.rescindido_em is null and linha ->> 0 = x.debito_id::text
      and ${levaOCredito(sql`acordo.firmado_em`)}) acordado)`;

/** Of the rows `r` of `RESULTADOS`. */
export const ARRECADADO = sql`r.pago_nas_guias + r.pago_de_outro_modo + r.pago_em_prestacoes`;

@output('O que uma campanha, ou um aviso, cobrou e trouxe. Nenhum valor conta em duas campanhas.', INHERITED)
export class ResultadoDaCobranca {
  @field(() => Int, 'Quantos avisos foram emitidos.')
  avisos!: number;

  @field(() => Int, 'Quantos deles levaram a um pagamento ou a um parcelamento.')
  atendidos!: number;

  @field(() => Int, 'Quantos débitos eles listam.')
  debitos!: number;

  @field(() => DinheiroScalar, 'O que cobram.')
  cobrado!: Centavos;

  @field(() => DinheiroScalar, 'O que foi pago nas guias anexas, a qualquer tempo.')
  pagoNasGuias!: Centavos;

  @field(() => DinheiroScalar, 'O que foi pago por outra guia, dentro do período de apuração.')
  pagoDeOutroModo!: Centavos;

  @field(() => DinheiroScalar, 'O que foi parcelado dentro desse período, em acordos não rescindidos.')
  parcelado!: Centavos;

  @field(() => DinheiroScalar, 'O que já foi pago dos acordos firmados nesse período.')
  pagoEmPrestacoes!: Centavos;

  @field(() => DinheiroScalar, 'A soma do que foi pago, sem os estornos.')
  arrecadado!: Centavos;
}

const NADA: ResultadoDaCobranca = {
  ...{ avisos: 0, atendidos: 0, debitos: 0, cobrado: 0n },
  ...{ pagoNasGuias: 0n, pagoDeOutroModo: 0n, parcelado: 0n, pagoEmPrestacoes: 0n, arrecadado: 0n },
};

const resultadoPor =
  (coluna: Sql): Batch<string, ResultadoDaCobranca> =>
  async (tx, ids) => {
    const linhas = await tx.query<ResultadoDaCobranca & { chave: string }>(sql`
      select ${coluna} as chave, count(distinct a.id)::int as avisos, count(*)::int as debitos,
        count(distinct a.id) filter (where ${ARRECADADO} + r.parcelado > 0)::int as atendidos,
        sum(r.valor)::bigint as cobrado, sum(r.parcelado)::bigint as parcelado,
        sum(r.pago_nas_guias)::bigint as pago_nas_guias, sum(r.pago_de_outro_modo)::bigint as pago_de_outro_modo,
        sum(r.pago_em_prestacoes)::bigint as pago_em_prestacoes, sum(${ARRECADADO})::bigint as arrecadado
      from aviso_de_cobranca a join ${RESULTADOS} r on r.aviso_id = a.id where ${coluna} = any(${ids}) group by 1`);
    const porChave = indexar(linhas, ({ chave }) => chave);
    return ids.map((id) => porChave.get(id) ?? NADA);
  };

export const resultadoPorCampanha = resultadoPor(sql`a.campanha_id`);
export const resultadoPorAviso = resultadoPor(sql`a.id`);
