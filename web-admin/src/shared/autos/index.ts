export { Auto } from './Auto';
export { AutosDoProcesso, type AutoComItensFragment } from './auto.generated';
export { SITUACOES_DO_AUTO, SITUACOES_DO_ITEM } from './palavras';
