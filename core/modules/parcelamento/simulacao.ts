import { ID, Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, INHERITED, optional, output } from '../../platform/index.js';
import { DebitoConsolidado } from './consolidar.js';

@output('Uma prestação de um acordo que ainda não foi feito.', INHERITED)
class PrestacaoSimulada {
  @field(() => String, '`Entrada`, ou `Prestação 3`.')
  titulo!: string;

  @field(() => DataScalar, 'O vencimento.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O valor a pagar.')
  valor!: Centavos;
}

@output('O que um débito passa a custar em uma opção.', INHERITED)
class DebitoNaOpcao {
  @field(() => ID, 'O débito.')
  debitoId!: string;

  @field(() => DinheiroScalar, 'O que se dispensa dos seus acréscimos, ou da multa de um auto.')
  desconto!: Centavos;

  @field(() => DinheiroScalar, 'A sua parte nos juros do parcelamento, na proporção do seu valor.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'O que ele custa, ao fim.')
  total!: Centavos;
}

@output('Um programa, em um certo número de prestações.', INHERITED)
export class OpcaoDeParcelamento {
  @field(() => Int, 'Quantas, sem contar a entrada. Uma só é o pagamento à vista.')
  prestacoes!: number;

  @field(() => DinheiroScalar, 'A entrada, ou zero.')
  entrada!: Centavos;

  @field(() => DinheiroScalar, 'O valor da última prestação. O que sobra da divisão fica na primeira.')
  prestacao!: Centavos;

  @field(() => DinheiroScalar, 'O que se dispensa dos acréscimos, e das multas de autos.')
  desconto!: Centavos;

  @field(() => String, 'O mesmo, em palavras: `80% de multa e 50% de juros`. Vazio se não há.')
  descontos!: string;

  @field(() => DinheiroScalar, 'Os juros do parcelamento.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'Tudo o que se paga. É o valor a confirmar em `parcelar`.')
  total!: Centavos;

  @field(() => [String], 'As condições do acordo, como constarão do termo.')
  condicoes!: string[];

  @field(() => [PrestacaoSimulada], 'A entrada e cada prestação.')
  cronograma!: PrestacaoSimulada[];

  @field(() => [DebitoNaOpcao], 'Cada débito, na ordem da simulação.')
  debitos!: DebitoNaOpcao[];
}

@output('O que um programa oferece para certos débitos.', INHERITED)
export class ProgramaSimulado {
  @field(() => ID, 'O programa.')
  programaId!: string;

  @field(() => String, 'O seu nome.')
  nome!: string;

  @field(() => String, 'A lei que o institui.')
  fundamento!: string;

  @optional(() => DataScalar, 'O último dia de adesão.')
  fim!: Data | null;

  @field(() => Boolean, 'Se é um programa de exemplo.')
  exemplo!: boolean;

  @field(() => [OpcaoDeParcelamento], 'As opções, de menos para mais prestações.')
  opcoes!: OpcaoDeParcelamento[];

  @field(() => [String], 'Se não há opção, por quê.')
  impedimentos!: string[];
}

@output('As formas de parcelar certos débitos hoje, lado a lado. Nada fica gravado.', INHERITED)
export class SimulacaoDeParcelamento {
  @field(() => DataScalar, 'O dia para o qual os valores valem.')
  em!: Data;

  @field(() => [DebitoConsolidado], 'Os débitos, do mais antigo ao mais novo.')
  debitos!: readonly DebitoConsolidado[];

  @field(() => DinheiroScalar, 'A sua soma.')
  consolidado!: Centavos;

  @field(() => [ProgramaSimulado], 'Cada programa aberto.')
  programas!: ProgramaSimulado[];
}
