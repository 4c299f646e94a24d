// CNAB 400 has no standard: these are the columns that the banks share, and each one's own.
import { INSTRUCOES, registro, zeros, type Leiaute, type Registros, type Tabela } from './leiaute.js';
import { limiteDaCaixa, transmissaoCom } from './leiautes-240.js';
import {
  CODIGOS_DA_CAIXA,
  CODIGOS_DO_BB,
  CODIGOS_DO_BRADESCO,
  CODIGOS_DO_ITAU,
  CODIGOS_DO_SANTANDER,
  CODIGOS_DO_SICOOB,
} from './ocorrencias.js';

const CABECALHO: Tabela = { 10: '01COBRANCA', nome: [47, 76], banco: [77, 79], nomeDoBanco: [80, 94], data: [95, 100] };

const BENEFICIARIO: Tabela = { tipoDeDocumento: [2, 3], documento: [4, 17] };

/** Not accepted; no instruction, interest or discount, since a guia is worth one amount. */
const DA_REMESSA: Tabela = {
  movimento: [109, 110],
  numeroDoDocumento: [111, 120],
  vencimento: [121, 126],
  valor: [127, 139],
  143: zeros(5),
  150: 'N',
  emissao: [151, 156],
  157: '0000',
  161: zeros(58),
  tipoDoPagador: [219, 220],
  documentoDoPagador: [221, 234],
  nomeDoPagador: [235, 274],
  endereco: [275, 314],
  cep: [327, 334],
};

const BAIRRO_E_CIDADE: Tabela = { bairro: [315, 326], cidade: [335, 349], uf: [350, 351] };

const DO_RETORNO: Tabela = {
  movimento: [109, 110],
  ocorridoEm: [111, 116],
  numeroDoDocumento: [117, 126],
  vencimento: [147, 152],
  valor: [153, 165],
  agenciaRecebedora: [169, 172],
  tarifa: [176, 188],
  abatimento: [228, 240],
  desconto: [241, 253],
  pago: [254, 266],
  acrescimos: [267, 279],
  creditadoEm: [296, 301],
};

function registros(cabecalho: Tabela, detalhe: Tabela, trailer?: Tabela): Registros {
  const numerado = (tabela: Tabela) => registro(400, { ...tabela, sequencia: [395, 400] });
  return {
    cabecalho: numerado({ ...CABECALHO, ...cabecalho }),
    titulo: [[detalhe[1] ?? '1', numerado({ 1: '1', ...detalhe })]],
    trailer: numerado({ 1: '9', ...trailer }),
  };
}

const remessa = (cabecalho: Tabela, detalhe: Tabela, trailer?: Tabela) =>
  registros({ 1: '01REMESSA', ...cabecalho }, { ...DA_REMESSA, ...detalhe }, trailer);

const retorno = (cabecalho: Tabela, detalhe: Tabela, trailer?: Tabela) =>
  registros({ 1: '02RETORNO', ...cabecalho }, { ...DO_RETORNO, ...detalhe }, { 2: '201', ...trailer });

const contaEm = (de: number): Tabela => ({
  agencia: [de, de + 3],
  digitoDaAgencia: [de + 4, de + 4],
  conta: [de + 5, de + 12],
  digitoDaConta: [de + 13, de + 13],
});

/** Sicoob's files are modelled on Banco do Brasil's. */
const CREDITO_E_TARIFA: Tabela = { creditadoEm: [176, 181], tarifa: [182, 188] };

const CABECALHO_DO_BB: Tabela = { ...contaEm(27), 41: zeros(6), nsa: [101, 107] };
const TITULO_DO_BB: Tabela = {
  1: '7',
  ...contaEm(18),
  convenio: [32, 38],
  nossoNumero: [64, 80],
  variacao: [92, 94],
  carteira: [107, 108],
};

const BANCO_DO_BRASIL: Leiaute = {
  banco: '001',
  nomeDoBanco: 'BANCODOBRASIL',
  largura: 400,
  identificacao: ['convenio'],
  codigos: CODIGOS_DO_BB,
  comoRecibo: true,
  instrucoes: INSTRUCOES,
  remessa: remessa(
    { ...CABECALHO_DO_BB, convenio: [130, 136] },
    {
      ...BENEFICIARIO,
      ...TITULO_DO_BB,
      81: zeros(4),
      95: zeros(7),
      140: '001',
      143: zeros(4),
      148: '05',
      nomeDoPagador: [235, 271],
      ...BAIRRO_E_CIDADE,
    },
  ),
  retorno: retorno(
    { ...CABECALHO_DO_BB, convenio: [150, 156] },
    { ...TITULO_DO_BB, motivos: [87, 88], ...CREDITO_E_TARIFA, liquido: [306, 318] },
  ),
  limite: ({ convenio }) => (convenio.length === 7 ? undefined : 'só é conhecido para convênios de sete algarismos'),
};

const TITULO_DO_SANTANDER: Tabela = { ...BENEFICIARIO, nossoNumero: [63, 69], digito: [70, 70], 108: '5' };

const SANTANDER: Leiaute = {
  banco: '033',
  nomeDoBanco: 'SANTANDER',
  largura: 400,
  // The header has room for only eight of the account's nine digits.
  identificacao: ['convenio'],
  codigos: CODIGOS_DO_SANTANDER,
  instrucoes: INSTRUCOES,
  comoRecibo: true,
  numeroSeRepete: true,
  tamanhoDoMotivo: 3,
  remessa: remessa(
    { transmissao: [27, 46], 101: zeros(16), 392: '000' },
    {
      ...TITULO_DO_SANTANDER,
      transmissao: [18, 37],
      71: zeros(6),
      78: zeros(20),
      102: zeros(6),
      140: '033',
      148: '05',
      ...BAIRRO_E_CIDADE,
      383: 'I',
      fimDaConta: [384, 385],
      392: '00',
    },
    { registros: [2, 7], somaDosTitulos: [8, 20], 21: zeros(374) },
  ),
  retorno: retorno(
    { agencia: [27, 30], convenio: [109, 117], nsa: [392, 394] },
    { ...TITULO_DO_SANTANDER, motivos: [137, 145] },
  ),
  limite: transmissaoCom(20),
};

const CABECALHO_DA_CAIXA: Tabela = { agencia: [27, 30], convenio: [31, 36], nsa: [390, 394] };
const TITULO_DA_CAIXA: Tabela = {
  ...BENEFICIARIO,
  agencia: [18, 21],
  convenio: [22, 27],
  nossoNumero: [57, 73],
  107: '01',
};

const CAIXA: Leiaute = {
  banco: '104',
  nomeDoBanco: 'C ECON FEDERAL',
  largura: 400,
  identificacao: ['convenio'],
  codigos: CODIGOS_DA_CAIXA,
  instrucoes: { ...INSTRUCOES, alterar: '05' },
  tamanhoDoMotivo: 3,
  remessa: remessa(CABECALHO_DA_CAIXA, {
    ...TITULO_DA_CAIXA,
    28: '2000',
    140: '104',
    148: '09',
    // To be written off if unpaid.
    157: '0200',
    ...BAIRRO_E_CIDADE,
    352: zeros(16),
    390: '00',
    diasParaBaixa: [392, 393],
    394: '1',
  }),
  retorno: retorno(CABECALHO_DA_CAIXA, { ...TITULO_DA_CAIXA, motivos: [80, 82], creditadoEm: [294, 299] }),
  limite: limiteDaCaixa,
};

const TITULO_DO_BRADESCO: Tabela = {
  carteira: [21, 24],
  agencia: [25, 29],
  conta: [30, 36],
  digitoDaConta: [37, 37],
  nossoNumero: [71, 81],
  digito: [82, 82],
};

const BRADESCO: Leiaute = {
  banco: '237',
  nomeDoBanco: 'BRADESCO',
  largura: 400,
  identificacao: ['convenio'],
  codigos: CODIGOS_DO_BRADESCO,
  instrucoes: INSTRUCOES,
  remessa: remessa(
    { convenio: [27, 46], 109: 'MX', nsa: [111, 117] },
    { 2: zeros(19), ...TITULO_DO_BRADESCO, 63: zeros(8), 83: `${zeros(10)}2N`, 106: '2', 140: '000', 148: '99' },
  ),
  retorno: retorno({ convenio: [27, 46], nsa: [109, 113] }, { ...TITULO_DO_BRADESCO, motivos: [319, 328] }),
};

const contaDoItauEm = (de: number): Tabela => ({
  agencia: [de, de + 3],
  [de + 4]: '00',
  conta: [de + 6, de + 10],
  digitoDaConta: [de + 11, de + 11],
});
const TITULO_DO_ITAU: Tabela = { ...BENEFICIARIO, ...contaDoItauEm(18), nossoNumero: [63, 70], 108: 'I' };

const ITAU: Leiaute = {
  banco: '341',
  nomeDoBanco: 'BANCO ITAU SA',
  largura: 400,
  identificacao: ['agencia', 'conta'],
  codigos: CODIGOS_DO_ITAU,
  instrucoes: INSTRUCOES,
  bruto: ({ pago, tarifa }) => pago + tarifa,
  remessa: remessa(contaDoItauEm(27), {
    ...TITULO_DO_ITAU,
    34: zeros(4),
    71: zeros(13),
    carteira: [84, 86],
    140: '341',
    148: '99',
    nomeDoPagador: [235, 264],
    ...BAIRRO_E_CIDADE,
    386: zeros(8),
  }),
  retorno: retorno(
    { ...contaDoItauEm(27), nsa: [109, 113] },
    { ...TITULO_DO_ITAU, carteira: [83, 85], digito: [94, 94], motivos: [378, 385] },
    { titulos: [213, 220], somaDosTitulos: [221, 234] },
  ),
};

/** Where Banco do Brasil's header has the account, Sicoob's has the client's code. */
const CABECALHO_DO_SICOOB: Tabela = {
  agencia: [27, 30],
  digitoDaAgencia: [31, 31],
  convenio: [32, 40],
  nsa: [101, 107],
};
const TITULO_DO_SICOOB: Tabela = {
  ...BENEFICIARIO,
  ...contaEm(18),
  32: zeros(6),
  nossoNumero: [63, 73],
  digito: [74, 74],
  75: '0100',
  variacao: [107, 108],
};

const SICOOB: Leiaute = {
  banco: '756',
  nomeDoBanco: 'BANCOOBCED',
  largura: 400,
  identificacao: ['convenio'],
  codigos: CODIGOS_DO_SICOOB,
  instrucoes: INSTRUCOES,
  remessa: remessa(CABECALHO_DO_SICOOB, {
    ...TITULO_DO_SICOOB,
    86: zeros(16),
    106: '2',
    140: '756',
    143: undefined,
    agenciaComDigito: [143, 147],
    148: '99',
    150: '0',
    // The town delivers it, and it is in reais.
    161: `${zeros(12)}2${zeros(19)}9${zeros(25)}`,
    ...BAIRRO_E_CIDADE,
    endereco: [275, 311],
    bairro: [312, 326],
    392: '00',
  }),
  retorno: retorno(CABECALHO_DO_SICOOB, { ...TITULO_DO_SICOOB, ...CREDITO_E_TARIFA }),
  limite: ({ conta }) => (Number(conta) < 1e8 ? undefined : 'só comporta contas de até oito algarismos'),
};

export const LEIAUTES_400: readonly Leiaute[] = [BANCO_DO_BRASIL, SANTANDER, CAIXA, BRADESCO, ITAU, SICOOB];
