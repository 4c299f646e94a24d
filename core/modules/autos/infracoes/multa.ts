// The parts of an infraction's rule. Each is read and written with the same fields.
import { BASES_DA_MULTA, REDUCOES, type Multa, type Reducoes } from '../../../legislacao/index.js';
import { DecimalScalar, enumOf, field, INHERITED, input, optional, output } from '../../../platform/index.js';

const BaseEnum = enumOf('BaseDaMulta', 'Como uma multa se calcula.', BASES_DA_MULTA);

@output('A multa de uma infração.', INHERITED)
@input('A multa de uma infração.', 'MultaDaInfracaoInput')
export class MultaDaInfracao implements Multa {
  @field(() => BaseEnum, 'Sobre o que se calcula.')
  base!: Multa['base'];

  @field(() => DecimalScalar, 'O percentual, ou o valor fixo.')
  valor!: string;

  @optional(() => DecimalScalar, 'Em lugar de `valor`, se houve dolo, fraude ou simulação.')
  comDolo!: string | null;

  @optional(() => DecimalScalar, 'Em lugar de `valor`, na reincidência.')
  naReincidencia!: string | null;

  @optional(() => DecimalScalar, 'Com os dois. Sem ele, vale o maior dos anteriores.')
  comDoloEReincidencia!: string | null;

  @optional(() => String, 'O que a quantidade de uma multa fixa conta: `nota`, `m²`.')
  unidade!: string | null;

  @optional(() => DecimalScalar, 'O mínimo de um item.')
  minimo!: string | null;

  @optional(() => DecimalScalar, 'O máximo de um item.')
  maximo!: string | null;

  @field(() => Boolean, 'Se o valor fixo, o mínimo e o máximo estão na unidade fiscal, e não em reais.')
  emUnidadeFiscal!: boolean;

  @field(() => Boolean, 'Se a multa fixa se aplica a cada competência de um item, e não uma só vez.')
  porCompetencia!: boolean;
}

@output('Os percentuais que se tiram de uma multa, se o item inteiro é quitado cedo.', INHERITED)
@input('Os percentuais que se tiram de uma multa.', 'ReducoesDaMultaInput')
export class ReducoesDaMulta implements Reducoes {
  @field(() => DecimalScalar, `${REDUCOES.pagamentoNoPrazo}.`)
  pagamentoNoPrazo!: string;

  @field(() => DecimalScalar, `${REDUCOES.parcelamentoNoPrazo}.`)
  parcelamentoNoPrazo!: string;

  @field(() => DecimalScalar, `${REDUCOES.pagamentoDepois}.`)
  pagamentoDepois!: string;

  @field(() => DecimalScalar, `${REDUCOES.parcelamentoDepois}.`)
  parcelamentoDepois!: string;
}
