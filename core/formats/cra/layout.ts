// FEBRABAN's Layout Único 4.3 for protest. Every field is here, in its order, since XML names a field by its number.
import { dataDdmmaaaa, inteiro, numero, opcional, texto, type Tipo } from '../largura-fixa/index.js';
import { dinheiro, Registro } from './registro.js';

/** The CRA refuses any other character. */
export const emAscii = (valor: string): string =>
  texto.escrever(valor.replace(/[‘’´]/g, "'").replace(/[–—]/g, '-'), 0).toUpperCase().replace(/ +/g, ' ').trim();

/** Names and addresses are cut to fit, where any other value would be refused. */
const frase: Tipo<string> = {
  ...texto,
  escrever: (valor, tamanho) => emAscii(valor).slice(0, tamanho).padEnd(tamanho),
};
const codigo: Tipo<string> = { ...texto, ler: (trecho) => trecho.trim().toUpperCase() };
const contagem: Tipo<number> = { ...inteiro, ler: (trecho) => inteiro.ler(trecho.trim() || '0') };

// With six digits it might be DDMMAA or a date that lost its zeros.
const data = opcional({
  ...dataDdmmaaaa,
  esperado: 'uma data no formato DDMMAAAA',
  ler: (trecho) => (trecho.length === 8 ? dataDdmmaaaa.ler(trecho) : undefined),
});

export const HEADER = new Registro('hd', {
  registro: [1, 1, numero, 'tipo de registro'],
  apresentante: [2, 4, codigo, 'código do apresentante'],
  nomeDoApresentante: [5, 44, frase, 'nome do apresentante'],
  data: [45, 52, data, 'data do movimento'],
  remetente: [53, 55, codigo, 'remetente'],
  destinatario: [56, 58, codigo, 'destinatário'],
  transacao: [59, 61, codigo, 'tipo de transação'],
  sequencial: [62, 67, contagem, 'sequencial da remessa'],
  detalhes: [68, 71, contagem, 'quantidade de registros'],
  titulos: [72, 75, contagem, 'quantidade de títulos'],
  indicacoes: [76, 79, contagem, 'quantidade de indicações'],
  originais: [80, 83, contagem, 'quantidade de originais'],
  agencia: [84, 89, texto, 'agência centralizadora'],
  versao: [90, 92, numero, 'versão do layout'],
  comarca: [93, 99, texto, 'município do protesto'],
  codigoLongo: [100, 596, codigo, 'complemento'],
  linha: [597, 600, contagem, 'sequencial do registro'],
});

export const DETALHE = new Registro('tr', {
  registro: [1, 1, numero, 'tipo de registro'],
  apresentante: [2, 4, codigo, 'código do apresentante'],
  codigoDoCredor: [5, 19, texto, 'código do cedente'],
  credor: [20, 64, frase, 'nome do cedente'],
  sacador: [65, 109, frase, 'nome do sacador'],
  cnpjDoSacador: [110, 123, texto, 'CNPJ do sacador'],
  ruaDoSacador: [124, 168, frase, 'endereço do sacador'],
  cepDoSacador: [169, 176, numero, 'CEP do sacador'],
  cidadeDoSacador: [177, 196, frase, 'cidade do sacador'],
  ufDoSacador: [197, 198, texto, 'UF do sacador'],
  nossoNumero: [199, 213, texto, 'nosso número'],
  especie: [214, 216, texto, 'espécie do título'],
  numero: [217, 227, texto, 'número do título'],
  emissao: [228, 235, numero, 'data de emissão'],
  vencimento: [236, 243, numero, 'data de vencimento'],
  moeda: [244, 246, numero, 'moeda'],
  valor: [247, 260, dinheiro, 'valor do título'],
  saldo: [261, 274, dinheiro, 'saldo do título'],
  praca: [275, 294, frase, 'praça de protesto'],
  endosso: [295, 295, texto, 'endosso'],
  aceite: [296, 296, texto, 'aceite'],
  ordemDoDevedor: [297, 297, contagem, 'número do devedor'],
  devedor: [298, 342, frase, 'nome do devedor'],
  tipoDeDocumento: [343, 345, numero, 'tipo de documento do devedor'],
  documento: [346, 359, numero, 'CPF ou CNPJ do devedor'],
  identidade: [360, 370, texto, 'outro documento do devedor'],
  rua: [371, 415, frase, 'endereço do devedor'],
  cep: [416, 423, numero, 'CEP do devedor'],
  cidade: [424, 443, frase, 'cidade do devedor'],
  uf: [444, 445, texto, 'UF do devedor'],
  cartorio: [446, 447, numero, 'código do cartório'],
  protocolo: [448, 457, texto, 'protocolo'],
  ocorrencia: [458, 458, codigo, 'ocorrência'],
  protocoladoEm: [459, 466, data, 'data do protocolo'],
  custas: [467, 476, dinheiro, 'custas do cartório'],
  declaracao: [477, 477, texto, 'declaração do portador'],
  ocorridoEm: [478, 485, data, 'data da ocorrência'],
  irregularidade: [486, 487, texto, 'irregularidade'],
  bairro: [488, 507, frase, 'bairro do devedor'],
  custasDoDistribuidor: [508, 517, dinheiro, 'custas do distribuidor'],
  distribuicao: [518, 523, numero, 'registro de distribuição'],
  custasDaCra: [524, 533, dinheiro, 'gravação eletrônica'],
  operacaoDoBanco: [534, 538, numero, 'operação do banco'],
  contratoDoBanco: [539, 553, numero, 'contrato do banco'],
  parcelaDoContrato: [554, 556, numero, 'parcela do contrato'],
  letraDeCambio: [557, 557, texto, 'tipo da letra de câmbio'],
  outrasIrregularidades: [558, 565, texto, 'outras irregularidades'],
  falencia: [566, 566, texto, 'protesto para falência'],
  instrumento: [567, 567, texto, 'segunda via do instrumento'],
  outrasCustas: [568, 577, dinheiro, 'demais despesas'],
  complemento: [578, 596, texto, 'complemento'],
  linha: [597, 600, contagem, 'sequencial do registro'],
});

export const TRAILER = new Registro('tl', {
  registro: [1, 1, numero, 'tipo de registro'],
  apresentante: [2, 4, codigo, 'código do apresentante'],
  nomeDoApresentante: [5, 44, frase, 'nome do apresentante'],
  data: [45, 52, data, 'data do movimento'],
  quantidade: [53, 57, contagem, 'somatório das quantidades'],
  total: [58, 75, dinheiro, 'somatório dos saldos'],
  complemento: [76, 596, texto, 'complemento'],
  linha: [597, 600, contagem, 'sequencial do registro'],
});

export type Header = ReturnType<typeof HEADER.deXml>;
export type Detalhe = ReturnType<typeof DETALHE.deXml>;
export type Trailer = ReturnType<typeof TRAILER.deXml>;

/** What the header's fields 05 to 07 say of each kind of file. */
export const TRANSACOES = {
  remessa: { remetente: 'BFO', destinatario: 'SDT', transacao: 'TPR' },
  confirmacao: { remetente: 'SDT', destinatario: 'BFO', transacao: 'CRT' },
  retorno: { remetente: 'SDT', destinatario: 'BFO', transacao: 'RTP' },
};
export type TipoDeMovimento = keyof typeof TRANSACOES;

/** Stands in for a presenter's code of more than three characters. */
export const CODIGO_LONGO = '999';

/** Records are numbered in four digits, the header and the trailer among them. */
export const MAXIMO_DE_DETALHES = 9997;

/** Each co-debtor is a further detail of the same title. */
export const ehTitulo = ({ ordemDoDevedor = 0 }: Partial<Detalhe>): boolean => ordemDoDevedor <= 1;
