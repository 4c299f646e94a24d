import type { Column } from '@/shared/ui';
import type { Mask } from '@/shared/ui/masks';
import type { TributoEditavelFragment } from './tributos.generated';

export type Receita = TributoEditavelFragment['receitas'][number];

export const ESPECIES: Record<Receita['especie'], string> = {
  IMPOSTO: 'Imposto',
  TAXA: 'Taxa',
  CONTRIBUICAO: 'Contribuição',
  TRANSFERENCIA: 'Transferência',
  OUTRA: 'Outra',
  EXTRAORCAMENTARIA: 'Extraorçamentária',
};

const comPontos = (texto: string) =>
  (/^(\d)(\d)?(\d)?(\d)?(\d\d?)?(\d)?(\d)?/.exec(texto.replace(/\D/g, '')) ?? []).slice(1).filter(Boolean).join('.');

export const NATUREZA: Mask = {
  type: comPontos,
  write: comPontos,
  read: (texto) => /^\d{7}1$/.exec(texto.replace(/\D/g, ''))?.[0],
  problem: 'São oito dígitos, e o último é 1 (principal).',
  length: 14,
};

export const COLUNAS: Column<Receita>[] = [
  { label: 'Receita', value: ({ nome }) => nome },
  { label: 'Espécie', value: ({ especie }) => ESPECIES[especie] },
  { label: 'Natureza de receita', kind: 'code', value: ({ natureza }) => natureza && comPontos(natureza) },
];
