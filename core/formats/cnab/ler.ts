import { createHash } from 'node:crypto';
import { agrupar, Recusa, tentar, type Centavos, type Data } from '../../kernel/index.js';
import { bancoDeBoleto, CONTA_VAZIA, type ContaDeCobranca } from '../boleto/index.js';
import { lerLinhas, recusarLinha } from '../largura-fixa/index.js';
import type { Valores } from './campos.js';
import { abrir, ehCabecalho, lerEstrutura, type Estrutura, type Lido } from './estrutura.js';
import type { Instrucao, Largura, Leiaute } from './leiaute.js';
import type { Motivos } from './motivos.js';
import type { TipoDeOcorrencia } from './ocorrencias.js';
import { larguraDoCnab } from './reconhecer.js';

interface Titulo {
  readonly linha: number;
  /** The bank's code for the instruction or the event. */
  readonly movimento: string;
  /** With no check digit, as `nossoNumeroDe` gives it. */
  readonly nossoNumero: string;
  readonly numeroDoDocumento: string;
  readonly vencimento: Data | null;
  /** Its face value. */
  readonly valor: Centavos;
}

export interface TituloLido extends Titulo {
  /** `null` for one that Erário never sends. */
  readonly instrucao: Instrucao | null;
  readonly pagador: string;
}

export interface OcorrenciaLida extends Titulo {
  /** Its place among the return's events, from 1. */
  readonly nsr: number;
  readonly tipo: TipoDeOcorrencia;
  readonly descricao: string;
  /** In pt-BR, each with the bank's code. */
  readonly motivos: readonly string[];
  /** For a payment, before the fee. For any other event, whatever the bank wrote in that column. */
  readonly pago: Centavos;
  readonly tarifa: Centavos;
  readonly ocorridoEm: Data;
  readonly creditadoEm: Data | null;
  readonly agencia: string;
}

/** Whose return it is, in the fields that its bank gives, with no leading zeros. */
export type Beneficiario = Partial<Pick<ContaDeCobranca, 'convenio' | 'agencia' | 'conta'>>;

interface Arquivo {
  readonly largura: Largura;
  readonly banco: string;
  readonly nome: string;
  readonly data: Data;
  /** `null` where the layout has none, or the file leaves it empty. */
  readonly nsa: number | null;
}

export interface RemessaCnab extends Arquivo {
  readonly sentido: 'remessa';
  readonly titulos: readonly TituloLido[];
}

export interface RetornoCnab extends Arquivo {
  readonly sentido: 'retorno';
  readonly beneficiario: Beneficiario;
  /** Whether `nsa` alone tells it from the account's other returns. */
  readonly numerado: boolean;
  /** SHA-256 of what the file says: the same however it was saved. */
  readonly impressaoDigital: string;
  readonly ocorrencias: readonly OcorrenciaLida[];
}

const semZeros = (numero: string) => numero.replace(/^0+/, '');

export const ehDaConta = (beneficiario: Beneficiario, conta: ContaDeCobranca): boolean =>
  Object.entries(beneficiario).every(([campo, valor]) => semZeros(conta[campo as keyof Beneficiario]) === valor);

export const descreverBeneficiario = ({ convenio, agencia, conta }: Beneficiario): string =>
  convenio === undefined ? `agência ${agencia}, conta ${conta}` : `convênio ${convenio || 'não informado'}`;

function nossoNumeroEm({ banco }: Leiaute, { nossoNumero, nossoNumeroComDigito }: Valores): string {
  // Banco do Brasil's numbers of 11 digits come with a check digit, and those of 17 without.
  if (nossoNumeroComDigito) return nossoNumeroComDigito.replace(/^(\d{11}).$/, '$1');
  const numero = semZeros(nossoNumero);
  // Some files leave more room than the number takes, and Santander's CNAB 400 leaves less.
  return numero && numero.padStart(bancoDeBoleto(banco).nossoNumero(CONTA_VAZIA).tamanho, '0');
}

function tituloDe(leiaute: Leiaute, { linha, valores }: Lido): Titulo {
  const { movimento, numeroDoDocumento, vencimento, valor } = valores;
  return {
    linha: linha.numero,
    movimento,
    nossoNumero: nossoNumeroEm(leiaute, valores),
    numeroDoDocumento,
    vencimento,
    valor,
  };
}

function motivosEm(campo: string, conhecidos: Motivos | undefined, tamanho = 2): string[] {
  if (!conhecidos) return [];
  return (campo.match(new RegExp(`\\w{2,${tamanho}}`, 'g')) ?? [])
    .map((codigo) => codigo.replace(/^0(?=..)/, ''))
    .filter((codigo) => codigo !== '00')
    .map((codigo) => `${conhecidos[codigo] ?? 'motivo que consta do manual do banco'} (${codigo})`);
}

function ocorrenciaDe(leiaute: Leiaute, lido: Lido, nsr: number, dataDoArquivo: Data): OcorrenciaLida {
  const { valores } = lido;
  const { movimento, tarifa, ocorridoEm, creditadoEm } = valores;
  const [tipo, descricao] = leiaute.codigos.movimentos.get(movimento) ?? ['outra', `Ocorrência ${movimento}`];
  if (tipo === 'pagamento' && !ocorridoEm) throw recusarLinha(lido.linha, 'o pagamento deste título não tem data.');
  return {
    ...tituloDe(leiaute, lido),
    nsr,
    tipo,
    descricao,
    motivos: motivosEm(valores.motivos, leiaute.codigos.motivos[tipo], leiaute.tamanhoDoMotivo),
    pago: tipo === 'pagamento' && leiaute.bruto ? leiaute.bruto(valores) : valores.pago,
    tarifa,
    ocorridoEm: ocorridoEm ?? dataDoArquivo,
    creditadoEm,
    agencia: valores.agenciaRecebedora,
  };
}

/** Stored with each file received: changing what goes in would make every file sent again look altered. */
function resumir({ banco, data, nsa }: Arquivo, ocorrencias: readonly OcorrenciaLida[]): string {
  const resumo = createHash('sha256').update([banco, data, nsa].join('\t'));
  for (const o of ocorrencias)
    resumo.update(
      `\n${[o.movimento, o.nossoNumero, o.valor, o.pago, o.tarifa, o.ocorridoEm, o.creditadoEm].join('\t')}`,
    );
  return resumo.digest('hex');
}

/** A file may carry lots of several accounts, whose nossos números would collide: each gets a return of its own. */
function retornosDe({ leiaute, valores, lotes }: Estrutura, arquivo: Arquivo): RetornoCnab[] {
  const deQuem = (cabecalho: Valores): Beneficiario =>
    Object.fromEntries(
      leiaute.identificacao.map((campo) => [campo, semZeros(cabecalho[campo]) || semZeros(valores[campo])]),
    );
  const grupos = agrupar(lotes.length > 0 ? lotes : [{ cabecalho: valores, titulos: [] }], ({ cabecalho }) =>
    JSON.stringify(deQuem(cabecalho)),
  );
  return [...grupos.values()].map((seus) => {
    const ocorrencias = seus
      .flatMap(({ titulos }) => titulos)
      .map((lido, indice) => ocorrenciaDe(leiaute, lido, indice + 1, arquivo.data));
    const beneficiario = deQuem(seus[0]?.cabecalho ?? valores);
    return {
      sentido: 'retorno',
      ...arquivo,
      beneficiario,
      numerado: arquivo.nsa !== null && !leiaute.numeroSeRepete,
      impressaoDigital: resumir(arquivo, ocorrencias),
      ocorrencias,
    };
  });
}

function remessaDe({ leiaute, lotes }: Estrutura, arquivo: Arquivo): RemessaCnab {
  const instrucoes = Object.entries(leiaute.instrucoes) as [Instrucao, string][];
  const titulos = lotes
    .flatMap((lote) => lote.titulos)
    .map((lido) => ({
      ...tituloDe(leiaute, lido),
      instrucao: instrucoes.find(([, codigo]) => codigo === lido.valores.movimento)?.[0] ?? null,
      pagador: lido.valores.nomeDoPagador,
    }));
  return { sentido: 'remessa', ...arquivo, titulos };
}

/** Reads remessas and returns of either width, several if they were joined. Any fault refuses the whole file. */
export function lerCnab(bytes: Buffer): (RemessaCnab | RetornoCnab)[] {
  const largura = larguraDoCnab(bytes);
  if (!largura) throw new Recusa('ARQUIVO_INVALIDO', 'Linha 1: o arquivo não começa como um CNAB 240 ou 400.');
  return lerEstrutura(lerLinhas(bytes, largura), largura).flatMap<RemessaCnab | RetornoCnab>((estrutura) => {
    const { banco, nome, data, nsa } = estrutura.valores;
    if (!data) throw recusarLinha(estrutura.linha, 'o cabeçalho não traz a data do arquivo.');
    const arquivo = { largura, banco, nome, data, nsa };
    return estrutura.sentido === 'retorno' ? retornosDe(estrutura, arquivo) : remessaDe(estrutura, arquivo);
  });
}

/** Which returns a file claims to hold, however damaged the rest of it is. */
export function identificarRetornosCnab(bytes: Buffer, largura: Largura): { banco: string; nsa: number }[] {
  return lerLinhas(bytes, largura).flatMap((linha) => {
    const abertura = ehCabecalho(linha, largura) && tentar(() => abrir(linha, largura));
    if (!abertura || abertura instanceof Recusa || abertura.sentido === 'remessa') return [];
    const { banco, nsa } = abertura.valores;
    return { banco, nsa: nsa ?? 0 };
  });
}
