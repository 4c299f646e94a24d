import type { Centavos, Data, Mes } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, INHERITED, MesScalar, optional, output } from '../../platform/index.js';
import { NaturezaEnum, type Natureza } from '../divida-ativa/index.js';
import { TipoDeBaixaEnum } from './baixa.js';
import { VER_ESTOQUE, type TipoDeBaixa } from './itens.js';

@output('Um valor da dívida ativa, com as suas duas partes.', INHERITED)
export class ValorDoEstoque {
  @field(() => DinheiroScalar, 'O principal.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção, os juros e a multa.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'A soma dos dois.')
  total!: Centavos;
}

@output('O que saiu do estoque por uma causa.', INHERITED)
export class BaixasPorCausa {
  @field(() => TipoDeBaixaEnum, 'A causa.')
  tipo!: TipoDeBaixa;

  @field(() => String, 'A causa, em palavras.')
  nome!: string;

  @field(() => ValorDoEstoque, 'Quanto.')
  valor!: ValorDoEstoque;
}

@output('O estoque, pelo modo como é cobrado. Um débito parcelado conta só como parcelado.', INHERITED)
export class EstoquePorSituacao {
  @field(() => DinheiroScalar, 'Inscrito, sem parcelamento, protesto ou execução.')
  amigavel!: Centavos;

  @field(() => DinheiroScalar, 'Em um parcelamento em vigor.')
  parcelado!: Centavos;

  @field(() => DinheiroScalar, 'Levado a protesto.')
  protestado!: Centavos;

  @field(() => DinheiroScalar, 'Em execução fiscal.')
  judicial!: Centavos;
}

@output('Saldo anterior + inscrito + atualizado − pago − cancelado = saldo final.', INHERITED)
export class MovimentoDoEstoque {
  @field(() => String, 'A receita, a natureza ou o mês, em palavras.')
  nome!: string;

  @optional(() => MesScalar, 'O mês, se a linha é de um.')
  mes?: Mes;

  @optional(() => NaturezaEnum, 'A natureza, se a linha é de uma ou de uma receita.')
  natureza?: Natureza;

  @optional(() => String, 'A natureza de receita da dívida ativa, como `1.1.1.2.50.0.3`, se a linha é de uma receita.')
  rubrica?: string;

  @field(() => ValorDoEstoque, 'O saldo final do mês anterior.')
  saldoAnterior!: ValorDoEstoque;

  @field(() => ValorDoEstoque, 'Pelo valor do dia da inscrição.')
  inscrito!: ValorDoEstoque;

  @field(() => ValorDoEstoque, 'Quanto os acréscimos cresceram. Nunca tem principal.')
  atualizado!: ValorDoEstoque;

  @field(() => ValorDoEstoque, 'Pagamentos e compensações, menos os seus estornos.')
  pago!: ValorDoEstoque;

  @field(() => ValorDoEstoque, 'O que saiu sem pagamento.')
  cancelado!: ValorDoEstoque;

  @field(() => ValorDoEstoque, 'O que falta pagar, sem honorários nem custas.')
  saldoFinal!: ValorDoEstoque;

  @field(() => [BaixasPorCausa], 'As partes de `pago` e de `cancelado` que não são zero.')
  baixas!: BaixasPorCausa[];

  @field(() => EstoquePorSituacao, 'As partes de `saldoFinal`.')
  situacoes!: EstoquePorSituacao;

  @field(() => DinheiroScalar, 'Os honorários e as custas recebidos, que ficam fora das outras colunas.')
  honorarios!: Centavos;
}

@output('O movimento da dívida ativa em um ou mais meses, para a contabilidade (NBCASP).', VER_ESTOQUE)
export class DemonstrativoDoEstoque {
  @field(() => MesScalar, 'O primeiro mês.')
  de!: Mes;

  @field(() => MesScalar, 'O último mês. Não passa do último que foi apurado.')
  ate!: Mes;

  @field(() => DataScalar, 'O dia a que se refere o saldo final.')
  dia!: Data;

  @field(() => Boolean, 'Se o último mês está fechado. Então, nada aqui muda mais.')
  fechado!: boolean;

  @field(() => Boolean, 'Se há valores de exemplo.')
  exemplo!: boolean;

  @field(() => [MovimentoDoEstoque], 'Por natureza e receita.')
  receitas!: MovimentoDoEstoque[];

  @field(() => [MovimentoDoEstoque], 'A tributária e a não tributária (Lei 4.320/64, art. 39).')
  naturezas!: MovimentoDoEstoque[];

  @field(() => [MovimentoDoEstoque], 'Mês a mês, desde a primeira inscrição.')
  meses!: MovimentoDoEstoque[];

  @field(() => MovimentoDoEstoque, 'Tudo.')
  total!: MovimentoDoEstoque;
}
