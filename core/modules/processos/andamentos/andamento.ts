import { ID, Int } from 'type-graphql';
import { field, InstanteScalar, optional, output, rowBy, sql } from '../../../platform/index.js';
import { aguardaCiencia } from '../../dte/index.js';
import { VER_PROCESSOS } from '../permissoes.js';

@output('Algo que se fez em um processo. Nunca muda, e nunca é excluído.', VER_PROCESSOS)
export class Andamento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, 'O seu lugar no processo, a partir de 1.')
  numero!: number;

  @field(() => String, 'A espécie, para programas: `abertura`, `despacho`, `decisao`. Outras podem surgir.')
  tipo!: string;

  @field(() => String, 'O que foi, em uma linha.')
  titulo!: string;

  @optional(() => String, 'O texto.')
  texto!: string | null;

  @field(() => InstanteScalar, 'Quando.')
  em!: Date;

  @field(() => String, 'Quem o fez.')
  autor!: string;

  @optional(() => String, 'O setor de quem o fez, à época.')
  setor!: string | null;

  @field(() => Boolean, 'Se o interessado o vê. O que exige ciência, só depois dela.')
  publico!: boolean;

  @field(() => Boolean, 'Se é do interessado ou de um procurador dele.')
  doInteressado!: boolean;

  processoId!: string;
  comunicacaoId!: string | null;
}

export const andamentoPorId = rowBy<Andamento>('andamento');

/** By the id of an andamento: the later one that took its attachments out of the file. */
export const desentranhamentoDe = rowBy<Andamento>('andamento', 'desentranhaId');

/** The condition that the interested party may read the andamento `t`, if the case is theirs. */
export const PARA_O_INTERESSADO = sql`(t.publico and not ${aguardaCiencia(sql`t.comunicacao_id`)})`;
