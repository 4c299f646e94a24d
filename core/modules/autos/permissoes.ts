export const LAVRAR_AUTOS = 'autos.lavrar';
export const CANCELAR_AUTOS = 'autos.cancelar';
