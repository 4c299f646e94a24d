import type { TitularesAEditarQuery } from './imoveis.generated';

export type ImovelComTitulos = NonNullable<TitularesAEditarQuery['imovel']>;
export type Titulo = ImovelComTitulos['titularidades'][number];

export const PAPEIS = { PROPRIETARIO: 'Proprietário', DOMINIO_UTIL: 'Titular do domínio útil', POSSUIDOR: 'Possuidor' };

/** Two records of one owner that were merged are one owner. */
export const titulosAtuais = ({ titularidades }: ImovelComTitulos): Titulo[] =>
  titularidades
    .filter(({ fim }) => !fim)
    .filter((titulo, index, todos) => todos.findIndex((um) => um.contribuinte.id === titulo.contribuinte.id) === index);
