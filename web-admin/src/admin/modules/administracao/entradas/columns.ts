import type { Column } from '@/shared/ui';
import { pathOf } from '../usuarios/usuario';
import { AREAS } from '../words';
import type { ListarTentativasQuery } from './entradas.generated';

type Entrada = Pick<
  ListarTentativasQuery['acessos']['nodes'][number],
  'usuario' | 'area' | 'meio' | 'provedor' | 'aparelho' | 'ip'
>;

export const WHO: Column<Entrada>[] = [
  {
    label: 'Quem',
    value: ({ usuario }) => usuario?.nome ?? 'Desconhecido',
    link: ({ usuario }) => usuario && pathOf(usuario),
  },
  { label: 'Área', value: ({ area }) => AREAS[area] },
];

export const HOW: Column<Entrada>[] = [
  { label: 'Meio', value: ({ meio, provedor }) => provedor ?? (meio === 'SENHA' ? 'Senha' : 'Certificado digital') },
  { label: 'Aparelho', value: ({ aparelho }) => aparelho },
  { label: 'Endereço IP', value: ({ ip }) => ip },
];
