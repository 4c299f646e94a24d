export { avisarDoAjuste, DialogoDeAjuste, useAjusteForm } from './DialogoDeAjuste';
export { Efeito } from './Efeito';
export { ESTADOS } from './estados';
export { TabelaDeAjustes } from './TabelaDeAjustes';
