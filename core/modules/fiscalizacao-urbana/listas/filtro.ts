import { normalizar, type Data } from '../../../kernel/index.js';
import {
  allOf,
  containing,
  DataScalar,
  input,
  optional,
  sql,
  when,
  type Sql,
  type Tx,
} from '../../../platform/index.js';
import { porNumeroOuPessoa } from '../../contribuintes/index.js';
import { processoLegivel } from '../../processos/index.js';
import { MateriaEnum, type Materia } from '../fiscalizacao.js';

@input('O que listar da fiscalização urbana.')
export class FiltroUrbano {
  @optional(() => String, 'Parte do local, o número do processo, ou o nome, CPF ou CNPJ do responsável.')
  busca?: string | null;

  @optional(() => String, 'O bairro, sem distinção de acentos ou maiúsculas. Vazio, os sem bairro.')
  bairro?: string | null;

  @optional(() => MateriaEnum, 'A matéria.')
  materia?: Materia | null;

  @optional(() => DataScalar, 'O que foi aberto ou emitido deste dia em diante.')
  de?: Data | null;

  @optional(() => DataScalar, 'O que foi aberto ou emitido até este dia.')
  ate?: Data | null;
}

/**
 * The condition that a row `t` is of an inspection that the actor may read and that the filter takes.
 * In `doProcesso`, `t` is its case.
 */
export function deUmaFiscalizacao(tx: Tx, filtro: FiltroUrbano | null | undefined, doProcesso: Sql = sql`true`): Sql {
  const condicoes = allOf([
    processoLegivel(tx),
    doProcesso,
    when(filtro?.busca, (texto) => sql`f.local ilike ${containing(texto.trim())} or ${porNumeroOuPessoa(texto)}`),
    when(filtro?.bairro, (bairro) => sql`f.chave_do_bairro = ${normalizar(bairro.trim())}`),
    when(filtro?.materia, (materia) => sql`f.materia = ${materia}`),
  ]);
  return sql`t.processo_id in (select t.id from processo t join fiscalizacao_urbana f on f.processo_id = t.id where ${condicoes})`;
}

export const noPeriodo = (dia: Sql, filtro: FiltroUrbano | null | undefined): Sql =>
  allOf([when(filtro?.de, (de) => sql`${dia} >= ${de}`), when(filtro?.ate, (ate) => sql`${dia} <= ${ate}`)]);
