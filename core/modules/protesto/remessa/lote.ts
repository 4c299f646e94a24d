import { ID } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import { DataScalar, field, output, rowBy } from '../../../platform/index.js';
import { VER_PROTESTOS } from '../permissoes.js';

export const SEQUENCIA_DOS_LOTES = 'lote_de_protesto';

@output('CDAs escolhidas de uma vez para ir a protesto em um dia.', VER_PROTESTOS)
export class LoteDeProtesto {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia a partir do qual os seus títulos entram em uma remessa.')
  enviarEm!: Data;

  numero!: bigint;
  atoId!: string;
}

export const lotePorId = rowBy<LoteDeProtesto>('lote_de_protesto');
