export const LAVRAR_AUTOS = 'autos.lavrar';
