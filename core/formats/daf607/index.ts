export { escreverDaf607, type Daf607AEscrever } from './escrever-daf607.js';
export {
  lerDaf607,
  marcaDoPagamento,
  pareceDaf607,
  remessasDoDaf607,
  type Daf607,
  type DasPago,
} from './ler-daf607.js';
