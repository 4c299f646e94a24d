import { formatarData, formatarReais, garantido } from '../../kernel/index.js';
import { sql, type Act, type Ocorrencia } from '../../platform/index.js';
import { estornarPagamento, pagamentoPorId, type Retorno } from '../arrecadacao/index.js';
import type { Efeito, OcorrenciaDeBoleto } from './ocorrencia.js';

type Estorno = OcorrenciaDeBoleto & { readonly nsa: number; readonly pagamentoId: string };

/**
 * The next reversal whose payment has come: the last one of that number and amount that the bank reported before it. One
 * reported after it is a new payment, as when cash follows a bounced cheque. Itaú gives the amount less the fee.
 */
const proximoEstorno = (act: Act, convenioId: string) =>
  act.first<Estorno>(sql`
    select o.id, o.linha, o.descricao, r.nsa, p.id as pagamento_id
    from ocorrencia_de_boleto o join retorno r on r.id = o.retorno_id
      join retorno anterior on anterior.convenio_id = r.convenio_id
      join pagamento p on p.retorno_id = anterior.id and p.referencia = o.nosso_numero
    where o.efeito = 'sem_pagamento' and r.convenio_id = ${convenioId}
      and case when r.serie = '' and anterior.serie = '' then (anterior.nsa, p.nsr) < (r.nsa, o.nsr)
        else (anterior.data, anterior.nsa, p.nsr) < (r.data, r.nsa, o.nsr) end
      and o.valor_informado in (0, p.valor, p.valor - p.tarifa)
      and not exists (select from ocorrencia_de_boleto outra where outra.pagamento_id = p.id)
    order by r.serie, r.nsa, o.nsr, anterior.serie desc, anterior.nsa desc, p.nsr desc limit 1`);

async function estornar(act: Act, { id, nsa, linha, descricao, pagamentoId }: Estorno): Promise<Ocorrencia[]> {
  const informado = garantido((await pagamentoPorId(act, [pagamentoId]))[0]);
  // If the bank's API told of this money first, that is the report that the ledger has.
  const [pagamento = informado] =
    informado.par === 'confirmado' ? await pagamentoPorId(act, [garantido(informado.parId)]) : [];
  const efeito: Efeito = pagamento.estornoId ? 'nenhum' : 'estornado';
  await act.query(
    sql`update ocorrencia_de_boleto set efeito = ${efeito}, pagamento_id = ${pagamentoId} where id = ${id}`,
  );
  if (pagamento.estornoId) return [];

  await estornarPagamento(act, { pagamentoId: pagamento.id, motivo: descricao });
  const qual = `de ${formatarReais(pagamento.valor)}, feito em ${formatarData(pagamento.pagoEm)}`;
  const mensagem = `${descricao}. O pagamento do boleto ${informado.referencia}, ${qual}, foi estornado.`;
  return [{ tipo: 'AVISO', referencia: `NSA ${nsa}, linha ${linha}`, mensagem }];
}

/** Carries out the convênio's reversals: this return's, and any that came before the return with their payment. */
export async function aplicarEstornos(act: Act, { convenioId }: Retorno): Promise<Ocorrencia[]> {
  const avisos: Ocorrencia[] = [];
  for (let estorno; (estorno = await proximoEstorno(act, convenioId));) avisos.push(...(await estornar(act, estorno)));
  return avisos;
}
