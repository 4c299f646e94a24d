import { ID, Int } from 'type-graphql';
import { somar, type Centavos, type Data } from '../../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  output,
  rowsBy,
  sql,
  type Batch,
} from '../../../platform/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { DesfechoEnum, type Desfecho } from '../impugnacao.js';

@output('O que uma decisão fez do tributo de um período, de uma receita ou de uma multa.', INHERITED)
export class ValorJulgado {
  @field(() => String, 'O que o distingue no seu objeto.')
  chave!: string;

  @field(() => String, 'O que é.')
  descricao!: string;

  @field(() => DinheiroScalar, 'O principal lançado.')
  lancado!: Centavos;

  @field(() => DinheiroScalar, 'O que a decisão mantém.')
  mantido!: Centavos;
}

@output('O que uma decisão diz de um dos objetos.', INHERITED)
export class Julgado {
  @field(() => ID, 'O objeto.')
  objetoId!: string;

  @field(() => DesfechoEnum, 'O resultado, em relação ao que foi lançado.')
  resultado!: Desfecho;

  @field(() => [ValorJulgado], 'Os seus valores.')
  valores!: readonly ValorJulgado[];
}

@output('Uma decisão de primeira ou de segunda instância. Nunca muda.', VER_PROCESSOS)
export class Julgamento {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, '1 ou 2.')
  instancia!: 1 | 2;

  @field(() => DataScalar, 'Quando.')
  proferidoEm!: Data;

  @field(() => Boolean, 'Se responde a um pedido de esclarecimento, e toma o lugar da anterior.')
  esclarece!: boolean;

  @field(() => Boolean, 'Se há uma instância acima desta.')
  recorrivel!: boolean;

  @field(() => Boolean, 'Se exonera mais que a alçada. A exoneração só vale depois que a segunda instância a confirma.')
  deOficio!: boolean;

  @field(() => DinheiroScalar, 'O principal de que exonera.')
  exonerado!: Centavos;

  @field(() => [Julgado], 'O que decide de cada objeto.')
  julgados!: readonly Julgado[];

  impugnacaoId!: string;
  processoId!: string;
  andamentoId!: string;
  comunicacaoId!: string;
  julgadorId!: string;
}

/** JSON holds centavos as text. */
type JulgadoGuardado = Omit<Julgado, 'valores'> & { valores: Record<keyof ValorJulgado, string>[] };

const guardados = rowsBy<Omit<Julgamento, 'julgados'> & { julgados: JulgadoGuardado[] }>(
  'julgamento',
  'impugnacaoId',
  sql`numero`,
);

const emCentavos = (julgado: JulgadoGuardado): Julgado => ({
  ...julgado,
  valores: julgado.valores.map((um) => ({ ...um, lancado: BigInt(um.lancado), mantido: BigInt(um.mantido) })),
});

/** Oldest first. */
export const julgamentosPorImpugnacao: Batch<string, Julgamento[]> = async (tx, ids) =>
  (await guardados(tx, ids)).map((seus) => seus.map((um) => ({ ...um, julgados: um.julgados.map(emCentavos) })));

export const julgadoDe = (julgamento: Julgamento | undefined, { id }: { id: string }): Julgado | undefined =>
  julgamento?.julgados.find(({ objetoId }) => objetoId === id);

export const exoneradoEm = (julgado: Julgado | undefined): Centavos =>
  somar(julgado?.valores ?? [], ({ lancado, mantido }) => lancado - mantido);

/** Its relief stands only if the second instance confirms it. */
export const sobeDeOficio = (julgamento: Julgamento | undefined, objeto: { id: string }): boolean =>
  Boolean(julgamento?.deOficio) && exoneradoEm(julgadoDe(julgamento, objeto)) > 0n;

/** There is something left in it to appeal against. */
export const ehDesfavoravel = (julgado: Julgado | undefined): boolean =>
  julgado?.valores.some(({ mantido }) => mantido > 0n) ?? false;

export const nomeDaDecisao = ({ instancia, esclarece }: Pick<Julgamento, 'instancia' | 'esclarece'>): string =>
  `Decisão de ${instancia === 1 ? 'primeira' : 'segunda'} instância${esclarece ? ', esclarecida' : ''}`;

/** What the last decision gave, and the next may not take back: all of it, unless the town's own appeal brings it up. */
export const ganhosDe = (ultimo: Julgamento | undefined, objeto: { id: string }, instancia: number) =>
  ultimo?.deOficio && instancia > ultimo.instancia ? [] : julgadoDe(ultimo, objeto)?.valores;
