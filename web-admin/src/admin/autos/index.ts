export { ItensDoAuto } from './ItensDoAuto';
export { PreviaDoAuto } from './PreviaDoAuto';
export { itensParaEnviar, novaParcela, novoItem, type ItemDoAutoInput, type ValoresDoItem } from './valores';
