import { ID } from 'type-graphql';
import { entradaInvalida, formatarData, type Data } from '../../../kernel/index.js';
import {
  ESPECIES_DE_INFRACAO,
  LinhaDoTempo,
  type EspecieDeInfracao,
  type Multa,
  type Reducoes,
  type RegraDeInfracao,
} from '../../../legislacao/index.js';
import { DataScalar, enumOf, field, optional, output, rowBy, sql, type Sql, type Tx } from '../../../platform/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { MultaDaInfracao, ReducoesDaMulta } from './multa.js';

export const EspecieDeInfracaoEnum = enumOf('EspecieDeInfracao', 'O que uma infração fere.', ESPECIES_DE_INFRACAO);

@output('Uma infração prevista na lei do município, com a sua multa, por um período.', VER_PROCESSOS)
export class Infracao implements RegraDeInfracao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O código com que se lavra. É o mesmo em todos os períodos.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => EspecieDeInfracaoEnum, 'O que ela fere.')
  especie!: EspecieDeInfracao;

  @field(() => String, 'O dispositivo infringido e o da penalidade.')
  fundamento!: string;

  @field(() => DataScalar, 'O primeiro dia dos fatos que alcança.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último. Sem ele, vale até que outro período comece.')
  fim!: Data | null;

  @field(() => Boolean, 'Se é um exemplo, sem base em lei.')
  exemplo!: boolean;

  @field(() => MultaDaInfracao, 'A multa.')
  multa!: Multa;

  @optional(() => ReducoesDaMulta, 'As suas próprias. Sem elas, a multa tributária tem as gerais, e a urbana, nenhuma.')
  reducoes!: Reducoes | null;
}

export const infracaoPorId = rowBy<Infracao>('infracao');

/** By code, oldest period first. */
export const lerInfracoes = (tx: Tx, condicao: Sql): Promise<Infracao[]> =>
  tx.query(sql`select * from infracao where not retirada and ${condicao} order by codigo, inicio`);

/** Gives the rule of the day of a fact (CTN, art. 144). */
export async function regrasDaInfracao(tx: Tx, codigo: string, campo: string): Promise<(dia: Data) => Infracao> {
  const periodos = await lerInfracoes(tx, sql`codigo = ${codigo}`);
  const [nome, noTempo] = [periodos.at(-1)?.nome, new LinhaDoTempo('', periodos)];
  if (!nome) throw entradaInvalida(campo, `A infração "${codigo}" não existe.`);
  return (dia) => {
    const [regra] = noTempo.vigentesEm(dia);
    if (regra) return regra;
    throw entradaInvalida(campo, `A infração "${nome}" não valia em ${formatarData(dia)} (CTN, art. 144).`);
  };
}

export const infracaoEm = async (tx: Tx, codigo: string, dia: Data, campo: string): Promise<Infracao> =>
  (await regrasDaInfracao(tx, codigo, campo))(dia);
