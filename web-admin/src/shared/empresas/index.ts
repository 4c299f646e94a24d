export { fatosDasAtividades } from './Atividades';
export { CamposDoEstabelecimento } from './CamposDoEstabelecimento';
export { Faturamento } from './Faturamento';
export * from './palavras';
export { ServicosInput } from './ServicosInput';
export * from './valores';
