import { ID, Int } from 'type-graphql';
import { indexar, somarMeses, anoDe, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import type { Reducoes } from '../../legislacao/index.js';
import {
  connectionOf,
  DataScalar,
  DinheiroScalar,
  field,
  optional,
  output,
  rowBy,
  rowsBy,
  sql,
  type Batch,
} from '../../platform/index.js';
import { deProcessoLegivel, VER_PROCESSOS } from '../processos/index.js';

export const sequenciaDosAutos = (ano: number | ''): string => `auto_infracao:${ano}`;

@output('A exigência de tributos e multas que uma fiscalização apurou. Vira débito com a ciência.', VER_PROCESSOS)
export class AutoInfracao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'Quando foi lavrado.')
  lavradoEm!: Data;

  @optional(() => DataScalar, 'O dia da ciência. Nulo até ela, e se o auto foi cancelado antes.')
  cienteEm!: Data | null;

  @optional(() => DataScalar, 'O último dia para pagar ou impugnar, depois da ciência.')
  prazoAte!: Data | null;

  @optional(() => DataScalar, 'Quando foi cancelado.')
  canceladoEm!: Data | null;

  @field(() => String, 'Os fatos.')
  relato!: string;

  @field(() => Boolean, 'Se alguma multa saiu de uma regra de exemplo.')
  exemplo!: boolean;

  ano!: number;
  numero!: bigint;
  processoId!: string;
  contribuinteId!: string;
  comunicacaoId!: string;
  andamentoId!: string;
  documentoId!: string;
  atoId!: string;
}

export const AutoInfracaoConnection = connectionOf(AutoInfracao);

/** The tax of one period that an item demands. */
export interface ParcelaApurada<Valor = Centavos> {
  readonly tributo: string;
  readonly receita: string;
  readonly fatoGerador: Data;
  readonly competencia?: Mes | null;
  /** When it should have been paid. Correção and juros run from then. */
  readonly vencimento: Data;
  readonly base: Valor;
  readonly valor: Valor;
  /** Something was declared or paid for the period, so its five years run from the fact (CTN, art. 150, § 4º). */
  readonly antecipado: boolean;
}

/** A period or a day that an item is about. Centavos are text, as JSON holds them. */
export interface FatoDoItem {
  readonly dia: Data;
  readonly competencia: Mes | null;
  /** The last day on which a ciência assesses it. An urban fine has none. */
  readonly ultimoDia: Data | null;
  readonly tributo: string;
  /** Its share of the fine. */
  readonly multa: string;
}

@output('Uma parte de um auto, que se paga e se impugna sem as outras.', VER_PROCESSOS)
export class ItemDoAuto {
  @field(() => ID, 'O identificador, que é a origem dos seus lançamentos.')
  id!: string;

  @field(() => Int, 'O seu número no auto.')
  numero!: number;

  @field(() => String, 'O que se apurou.')
  descricao!: string;

  @field(() => String, 'O dispositivo infringido e o da penalidade.')
  fundamento!: string;

  @field(() => DataScalar, 'O dia do primeiro fato.')
  ocorridaEm!: Data;

  @field(() => Boolean, 'Se houve dolo, fraude ou simulação.')
  dolo!: boolean;

  @field(() => Boolean, 'Se houve reincidência.')
  reincidencia!: boolean;

  @field(() => DinheiroScalar, 'O tributo exigido, sem acréscimos.')
  tributo!: Centavos;

  @field(() => DinheiroScalar, 'A multa, como foi lavrada.')
  multa!: Centavos;

  @field(() => [String], 'Como se chegou à multa, em frases.')
  calculo!: readonly string[];

  autoId!: string;
  infracaoId!: string;
  /** Oldest first, with centavos as text. */
  parcelas!: readonly ParcelaApurada<string>[];
  /** One for each parcela, where it has any. */
  fatos!: readonly FatoDoItem[];
  /** As the paper promised them. */
  reducoes!: Reducoes & { readonly fundamento: string };
}

/** Whoever may read it or not: a resolver takes `autoLegivelPorId`. */
export const autoPorId = rowBy<AutoInfracao>('auto_infracao');
export const autosPorProcesso = rowsBy<AutoInfracao>('auto_infracao', 'processoId');
export const itemPorId = rowBy<ItemDoAuto>('item_do_auto');
export const itensPorAuto = rowsBy<ItemDoAuto>('item_do_auto', 'autoId', sql`numero`);

export const autoLegivelPorId: Batch<string, AutoInfracao | undefined> = async (tx, ids) => {
  const autos = await tx.query<AutoInfracao>(
    sql`select * from auto_infracao a where id = any(${ids}) and ${deProcessoLegivel(tx, sql`a.processo_id`)}`,
  );
  const porId = indexar(autos, ({ id }) => id);
  return ids.map((id) => porId.get(id));
};

export const numeroDoAuto = ({ numero, ano }: Pick<AutoInfracao, 'numero' | 'ano'>): string => `${numero}/${ano}`;

export const nomeDoAuto = (auto: Pick<AutoInfracao, 'numero' | 'ano'>): string =>
  `Auto de infração nº ${numeroDoAuto(auto)}`;

/** The last day to give notice of a period's tax: CTN, art. 150, § 4º, or art. 173, I. */
export function ultimoDiaParaLancar(
  { fatoGerador, antecipado }: Pick<ParcelaApurada, 'fatoGerador' | 'antecipado'>,
  dolo = false,
): Data {
  return antecipado && !dolo ? somarMeses(fatoGerador, 60) : `${anoDe(fatoGerador) + 5}-12-31`;
}

export const decaiu = ({ ultimoDia }: Pick<FatoDoItem, 'ultimoDia'>, dia: Data | null): boolean =>
  ultimoDia !== null && dia !== null && ultimoDia < dia;
