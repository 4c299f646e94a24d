import { agrupar, formatarData, formatarReais, somar, type Centavos } from '../../kernel/index.js';
import { decodificar } from '../codificacao/index.js';
import {
  formatarLinhaDigitavel,
  lerCodigoDeBarras,
  lerRetorno,
  nomeDoCanal,
  type CodigoDeBarras,
  type Retorno,
} from '../febraban/index.js';
import { INICIO_DO_BR_CODE, lerBrCode, type BrCode } from '../pix/index.js';

interface ArquivoDeRetorno {
  readonly pagamentos: number;
  /** Before fees. */
  readonly total: Centavos;
  readonly tarifas: Centavos;
  readonly retornos: readonly Retorno[];
}

/** What a file or code holds, as values and as pt-BR text for a person. */
export type Inspecao = { readonly explicacao: string } & (
  | ({ readonly tipo: 'retorno' } & ArquivoDeRetorno)
  | ({ readonly tipo: 'codigoDeBarras' } & CodigoDeBarras)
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

/** No code is longer, so a larger file is not worth decoding to look for one. */
const MAIOR_CODIGO_EM_BYTES = 2048;

function ficha(titulo: string, itens: Record<string, string | number | null>): string {
  const linhas = Object.entries(itens).flatMap(([rotulo, valor]) =>
    // The text came from outside and goes to a terminal.
    valor === null ? [] : `  ${`${rotulo}:`.padEnd(18)}${String(valor).replace(/\p{Cc}/gu, ' ')}`,
  );
  return [titulo, ...linhas].join('\n');
}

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

function explicarRetorno(retorno: Retorno): string {
  const dias = [...agrupar(retorno.pagamentos, ({ pagoEm }) => pagoEm).keys()].sort().map(formatarData);
  const canais = agrupar(retorno.pagamentos, ({ canal }) => nomeDoCanal(canal));
  return ficha('Retorno de arrecadação (FEBRABAN, 150 posições), com a contagem e o total corretos', {
    Banco: `${retorno.banco} ${retorno.nomeDoBanco}`,
    Convênio: retorno.convenio,
    Arquivo: `NSA ${retorno.nsa}, de ${formatarData(retorno.data)}`,
    Pagamentos: retorno.pagamentos.length,
    'Pagos em': dias.length > 2 ? [dias[0], dias.at(-1)].join(' a ') : dias.join(' e ') || null,
    Canais: [...canais].map(([canal, pagos]) => `${canal} (${pagos.length})`).join(', ') || null,
    Total: formatarReais(retorno.total),
    Tarifas: formatarReais(retorno.tarifas),
    Líquido: formatarReais(retorno.total - retorno.tarifas),
  });
}

export const parecePix = (texto: string): boolean =>
  texto.trimStart().startsWith(INICIO_DO_BR_CODE) || /br\.gov\.bcb\.pix/i.test(texto);

/** Tells a code, even a mistyped one, from a file's name or other text. */
export function pareceCodigo(texto: string): boolean {
  return parecePix(texto) || /^[\d\s.\p{Pd}\p{Cf}]{20,}$/u.test(texto);
}

/** Explains a barcode, a linha digitável or a Pix code. */
export function inspecionarCodigo(texto: string): Inspecao {
  if (parecePix(texto)) {
    const pix = lerBrCode(texto);
    return { tipo: 'pix', ...pix, explicacao: explicarPix(pix) };
  }
  const codigo = lerCodigoDeBarras(texto);
  return { tipo: 'codigoDeBarras', ...codigo, explicacao: explicarCodigoDeBarras(codigo) };
}

/** Explains a bank return, or a text file that holds one code. */
export function inspecionarArquivo(bytes: Buffer): Inspecao {
  const texto = bytes.length <= MAIOR_CODIGO_EM_BYTES ? decodificar(bytes).trim() : '';
  if (pareceCodigo(texto)) return inspecionarCodigo(texto);
  const retornos = lerRetorno(bytes);
  return {
    tipo: 'retorno',
    pagamentos: retornos.reduce((soma, { pagamentos }) => soma + pagamentos.length, 0),
    total: somar(retornos, ({ total }) => total),
    tarifas: somar(retornos, ({ tarifas }) => tarifas),
    retornos,
    explicacao: retornos.map(explicarRetorno).join('\n\n'),
  };
}
