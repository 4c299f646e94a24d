import { distintos, encontrado, entradaInvalida, formatarData, somarDias, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  enumOf,
  field,
  Hook,
  insertRows,
  newId,
  optional,
  output,
  recordChanges,
  refuseIfChangedSince,
  rowsBy,
  sql,
  updateRows,
  type Act,
} from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { travarImovel } from './salvar-imoveis.js';

const MAXIMO_DE_TITULARES = 50;

/** Those who owe the IPTU under CTN, art. 34. */
export const PAPEIS = {
  proprietario: 'Proprietário.',
  dominio_util: 'Titular do domínio útil.',
  possuidor: 'Possuidor a qualquer título.',
};
export type PapelDoTitular = keyof typeof PAPEIS;
export const PapelDoTitularEnum = enumOf('PapelDoTitular', 'A que título alguém tem o imóvel.', PAPEIS);

@output('O período em que alguém teve ou tem um imóvel.', 'imoveis.ler')
export class Titularidade {
  @field(() => PapelDoTitularEnum, 'A que título.')
  papel!: PapelDoTitular;

  @optional(() => DataScalar, 'O primeiro dia; nulo se é de antes dos registros.')
  inicio!: Data | null;

  @optional(() => DataScalar, 'O último dia; nulo se ainda o tem.')
  fim!: Data | null;

  id!: string;
  imovelId!: string;
  contribuinteId!: string;
}

export const titularidadesPorImovel = rowsBy<Titularidade>('titularidade', 'imovelId');

/** Runs with the ids of the properties whose owners have just changed. */
export const titularesMudaram = new Hook<readonly string[]>();

export interface TrocaDeTitulares {
  readonly imovelId: string;
  readonly atuais: readonly Titularidade[];
  readonly novos: readonly Pick<Titularidade, 'contribuinteId' | 'papel'>[];
  /** The new owners' first day. `null` says that they were the owners all along. */
  readonly desde: Data | null;
}

const resumo = (titulares: TrocaDeTitulares['novos']) =>
  titulares.map(({ contribuinteId, papel }) => ({ contribuinteId, papel }));

export async function trocarTitulares(act: Act, trocas: readonly TrocaDeTitulares[]): Promise<void> {
  if (trocas.length === 0) return;
  const saidas = trocas.flatMap(({ atuais, desde }) =>
    // A title that would end before it began was a mistake, and goes; the audit trail keeps it.
    atuais.map(({ id, inicio }) => ({ id, fim: desde && desde !== inicio ? somarDias(desde, -1) : null })),
  );
  await act.query(
    sql`delete from titularidade where id = any(${saidas.filter(({ fim }) => !fim).map(({ id }) => id)})`,
  );
  await updateRows(
    act,
    'titularidade',
    saidas.filter(({ fim }) => fim),
  );
  await insertRows(
    act,
    'titularidade',
    trocas.flatMap(({ imovelId, novos, desde }) =>
      resumo(novos).map((novo) => ({ id: newId(), imovelId, ...novo, inicio: desde })),
    ),
  );
  await recordChanges(
    act,
    trocas.map(({ imovelId, atuais, novos, desde }) => ({
      assunto: 'imovel',
      assuntoId: imovelId,
      antes: { titulares: resumo(atuais) },
      depois: { titulares: resumo(novos), desde },
    })),
  );
  await titularesMudaram.run(
    act,
    trocas.map(({ imovelId }) => imovelId),
  );
}

export interface PedidoDeTitulares {
  imovelId: string;
  titulares: readonly { contribuinteId: string; papel?: PapelDoTitular | null }[];
  desde?: Data | null;
  versao?: number | null;
}

/** A transfer, from a date on; or, with no date, a correction of who the present owners are. */
export async function definirTitulares(act: Act, pedido: PedidoDeTitulares): Promise<void> {
  const { imovelId, titulares, desde, versao } = pedido;
  await travarImovel(act, imovelId, 'imovelId');
  await refuseIfChangedSince(act, { id: imovelId, versao }, ['titulares']);
  if (titulares.length > MAXIMO_DE_TITULARES)
    throw entradaInvalida('titulares', `Informe até ${MAXIMO_DE_TITULARES} titulares.`);
  const pessoas = await contribuintePorId(
    act,
    titulares.map(({ contribuinteId }) => contribuinteId),
  );
  const novos = titulares.map(({ papel }, indice) => ({
    contribuinteId: encontrado(pessoas[indice], 'o contribuinte', 'contribuinteId').id,
    papel: papel ?? 'proprietario',
  }));
  if (distintos(novos.map(({ contribuinteId }) => contribuinteId)).length < novos.length) {
    throw entradaInvalida('titulares', 'O mesmo contribuinte aparece duas vezes.');
  }

  const [todas = []] = await titularidadesPorImovel(act, [imovelId]);
  const ultimaTroca = ultimaTrocaDe(todas);
  if (desde && desde > act.hoje) throw entradaInvalida('desde', 'A transferência não pode ter data futura.');
  if (desde && ultimaTroca && desde < ultimaTroca) {
    throw entradaInvalida(
      'desde',
      `A última transferência é de ${formatarData(ultimaTroca)}. Use essa data ou uma posterior.`,
    );
  }
  await trocarTitulares(act, [
    { imovelId, atuais: todas.filter(({ fim }) => !fim), novos, desde: desde ?? ultimaTroca },
  ]);
}

/** The day from which the present owners, or their absence, hold. */
export function ultimaTrocaDe(titularidades: readonly Titularidade[]): Data | null {
  const datas = titularidades.flatMap(({ inicio, fim }) => (fim ? somarDias(fim, 1) : (inicio ?? [])));
  return datas.sort().at(-1) ?? null;
}
