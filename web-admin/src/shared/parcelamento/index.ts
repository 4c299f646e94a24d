export { Andamento, Condicoes, DebitosDoAcordo, emVigor } from './Andamento';
export { colunasDoParcelamento, SITUACOES } from './colunas';
export { ParcelamentosDaPessoa } from './parcelamento.generated';
export { Prestacoes } from './Prestacoes';
