import { Int } from 'type-graphql';
import { encontrado, idsDe, somar, type Centavos, type Data } from '../../../kernel/index.js';
import { explicarMemoria, type MemoriaExplicada } from '../../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  loadAll,
  output,
  rehearse,
  type Act,
  type Session,
} from '../../../platform/index.js';
import { atualizar, baixasPorDebito, debitosPorLancamento, saldoPorDebito, totalDe } from '../../debitos/index.js';
import { revisarIptu } from '../../iptu/index.js';
import { lancamentoPorId, MemoriaDeCalculo, VER_LANCAMENTOS } from '../../lancamentos/index.js';
import { regrasComHistoricoDe, regrasDe } from '../../parametros/index.js';

@output('Uma parcela de um lançamento, antes ou depois da revisão.', INHERITED)
class ParcelaDaRevisao {
  @field(() => Int, 'O seu número, a partir de 1.')
  parcela!: number;

  @field(() => DataScalar, 'A data nominal.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O valor lançado.')
  valor!: Centavos;

  @field(() => DinheiroScalar, 'O principal que falta pagar.')
  saldo!: Centavos;
}

@output('Um lançamento, como está ou como ficaria.', INHERITED)
class LancamentoDaRevisao {
  @field(() => DinheiroScalar, 'A base de cálculo: o valor venal.')
  baseDeCalculo!: Centavos;

  @field(() => DinheiroScalar, 'O imposto.')
  imposto!: Centavos;

  @field(() => DinheiroScalar, 'As taxas e contribuições cobradas com ele.')
  taxas!: Centavos;

  @field(() => DinheiroScalar, 'O imposto e as taxas.')
  total!: Centavos;

  @field(() => DinheiroScalar, 'O dinheiro aplicado nas suas parcelas.')
  pago!: Centavos;

  @field(() => DinheiroScalar, 'O que falta pagar, com os acréscimos até hoje.')
  aPagar!: Centavos;

  @field(() => [ParcelaDaRevisao], 'As parcelas, em ordem.')
  parcelas!: ParcelaDaRevisao[];

  @field(() => MemoriaDeCalculo, 'Como o valor foi calculado.')
  memoria!: MemoriaExplicada;

  origemId!: string;
}

@output('O que `revisarIptu` faria agora. Nada é gravado.', VER_LANCAMENTOS)
export class PreviaDaRevisao {
  @field(() => LancamentoDaRevisao, 'O lançamento em vigor.')
  atual!: LancamentoDaRevisao;

  @field(() => LancamentoDaRevisao, 'O que tomaria o seu lugar, já abatido do que foi pago.')
  novo!: LancamentoDaRevisao;

  @field(() => DinheiroScalar, 'O que foi pago e viraria crédito. Negativo, é crédito que passaria a pagar o novo.')
  credito!: Centavos;
}

async function retratoDe(act: Act, lancamentoId: string): Promise<LancamentoDaRevisao> {
  const [lancamento] = await lancamentoPorId(act, [lancamentoId]);
  const { baseDeCalculo, imposto, total, memoria, origemId } = encontrado(lancamento, 'o lançamento', 'lancamentoId');
  const [debitos = []] = await debitosPorLancamento(act, [lancamentoId]);
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(debitos));
  const regras = await regrasDe(act);
  return {
    origemId,
    baseDeCalculo,
    imposto,
    taxas: total - imposto,
    total,
    pago: somar(await baixasPorDebito(act, idsDe(debitos)), ({ pago }) => pago),
    aPagar: somar(debitos, (debito) => atualizar(regras, debito, saldoDe(debito.id), act.hoje).encargos.total),
    parcelas: debitos.map(({ id, parcela, vencimento, valor }) => ({
      parcela,
      vencimento,
      valor,
      saldo: totalDe(saldoDe(id)),
    })),
    memoria: explicarMemoria(await regrasComHistoricoDe(act), memoria),
  };
}

/** Makes the revision and rolls it back, so the preview cannot differ from the act. */
export function previaDaRevisao(
  session: Session,
  pedido: { lancamentoId: string; primeiroVencimento?: Data | null },
): Promise<PreviaDaRevisao> {
  return rehearse(session, async (act) => {
    const atual = await retratoDe(act, pedido.lancamentoId);
    const novo = await retratoDe(act, await revisarIptu(act, { ...pedido, motivo: 'Prévia da revisão' }));
    return { atual, novo, credito: atual.pago - novo.pago };
  });
}
