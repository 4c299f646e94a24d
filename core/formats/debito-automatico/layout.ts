// FEBRABAN's débito automático, version 04. Its header and trailer are those of the arrecadação return.
import { LARGURA } from '../febraban/index.js';
import { centavos, dataAaaammdd, inteiro, Layout, texto, type Tipo } from '../largura-fixa/index.js';

export const ENVIADO_AO_BANCO = '1';
export const EM_REAIS = '03';

/** Records of this service that say nothing about money or mandates. */
export const OUTROS_REGISTROS = 'CDHILTX';

/** The bank wants back exactly what it gave, so leading blanks stay. */
const literal: Tipo<string> = { ...texto, ler: (trecho) => trecho.trimEnd() };

const codigoDoResultado: Tipo<string> = {
  ...texto,
  esperado: 'duas letras ou algarismos',
  ler: (trecho) => (/^[0-9A-Z]{2}$/.test(trecho) ? trecho : undefined),
};

function codigos<Valor extends string>(valores: Record<Valor, string>): Tipo<Valor> {
  return {
    esperado: Object.values(valores).join(' ou '),
    ler: (trecho) => (Object.keys(valores) as Valor[]).find((valor) => valores[valor] === trecho),
    escrever: (valor) => valores[valor],
  };
}

const CONTA = {
  registro: [1, 1, texto, 'tipo de registro'],
  cliente: [2, 26, literal, 'identificação do cliente'],
  agencia: [27, 30, literal, 'agência'],
  conta: [31, 44, literal, 'conta'],
} as const;

export const OPCAO = new Layout(LARGURA, {
  ...CONTA,
  data: [45, 52, dataAaaammdd, 'data da opção'],
  movimento: [150, 150, codigos({ exclusao: '1', inclusao: '2' }), 'movimento'],
});

export const PEDIDO = new Layout(LARGURA, {
  ...CONTA,
  vencimento: [45, 52, dataAaaammdd, 'vencimento'],
  valor: [53, 67, centavos, 'valor'],
  moeda: [68, 69, texto, 'moeda'],
  // The field runs to 129, but banks give a meaning to what comes after 118.
  referencia: [70, 118, texto, 'uso da empresa'],
  movimento: [150, 150, codigos({ debito: '0', cancelamento: '1' }), 'movimento'],
});

export const RESULTADO = new Layout(LARGURA, {
  ...CONTA,
  data: [45, 52, dataAaaammdd, 'data do débito'],
  valor: [53, 67, centavos, 'valor'],
  codigo: [68, 69, codigoDoResultado, 'código do resultado'],
  referencia: [70, 118, texto, 'uso da empresa'],
  movimento: [150, 150, codigos({ debito: '0', cancelamento: '1' }), 'movimento'],
});

export const RECIBO = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  nsa: [2, 7, inteiro, 'NSA da remessa'],
  data: [8, 15, dataAaaammdd, 'data da remessa'],
  registros: [16, 21, inteiro, 'registros da remessa'],
  total: [22, 38, centavos, 'total da remessa'],
  processadaEm: [39, 46, dataAaaammdd, 'data do processamento'],
});
