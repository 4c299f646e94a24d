export { Avisos } from './Avisos';
export { CotaUnica } from './CotaUnica';
export { sugestao, useEscolha } from './escolha';
export { Grupo } from './Grupo';
export { AvisoDeReducao, type Reducao } from './Reducao';
export { Total } from './Total';
export { TudoEmDia } from './TudoEmDia';
