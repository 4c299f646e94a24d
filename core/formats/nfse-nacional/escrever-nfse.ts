import { anoDe, dataNoFuso, formatarCpfCnpj, formatarReais, garantido } from '../../kernel/index.js';
import {
  ehPessoaJuridica,
  enderecoNacionalCompleto,
  foiCalculado,
  itemDeServico,
  municipiosDoIbge,
  nomeDoPais,
  ressalvaDoIbsCbs,
  type IbsCbs,
  type IbsCbsCalculado,
  type Rps,
  type TeorDaNota,
} from '../../legislacao/index.js';
import { emitenteDaChave, sistemaDaChave } from './chave-de-acesso.js';
import { motivoDaSubstituicao, type Motivacao } from './escrever-evento.js';
import { contatoDe, documentoDe, emitenteDe, inscricaoDe, paisDe, pessoaDe } from './escrever-partes.js';
import { ehEspetaculo, ehObra, servicoDe } from './escrever-servico.js';
import { emPontos, liquidoDe, regimeDe, retencoesSemCampo, valoresDaDps, valoresDaNota } from './escrever-valores.js';
import {
  APLICATIVO,
  emLatim1,
  escreverDocumento,
  escreverInstante,
  tipoDeAmbiente,
  VERSAO,
  type Campos,
  type Remetente,
} from './xml.js';

export interface NotaATranscrever {
  readonly chave: string;
  readonly numero: bigint;
  /** Among all the documents of the town (nDFSe). */
  readonly sequencial: bigint;
  readonly emitidaEm: Date;
  readonly teor: TeorDaNota;
  readonly avulsa?: boolean;
  readonly substitui?: Motivacao & { readonly chave: string };
}

/** The last of the series that are for the taxpayer's own software. */
const SERIE_DAS_NOTAS = 49_999;

/**
 * No two notes of a provider may share a series and number (E0014). An RPS keeps its own only if they fit the layout as they
 * are, since any folding of letters or zeros could make two into one. Every other note uses its own number.
 */
function rpsMantido({ teor: { dps }, avulsa }: NotaATranscrever): Rps | undefined {
  const { rps } = dps;
  const cabe = rps?.tipo === 'rps' && /^[1-9]\d*$/.test(rps.serie) && Number(rps.serie) < SERIE_DAS_NOTAS;
  return cabe && rps.numero !== '0' && !avulsa ? rps : undefined;
}

/** The repository refuses a company with no address (E1388), which ABRASF does not carry for an intermediary. */
const intermediarioFicaDeFora = ({ dps: { intermediario }, tributacao }: TeorDaNota) =>
  ehPessoaJuridica(intermediario) &&
  !enderecoNacionalCompleto(intermediario?.endereco) &&
  tributacao.retencao !== 'intermediario';

/** What the note says and the layout has no field for. */
function outrasInformacoesDe(nota: NotaATranscrever): string {
  const { teor } = nota;
  const { rps, tomador, intermediario, obra, espetaculo } = teor.dps;
  const retido = retencoesSemCampo(teor);
  const frases = [
    rps && !rpsMantido(nota) && `RPS ${rps.numero}, série ${rps.serie}`,
    tomador?.nif && !paisDe(tomador) && `NIF do tomador: ${tomador.nif}`,
    intermediarioFicaDeFora(teor) &&
      `Intermediário: ${formatarCpfCnpj(intermediario?.cpfCnpj ?? '')} ${intermediario?.nome ?? ''}`.trim(),
    obra?.codigo && !ehObra(teor.dps) && `Obra: ${obra.codigo}`,
    espetaculo?.nome && !ehEspetaculo(teor.dps) && `Evento: ${espetaculo.nome}`,
    retido > 0n && `Retenções não abatidas do valor líquido: ${formatarReais(retido)}`,
    ressalvaDoIbsCbs(teor.tributacao.ibsCbs),
  ];
  return frases.filter(Boolean).join('. ');
}

const nomeDe = (municipio: string | null | undefined) => municipiosDoIbge().get(municipio ?? '')?.nome;

const classificacaoDe = ({ consumidorFinal, operacao, cst, classificacao }: IbsCbs): Campos => ({
  finNFSe: '0',
  indFinal: typeof consumidorFinal === 'boolean' && String(Number(consumidorFinal)),
  cIndOp: operacao,
  indDest: '0',
  valores: { trib: { gIBSCBS: { CST: cst, cClassTrib: classificacao } } },
});

function ibsCbsDe(teor: TeorDaNota, { municipio, base, ibsEstadual, ibsMunicipal, cbs }: IbsCbsCalculado): Campos {
  const ibs = ibsEstadual.valor + ibsMunicipal.valor;
  const [uf, mun, fed] = [ibsEstadual, ibsMunicipal, cbs].map(({ aliquota }) => emPontos(aliquota));
  return {
    cLocalidadeIncid: municipio,
    xLocalidadeIncid: nomeDe(municipio),
    valores: {
      vBC: base,
      uf: { pIBSUF: uf, pAliqEfetUF: uf },
      mun: { pIBSMun: mun, pAliqEfetMun: mun },
      fed: { pCBS: fed, pAliqEfetCBS: fed },
    },
    totCIBS: {
      // In the trial year they are shown and not charged.
      vTotNF: liquidoDe(teor) + (anoDe(teor.dps.competencia) > 2026 ? ibs + cbs.valor : 0n),
      gIBS: { vIBSTot: ibs, gIBSUFTot: { vIBSUF: ibsEstadual.valor }, gIBSMunTot: { vIBSMun: ibsMunicipal.valor } },
      gCBS: { vCBS: cbs.valor },
    },
  };
}

function dpsDe(remetente: Remetente, nota: NotaATranscrever): Campos {
  const { municipio, fuso } = remetente;
  const { teor, substitui } = nota;
  const { prestador, dps, tributacao } = teor;
  const { serie, numero } = rpsMantido(nota) ?? { serie: String(SERIE_DAS_NOTAS), numero: String(nota.numero) };
  const emissao = dataNoFuso(nota.emitidaEm, fuso);
  return {
    '@Id': `DPS${municipio}${emitenteDaChave(nota.chave)}${serie.padStart(5, '0')}${numero.padStart(15, '0')}`,
    tpAmb: tipoDeAmbiente(remetente),
    dhEmi: escreverInstante(nota.emitidaEm, fuso),
    verAplic: APLICATIVO,
    serie,
    nDPS: numero,
    // A note may name a later day of its own month, and the layout may not (E0015).
    dCompet: dps.competencia < emissao ? dps.competencia : emissao,
    tpEmit: '1',
    cLocEmi: municipio,
    subst: substitui && { chSubstda: substitui.chave, ...motivoDaSubstituicao(substitui) },
    // Its name and address are only in `emit` (E0121, E0128).
    prest: {
      ...documentoDe(garantido(prestador.cpfCnpj)),
      IM: inscricaoDe(prestador),
      ...contatoDe(prestador),
      regTrib: regimeDe(teor, municipio),
    },
    toma: pessoaDe(dps.tomador),
    interm: !intermediarioFicaDeFora(teor) && pessoaDe(dps.intermediario),
    serv: servicoDe(teor),
    valores: valoresDaDps(teor, municipio),
    IBSCBS: tributacao.ibsCbs && classificacaoDe(tributacao.ibsCbs),
  };
}

/** A note in the national layout, with its DPS. It is whole once its `infNFSe` is signed. */
export function escreverNfse(remetente: Remetente, nota: NotaATranscrever): string {
  const { chave, teor } = nota;
  const { dps, tributacao } = teor;
  const servico = itemDeServico(dps.item);
  const desdobro = servico?.desdobros.find(({ codigo }) => codigo === dps.codigoNacional);
  const infNFSe = {
    '@Id': `NFS${chave}`,
    xLocEmi: nomeDe(remetente.municipio),
    xLocPrestacao: emLatim1(
      dps.paisDaPrestacao ? nomeDoPais(dps.paisDaPrestacao) : nomeDe(dps.municipioDaPrestacao),
      150,
    ),
    nNFSe: String(nota.numero),
    cLocIncid: tributacao.municipioDeIncidencia,
    xLocIncid: nomeDe(tributacao.municipioDeIncidencia),
    xTribNac: emLatim1((desdobro ?? servico)?.descricao, 600),
    verAplic: APLICATIVO,
    ambGer: sistemaDaChave(chave),
    // Transcribed from the town's own layout.
    tpEmis: '2',
    cStat: nota.avulsa ? '103' : '100',
    dhProc: escreverInstante(nota.emitidaEm, remetente.fuso),
    nDFSe: String(nota.sequencial),
    emit: emitenteDe(teor.prestador),
    valores: valoresDaNota(teor),
    xOutInf: outrasInformacoesDe(nota),
    IBSCBS: tributacao.ibsCbs && foiCalculado(tributacao.ibsCbs) && ibsCbsDe(teor, tributacao.ibsCbs),
    DPS: { '@versao': VERSAO, infDPS: dpsDe(remetente, nota) },
  };
  return escreverDocumento('NFSe', { infNFSe });
}
