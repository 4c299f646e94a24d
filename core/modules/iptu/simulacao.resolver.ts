import { Ctx, Int, Resolver, Root } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import type { IptuCalculado } from '../../legislacao/index.js';
import {
  arg,
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  optional,
  output,
  resolved,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { Imovel } from '../imoveis/index.js';
import { Beneficio, lerMemoria, MemoriaDeCalculo, VER_LANCAMENTOS } from '../lancamentos/index.js';
import { calcular, conferirPedido } from './calcular.js';

@output('Um valor e o dia em que vence.', INHERITED)
class Vencimento {
  @field(() => DataScalar, 'A data nominal.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'O valor a pagar.')
  valor!: Centavos;
}

@output('O valor de uma receita.', INHERITED)
class ValorDeReceita {
  @field(() => String, 'O código da receita.')
  receita!: string;

  @field(() => DinheiroScalar, 'O valor.')
  valor!: Centavos;
}

@output('O IPTU que um imóvel teria, com o cadastro de hoje. Nada é gravado.', VER_LANCAMENTOS)
class SimulacaoDeIptu {
  @field(() => DinheiroScalar, 'O valor venal.')
  valorVenal!: Centavos;

  @field(() => DinheiroScalar, 'O imposto.')
  imposto!: Centavos;

  @field(() => DinheiroScalar, 'As taxas e contribuições cobradas com ele.')
  taxas!: Centavos;

  @field(() => DinheiroScalar, 'O imposto e as taxas.')
  total!: Centavos;

  @field(() => [ValorDeReceita], 'O total, receita a receita.')
  receitas!: ValorDeReceita[];

  @optional(() => Vencimento, 'O total com desconto, se a lei oferece a cota única.')
  cotaUnica!: Vencimento | null;

  @field(() => [Vencimento], 'As parcelas, em ordem.')
  parcelas!: Vencimento[];

  @optional(() => Beneficio, 'A isenção, imunidade ou redução aplicada.')
  beneficio!: Beneficio | null;

  @field(() => Boolean, 'Se o cálculo usou valores de exemplo.')
  exemplo!: boolean;
}

@Resolver(() => Imovel)
export class SimulacaoResolver {
  @resolved(() => SimulacaoDeIptu, 'Calcula o IPTU de qualquer exercício, lançado ou não.', { nullable: true })
  simularIptu(
    @Root() imovel: Imovel,
    @Ctx() context: Context,
    @arg('exercicio', () => Int, 'O exercício.') exercicio: number,
  ) {
    const simular: Batch<Imovel, IptuCalculado | Error> = async (tx, imoveis) => {
      await conferirPedido(tx, { exercicio });
      return (await calcular(tx, imoveis, { exercicio })).map(({ iptu }) => iptu);
    };
    return context.load(simular, imovel, `iptu de ${exercicio}`);
  }
}

@Resolver(() => SimulacaoDeIptu)
export class MemoriaDaSimulacaoResolver {
  @resolved(() => MemoriaDeCalculo, 'Como o valor foi calculado.')
  memoria(@Root() { memoria }: IptuCalculado, @Ctx() context: Context) {
    return lerMemoria(context, memoria);
  }
}
