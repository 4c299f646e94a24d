import { formatarData, formatarReais, type Data } from '../../kernel/index.js';
import {
  BANCOS_DE_BOLETO,
  formatarLinhaDoBoleto,
  lerCodigoDePagamento,
  vencimentoDoFator,
  type CodigoDoBoleto,
} from '../boleto/index.js';
import { formatarLinhaDigitavel, type CodigoDeBarras } from '../febraban/index.js';
import { INICIO_DO_BR_CODE, lerBrCode, type BrCode } from '../pix/index.js';
import { ficha } from './formato.js';

/** What a code holds, as values and as pt-BR text for a person. */
export type InspecaoDeCodigo = { readonly explicacao: string } & (
  | ({ readonly tipo: 'codigoDeBarras' } & CodigoDeBarras)
  | ({ readonly tipo: 'boleto'; readonly vencimento: Data | null } & CodigoDoBoleto)
  | ({ readonly tipo: 'pix' } & BrCode)
);

const SEGMENTOS: Record<string, string> = {
  1: 'prefeitura',
  2: 'saneamento',
  3: 'energia elétrica e gás',
  4: 'telecomunicações',
  5: 'órgão governamental',
  6: 'emissor identificado pelo CNPJ',
  7: 'multa de trânsito',
  9: 'uso do próprio banco',
};

function explicarCodigoDeBarras(codigo: CodigoDeBarras): string {
  return ficha('Código de barras de arrecadação (FEBRABAN), com os dígitos verificadores corretos', {
    'Código de barras': codigo.codigoBarras,
    'Linha digitável': formatarLinhaDigitavel(codigo.codigoBarras),
    Segmento: `${codigo.segmento} (${SEGMENTOS[codigo.segmento] ?? 'desconhecido'})`,
    Valor:
      codigo.valor === null ? `não vem em reais; a referência é ${codigo.referencia}` : formatarReais(codigo.valor),
    Emissor: codigo.emissor,
    'Campo livre': codigo.campoLivre,
  });
}

function explicarPix(pix: BrCode): string {
  return ficha(`Código Pix ${pix.url ? 'dinâmico' : 'estático'}, com o verificador (CRC) correto`, {
    Recebedor: `${pix.nome}, ${pix.cidade}`,
    Chave: pix.chave,
    Cobrança: pix.url,
    Valor: pix.valor === null ? 'não vem no código' : formatarReais(pix.valor),
    Identificador: pix.txid,
  });
}

function explicarBoleto(boleto: CodigoDoBoleto, vencimento: Data | null): string {
  const banco = BANCOS_DE_BOLETO.find(({ codigo }) => codigo === boleto.banco);
  return ficha('Boleto bancário, com os dígitos verificadores corretos', {
    'Código de barras': boleto.codigoBarras,
    'Linha digitável': formatarLinhaDoBoleto(boleto.codigoBarras),
    Banco: banco ? `${banco.codigo} ${banco.nome}` : boleto.banco,
    Valor: boleto.valor ? formatarReais(boleto.valor) : 'não vem no código',
    Vencimento: vencimento
      ? `${formatarData(vencimento)} (fator ${boleto.fator}, que se repete a cada 9.000 dias)`
      : 'não vem no código',
    'Nosso número': boleto.nossoNumero,
    'Campo livre': boleto.campoLivre,
  });
}

export const parecePix = (texto: string): boolean =>
  texto.trimStart().startsWith(INICIO_DO_BR_CODE) || /br\.gov\.bcb\.pix/i.test(texto);

/** Tells a code, even a mistyped one, from a file's name or other text. */
export function pareceCodigo(texto: string): boolean {
  return parecePix(texto) || /^[\d\s.\p{Pd}\p{Cf}]{20,}$/u.test(texto);
}

/** Explains a barcode, a linha digitável or a Pix code. A boleto's due date depends on the day that it is read. */
export function inspecionarCodigo(texto: string, hoje: Data): InspecaoDeCodigo {
  if (parecePix(texto)) {
    const pix = lerBrCode(texto);
    return { tipo: 'pix', ...pix, explicacao: explicarPix(pix) };
  }
  const codigo = lerCodigoDePagamento(texto);
  if ('segmento' in codigo) return { tipo: 'codigoDeBarras', ...codigo, explicacao: explicarCodigoDeBarras(codigo) };
  const vencimento = codigo.fator === null ? null : vencimentoDoFator(codigo.fator, hoje);
  return { tipo: 'boleto', ...codigo, vencimento, explicacao: explicarBoleto(codigo, vencimento) };
}
