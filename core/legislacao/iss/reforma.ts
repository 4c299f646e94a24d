import { anoDe, Decimal, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../regras.js';
import type { Dps } from './dps.js';
import type { IbsCbs, Regime } from './nota-fiscal.js';
import {
  ALIQUOTAS_DA_REFORMA,
  CLASSIFICACAO_PADRAO,
  ibsCbsObrigatorios,
  ibsCbsObrigatoriosNoSimples,
} from './parametros.js';

/** The rates of this day are those that shrink. */
export const ULTIMO_DIA_DO_ISS_INTEIRO: Data = '2028-12-31';

const FATORES: Readonly<Record<number, string>> = { 2029: '0.9', 2030: '0.8', 2031: '0.7', 2032: '0.6' };

/** What is left of the ISS's rates, limits and benefits (ADCT, arts. 128 and 129). Nothing, from 2033. */
export function fatorDeTransicao(data: Data): Decimal {
  return Decimal.de(data <= ULTIMO_DIA_DO_ISS_INTEIRO ? 1 : (FATORES[anoDe(data)] ?? 0));
}

export const porCentoDe = (base: Centavos, pontos: Decimal): Centavos =>
  Decimal.deCentavos(base).vezes(pontos.porCento()).arredondar().emCentavos();

/** The IBS and the CBS that a note shows. The town collects neither. */
export function calcularIbsCbs(regras: Regras, dps: Dps, regime: Regime, iss: Centavos): IbsCbs | null {
  const data = dps.competencia;
  const doSimples = regime === 'simples' || regime === 'mei';
  const obrigatorios = data >= regras.valor(doSimples ? ibsCbsObrigatoriosNoSimples : ibsCbsObrigatorios, data);
  if (anoDe(data) < 2026 || !(obrigatorios || dps.ibsCbs)) return null;

  const classificacao = dps.ibsCbs?.classificacao ?? regras.valor(CLASSIFICACAO_PADRAO.classificacao, data);
  const fora = dps.descontoIncondicionado + iss + (anoDe(data) === 2026 ? dps.pis + dps.cofins : 0n);
  const base = dps.valorServicos > fora ? dps.valorServicos - fora : 0n;
  const parcela = (tributo: keyof typeof ALIQUOTAS_DA_REFORMA) => {
    const aliquota = regras.valor(ALIQUOTAS_DA_REFORMA[tributo], data);
    return { aliquota: aliquota.toString(), valor: porCentoDe(base, aliquota) };
  };
  return {
    cst: dps.ibsCbs?.cst ?? classificacao.slice(0, 3),
    classificacao,
    operacao: dps.ibsCbs?.operacao ?? regras.valor(CLASSIFICACAO_PADRAO.operacao, data),
    consumidorFinal: dps.ibsCbs?.consumidorFinal ?? null,
    municipio: dps.tomador?.endereco?.municipio ?? dps.municipioDaPrestacao ?? regras.legislacao.municipio.codigoIbge,
    base,
    ibsEstadual: parcela('ibsEstadual'),
    ibsMunicipal: parcela('ibsMunicipal'),
    cbs: parcela('cbs'),
  };
}
