export const VER_PROTESTOS = 'protestos.ler';
export const GERIR_PROTESTOS = 'protestos.gerir';
/** A retorno settles debts. */
export const RECEBER_DA_CRA = 'protestos.receber';
export const CONFIGURAR_CRA = 'protestos.configurar';
