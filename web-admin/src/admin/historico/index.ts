export { default as Historico } from './Historico';
export { LinhaDoTempo } from './LinhaDoTempo';
export { Mudancas } from './Mudancas';
