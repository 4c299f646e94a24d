import { anoDe, Decimal, type Centavos } from '../../kernel/index.js';
import type { Regras } from '../regras.js';
import type { Dps } from './dps.js';
import type { IbsCbs, IbsCbsCalculado, Regime } from './nota-fiscal.js';
import {
  ALIQUOTAS_DA_REFORMA,
  CLASSIFICACAO_PADRAO,
  ibsCbsObrigatorios,
  ibsCbsObrigatoriosNoSimples,
} from './parametros.js';

export const porCentoDe = (base: Centavos, pontos: Decimal): Centavos =>
  Decimal.deCentavos(base).vezes(pontos.porCento()).arredondar().emCentavos();

/** The CST of the full rates, with which its cClassTrib begin. The tables that say what the others do were not obtained. */
const TRIBUTACAO_INTEGRAL = '000';

export const foiCalculado = (ibsCbs: IbsCbs): ibsCbs is IbsCbsCalculado => 'base' in ibsCbs;

/** What a note must say of its IBS and CBS, wherever it is read. */
export function ressalvaDoIbsCbs(ibsCbs: IbsCbs | null): string | null {
  if (!ibsCbs) return null;
  if (foiCalculado(ibsCbs))
    return ibsCbs.exemplo ? 'As alíquotas do IBS e da CBS são exemplos, e não as oficiais' : null;
  return `IBS e CBS não calculados: o emissor não conhece a redução ou a dispensa do CST ${ibsCbs.cst}, classificação ${ibsCbs.classificacao}`;
}

/** The IBS and the CBS that a note shows. The town collects neither. */
export function calcularIbsCbs(
  regras: Regras,
  dps: Dps,
  regime: Regime,
  iss: Centavos,
): IbsCbs | IbsCbsCalculado | null {
  const data = dps.competencia;
  const doSimples = regime === 'simples' || regime === 'mei';
  const obrigatorios = data >= regras.valor(doSimples ? ibsCbsObrigatoriosNoSimples : ibsCbsObrigatorios, data);
  if (anoDe(data) < 2026 || !(obrigatorios || dps.ibsCbs)) return null;

  const classificacao = dps.ibsCbs?.classificacao ?? regras.valor(CLASSIFICACAO_PADRAO.classificacao, data);
  const classificado = {
    cst: dps.ibsCbs?.cst ?? classificacao.slice(0, 3),
    classificacao,
    operacao: dps.ibsCbs?.operacao ?? regras.valor(CLASSIFICACAO_PADRAO.operacao, data),
    consumidorFinal: dps.ibsCbs?.consumidorFinal ?? null,
    municipio: dps.tomador?.endereco?.municipio ?? dps.municipioDaPrestacao ?? regras.legislacao.municipio.codigoIbge,
    exemplo: false,
  };
  if (classificado.cst !== TRIBUTACAO_INTEGRAL || !classificacao.startsWith(TRIBUTACAO_INTEGRAL)) return classificado;

  const fora = dps.descontoIncondicionado + iss + (anoDe(data) === 2026 ? dps.pis + dps.cofins : 0n);
  const base = dps.valorServicos > fora ? dps.valorServicos - fora : 0n;
  const parcela = (tributo: keyof typeof ALIQUOTAS_DA_REFORMA) => {
    const aliquota = regras.valor(ALIQUOTAS_DA_REFORMA[tributo], data);
    return { aliquota: aliquota.toString(), valor: porCentoDe(base, aliquota) };
  };
  return {
    ...classificado,
    base,
    ibsEstadual: parcela('ibsEstadual'),
    ibsMunicipal: parcela('ibsMunicipal'),
    cbs: parcela('cbs'),
    exemplo: Object.values(ALIQUOTAS_DA_REFORMA).some((uma) => regras.vigencia(uma, data).exemplo),
  };
}
