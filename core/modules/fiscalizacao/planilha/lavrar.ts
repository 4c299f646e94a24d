import {
  agrupar,
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  formatarReais,
  garantido,
  Recusa,
  somar,
  type Centavos,
} from '../../../kernel/index.js';
import { primeiroDiaDe } from '../../../legislacao/index.js';
import { takeTurn, updateRows, type Act } from '../../../platform/index.js';
import { itensPorAuto, lavrarAuto, type AutoInfracao, type NovoItem, type ParcelaApurada } from '../../autos/index.js';
import { NOMES_DOS_REGIMES } from '../../empresas/index.js';
import { tomarAnexos, type AnexoInput } from '../../pecas/index.js';
import type { SobreProcesso } from '../../processos/index.js';
import { nomearAuditores } from '../ordens/auditores.js';
import { exigirTermoDeInicio, travarParaFiscalizar } from '../ordens/ordem.js';
import type { LinhaApurada } from './linha.js';
import { emitirPlanilha } from './papel.js';
import { montarPlanilha, type MesDaPlanilha } from './planilha.js';

export interface LinhasDoItem {
  readonly linhaIds: readonly string[];
  /** The auditor holds that the company was not entitled to its regime. */
  readonly desconsiderarRegime?: boolean | null;
  /** The auditor holds that a decision which relieved these months does not bar this, as after a formal defect. */
  readonly apesarDaDecisao?: boolean | null;
}

interface Escolhida {
  readonly mes: MesDaPlanilha;
  readonly linha: LinhaApurada;
}

const escolher = (planilha: readonly MesDaPlanilha[], itens: readonly LinhasDoItem[]): Escolhida[][] => {
  const todas = new Map(planilha.flatMap((mes) => mes.linhas.map((linha) => [linha.id, { mes, linha }] as const)));
  return itens.map(({ linhaIds }) => linhaIds.map((id) => encontrado(todas.get(id), 'a linha', 'daPlanilha')));
};

function conferirLinha({ mes, linha }: Escolhida, item: LinhasDoItem, campo: string): void {
  const qual = formatarData(mes.competencia);
  if (linha.diferenca === 0n && linha.autuado !== null)
    throw new Recusa('CONFLITO', `A linha de ${qual} já está em um auto.`, campo);
  if (linha.diferenca === 0n) throw entradaInvalida(campo, `A linha de ${qual} não tem nada a lançar.`);
  if (mes.regime && mes.regimeEspecial && !item.desconsiderarRegime) {
    const causa = `Em ${qual} o regime era ${NOMES_DOS_REGIMES[mes.regime]}, em que o ISS não é pago ao município sobre o preço.`;
    throw entradaInvalida(campo, `${causa} Só o exija se desconsiderar o regime, e diga por que no relato.`);
  }
  if (mes.exonerado > 0n && !item.apesarDaDecisao) {
    const causa = `Uma decisão definitiva já tirou ${formatarReais(mes.exonerado)} de ${qual} (CTN, art. 156, IX).`;
    throw entradaInvalida(
      campo,
      `${causa} Só exija o mês apesar dela se não for o que ela julgou indevido, e diga por que no relato.`,
    );
  }
}

/** The part of a line's base that its difference stands for. */
const baseEmFalta = ({ base, diferenca, devido }: LinhaApurada): Centavos =>
  base === null ? 0n : (base * diferenca + devido / 2n) / devido;

function comoParcela(doMes: readonly Escolhida[], campo: string): ParcelaApurada {
  const { mes, linha: primeira } = garantido(doMes[0]);
  const [{ competencia, tributo, antecipado }, { vencimento }] = [mes, primeira];
  if (doMes.some(({ linha }) => linha.vencimento !== vencimento))
    throw entradaInvalida(
      campo,
      `As linhas de ${formatarData(competencia)} vencem em dias diferentes. Use dois itens.`,
    );
  return {
    ...{ tributo: tributo.tributo, receita: tributo.codigo, fatoGerador: primeiroDiaDe(competencia) },
    ...{ competencia: tributo.dosLivros ? competencia : null, vencimento, antecipado },
    base: somar(doMes, ({ linha }) => baseEmFalta(linha)),
    valor: somar(doMes, ({ linha }) => linha.diferenca),
  };
}

/** The tax that each item demands: one period for each month of its lines. */
export function parcelasDosItens(
  planilha: readonly MesDaPlanilha[],
  itens: readonly LinhasDoItem[],
): ParcelaApurada[][] {
  const escolhidas = escolher(planilha, itens);
  const ids = itens.flatMap(({ linhaIds }) => linhaIds);
  if (distintos(ids).length < ids.length) throw entradaInvalida('daPlanilha', 'Uma linha só entra em um item.');
  return escolhidas.map((suas, indice) => {
    const campo = `daPlanilha.${indice}.linhaIds`;
    if (distintos(suas.map(({ mes }) => mes.tributo.codigo)).length !== 1)
      throw entradaInvalida(campo, 'Um item tem uma ou mais linhas, todas do mesmo tributo.');
    for (const uma of suas) conferirLinha(uma, garantido(itens[indice]), campo);
    return [...agrupar(suas, ({ mes }) => mes).values()].map((doMes) => comoParcela(doMes, campo));
  });
}

export interface PedidoDeAuto extends SobreProcesso {
  readonly relato: string;
  readonly daPlanilha: readonly (LinhasDoItem & Pick<NovoItem, 'infracao' | 'descricao' | 'dolo' | 'reincidencia'>)[];
  /** Those with no tax, which come after. */
  readonly itens?: readonly NovoItem[] | null;
  /** The tax that the preview showed. */
  readonly tributoPrevisto?: Centavos | null;
  readonly anexos?: readonly AnexoInput[] | null;
}

/** `lavrarAuto` numbers the two lists of items as one. */
function noSeuCampo(erro: unknown, daPlanilha: number): never {
  const [, indice, resto = ''] = (erro instanceof Recusa && /^itens\.(\d+)(.*)/.exec(erro.campo ?? '')) || [];
  if (!(erro instanceof Recusa) || !indice) throw erro;
  const campo = Number(indice) < daPlanilha ? `daPlanilha.${indice}` : `itens.${Number(indice) - daPlanilha}`;
  throw new Recusa(erro.codigo, erro.message, campo + resto);
}

/** The worksheet of its months goes with the auto, and its lines are frozen. */
export async function lavrarAutoDaFiscalizacao(act: Act, pedido: PedidoDeAuto): Promise<AutoInfracao> {
  const fiscalizacao = await travarParaFiscalizar(act, pedido);
  const [{ ordem, processo }, anexos] = [fiscalizacao, await tomarAnexos(act, pedido.anexos)];
  // The differences count other cases' autos, so none may be written meanwhile.
  await takeTurn(act, 'autos');
  const [planilha, { daPlanilha, tributoPrevisto }] = [await montarPlanilha(act, ordem), pedido];
  const parcelas = parcelasDosItens(planilha, daPlanilha);
  exigirTermoDeInicio(ordem);
  if (pedido.itens?.some((item) => item.parcelas?.length))
    throw entradaInvalida('itens', 'Em uma fiscalização, o tributo de um auto vem da planilha.');
  const tributo = somar(parcelas.flat(), ({ valor }) => valor);
  if (typeof tributoPrevisto === 'bigint' && tributoPrevisto !== tributo)
    throw new Recusa('CONFLITO', `A planilha mudou, e o tributo agora é ${formatarReais(tributo)}. Confira-a.`);

  const escolhidas = escolher(planilha, daPlanilha);
  const meses = planilha.filter((mes) => escolhidas.flat().some((uma) => uma.mes === mes));
  const itens = daPlanilha.map(({ infracao, descricao, dolo, reincidencia }, indice) => ({
    ...{ infracao, descricao, dolo, reincidencia, parcelas: parcelas[indice] },
    // The worksheet has taken off what other autos demand.
    complementar: true,
  }));
  const auto = await lavrarAuto(act, processo, {
    relato: pedido.relato,
    autuante: act.actor.tipo === 'USUARIO' ? await nomearAuditores(act, [garantido(act.actor.id)]) : undefined,
    soTributario: true,
    itens: [...itens, ...(pedido.itens ?? [])],
    pecas: meses.length > 0 ? [await emitirPlanilha(act, fiscalizacao, meses), ...anexos] : anexos,
  }).catch((erro: unknown) => noSeuCampo(erro, itens.length));

  const lavrados = (await itensPorAuto(act, [auto.id])).flat();
  await updateRows(
    act,
    'linha_da_planilha',
    escolhidas.flatMap((suas, indice) =>
      suas.map(({ linha }) => ({
        id: linha.id,
        autuacoes: [...linha.autuacoes, { itemId: garantido(lavrados[indice]).id, valor: String(linha.diferenca) }],
      })),
    ),
  );
  return auto;
}
