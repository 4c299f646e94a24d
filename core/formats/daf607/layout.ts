// The official layout was not found. These positions are those on which public readers and one real file agree.
import { lerMes, type Mes } from '../../kernel/index.js';
import { centavos, dataAaaammdd, digitos, inteiro, Layout, opcional, texto, type Tipo } from '../largura-fixa/index.js';

export const LARGURA = 500;
export const MUNICIPAL = 'M';

const mesAaaamm: Tipo<Mes> = {
  esperado: 'um mês no formato AAAAMM',
  ler: (trecho) => lerMes(`${trecho.slice(0, 4)}-${trecho.slice(4)}`),
  escrever: (valor) => valor.replace('-', ''),
};

/** A CNPJ may hold letters. Its check digits are not judged, as the money came whatever they are. */
const cnpj: Tipo<string> = {
  esperado: 'um CNPJ',
  ler: (trecho) => (/^[0-9A-Z]{12}\d\d$/.test(trecho) ? trecho : undefined),
  escrever: (valor) => valor,
};

export const CABECALHO = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  sequencial: [2, 9, inteiro, 'número do registro'],
  convenio: [10, 29, texto, 'convênio'],
  data: [30, 37, dataAaaammdd, 'data do arquivo'],
  remessa: [38, 43, inteiro, 'número da remessa'],
  versao: [44, 45, texto, 'versão'],
  bancoArrecadador: [76, 78, digitos, 'banco arrecadador'],
  creditadoEm: [79, 86, opcional(dataAaaammdd), 'data do crédito'],
});

export const DETALHE = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  sequencial: [2, 9, inteiro, 'número do registro'],
  pagoEm: [10, 17, dataAaaammdd, 'data do pagamento'],
  vencimento: [18, 25, opcional(dataAaaammdd), 'vencimento'],
  cnpj: [75, 88, cnpj, 'CNPJ'],
  esfera: [100, 100, texto, 'esfera da receita'],
  competencia: [101, 106, mesAaaamm, 'competência'],
  principal: [107, 123, centavos, 'principal'],
  multa: [124, 140, centavos, 'multa'],
  juros: [141, 157, centavos, 'juros'],
  valorDoDas: [205, 221, centavos, 'valor autenticado'],
  autenticacao: [222, 244, texto, 'autenticação'],
  banco: [245, 247, texto, 'banco arrecadador'],
  agencia: [248, 251, texto, 'agência arrecadadora'],
  siafi: [456, 461, digitos, 'código SIAFI do município'],
  numeroDoDas: [462, 478, digitos, 'número do DAS'],
});

export const TRAILER = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  sequencial: [2, 9, texto, 'número do registro'],
  registros: [10, 15, inteiro, 'total de registros'],
  total: [16, 32, centavos, 'total repassado'],
});
