import { Decimal, ehCpf, somar, type Centavos } from '../../kernel/index.js';
import { regraDeIncidencia, type Regime, type TeorDaNota } from '../../legislacao/index.js';
import { BENEFICIOS, REGIMES_ESPECIAIS, RETENCOES, SUSPENSOES, TRIBUTACOES } from './codigos.js';
import type { Campos } from './xml.js';

const FEDERAIS = ['pis', 'cofins', 'inss', 'ir', 'csll'] as const;

export const emPontos = (aliquota: string): string => Decimal.de(aliquota).arredondar(2, 'meio-acima').toString(2);

/** An optional amount is never written as zero. */
const seHouver = (valor: Centavos) => valor > 0n && valor;

const ehPessoaFisica = ({ prestador }: TeorDaNota) => ehCpf(prestador.cpfCnpj ?? '');

export function regimeEspecialDe(regime: Regime, cpfCnpj: string): string {
  if (regime === 'fixo') return ehCpf(cpfCnpj) ? REGIMES_ESPECIAIS.autonomo : REGIMES_ESPECIAIS.sociedade;
  return regime === 'estimativa' ? REGIMES_ESPECIAIS.estimativa : REGIMES_ESPECIAIS.nenhum;
}

/** A special regime gives way to an exemption or an immunity (E0172, E0535), and to another town's tax (E0176). */
function regimeEspecialDaNota({ prestador, tributacao }: TeorDaNota, municipio: string): string {
  const { regime, exigibilidade, municipioDeIncidencia } = tributacao;
  const especial = regimeEspecialDe(regime, prestador.cpfCnpj ?? '');
  const tributavel = TRIBUTACOES[exigibilidade] === TRIBUTACOES.exigivel && exigibilidade !== 'isencao';
  const cabe = municipioDeIncidencia === municipio || especial === REGIMES_ESPECIAIS.autonomo;
  return tributavel && cabe ? especial : REGIMES_ESPECIAIS.nenhum;
}

export function regimeDe(teor: TeorDaNota, municipio: string): Campos {
  const { regime, acimaDoSublimite } = teor.tributacao;
  return {
    opSimpNac: { mei: '2', simples: '3', normal: '1', fixo: '1', estimativa: '1' }[regime],
    regApTribSN: regime === 'simples' && (acimaDoSublimite ? '2' : '1'),
    regEspTrib: regimeEspecialDaNota(teor, municipio),
  };
}

/** Any other note may show only its net value (E1302, E1303, E1307, E1311). */
const destacaIss = ({ tributacao: { exigibilidade, regime } }: TeorDaNota) =>
  exigibilidade === 'exigivel' && (regime === 'normal' || regime === 'simples');

function beneficioDe(teor: TeorDaNota): string | undefined {
  const { exigibilidade, regime, reducaoDaBase, beneficio } = teor.tributacao;
  if (exigibilidade === 'isencao' && regime !== 'mei') return BENEFICIOS.isencao;
  if (!destacaIss(teor)) return undefined;
  if (reducaoDaBase > 0n) return BENEFICIOS.reducao_da_base;
  return beneficio?.tipo === 'reducao_de_aliquota' ? BENEFICIOS.reducao_de_aliquota : undefined;
}

/** The layout has no place for "other" withholdings, nor for the federal ones of a provider with a CPF (E0675). */
const retencoesFederaisDe = (teor: TeorDaNota) =>
  ehPessoaFisica(teor) ? 0n : somar(FEDERAIS, (nome) => teor.dps[nome]);

export const retencoesSemCampo = (teor: TeorDaNota): Centavos =>
  teor.dps.outrasRetencoes + somar(FEDERAIS, (nome) => teor.dps[nome]) - retencoesFederaisDe(teor);

const totalRetidoDe = (teor: TeorDaNota) =>
  retencoesFederaisDe(teor) + (teor.tributacao.retencao === 'nenhuma' ? 0n : teor.tributacao.iss);

/** By the layout's own formula (E1508). */
export const liquidoDe = (teor: TeorDaNota): Centavos =>
  teor.dps.valorServicos - teor.dps.descontoIncondicionado - teor.dps.descontoCondicionado - totalRetidoDe(teor);

export function valoresDaNota(teor: TeorDaNota): Campos {
  const { base, aliquota, iss } = teor.tributacao;
  const doIss = { vBC: base, pAliqAplic: emPontos(aliquota), vISSQN: iss, vTotalRet: seHouver(totalRetidoDe(teor)) };
  return { tpBM: beneficioDe(teor), ...(destacaIss(teor) && doIss), vLiq: liquidoDe(teor) };
}

/** Where an export made in Brazil has its result (E0590, E0591). */
function paisDoResultadoDe({ dps, tributacao }: TeorDaNota): string | null | undefined {
  const noBrasil = tributacao.exigibilidade === 'exportacao' && !dps.paisDaPrestacao;
  return noBrasil && regraDeIncidencia(dps.item, dps.competencia) !== 'local_da_prestacao'
    ? dps.tomador?.endereco?.pais
    : null;
}

function tributoMunicipalDe(teor: TeorDaNota, municipio: string): Campos {
  const { exigibilidade, numeroDoProcesso, municipioDeIncidencia, reducaoDaBase, retencao, aliquota } = teor.tributacao;
  const suspensao = SUSPENSOES[exigibilidade];
  return {
    tribISSQN: TRIBUTACOES[exigibilidade],
    cPaisResult: paisDoResultadoDe(teor),
    // "Kind not stated in the original note".
    tpImunidade: exigibilidade === 'imunidade' && '0',
    exigSusp: suspensao && {
      tpSusp: suspensao,
      nProcesso: (numeroDoProcesso ?? '').replace(/\D/g, '').padStart(30, '0'),
    },
    // The national system numbers the benefits that are entered in it. Ours are not, so this is number zero of the town's.
    BM: beneficioDe(teor) && { nBM: `${municipioDeIncidencia ?? municipio}0400000`, vRedBCBM: seHouver(reducaoDaBase) },
    tpRetISSQN: RETENCOES[retencao],
    pAliq: destacaIss(teor) && !Decimal.de(aliquota).ehZero() && emPontos(aliquota),
  };
}

/** A note has the amounts withheld, and neither their base nor their CST, so it says "none" (E0682). */
const tributosFederaisDe = ({ dps: { pis, cofins, inss, ir, csll } }: TeorDaNota): Campos => ({
  piscofins: pis + cofins > 0n && { CST: '00', vPis: seHouver(pis), vCofins: seHouver(cofins), tpRetPisCofins: '1' },
  vRetCP: seHouver(inss),
  vRetIRRF: seHouver(ir),
  vRetCSLL: seHouver(csll),
});

/** A note has one total, of which all but the ISS is taken as federal. A Simples company may not leave it out (E0712). */
function totalDeTributosDe({ dps, tributacao: { regime, iss } }: TeorDaNota): Campos {
  if (!dps.totalDeTributos && regime !== 'simples') return { indTotTrib: '0' };
  const total = dps.totalDeTributos ?? iss;
  const municipal = iss < total ? iss : total;
  return { vTotTrib: { vTotTribFed: total - municipal, vTotTribEst: 0n, vTotTribMun: municipal } };
}

export function valoresDaDps(teor: TeorDaNota, municipio: string): Campos {
  const { dps, tributacao } = teor;
  return {
    vServPrest: { vServ: dps.valorServicos },
    vDescCondIncond: {
      vDescIncond: seHouver(dps.descontoIncondicionado),
      vDescCond: seHouver(dps.descontoCondicionado),
    },
    // As a sum: to list a document, the layout wants its supplier's name and address (E0477, E0492).
    vDedRed: destacaIss(teor) && { vDR: seHouver(tributacao.deducoes) },
    trib: {
      tribMun: tributoMunicipalDe(teor, municipio),
      tribFed: !ehPessoaFisica(teor) && tributosFederaisDe(teor),
      totTrib: totalDeTributosDe(teor),
    },
  };
}
