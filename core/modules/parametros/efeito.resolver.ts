import { Ctx, Int, Resolver } from 'type-graphql';
import { diasEntre, type Centavos, type Data, type Decimal, type Mes } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  inputArg,
  MesScalar,
  optional,
  output,
  query,
  type Context,
} from '../../platform/index.js';
import { atrasosDeExemplo, type AtrasoDeExemplo } from './atrasos-de-exemplo.js';
import { julgarAumento } from './aumento.js';
import { ficaSemValorEm, prepararMudanca, type Mudanca } from './mudanca.js';
import { SimularParametroInput } from './novo-valor.input.js';
import { ALTERAR_LEGISLACAO } from './permissoes.js';
import { regrasDe } from './regras.js';

const RegraEnum = enumOf('RegraDeAnterioridade', 'Uma espera que a Constituição impõe a um aumento.', {
  anual: 'Até o ano seguinte ao da publicação (art. 150, III, b).',
  noventena: 'Noventa dias desde a publicação (art. 150, III, c). Não vale para a base de cálculo do IPTU.',
});

@output('Uma espera que um aumento não respeita.', INHERITED)
class ViolacaoDeAnterioridade {
  @field(() => RegraEnum, 'Qual.')
  regra!: string;

  @field(() => String, 'O aviso, para pessoas.')
  mensagem!: string;
}

@output('Quando um aumento pode começar.', INHERITED)
class Anterioridade {
  @field(() => DataScalar, 'O primeiro dia que respeita todas as esperas.')
  podeComecarEm!: Data;

  @field(() => [ViolacaoDeAnterioridade], 'Vazia se o início as respeita.')
  violacoes!: ViolacaoDeAnterioridade[];
}

@output('A inflação do período em que o valor anterior valeu.', INHERITED)
class Indexacao {
  @field(() => String, 'O nome do índice.')
  nomeDoIndice!: string;

  @field(() => MesScalar, 'O primeiro mês considerado.')
  de!: Mes;

  @field(() => MesScalar, 'O último conhecido antes da publicação.')
  ate!: Mes;

  @field(() => DecimalScalar, 'Em pontos percentuais.')
  acumulado!: Decimal;

  @field(() => Boolean, 'Se nenhum número sobe mais do que isso.')
  cobreOAumento!: boolean;
}

@output('O que um atraso custa sob um valor.', INHERITED)
class EncargosSimulados {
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

  @field(() => Boolean, 'Se o teto da SELIC reduziu a correção ou os juros.')
  tetoAplicado!: boolean;
}

@output('Um débito inventado, pago em atraso sob a lei atual e sob a nova.', INHERITED)
export class EfeitoNoAtraso {
  @field(() => String, 'A sigla do tributo.')
  sigla!: string;

  @field(() => DinheiroScalar, 'O valor no vencimento.')
  principal!: Centavos;

  @field(() => Int, 'Os dias de atraso.')
  diasDeAtraso!: number;

  @field(() => EncargosSimulados, 'Sem a mudança.')
  antes!: EncargosSimulados;

  @field(() => EncargosSimulados, 'Com a mudança.')
  depois!: EncargosSimulados;

  @field(() => DinheiroScalar, 'O novo total menos o atual.')
  diferenca!: Centavos;
}

export const efeitosNosAtrasos = (regras: Regras, atrasos: readonly AtrasoDeExemplo[]): EfeitoNoAtraso[] =>
  atrasos.map((atraso) => ({
    ...atraso,
    sigla: regras.nomeDoTributo(atraso.tributo),
    diasDeAtraso: diasEntre(atraso.vencimento, atraso.pagamento),
    diferenca: atraso.depois.total - atraso.antes.total,
  }));

@output('O que um novo valor faria. Nada é gravado.', ALTERAR_LEGISLACAO)
export class EfeitoDoParametro {
  @field(() => Boolean, 'Se alguém passa a dever mais do que devia, e não só pela inflação.')
  aumenta!: boolean;

  @optional(() => Anterioridade, 'Em um aumento com data de publicação.')
  anterioridade!: Anterioridade | null;

  @optional(() => Indexacao, 'Se um indexador foi informado.')
  indexacao!: Indexacao | null;

  @field(() => Boolean, 'Se alcança dias que já passaram. Gravá-lo exige um motivo.')
  retroativa!: boolean;

  @field(() => Boolean, 'Se toma o lugar de outro valor, com o mesmo início.')
  substitui!: boolean;

  @optional(() => DataScalar, 'O dia a partir do qual o parâmetro ficaria sem valor, e os cálculos parariam.')
  ficaSemValorEm!: Data | null;

  @field(() => [EfeitoNoAtraso], 'Vazia se o parâmetro não entra nos acréscimos de mora.')
  atrasos!: EfeitoNoAtraso[];

  /** For the fields that each tributo adds. */
  mudanca!: Mudanca;
}

@Resolver()
export class EfeitoResolver {
  @query(() => EfeitoDoParametro, ALTERAR_LEGISLACAO, 'Mostra o efeito de um valor antes de `definirParametro`.')
  async simularParametro(
    @Ctx() context: Context,
    @inputArg(() => SimularParametroInput) pedido: SimularParametroInput,
  ): Promise<EfeitoDoParametro> {
    const tx = await context.tx();
    const mudanca = prepararMudanca(await regrasDe(tx), pedido, tx.hoje);
    return {
      ...(await julgarAumento(tx, mudanca, pedido)),
      mudanca,
      retroativa: mudanca.retroativa,
      substitui: mudanca.substituida !== undefined,
      ficaSemValorEm: ficaSemValorEm(mudanca),
      atrasos: efeitosNosAtrasos(mudanca.antes, atrasosDeExemplo(mudanca, tx.hoje)),
    };
  }
}
