import type { MateriaUrbana } from './listas/listas.generated';

export const FISCALIZAR = 'urbana.fiscalizar';

export const MATERIAS: Record<MateriaUrbana, string> = {
  OBRA: 'Obra',
  TERRENO: 'Terreno ou calçada',
  ATIVIDADE: 'Comércio ou outra atividade',
  VIA_PUBLICA: 'Uso da via pública',
  OUTRA: 'Outra postura',
};
