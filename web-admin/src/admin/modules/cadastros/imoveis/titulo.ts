import { date } from '@/shared/format';
import type { Column } from '@/shared/ui';
import type { TitularesAEditarQuery } from './imoveis.generated';

export type ImovelComTitulos = NonNullable<TitularesAEditarQuery['imovel']>;
export type Titulo = ImovelComTitulos['titularidades'][number];

export const PAPEIS = { PROPRIETARIO: 'Proprietário', DOMINIO_UTIL: 'Titular do domínio útil', POSSUIDOR: 'Possuidor' };

export const COLUNAS_DE_TITULARES: Column<Titulo>[] = [
  {
    label: 'Nome',
    value: ({ contribuinte }) => contribuinte.nome,
    link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
  },
  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
  { label: 'A que título', value: ({ papel }) => PAPEIS[papel] },
  { label: 'Desde', render: ({ inicio }) => (inicio ? date(inicio) : 'Antes dos registros') },
  { label: 'Até', render: ({ fim }) => (fim ? date(fim) : 'Hoje') },
];

/** Two records of one owner that were merged are one owner. */
export const titulosAtuais = ({ titularidades }: ImovelComTitulos): Titulo[] =>
  titularidades
    .filter(({ fim }) => !fim)
    .filter((titulo, index, todos) => todos.findIndex((um) => um.contribuinte.id === titulo.contribuinte.id) === index);
