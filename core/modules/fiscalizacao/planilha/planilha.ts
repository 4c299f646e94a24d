import { Int } from 'type-graphql';
import {
  deslocarMes,
  garantido,
  mesesEntre,
  Recusa,
  somar,
  tentar,
  type Centavos,
  type Data,
  type Mes,
} from '../../../kernel/index.js';
import {
  primeiroDiaDe,
  RECEITA_DO_ISS_PROPRIO,
  ultimoDiaDe,
  vencimentoDoIss,
  type Regime,
  type Regras,
} from '../../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  MesScalar,
  optional,
  output,
  type Tx,
} from '../../../platform/index.js';
import { ultimoDiaParaLancar } from '../../autos/index.js';
import { enquadramentoEm, enquadramentosPorEmpresa, RegimeEnum, type Enquadramento } from '../../empresas/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { OrdemServico } from '../ordens/ordem.js';
import { descreverTributos, ehDosLivros, TributoFiscalizavel } from '../tributos.js';
import { abater, menor } from './abater.js';
import { lerAutuados, lerLivros, lerRazao, SomaDosLivros, type Autuado, type DoMes } from './fontes.js';
import { lerLinhas, LinhaApurada, type LinhaGuardada } from './linha.js';

@output('Um tributo em uma competência: o que era devido, contra o que foi declarado, lançado e pago.', INHERITED)
export class MesDaPlanilha {
  @field(() => MesScalar, 'A competência.')
  competencia!: Mes;

  @field(() => TributoFiscalizavel, 'O tributo.')
  tributo!: TributoFiscalizavel;

  @optional(() => RegimeEnum, 'No ISS próprio, o regime em que a empresa terminou o mês.')
  regime!: Regime | null;

  @field(() => Boolean, 'Se por esse regime o ISS não é pago ao município sobre o preço: Simples, MEI ou ISS fixo.')
  regimeEspecial!: boolean;

  @optional(() => DataScalar, 'O vencimento do ISS do mês, se a lei instalada o alcança.')
  vencimento!: Data | null;

  @field(() => [SomaDosLivros], 'O que os livros dizem, por atividade.')
  livros!: SomaDosLivros[];

  @field(() => Int, 'Quantas notas em vigor.')
  notas!: number;

  @field(() => DinheiroScalar, 'A base de cálculo declarada.')
  baseDeclarada!: Centavos;

  @field(() => DinheiroScalar, 'O ISS declarado. Pago ou não, nunca é exigido de novo (STJ, Súmula 436).')
  declarado!: Centavos;

  @field(() => DinheiroScalar, 'A parte dele declarada depois do dia da ciência do início, que não é espontânea.')
  declaradoAposOInicio!: Centavos;

  @field(() => DinheiroScalar, 'O principal lançado, pelas apurações da empresa e pelos autos com ciência.')
  lancado!: Centavos;

  @field(() => DinheiroScalar, 'Quanto desse principal foi pago.')
  pago!: Centavos;

  @field(() => DinheiroScalar, 'Quanto dele segue em aberto.')
  emAberto!: Centavos;

  @field(() => [LinhaApurada], 'O que o auditor apurou. Sem linhas, o mês não foi examinado.')
  linhas!: LinhaApurada[];

  @field(() => DinheiroScalar, 'A soma dessas linhas.')
  devido!: Centavos;

  @field(() => DinheiroScalar, 'O que autos em vigor já exigem, desta fiscalização ou de outra.')
  autuado!: Centavos;

  @field(() => DinheiroScalar, 'O que decisões definitivas tiraram desses autos, e já não conta como autuado.')
  exonerado!: Centavos;

  @field(() => DinheiroScalar, 'O que falta lançar.')
  diferenca!: Centavos;

  @field(() => DinheiroScalar, 'O que foi declarado ou autuado além do devido. Não abate outro mês.')
  aMaior!: Centavos;

  @field(() => DataScalar, 'O último dia para dar ciência de um auto, sem dolo (CTN, arts. 150, § 4º, e 173, I).')
  decaiEm!: Data;

  /** Something was declared or paid before the audit. */
  antecipado!: boolean;
}

const REGIMES_ESPECIAIS: readonly Regime[] = ['simples', 'mei', 'fixo'];

function regimeDo(mes: DoMes, enquadramentos: readonly Enquadramento[], livros: readonly SomaDosLivros[]) {
  if (mes.tributo !== RECEITA_DO_ISS_PROPRIO) return { regime: null, regimeEspecial: false };
  const { regime = 'normal', acimaDoSublimite } = enquadramentoEm(enquadramentos, ultimoDiaDe(mes.competencia)) ?? {};
  const acima = regime === 'simples' && (acimaDoSublimite ?? livros.some(({ porGuia }) => porGuia));
  return { regime, regimeEspecial: REGIMES_ESPECIAIS.includes(regime) && !acima };
}

export function vencimentoLegal(regras: Regras, { tributo, competencia }: DoMes): Data | null {
  const vencimento = ehDosLivros(tributo) ? tentar(() => vencimentoDoIss(regras, competencia)) : null;
  return vencimento instanceof Recusa ? null : vencimento;
}

/** What each item still demands of a month is shared among the lines that it took, in order. */
function comOAutuado(linhas: readonly LinhaGuardada[], autuados: readonly Autuado[]) {
  const restos = new Map(autuados.map(({ itemId, valor }) => [itemId, valor]));
  return linhas.map((linha) => {
    let autuado: Centavos | null = null;
    for (const { itemId, valor } of linha.autuacoes) {
      const resto = restos.get(itemId) ?? 0n;
      const parte = menor(BigInt(valor), resto);
      restos.set(itemId, resto - parte);
      autuado = (autuado ?? 0n) + parte;
    }
    return { ...linha, autuado };
  });
}

/** Every month of the ISS, and those of the other tributos that have lines. Only the lines are stored. */
export async function montarPlanilha(tx: Tx, ordem: OrdemServico): Promise<MesDaPlanilha[]> {
  const meses = Array.from({ length: mesesEntre(ordem.de, ordem.ate) + 1 }, (_, passo) => deslocarMes(ordem.de, passo));
  const [regras, guardadas] = [await regrasDe(tx), await lerLinhas(tx, ordem.processoId)];
  const [somas, autuados] = [await lerLivros(tx, ordem, meses), await lerAutuados(tx, ordem)];
  const razao = await lerRazao(tx, ordem, autuados);
  const enquadramentos = ordem.empresaId ? (await enquadramentosPorEmpresa(tx, [ordem.empresaId])).flat() : [];

  function montar(tributo: TributoFiscalizavel, competencia: Mes): MesDaPlanilha {
    const qual = { tributo: tributo.codigo, competencia };
    const doMes = <Item extends DoMes>(itens: readonly Item[]) =>
      itens.filter((um) => um.tributo === qual.tributo && um.competencia === competencia);
    const [livros, emAutos, [noRazao]] = [doMes(somas), doMes(autuados), doMes(razao)];
    const linhas = comOAutuado(doMes(guardadas), emAutos);
    const autuado = somar(emAutos, ({ valor }) => valor);
    const { diferencas, aMaior } = abater(linhas, livros, autuado);
    const declarado = somar(livros, ({ iss }) => iss);
    const declaradoAposOInicio = somar(livros, ({ aposOInicio }) => aposOInicio);
    const antecipado =
      tributo.dosLivros && (declarado > declaradoAposOInicio || linhas.some(({ pagoPorFora }) => pagoPorFora > 0n));
    return {
      ...{ competencia, tributo, livros, declarado, declaradoAposOInicio, autuado, aMaior, antecipado },
      ...{ lancado: noRazao?.lancado ?? 0n, pago: noRazao?.pago ?? 0n, emAberto: noRazao?.emAberto ?? 0n },
      ...regimeDo(qual, enquadramentos, livros),
      exonerado: somar(emAutos, ({ exonerado }) => exonerado),
      vencimento: vencimentoLegal(regras, qual),
      notas: livros.reduce((total, { notas }) => total + notas, 0),
      baseDeclarada: somar(livros, ({ base }) => base),
      linhas: linhas.map((linha, indice) => ({ ...linha, diferenca: garantido(diferencas[indice]) })),
      devido: somar(linhas, ({ devido }) => devido),
      diferenca: somar(diferencas, (diferenca) => diferenca),
      decaiEm: ultimoDiaParaLancar({ fatoGerador: primeiroDiaDe(competencia), antecipado }),
    };
  }

  return (await descreverTributos(tx, ordem.tributos)).flatMap((tributo) =>
    meses.map((mes) => montar(tributo, mes)).filter(({ linhas }) => tributo.dosLivros || linhas.length > 0),
  );
}
