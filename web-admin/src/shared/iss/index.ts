export { CamposDaDps } from './CamposDaDps';
export { EnderecoFiscalFields } from './EnderecoFiscalFields';
export type { DpsCompletaFragment, DpsInput, TributacaoCompletaFragment } from './iss.generated';
export { ItemDeServicoInput, useListaDeServicos } from './ItemDeServicoInput';
export { EnderecoPorExtenso, NomeDoMunicipio, PaisInput } from './lugares';
export { MunicipioInput } from './MunicipioInput';
export * from './palavras';
export { ParteFields } from './ParteFields';
export { ResumoDaTributacao } from './ResumoDaTributacao';
export {
  dpsDosValores,
  enderecoDosValores,
  parteDosValores,
  valoresDaDps,
  valoresDaParte,
  valoresDoEndereco,
  type ValoresDaDps,
  type ValoresDaParte,
  type ValoresDoEndereco,
} from './valores';
