export function semAcentos(texto: string): string {
  return texto.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** The form in which names are compared and searched: no accents, lower case, single spaces. */
export function normalizar(texto: string): string {
  return semAcentos(texto).toLowerCase().replace(/\s+/g, ' ').trim();
}

/** `68005-000`, from its eight digits. */
export const formatarCep = (cep: string): string => cep.replace(/^\d{5}/, '$&-');

/** `(93) 99123-4567`, from the digits with their DDD. */
export const formatarTelefone = (digitos: string): string => digitos.replace(/^(\d\d)(\d+)(\d{4})$/, '($1) $2-$3');

export const UFS = 'AC AL AM AP BA CE DF ES GO MA MG MS MT PA PB PE PI PR RJ RN RO RR RS SC SE SP TO'.split(' ');
