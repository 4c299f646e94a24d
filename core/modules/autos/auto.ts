import { ID, Int } from 'type-graphql';
import type { Centavos, Data, Mes } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, optional, output, rowBy, rowsBy, sql } from '../../platform/index.js';
import { VER_PROCESSOS } from '../processos/index.js';

export const sequenciaDosAutos = (ano: number | ''): string => `auto_infracao:${ano}`;

@output('A exigência de tributos e multas que uma fiscalização apurou. Vira débito com a ciência.', VER_PROCESSOS)
export class AutoInfracao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'Quando foi lavrado.')
  lavradoEm!: Data;

  @optional(() => DataScalar, 'Quando foi cancelado.')
  canceladoEm!: Data | null;

  @field(() => String, 'Os fatos.')
  relato!: string;

  ano!: number;
  numero!: bigint;
  processoId!: string;
  contribuinteId!: string;
  /** Its `prazoAte` is the last day to challenge. */
  comunicacaoId!: string;
  documentoId!: string;
  atoId!: string;
}

/** The tax of one period that an item demands. */
export interface ParcelaApurada<Valor = Centavos> {
  readonly tributo: string;
  readonly receita: string;
  readonly fatoGerador: Data;
  readonly competencia: Mes | null;
  /** When it should have been paid. Correção and juros run from then. */
  readonly vencimento: Data;
  readonly base: Valor;
  readonly valor: Valor;
  /** Something was declared or paid for the period, so its five years run from the fact (CTN, art. 150, § 4º). */
  readonly antecipado: boolean;
}

@output('Uma parte de um auto, que se paga e se impugna sem as outras.', VER_PROCESSOS)
export class ItemDoAuto {
  @field(() => ID, 'O identificador, que é a origem dos seus lançamentos.')
  id!: string;

  @field(() => Int, 'O seu número no auto.')
  numero!: number;

  @field(() => String, 'O que se apurou.')
  descricao!: string;

  @field(() => DinheiroScalar, 'A multa.')
  multa!: Centavos;

  autoId!: string;
  infracaoId!: string;
  ocorridaEm!: Data;
  dolo!: boolean;
  reincidencia!: boolean;
  /** With centavos as text. */
  parcelas!: readonly ParcelaApurada<string>[];
  /** How the fine came about, in sentences. */
  calculo!: readonly string[];
}

export const autoPorId = rowBy<AutoInfracao>('auto_infracao');
export const autosPorProcesso = rowsBy<AutoInfracao>('auto_infracao', 'processoId');
export const itemPorId = rowBy<ItemDoAuto>('item_do_auto');
export const itensPorAuto = rowsBy<ItemDoAuto>('item_do_auto', 'autoId', sql`numero`);

export const numeroDoAuto = ({ numero, ano }: Pick<AutoInfracao, 'numero' | 'ano'>): string => `${numero}/${ano}`;
