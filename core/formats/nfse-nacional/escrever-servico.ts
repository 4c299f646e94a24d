import type { Dps, TeorDaNota } from '../../legislacao/index.js';
import { paisDe } from './escrever-partes.js';
import { emLatim1, NAO_INFORMADO, type Campos } from './xml.js';

/** These must have the group, and no others may (E0370, E0372, E0390, E0392). */
export const ehObra = ({ item }: Dps): boolean => /^07\.(0[24-8]|1[79])$/.test(item);
export const ehEspetaculo = ({ item }: Dps): boolean => item.startsWith('12.');

/** In the Banco Central's table. */
const REAL = '790';

/** Required of any service that crosses the border (E0330). Each code is the layout's own for "not in the original note". */
const comercioExteriorDe = ({ valorServicos }: Dps): Campos => ({
  mdPrestacao: '0',
  vincPrest: '9',
  tpMoeda: REAL,
  vServMoeda: valorServicos,
  mecAFComexP: '00',
  mecAFComexT: '00',
  movTempBens: '0',
  mdic: '0',
});

const espetaculoDe = ({ espetaculo, competencia }: Dps): Campos => ({
  xNome: emLatim1(espetaculo?.nome, 255) ?? NAO_INFORMADO,
  dtIni: espetaculo?.inicio ?? espetaculo?.fim ?? competencia,
  dtFim: espetaculo?.fim ?? espetaculo?.inicio ?? competencia,
  idAtvEvt: espetaculo?.identificacao ?? NAO_INFORMADO,
});

export function servicoDe({ dps, tributacao }: TeorDaNota): Campos {
  const pais = dps.paisDaPrestacao ?? paisDe(dps.tomador) ?? paisDe(dps.intermediario);
  return {
    locPrest: dps.paisDaPrestacao
      ? { cPaisPrestacao: dps.paisDaPrestacao }
      : { cLocPrestacao: dps.municipioDaPrestacao },
    cServ: {
      cTribNac: dps.codigoNacional,
      cTribMun: /^\d{3}$/.test(dps.codigoMunicipal ?? '') && dps.codigoMunicipal,
      xDescServ: dps.discriminacao,
      cNBS: dps.nbs,
    },
    comExt: (pais !== undefined || tributacao.exigibilidade === 'exportacao') && comercioExteriorDe(dps),
    obra: ehObra(dps) && { cObra: dps.obra?.codigo ?? NAO_INFORMADO },
    atvEvento: ehEspetaculo(dps) && espetaculoDe(dps),
    infoCompl: { idDocTec: dps.obra?.art, xInfComp: emLatim1(dps.informacoesComplementares, 2000) },
  };
}
