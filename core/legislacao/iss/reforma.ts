import { anoDe, Decimal, type Centavos } from '../../kernel/index.js';
import type { Regras } from '../regras.js';
import type { Dps } from './dps.js';
import type { IbsCbs, Regime } from './nota-fiscal.js';
import {
  ALIQUOTAS_DA_REFORMA,
  CLASSIFICACAO_PADRAO,
  ibsCbsObrigatorios,
  ibsCbsObrigatoriosNoSimples,
} from './parametros.js';

export const porCentoDe = (base: Centavos, pontos: Decimal): Centavos =>
  Decimal.deCentavos(base).vezes(pontos.porCento()).arredondar().emCentavos();

/** The IBS and the CBS that a note shows, at the full rates whatever its classification. The town collects neither. */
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
    ...(Object.values(ALIQUOTAS_DA_REFORMA).some((uma) => regras.vigencia(uma, data).exemplo) && { exemplo: true }),
  };
}
