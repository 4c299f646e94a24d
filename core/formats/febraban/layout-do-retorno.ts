import { centavos, dataAaaammdd, digitos, inteiro, Layout, opcional, texto } from '../largura-fixa/index.js';

export const LARGURA = 150;

/** The last position of record G that can hold data. */
export const FIM_DO_PAGAMENTO = 141;

export const ENVIADO_PELO_BANCO = '2';

export const CABECALHO = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  sentido: [2, 2, digitos, 'remessa ou retorno'],
  convenio: [3, 22, texto, 'convênio'],
  nomeDoOrgao: [23, 42, texto, 'nome do órgão'],
  banco: [43, 45, digitos, 'código do banco'],
  nomeDoBanco: [46, 65, texto, 'nome do banco'],
  data: [66, 73, dataAaaammdd, 'data do arquivo'],
  nsa: [74, 79, inteiro, 'NSA'],
  versao: [80, 81, texto, 'versão do leiaute'],
  servico: [82, 98, texto, 'serviço'],
});

export const PAGAMENTO = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  pagoEm: [22, 29, dataAaaammdd, 'data do pagamento'],
  creditadoEm: [30, 37, opcional(dataAaaammdd), 'data do crédito'],
  codigoBarras: [38, 81, digitos, 'código de barras'],
  valor: [82, 93, centavos, 'valor recebido'],
  tarifa: [94, 100, opcional(centavos), 'tarifa'],
  nsr: [101, 108, inteiro, 'NSR'],
  agencia: [109, 116, texto, 'agência arrecadadora'],
  canal: [117, 117, texto, 'forma de arrecadação'],
  autenticacao: [118, 140, texto, 'autenticação'],
  meio: [141, 141, texto, 'forma de pagamento'],
});

export const TRAILER = new Layout(LARGURA, {
  registro: [1, 1, texto, 'tipo de registro'],
  registros: [2, 7, inteiro, 'total de registros'],
  total: [8, 24, centavos, 'valor total'],
});

/** Each channel has a digit, for payments made with the guia in hand, and a letter, for those without. */
const CANAIS = {
  '1a': 'guichê de caixa',
  '2b': 'autoatendimento',
  '3c': 'internet',
  '4f': 'outros meios',
  '5d': 'correspondente bancário',
  '6e': 'telefone',
  '7g': 'casa lotérica',
  '8h': 'cartão multibanco',
  '9i': 'Pix',
  l: 'correspondente digital',
};

export function nomeDoCanal(canal: string): string {
  if (!canal) return 'não informado';
  return Object.entries(CANAIS).find(([codigos]) => codigos.includes(canal))?.[1] ?? `canal ${canal}`;
}
