// How each item stands today, read from the ledger.
import { ID } from 'type-graphql';
import { idsDe, somar, type Centavos, type Data } from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  loadAll,
  optional,
  output,
  type Batch,
} from '../../../platform/index.js';
import {
  atualizar,
  baixasPorDebito,
  bloqueiosPorDebito,
  comAReducao,
  faseDe,
  impedimento,
  PRAZO_DE_DEFESA,
  saldoPorDebito,
  totalDe,
  totalDoComponente,
  type Bloqueio,
  type Debito,
  type Linha,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { decaiu } from '../auto.js';
import { debitosPorItem, itemComOAuto, type ItemComOAuto } from './origem.js';
import { ehMulta } from './receitas.js';
import { reducaoDoItem } from './reducoes.js';

const SITUACOES = {
  aguardando_ciencia: 'Ainda não é devido.',
  no_prazo: 'Pode ser pago ou impugnado.',
  impugnado: 'Está em discussão, e a cobrança, suspensa.',
  suspenso: 'A cobrança está suspensa por outra causa.',
  parcelado: 'Paga-se pelas prestações de um parcelamento.',
  em_aberto: 'O prazo de defesa acabou, e há saldo.',
  em_divida_ativa: 'Foi inscrito em dívida ativa.',
  pago: 'Não tem saldo, e algo foi pago.',
  extinto: 'Não tem saldo, por decisão, remissão ou outra causa.',
  decaido: 'A ciência veio depois do prazo para lançar.',
  cancelado: 'O auto foi cancelado.',
};
type Situacao = keyof typeof SITUACOES;
export const SituacaoDoItemEnum = enumOf('SituacaoDoItemDoAuto', 'Como está um item de um auto.', SITUACOES);

@output('O que quita um item de um auto, em uma guia emitida hoje.', INHERITED)
export class ContaDoItem {
  @field(() => [ID], 'Os débitos a pôr na guia. A redução exige todos.')
  debitoIds!: string[];

  @field(() => DinheiroScalar, 'O que resta do tributo.')
  tributo!: Centavos;

  @field(() => DinheiroScalar, 'O que resta da multa.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'A correção, os juros e os demais encargos de ambos.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'O que se tira da multa e dos seus acréscimos.')
  reducao!: Centavos;

  @optional(() => DecimalScalar, 'O percentual dessa redução.')
  percentual!: string | null;

  @optional(() => DataScalar, 'O seu último dia. Sem ele, vale até a inscrição em dívida ativa.')
  reducaoAte!: Data | null;

  @field(() => DinheiroScalar, 'O valor a pagar.')
  total!: Centavos;
}

interface Aberto {
  readonly debito: Debito;
  readonly saldo: readonly Linha[];
  readonly bloqueios: readonly Bloqueio[];
}

export interface PosicaoDoItem {
  readonly situacao: Situacao;
  readonly saldo: Centavos;
  readonly pago: Centavos;
  /** `null` with nothing to pay, or under a hold that bars guias. */
  readonly conta: ContaDoItem | null;
}

function situacaoDe(item: ItemComOAuto, abertos: readonly Aberto[], pago: Centavos, hoje: Data): Situacao {
  if (item.canceladoEm) return 'cancelado';
  if (!item.prazoAte) return 'aguardando_ciencia';
  if (item.fatos.every((fato) => decaiu(fato, item.cienteEm))) return 'decaido';
  if (abertos.length === 0) return pago > 0n ? 'pago' : 'extinto';
  const bloqueios = abertos.flatMap((aberto) => aberto.bloqueios).filter(({ causa }) => causa !== PRAZO_DE_DEFESA);
  if (impedimento(bloqueios, 'guia', hoje)?.causa === 'parcelamento') return 'parcelado';
  const suspensao = impedimento(bloqueios, 'cobranca', hoje);
  if (suspensao) return suspensao.causa === 'impugnacao' ? 'impugnado' : 'suspenso';
  if (abertos.some(({ debito }) => faseDe(debito) !== 'exercicio')) return 'em_divida_ativa';
  return hoje <= item.prazoAte ? 'no_prazo' : 'em_aberto';
}

function contaDe(regras: Regras, item: ItemComOAuto, abertos: readonly Aberto[], hoje: Data): ContaDoItem | null {
  if (abertos.length === 0 || abertos.some(({ bloqueios }) => impedimento(bloqueios, 'guia', hoje))) return null;
  const debitos = abertos.map(({ debito }) => debito);
  const reducao = reducaoDoItem(item, debitos, 'pagamento', hoje);
  const linhas = abertos.flatMap(({ debito, saldo }) =>
    comAReducao(atualizar(regras, debito, saldo, hoje).linhas, ehMulta(debito) ? reducao : undefined),
  );
  const [total, principal] = [totalDe(linhas), totalDoComponente(linhas, 'principal')];
  const multa = somar(abertos, ({ debito, saldo }) => (ehMulta(debito) ? totalDe(saldo) : 0n));
  const desconto = -totalDoComponente(linhas, 'desconto');
  return {
    debitoIds: idsDe(debitos),
    tributo: principal - multa,
    multa,
    acrescimos: total + desconto - principal,
    reducao: desconto,
    percentual: reducao?.percentual ?? null,
    reducaoAte: reducao?.ate ?? null,
    total,
  };
}

export const posicaoPorItem: Batch<string, PosicaoDoItem> = async (tx, ids) => {
  const [itemDe, debitosDe] = [await loadAll(tx, itemComOAuto, ids), await loadAll(tx, debitosPorItem, ids)];
  const [regras, debitoIds] = [await regrasDe(tx), idsDe(ids.flatMap(debitosDe))];
  const saldoDe = await loadAll(tx, saldoPorDebito, debitoIds);
  const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, debitoIds);
  const baixasDe = await loadAll(tx, baixasPorDebito, debitoIds);
  return ids.map((id) => {
    const abertos = debitosDe(id)
      .map((debito) => ({ debito, saldo: saldoDe(debito.id), bloqueios: bloqueiosDe(debito.id) }))
      .filter(({ saldo }) => saldo.length > 0);
    const pago = somar(debitosDe(id), (debito) => baixasDe(debito.id).pago);
    return {
      situacao: situacaoDe(itemDe(id), abertos, pago, tx.hoje),
      saldo: totalDe(abertos.flatMap(({ saldo }) => saldo)),
      pago,
      conta: contaDe(regras, itemDe(id), abertos, tx.hoje),
    };
  });
};
