import { ID, Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import { DataScalar, DinheiroScalar, field, INHERITED, output, sharedFields } from '../../platform/index.js';
import { IndiceIncompleto } from './atualizacao.resolver.js';
import { Bloqueio } from './bloqueios.js';
import { SituacaoEnum } from './debito.js';
import { FaseEnum } from './fases.js';
import { ResumoDaOrigem } from './origens.js';

/** How many debts a statement lists. Its totals count the others too. */
export const DEBITOS_LISTADOS = 1000;

@sharedFields()
abstract class Componentes {
  @field(() => DinheiroScalar, 'O principal que falta pagar.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A correção monetária.')
  correcao!: Centavos;

  @field(() => DinheiroScalar, 'Os juros de mora.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'A multa de mora.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'Os honorários advocatícios.')
  honorarios!: Centavos;

  @field(() => DinheiroScalar, 'As custas processuais.')
  custas!: Centavos;

  @field(() => DinheiroScalar, 'O principal e os seus acréscimos.')
  total!: Centavos;
}

@output('A soma de alguns débitos de um extrato.', INHERITED)
export class SomaDoExtrato extends Componentes {
  @field(() => Int, 'Quantos são.')
  quantidade!: number;
}

@output('Um débito em aberto, atualizado até o dia do extrato.', INHERITED)
export class DebitoDoExtrato extends Componentes {
  @field(() => ID, 'O débito, como `emitirGuia` o pede.')
  debitoId!: string;

  @field(() => ID, 'O lançamento que o criou.')
  lancamentoId!: string;

  @field(() => ID, 'O que lhe deu origem, como um imóvel.')
  origemId!: string;

  @field(() => ResumoDaOrigem, 'O que identifica essa origem.')
  origem!: ResumoDaOrigem;

  @field(() => String, 'Como as pessoas o chamam: `IPTU 2027, parcela 3 de 8`.')
  descricao!: string;

  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @field(() => Int, 'O ano a que se refere.')
  exercicio!: number;

  @field(() => Int, 'O número da parcela, a partir de 1.')
  parcela!: number;

  @field(() => DataScalar, 'A data nominal.')
  vencimento!: Data;

  @field(() => SituacaoEnum, '`A_VENCER` ou `VENCIDO`, no dia do extrato.')
  situacao!: 'A_VENCER' | 'VENCIDO';

  @field(() => FaseEnum, 'Até onde a sua cobrança chegou nesse dia.')
  fase!: Fase;

  @field(() => Boolean, 'Se a exigibilidade está suspensa nesse dia.')
  suspenso!: boolean;

  @field(() => [Bloqueio], 'Os bloqueios que valem nesse dia.')
  bloqueios!: Bloqueio[];
}

@output('O que alguém deve em certo dia. Vencido + a vencer + suspenso = total.', INHERITED)
export class Extrato {
  @field(() => DataScalar, 'O dia até o qual os débitos foram atualizados.')
  em!: Data;

  @field(() => [DebitoDoExtrato], `Até ${DEBITOS_LISTADOS} débitos, por origem, exercício e vencimento.`)
  debitos!: DebitoDoExtrato[];

  @field(() => Boolean, 'Se há mais débitos do que os listados. As somas contam todos.')
  haMais!: boolean;

  @field(() => SomaDoExtrato, 'Os débitos vencidos e exigíveis.')
  vencido!: SomaDoExtrato;

  @field(() => Int, 'Quantos dos vencidos estão garantidos, e por isso não tornam positiva uma certidão.')
  garantidos!: number;

  @field(() => SomaDoExtrato, 'Os que estão no prazo, e não suspensos.')
  aVencer!: SomaDoExtrato;

  @field(() => SomaDoExtrato, 'Os que têm a exigibilidade suspensa, vencidos ou não.')
  suspenso!: SomaDoExtrato;

  @field(() => SomaDoExtrato, 'Todos eles.')
  total!: SomaDoExtrato;

  @field(() => DinheiroScalar, 'O que foi pago a mais. Não é abatido do total.')
  credito!: Centavos;

  @field(() => Boolean, 'Se o teto da SELIC reduziu a correção ou os juros de algum débito.')
  tetoAplicado!: boolean;

  @field(() => [IndiceIncompleto], 'Os índices a que faltam meses recentes.')
  indicesIncompletos!: IndiceIncompleto[];

  @field(() => [String], 'O teto e os índices incompletos, em frases para o contribuinte.')
  avisos!: string[];

  @field(() => Boolean, 'Se a legislação tem valores de exemplo.')
  exemplo!: boolean;
}
