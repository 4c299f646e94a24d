import { ID } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { DataScalar, enumOf, field, output, rowsBy, sql } from '../../platform/index.js';
import { NOMES_DAS_CAUSAS, type CausaDoMarco } from './causas.js';
import { VER_PRESCRICAO } from './permissoes.js';

export const CausaDoMarcoEnum = enumOf('CausaDoMarco', 'Um fato que pode mudar a prescrição.', NOMES_DAS_CAUSAS);

@output('Um fato datado da história de um débito, que conta para a sua prescrição.', VER_PRESCRICAO)
export class MarcoDaPrescricao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => CausaDoMarcoEnum, 'O que aconteceu.')
  causa!: CausaDoMarco;

  @field(() => DataScalar, 'Quando.')
  dia!: Data;

  @field(() => String, 'O que o prova: `Parcelamento nº 12/2027`.')
  referencia!: string;

  @field(
    () => Boolean,
    'Se um servidor o registrou, e pode anulá-lo. Os outros vêm de um acordo, protesto ou execução.',
  )
  avulso!: boolean;

  debitoId!: string;
  vinculoId!: string | null;
  arquivoId!: string | null;
  atoId!: string;
  anulacaoId!: string | null;
}

export const marcosPorDebito = rowsBy<MarcoDaPrescricao>('marco_da_prescricao', 'debitoId', sql`dia, id`);
