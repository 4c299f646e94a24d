import { entradaInvalida, garantido, somar, type Centavos, type Data, type Recusa } from '../../kernel/index.js';
import { digitoDoNossoNumero, type ContaDeCobranca } from '../boleto/index.js';
import { VAZIOS, type Valores } from './campos.js';
import type { Instrucao, Largura, Leiaute, Registros } from './leiaute.js';
import { leiauteDe, recusaDoLeiaute } from './leiautes.js';
import type { TipoDeOcorrencia } from './ocorrencias.js';

interface Arquivo {
  readonly largura: Largura;
  readonly conta: ContaDeCobranca;
  readonly beneficiario: { readonly nome: string; readonly documento: string };
  readonly nsa: number;
  readonly data: Data;
  /** HHMMSS. */
  readonly hora?: string;
  readonly titulosPorLote?: number;
}

interface Titulo {
  readonly nossoNumero: string;
  readonly valor: Centavos;
}

export interface Pagador {
  readonly documento: string;
  readonly nome: string;
  readonly endereco: string;
  readonly bairro: string;
  readonly cep: string;
  readonly cidade: string;
  readonly uf: string;
}

export interface TituloAEnviar extends Titulo {
  readonly instrucao: Instrucao;
  /** Up to ten characters. */
  readonly numeroDoDocumento: string;
  readonly emissao: Data;
  readonly vencimento: Data;
  readonly pagador: Pagador;
}

export interface OcorrenciaAEscrever extends Titulo {
  readonly tipo: TipoDeOcorrencia;
  /** Before the fee. By default a payment is of the face value. */
  readonly pago?: Centavos;
  readonly tarifa?: Centavos;
  /** By default, the file's date. */
  readonly ocorridoEm?: Data;
  readonly creditadoEm?: Data;
  /** The bank's codes, one after the other. */
  readonly motivos?: string;
}

/** A lot numbers its records with five digits. */
const TITULOS_POR_LOTE = 40_000;

const tipoDe = (documento: string) => (documento.length === 11 ? '1' : '2');

/** The files' fields are numeric, and no bank's way of carrying the newer CNPJ in them was found. */
export function recusaDoDocumento(documento: string, deQuem: string, saida = ''): Recusa | undefined {
  if (!/[A-Z]/i.test(documento)) return undefined;
  return entradaInvalida(
    'documento',
    `O CNPJ ${deQuem} tem letras, e o leiaute CNAB só comporta algarismos. ${saida}`.trim(),
  );
}

function comunsDe({ conta, beneficiario, nsa, data, hora = '' }: Arquivo, { nomeDoBanco }: Leiaute): Valores {
  return {
    ...VAZIOS,
    ...conta,
    ...beneficiario,
    nomeDoBanco,
    nsa,
    data,
    hora,
    nsaDoLote: String(nsa),
    dataDoLote: data,
    tipoDeDocumento: tipoDe(beneficiario.documento),
    convenioRepetido: conta.convenio,
    agenciaComDigito: conta.agencia + conta.digitoDaAgencia,
    contaComDigito: conta.conta + conta.digitoDaConta,
    fimDaConta: conta.conta.slice(-1) + conta.digitoDaConta,
  };
}

function escrever(
  arquivo: Arquivo,
  leiaute: Leiaute,
  registros: Registros,
  titulos: readonly (Titulo & Partial<Valores>)[],
): Buffer {
  const comuns = comunsDe(arquivo, leiaute);
  const totais = (seus: readonly Titulo[]) => ({
    titulos: seus.length,
    somaDosTitulos: somar(seus, ({ valor }) => valor),
  });
  const linhas = [registros.cabecalho.escrever({ ...comuns, sequencia: 1 })];
  const porLote = arquivo.titulosPorLote ?? TITULOS_POR_LOTE;
  const lotes = Math.ceil(titulos.length / porLote);

  for (let indice = 0; indice < lotes; indice++) {
    const seus = titulos.slice(indice * porLote, (indice + 1) * porLote);
    const doLote = { ...comuns, lote: String(indice + 1) };
    if (registros.lote) linhas.push(registros.lote.cabecalho.escrever(doLote));
    // CNAB 240 numbers the details within their lot, and CNAB 400 every line of the file.
    const antes = registros.lote ? linhas.length : 0;
    for (const titulo of seus) {
      const digito = digitoDoNossoNumero(arquivo.conta, titulo.nossoNumero);
      const valores = { ...doLote, ...titulo, digito, nossoNumeroComDigito: titulo.nossoNumero + digito };
      for (const [, registro] of registros.titulo) {
        valores.sequencia = linhas.length - antes + 1;
        linhas.push(registro.escrever(valores));
      }
    }
    if (registros.lote)
      linhas.push(
        registros.lote.trailer.escrever({ ...doLote, ...totais(seus), registros: linhas.length - antes + 2 }),
      );
  }

  const ultima = linhas.length + 1;
  linhas.push(
    registros.trailer.escrever({ ...comuns, ...totais(titulos), lotes, registros: ultima, sequencia: ultima }),
  );
  return Buffer.from(linhas.map((linha) => `${linha}\r\n`).join(''), 'ascii');
}

/** Upper-case ASCII, of the exact width, with CRLF. */
export function escreverRemessaCnab(
  remessa: Arquivo & { readonly diasParaBaixa: number; readonly titulos: readonly TituloAEnviar[] },
): Buffer {
  const recusa =
    recusaDoLeiaute(remessa.conta, remessa.largura) ??
    recusaDoDocumento(remessa.beneficiario.documento, 'do município');
  if (recusa) throw recusa;
  const leiaute = garantido(leiauteDe(remessa.conta.banco, remessa.largura));
  const titulos = remessa.titulos.map(({ instrucao, pagador: { documento, nome, ...endereco }, ...titulo }) => {
    const comLetras = recusaDoDocumento(documento, `de ${nome}`);
    if (comLetras) throw comLetras;
    const pagador = { tipoDoPagador: tipoDe(documento), documentoDoPagador: documento, nomeDoPagador: nome };
    const movimento = leiaute.instrucoes[instrucao];
    return { ...titulo, ...pagador, ...endereco, movimento, diasParaBaixa: String(remessa.diasParaBaixa) };
  });
  return escrever(remessa, leiaute, leiaute.remessa, titulos);
}

/** What the bank would answer, for the demo and for tests. */
export function escreverRetornoCnab(
  retorno: Arquivo & { readonly ocorrencias: readonly OcorrenciaAEscrever[] },
): Buffer {
  const leiaute = garantido(leiauteDe(retorno.conta.banco, retorno.largura));
  const movimentos = [...leiaute.codigos.movimentos];
  const titulos = retorno.ocorrencias.map(({ tipo, tarifa = 0n, ocorridoEm = retorno.data, pago, ...titulo }) => {
    const [movimento] = garantido(
      movimentos.find(([, [seu]]) => seu === tipo),
      `a code for ${tipo}`,
    );
    if (tipo !== 'pagamento') return { ...titulo, movimento, tarifa, ocorridoEm, pago: pago ?? 0n };
    const bruto = pago ?? titulo.valor;
    const liquido = bruto - tarifa;
    return { ...titulo, movimento, tarifa, ocorridoEm, liquido, pago: leiaute.bruto ? liquido : bruto };
  });
  return escrever(retorno, leiaute, leiaute.retorno, titulos);
}
