import type { Centavos, Data, Mes } from '../../../kernel/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  field,
  input,
  MesScalar,
  optional,
} from '../../../platform/index.js';
import type { ParcelaApurada } from '../auto.js';

@input('O tributo de um período que deixou de ser pago.')
export class ParcelaApuradaInput implements ParcelaApurada {
  @field(() => String, 'O código do tributo, como `iss`.')
  tributo!: string;

  @field(() => String, 'O de uma das suas receitas.')
  receita!: string;

  @field(() => DataScalar, 'O dia do fato gerador.')
  fatoGerador!: Data;

  @optional(() => MesScalar, 'O seu mês, em um tributo mensal.')
  competencia?: Mes | null;

  @field(() => DataScalar, 'Quando deveria ter sido pago. A correção e os juros correm daí.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'A base de cálculo.')
  base!: Centavos;

  @field(() => DinheiroScalar, 'O tributo que falta.')
  valor!: Centavos;

  @field(() => Boolean, 'Se algo foi declarado ou pago no período: a decadência conta do fato (CTN, art. 150, § 4º).')
  antecipado!: boolean;
}

/** Also what another module gives `lavrarAuto`. */
@input('Um item de um auto de infração.')
export class ItemDoAutoInput {
  @field(() => String, 'O código da infração.')
  infracao!: string;

  @field(() => String, 'O que se apurou, em uma linha.')
  descricao!: string;

  @optional(() => [ParcelaApuradaInput], 'O tributo exigido, por período. Uma infração principal os exige.')
  parcelas?: readonly ParcelaApurada[] | null;

  @optional(() => [MesScalar], 'Sem tributo, os meses em que a infração ocorreu.')
  competencias?: readonly Mes[] | null;

  @optional(() => DataScalar, 'Sem tributo nem competências, o dia do fato. Se omitido, hoje.')
  ocorridaEm?: Data | null;

  @optional(() => DinheiroScalar, 'Para a multa sobre a operação. Se omitido, a soma das bases.')
  valorDaOperacao?: Centavos | null;

  @optional(() => DinheiroScalar, 'Em um item que não exige tributo, o que se liga à infração (STF, Tema 487).')
  tributoRelacionado?: Centavos | null;

  @optional(() => DecimalScalar, 'Quantas vezes a multa fixa se aplica: documentos, metros. Se omitida, uma.')
  quantidade?: string | null;

  @optional(() => Boolean, 'Se houve dolo, fraude ou simulação.')
  dolo?: boolean | null;

  @optional(() => Boolean, 'Se houve reincidência.')
  reincidencia?: boolean | null;

  @optional(() => Boolean, 'Confirma que exige só o que falta de um período que já está em outro auto.')
  complementar?: boolean | null;
}
