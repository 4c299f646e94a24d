export { AtosDoInteressado } from './AtosDoInteressado';
export { ImpugnacaoDoProcesso, type ImpugnacaoFragment } from './contencioso.generated';
export { DefesaDoAuto } from './DefesaDoAuto';
export { DialogoDePeticao } from './DialogoDePeticao';
export { ImpugnarLancamento } from './Impugnar';
export { ListaDeImpugnacoes } from './ListaDeImpugnacoes';
export { FASES } from './palavras';
export { Quadro } from './Quadro';
