export { avisarDoAjuste, DialogoDeAjuste, useAjusteForm } from './DialogoDeAjuste';
export { Efeito } from './Efeito';
export { ESTADOS } from './estados';
export { Pendentes } from './Pendentes';
export { TabelaDeAjustes } from './TabelaDeAjustes';
