import type { Data } from '../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  insertRows,
  loadAll,
  newId,
  optional,
  output,
  recordChanges,
  rowsBy,
  sql,
  type Act,
  type Change,
  type Sql,
} from '../../platform/index.js';
import { idsDoContribuinte } from '../contribuintes/index.js';
import { VER_DEBITOS } from './debito.js';

const PAPEIS = {
  contribuinte: 'Tem relação direta com o fato gerador.',
  sucessor: 'Adquiriu o bem depois do fato gerador (CTN, art. 130).',
};
const PapelEnum = enumOf('PapelDoResponsavel', 'A que título alguém responde por um débito.', PAPEIS);

@output('Alguém que responde, ou respondeu, por um débito.', VER_DEBITOS)
export class Responsavel {
  @field(() => PapelEnum, 'A que título.')
  papel!: keyof typeof PAPEIS;

  @field(() => DataScalar, 'Desde quando.')
  inicio!: Data;

  @optional(() => DataScalar, 'O dia em que deixou de responder.')
  encerradaEm!: Data | null;

  id!: string;
  lancamentoId!: string;
  contribuinteId!: string;
}

export type NovoResponsavel = Pick<Responsavel, 'contribuinteId' | 'papel' | 'inicio'>;

export interface ResponsaveisDoLancamento {
  readonly lancamentoId: string;
  readonly responsaveis: readonly NovoResponsavel[];
}

export const responsaveisPorLancamento = rowsBy<Responsavel>('responsavel', 'lancamentoId');

/** The ids of the lançamentos for which a person answers today, as an array. */
export const lancamentosDoContribuinte = (id: Sql | string): Sql =>
  sql`array(select lancamento_id from responsavel where contribuinte_id in ${idsDoContribuinte(id)} and encerrada_em is null)`;

export function incluirResponsaveis(act: Act, listas: readonly ResponsaveisDoLancamento[]): Promise<void> {
  return insertRows(
    act,
    'responsavel',
    listas.flatMap(({ lancamentoId, responsaveis }) =>
      responsaveis.map((novo) => ({ id: newId(), lancamentoId, ...novo })),
    ),
  );
}

const resumo = ({ contribuinteId, papel, inicio }: NovoResponsavel) => ({ contribuinteId, papel, inicio });

const foraDe = <T extends NovoResponsavel>(lista: readonly T[], outra: readonly NovoResponsavel[]) =>
  lista.filter((um) => !outra.some((outro) => um.contribuinteId === outro.contribuinteId && um.papel === outro.papel));

/** Makes these the responsáveis from today on. Those who no longer are stay on record, with the day they ceased. */
export async function definirResponsaveis(act: Act, listas: readonly ResponsaveisDoLancamento[]): Promise<void> {
  const responsaveisDe = await loadAll(
    act,
    responsaveisPorLancamento,
    listas.map(({ lancamentoId }) => lancamentoId),
  );
  const saidas: string[] = [];
  const entradas: ResponsaveisDoLancamento[] = [];
  const mudancas: Change[] = [];
  for (const { lancamentoId, responsaveis } of listas) {
    const atuais = responsaveisDe(lancamentoId).filter(({ encerradaEm }) => !encerradaEm);
    const [saem, entram] = [foraDe(atuais, responsaveis), foraDe(responsaveis, atuais)];
    if (saem.length + entram.length === 0) continue;
    saidas.push(...saem.map(({ id }) => id));
    entradas.push({ lancamentoId, responsaveis: entram });
    const [antes, depois] = [{ responsaveis: atuais.map(resumo) }, { responsaveis }];
    mudancas.push({ assunto: 'lancamento', assuntoId: lancamentoId, antes, depois });
  }
  await act.query(sql`update responsavel set encerrada_em = ${act.hoje} where id = any(${saidas})`);
  await incluirResponsaveis(act, entradas);
  await recordChanges(act, mudancas);
}
