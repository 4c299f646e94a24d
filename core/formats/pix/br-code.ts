import { entradaInvalida, escreverDinheiro, lerDinheiro, semAcentos, type Centavos } from '../../kernel/index.js';
import { lerChavePix } from './chave.js';

export interface BrCode {
  /** A static code names a key; a dynamic one, the bank's address for the charge. */
  readonly chave: string | null;
  readonly url: string | null;
  /** `null` when the payer, or the charge at `url`, says how much. */
  readonly valor: Centavos | null;
  readonly nome: string;
  readonly cidade: string;
  readonly txid: string | null;
}

const ID = {
  formato: '00',
  conta: '26',
  categoria: '52',
  moeda: '53',
  valor: '54',
  pais: '58',
  nome: '59',
  cidade: '60',
  adicionais: '62',
};
const NA_CONTA = { dominio: '00', chave: '01', url: '25' };
const NOS_ADICIONAIS = { txid: '05' };

const DOMINIO = 'br.gov.bcb.pix';
const REAL = '986';
const SEM_TXID = '***';
const ABERTURA_DO_CRC = '6304';
const MAIOR_VALOR = 999_999_999_999n;

export const INICIO_DO_BR_CODE = '000201';

/** CRC-16/CCITT-FALSE, as four upper-case hex digits. */
function crc16(texto: string): string {
  let crc = 0xffff;
  for (const byte of Buffer.from(texto)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc.toString(16).toUpperCase().padStart(4, '0');
}

const campo = (id: string, valor: string) => id + String(valor.length).padStart(2, '0') + valor;

function abreviar(nomeDoCampo: 'nome' | 'cidade', texto: string, tamanho: number): string {
  const simples = semAcentos(texto)
    .replace(/[^!-~]+/g, ' ')
    .trim();
  if (!simples) throw entradaInvalida(nomeDoCampo, `O código Pix exige o campo "${nomeDoCampo}" do recebedor.`);
  return simples.slice(0, tamanho).trimEnd();
}

/** A static code, the "copia e cola" text that the QR image holds. Name and city lose accents and are cut to fit. */
export function montarBrCode(dados: {
  chave: string;
  valor: Centavos;
  nome: string;
  cidade: string;
  txid: string;
}): string {
  const { chave, valor, nome, cidade, txid } = dados;
  if (valor <= 0n || valor > MAIOR_VALOR)
    throw entradaInvalida('valor', 'O valor de um código Pix deve ser maior que zero e menor que dez bilhões.');
  if (!/^[A-Za-z\d]{1,25}$/.test(txid))
    throw entradaInvalida('txid', `"${txid}" não identifica um Pix. Use até 25 letras e algarismos.`);
  const corpo = [
    campo(ID.formato, '01'),
    campo(ID.conta, campo(NA_CONTA.dominio, DOMINIO) + campo(NA_CONTA.chave, lerChavePix(chave))),
    campo(ID.categoria, '0000'),
    campo(ID.moeda, REAL),
    campo(ID.valor, escreverDinheiro(valor)),
    campo(ID.pais, 'BR'),
    campo(ID.nome, abreviar('nome', nome, 25)),
    campo(ID.cidade, abreviar('cidade', cidade, 15)),
    campo(ID.adicionais, campo(NOS_ADICIONAIS.txid, txid)),
    ABERTURA_DO_CRC,
  ].join('');
  return corpo + crc16(corpo);
}

const recusar = (causa: string) => entradaInvalida('pix', `O código Pix ${causa}. Copie-o de novo, inteiro.`);

function lerCampos(texto = ''): Map<string, string> {
  const campos = new Map<string, string>();
  for (let inicio = 0; inicio < texto.length;) {
    const abertura = texto.slice(inicio, inicio + 4);
    const id = abertura.slice(0, 2);
    const fim = inicio + 4 + Number(abertura.slice(2));
    if (!/^\d{4}$/.test(abertura) || fim > texto.length || campos.has(id))
      throw recusar(`tem um campo malformado ou repetido em "${abertura}"`);
    campos.set(id, texto.slice(inicio + 4, fim));
    inicio = fim;
  }
  return campos;
}

/** Without the line breaks and invisible marks that copying adds. */
export const limparBrCode = (texto: string): string => texto.replace(/[\r\n\p{Cf}]/gu, '').trim();

/** Reads a static or dynamic code, verifying its CRC. */
export function lerBrCode(texto: string): BrCode {
  const codigo = limparBrCode(texto);
  if (!codigo.startsWith(INICIO_DO_BR_CODE)) throw recusar(`não começa com ${INICIO_DO_BR_CODE}`);
  if (codigo.slice(-8, -4) !== ABERTURA_DO_CRC) throw recusar('está incompleto: falta o verificador (CRC) no fim');
  if (codigo.slice(-4).toUpperCase() !== crc16(codigo.slice(0, -4)))
    throw recusar('foi alterado: o verificador (CRC) não confere');

  const campos = lerCampos(codigo);
  const conta = lerCampos(campos.get(ID.conta));
  if (conta.get(NA_CONTA.dominio)?.toLowerCase() !== DOMINIO) throw recusar('não traz uma conta Pix');
  if (campos.get(ID.moeda) !== REAL) throw recusar('não está em reais');
  const [nome, cidade, quantia] = [campos.get(ID.nome), campos.get(ID.cidade), campos.get(ID.valor)];
  if (!nome || !cidade) throw recusar('não traz o nome e a cidade do recebedor');
  const valor = quantia === undefined ? null : lerDinheiro(quantia);
  if (valor === undefined || (valor ?? 0n) < 0n) throw recusar('traz um valor que não é uma quantia em reais');
  const txid = lerCampos(campos.get(ID.adicionais)).get(NOS_ADICIONAIS.txid) ?? SEM_TXID;
  return {
    chave: conta.get(NA_CONTA.chave) ?? null,
    url: conta.get(NA_CONTA.url) ?? null,
    valor,
    nome,
    cidade,
    txid: txid === SEM_TXID ? null : txid,
  };
}
