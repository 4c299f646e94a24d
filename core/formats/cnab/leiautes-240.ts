// FEBRABAN's CNAB 240 for cobrança, and where each bank departs from it.
import type { Valores } from './campos.js';
import { INSTRUCOES, registro, zeros, type Leiaute, type Registros, type Tabela } from './leiaute.js';
import { CODIGOS_DO_ITAU, CODIGOS_FEBRABAN } from './ocorrencias.js';

const BENEFICIARIO: Tabela = { tipoDeDocumento: [18, 18], documento: [19, 32], hora: [152, 157] };

/** Agency and account with their digits, as most banks write them from this column on. */
const contaEm = (de: number): Tabela => ({
  agencia: [de, de + 4],
  digitoDaAgencia: [de + 5, de + 5],
  conta: [de + 6, de + 17],
  digitoDaConta: [de + 18, de + 18],
});

const CABECALHO: Tabela = {
  banco: [1, 3],
  4: '00000',
  nome: [73, 102],
  nomeDoBanco: [103, 132],
  data: [144, 151],
  nsa: [158, 163],
};

const LOTE: Tabela = {
  banco: [1, 3],
  lote: [4, 7],
  8: '1',
  10: '01',
  tipoDeDocumento: [18, 18],
  documento: [19, 33],
  nome: [74, 103],
  nsaDoLote: [184, 191],
  dataDoLote: [192, 199],
};

const DETALHE: Tabela = { banco: [1, 3], lote: [4, 7], 8: '3', sequencia: [9, 13], movimento: [16, 17] };

/** Of kind "other" and not accepted; no interest, discount or protest, since a guia is worth one amount. */
const P: Tabela = {
  numeroDoDocumento: [63, 77],
  vencimento: [78, 85],
  valor: [86, 100],
  101: zeros(5),
  107: '99N',
  emissao: [110, 117],
  118: '3',
  119: zeros(77),
  221: '300',
  224: '1',
  diasParaBaixa: [225, 227],
  228: `09${zeros(10)}`,
};

const Q: Tabela = {
  tipoDoPagador: [18, 18],
  documentoDoPagador: [19, 33],
  nomeDoPagador: [34, 73],
  endereco: [74, 113],
  bairro: [114, 128],
  cep: [129, 136],
  cidade: [137, 151],
  uf: [152, 153],
  154: zeros(16),
  210: '000',
};

const T: Tabela = {
  numeroDoDocumento: [59, 73],
  vencimento: [74, 81],
  valor: [82, 96],
  agenciaRecebedora: [100, 104],
  tarifa: [199, 213],
  motivos: [214, 223],
};

const U: Tabela = {
  acrescimos: [18, 32],
  desconto: [33, 47],
  abatimento: [48, 62],
  63: zeros(15),
  pago: [78, 92],
  liquido: [93, 107],
  108: zeros(30),
  ocorridoEm: [138, 145],
  creditadoEm: [146, 153],
};

const FIM_DO_LOTE: Tabela = { banco: [1, 3], lote: [4, 7], 8: '5', registros: [18, 23] };
const TRAILER: Tabela = { banco: [1, 3], 4: '99999', lotes: [18, 23], registros: [24, 29] };

interface Diferencas {
  readonly cabecalho: Tabela;
  readonly lote: Tabela;
  readonly fimDoLote?: Tabela;
}

function registros(sentido: '1R' | '2T', banco: Diferencas, segmentos: Record<string, Tabela>): Registros {
  return {
    cabecalho: registro(240, { ...CABECALHO, 143: sentido.charAt(0), ...banco.cabecalho }),
    lote: {
      cabecalho: registro(240, { ...LOTE, 9: sentido.charAt(1), ...banco.lote }),
      trailer: registro(240, { ...FIM_DO_LOTE, ...banco.fimDoLote }),
    },
    titulo: Object.entries(segmentos).map(([letra, tabela]) => [
      letra,
      registro(240, { ...DETALHE, 14: letra, ...tabela }),
    ]),
    trailer: registro(240, TRAILER),
  };
}

const remessa = (banco: Diferencas, p: Tabela, q?: Tabela) =>
  registros('1R', banco, { P: { ...P, ...p }, Q: { ...Q, ...q } });

const retorno = (banco: Diferencas, t: Tabela) => registros('2T', banco, { T: { ...T, ...t }, U });

const COMUM = { largura: 240, codigos: CODIGOS_FEBRABAN, instrucoes: INSTRUCOES } as const;

const BB: Diferencas = {
  cabecalho: {
    ...BENEFICIARIO,
    convenio: [33, 41],
    42: '0014',
    carteira: [46, 47],
    variacao: [48, 50],
    ...contaEm(53),
    164: '08300000',
  },
  lote: {
    14: '042',
    convenio: [34, 42],
    43: '0014',
    carteira: [47, 48],
    variacao: [49, 51],
    ...contaEm(54),
    200: zeros(8),
  },
};
const TITULO_DO_BB: Tabela = { ...contaEm(18), nossoNumeroComDigito: [38, 57], 58: '7' };

const BANCO_DO_BRASIL: Leiaute = {
  ...COMUM,
  banco: '001',
  nomeDoBanco: 'BANCO DO BRASIL S.A.',
  identificacao: ['convenio'],
  remessa: remessa(BB, { ...TITULO_DO_BB, 59: '1122' }),
  retorno: retorno(BB, TITULO_DO_BB),
  limite: ({ carteira }) => (carteira === '17' ? undefined : 'só é conhecido para a carteira 17'),
};

const CNPJ_NO_SANTANDER: Tabela = { tipoDeDocumento: [17, 17], documento: [18, 32], 164: '040' };
const contaDoSantanderEm = (de: number): Tabela => ({
  agencia: [de, de + 3],
  digitoDaAgencia: [de + 4, de + 4],
  conta: [de + 5, de + 13],
  digitoDaConta: [de + 14, de + 14],
});

/** The bank gives one code for each width. */
export const transmissaoCom =
  (algarismos: number): Leiaute['limite'] =>
  ({ transmissao }) =>
    transmissao.length === algarismos ? undefined : `pede o código de transmissão de ${algarismos} algarismos`;

const SANTANDER: Leiaute = {
  ...COMUM,
  banco: '033',
  nomeDoBanco: 'BANCO SANTANDER',
  identificacao: ['convenio'],
  loteContaSoDetalhes: true,
  comoRecibo: true,
  limite: transmissaoCom(15),
  remessa: remessa(
    { cabecalho: { ...CNPJ_NO_SANTANDER, transmissao: [33, 47] }, lote: { 14: '030', transmissao: [54, 68] } },
    {
      ...contaDoSantanderEm(18),
      contaComDigito: [33, 42],
      nossoNumero: [45, 56],
      digito: [57, 57],
      58: '511',
      107: '17N',
      228: '00',
    },
    { 210: zeros(12) },
  ),
  retorno: retorno(
    {
      cabecalho: { ...CNPJ_NO_SANTANDER, ...contaDoSantanderEm(33), convenio: [53, 61] },
      lote: { 14: '040', convenio: [34, 42], ...contaDoSantanderEm(54) },
    },
    {
      ...contaDoSantanderEm(18),
      nossoNumero: [41, 52],
      digito: [53, 53],
      numeroDoDocumento: [55, 69],
      vencimento: [70, 77],
      valor: [78, 92],
      agenciaRecebedora: [96, 99],
      tarifa: [194, 208],
      motivos: [209, 218],
    },
  ),
};

const beneficiarioDaCaixaEm = (de: number): Tabela => ({
  agencia: [de, de + 4],
  digitoDaAgencia: [de + 5, de + 5],
  convenio: [de + 6, de + 11],
  [de + 12]: zeros(8),
});
const caixa = (ambiente: string): Diferencas => ({
  cabecalho: { ...BENEFICIARIO, 33: zeros(20), ...beneficiarioDaCaixaEm(53), 164: '10100000', 192: ambiente },
  lote: { 12: '00060', convenioRepetido: [34, 39], 40: zeros(14), ...beneficiarioDaCaixaEm(54), 200: zeros(8) },
  fimDoLote: { 24: zeros(69) },
});

export const limiteDaCaixa: Leiaute['limite'] = ({ convenio }) =>
  convenio.length > 6 ? 'não é conhecido para códigos de beneficiário de sete algarismos' : undefined;

const CAIXA: Leiaute = {
  ...COMUM,
  banco: '104',
  nomeDoBanco: 'CAIXA ECONOMICA FEDERAL',
  identificacao: ['convenio'],
  remessa: remessa(caixa('REMESSA-PRODUCAO'), {
    ...beneficiarioDaCaixaEm(18),
    38: '000',
    nossoNumero: [41, 57],
    58: '11220',
    numeroDoDocumento: [63, 73],
    106: '0',
  }),
  retorno: retorno(caixa('RETORNO-PRODUCAO'), {
    convenio: [24, 29],
    nossoNumero: [40, 56],
    digito: [57, 57],
    numeroDoDocumento: [59, 69],
  }),
  limite: limiteDaCaixa,
};

const NO_BRADESCO: Diferencas = {
  cabecalho: { ...BENEFICIARIO, convenio: [33, 52], ...contaEm(53), 164: '08401600' },
  lote: { 14: '042', convenio: [34, 53], ...contaEm(54), 200: zeros(8) },
  fimDoLote: { 24: zeros(92) },
};
const TITULO_DO_BRADESCO: Tabela = {
  ...contaEm(18),
  carteira: [38, 40],
  41: zeros(5),
  nossoNumero: [46, 56],
  digito: [57, 57],
  58: '1',
};

const BRADESCO: Leiaute = {
  ...COMUM,
  banco: '237',
  nomeDoBanco: 'BRADESCO',
  identificacao: ['agencia', 'conta'],
  remessa: remessa(NO_BRADESCO, { ...TITULO_DO_BRADESCO, 59: '1122', 106: '0' }),
  retorno: retorno(NO_BRADESCO, TITULO_DO_BRADESCO),
};

const contaDoItauEm = (de: number): Tabela => ({
  agencia: [de, de + 4],
  conta: [de + 6, de + 17],
  digitoDaConta: [de + 19, de + 19],
});
const NO_ITAU: Diferencas = {
  cabecalho: { ...BENEFICIARIO, ...contaDoItauEm(53), 164: '04000000', 226: '000' },
  lote: { 12: '00030', ...contaDoItauEm(54), 200: zeros(8) },
  fimDoLote: { 24: zeros(92) },
};
const TITULO_DO_ITAU: Tabela = { ...contaDoItauEm(18), carteira: [38, 40], nossoNumero: [41, 48], digito: [49, 49] };

/** Itaú's manual calls the amount "credited". It is gross only when it already is what the título asked for. */
const brutoNoItau = ({ pago, tarifa, valor, acrescimos, desconto, abatimento }: Valores) =>
  pago === valor + acrescimos - desconto - abatimento ? pago : pago + tarifa;

const ITAU: Leiaute = {
  ...COMUM,
  banco: '341',
  nomeDoBanco: 'BANCO ITAU SA',
  identificacao: ['agencia', 'conta'],
  codigos: CODIGOS_DO_ITAU,
  bruto: brutoNoItau,
  remessa: remessa(
    NO_ITAU,
    {
      ...TITULO_DO_ITAU,
      58: zeros(5),
      numeroDoDocumento: [63, 72],
      106: '0',
      118: '0',
      221: '000',
      diasParaBaixa: [225, 226],
      227: '0',
      228: zeros(12),
    },
    { nomeDoPagador: [34, 63] },
  ),
  retorno: retorno(NO_ITAU, { ...TITULO_DO_ITAU, numeroDoDocumento: [59, 68], motivos: [214, 221] }),
};

const NO_SICOOB: Diferencas = {
  cabecalho: { ...BENEFICIARIO, ...contaEm(53), 164: '08100000' },
  lote: { 14: '040', ...contaEm(54), 200: zeros(8) },
};
const TITULO_DO_SICOOB: Tabela = {
  ...contaEm(18),
  nossoNumero: [38, 46],
  digito: [47, 47],
  48: '01',
  variacao: [50, 51],
  52: '4',
  carteira: [58, 58],
};

const SICOOB: Leiaute = {
  ...COMUM,
  banco: '756',
  nomeDoBanco: 'SICOOB',
  identificacao: ['agencia', 'conta'],
  remessa: remessa(
    { ...NO_SICOOB, fimDoLote: { titulos: [24, 29], somaDosTitulos: [30, 46], 47: zeros(69) } },
    { ...TITULO_DO_SICOOB, 59: '0 22', 118: '0', 224: '0', diasParaBaixa: undefined },
  ),
  retorno: retorno(NO_SICOOB, TITULO_DO_SICOOB),
};

export const LEIAUTES_240: readonly Leiaute[] = [BANCO_DO_BRASIL, SANTANDER, CAIXA, BRADESCO, ITAU, SICOOB];
