import { ID } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, enumOf, field, output } from '../../platform/index.js';
import { NaturezaEnum, type Natureza } from '../divida-ativa/index.js';
import { BAIXAS, VER_ESTOQUE, type TipoDeBaixa } from './itens.js';

export const TipoDeBaixaEnum = enumOf('TipoDeBaixaDaDivida', 'Por que um valor saiu do estoque.', BAIXAS);

@output('O que saiu do estoque, de um débito, em um dia e por uma causa. Se negativo, desfaz uma baixa.', VER_ESTOQUE)
export class BaixaDaDivida {
  @field(() => ID, 'O identificador. No mês ainda aberto, muda a cada apuração.')
  id!: string;

  @field(() => DataScalar, 'O dia contábil.')
  dia!: Data;

  @field(() => TipoDeBaixaEnum, 'A causa.')
  tipo!: TipoDeBaixa;

  @field(() => NaturezaEnum, 'A natureza da dívida.')
  natureza!: Natureza;

  @field(() => DinheiroScalar, 'O principal.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção, os juros e a multa.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'Os honorários e as custas recebidos, que não fazem parte do estoque.')
  honorarios!: Centavos;

  debitoId!: string;
  inscricaoId!: string;
  contribuinteId!: string;
  tributo!: string;
  exercicio!: number;
}
