import { lerCpfCnpj } from '../../kernel/index.js';
import type { Dps, Exigibilidade, IbsCbsCalculado, Regime, TeorDaNota, Tributacao } from '../../legislacao/index.js';
import { BENEFICIOS, nomeDoCodigo, REGIMES_ESPECIAIS, RETENCOES, SUSPENSOES, TRIBUTACOES } from './codigos.js';
import { ilegivel, type Grupo } from './grupo.js';
import { lerDps, lerParte } from './ler-dps.js';
import type { Ambiente } from './xml.js';

export interface NotaNacional {
  readonly tipo: 'nota';
  readonly chave: string;
  readonly ambiente: Ambiente;
  readonly numero: bigint;
  readonly emitidaEm: Date;
  readonly chaveDaSubstituida: string | null;
  /** How its ISS is paid depends on which town reads it, so that is left to the reader. */
  readonly teor: Omit<TeorDaNota, 'tributacao'> & { readonly tributacao: Omit<Tributacao, 'recolhimento'> };
}

function lerRegime(regime: Grupo): Regime {
  const opcao = regime.codigo('opSimpNac', /^[123]$/) ?? regime.falta('opSimpNac');
  if (opcao === '2') return 'mei';
  if (opcao === '3') return 'simples';
  const especial = nomeDoCodigo(REGIMES_ESPECIAIS, regime.texto('regEspTrib'));
  if (especial === 'autonomo' || especial === 'sociedade') return 'fixo';
  return especial === 'estimativa' ? especial : 'normal';
}

/** The layout has two kinds of reduction of the base: by a percentage (2), and by an amount. */
const lerBeneficio = (nota: Grupo) =>
  nota.texto('valores/tpBM') === '2' ? 'reducao_da_base' : nomeDoCodigo(BENEFICIOS, nota.texto('valores/tpBM'));

function lerExigibilidade(nota: Grupo, municipal: Grupo): Exigibilidade {
  const declarada =
    municipal.ler('tribISSQN', (codigo) => nomeDoCodigo(TRIBUTACOES, codigo)) ?? municipal.falta('tribISSQN');
  if (declarada !== 'exigivel') return declarada;
  if (lerBeneficio(nota) === 'isencao') return 'isencao';
  return municipal.ler('exigSusp/tpSusp', (codigo) => nomeDoCodigo(SUSPENSOES, codigo)) ?? declarada;
}

function lerIbsCbs(grupo: Grupo | undefined, { ibsCbs }: Dps): IbsCbsCalculado | null {
  if (!grupo || !ibsCbs) return null;
  const parcela = (aliquota: string, valor: string) => ({
    aliquota: grupo.aliquota(`valores/${aliquota}`) ?? '0',
    valor: grupo.dinheiro(`totCIBS/${valor}`) ?? 0n,
  });
  return {
    ...ibsCbs,
    municipio: grupo.texto('cLocalidadeIncid') ?? '',
    base: grupo.dinheiro('valores/vBC') ?? 0n,
    ibsEstadual: parcela('uf/pAliqEfetUF', 'gIBS/gIBSUFTot/vIBSUF'),
    ibsMunicipal: parcela('mun/pAliqEfetMun', 'gIBS/gIBSMunTot/vIBSMun'),
    cbs: parcela('fed/pAliqEfetCBS', 'gCBS/vCBS'),
    exemplo: false,
  };
}

function lerTributacao(nota: Grupo, declaracao: Grupo, dps: Dps): NotaNacional['teor']['tributacao'] {
  const [valores, municipal] = [nota.exigir('valores'), declaracao.exigir('valores/trib/tribMun')];
  const regime = lerRegime(declaracao.exigir('prest/regTrib'));
  const deducoes = valores.dinheiro('vCalcDR') ?? dps.deducoes;
  const reducaoDaBase = valores.dinheiro('vCalcBM') ?? municipal.dinheiro('BM/vRedBCBM') ?? 0n;
  const semBase = dps.valorServicos - dps.descontoIncondicionado - deducoes - reducaoDaBase;
  const iss = valores.dinheiro('vISSQN') ?? 0n;
  if (iss > dps.valorServicos) throw ilegivel('O ISS da nota passa do valor do serviço.');
  const beneficio = lerBeneficio(nota);
  return {
    regime,
    acimaDoSublimite: regime === 'simples' && ['2', '3'].includes(declaracao.texto('prest/regTrib/regApTribSN') ?? ''),
    exigibilidade: lerExigibilidade(nota, municipal),
    numeroDoProcesso: municipal.texto('exigSusp/nProcesso'),
    municipioDeIncidencia: nota.codigo('cLocIncid', /^\d{7}$/),
    retencao: municipal.ler('tpRetISSQN', (codigo) => nomeDoCodigo(RETENCOES, codigo)) ?? municipal.falta('tpRetISSQN'),
    deducoes,
    reducaoDaBase,
    base: valores.dinheiro('vBC') ?? (semBase > 0n ? semBase : 0n),
    aliquota: valores.aliquota('pAliqAplic') ?? '0',
    iss,
    valorLiquido: valores.dinheiro('vLiq') ?? valores.falta('vLiq'),
    beneficio: beneficio
      ? { tipo: beneficio, fundamento: `Benefício municipal ${municipal.texto('BM/nBM') ?? ''}`.trim() }
      : null,
    ibsCbs: lerIbsCbs(nota.grupo('IBSCBS'), dps),
    exemplo: false,
  };
}

/** An `infNFSe`, with its figures as the issuer stated them. */
export function lerNfse(nota: Grupo): NotaNacional {
  const chave = /^NFS([0-9A-Z]{50})$/.exec(nota.elemento.id ?? '')?.[1];
  if (!chave) throw ilegivel('O Id da nota não traz uma chave de acesso.');
  const declaracao = nota.exigir('DPS/infDPS');
  const dps = lerDps(declaracao);
  const tributacao = lerTributacao(nota, declaracao, dps);
  const prestador = lerParte(declaracao.exigir('prest'));
  // Whichever party issued the note has its name and address only in `emit`.
  const emitente = lerParte(nota.exigir('emit'));
  // Any of them may become a debtor.
  const errado = [emitente, prestador, dps.tomador, dps.intermediario].find(
    (parte) => parte?.cpfCnpj && !lerCpfCnpj(parte.cpfCnpj),
  );
  if (errado) throw ilegivel(`${errado.cpfCnpj ?? ''} não é um CPF nem um CNPJ válido.`);
  const papel = declaracao.codigo('tpEmit', /^[123]$/) ?? '1';
  return {
    tipo: 'nota',
    chave,
    ambiente: declaracao.ambiente(),
    numero: BigInt(nota.codigo('nNFSe', /^\d{1,13}$/) ?? nota.falta('nNFSe')),
    emitidaEm: nota.instante('dhProc'),
    chaveDaSubstituida: declaracao.chave('subst/chSubstda'),
    teor: {
      prestador: papel === '1' ? { ...emitente, nomeFantasia: nota.texto('emit/xFant') } : prestador,
      dps: {
        ...dps,
        deducoes: tributacao.deducoes,
        tomador: papel === '2' ? emitente : dps.tomador,
        intermediario: papel === '3' ? emitente : dps.intermediario,
      },
      tributacao,
    },
  };
}
