import { Ctx, Resolver } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import { formatarValor, parametrosDe, type Json } from '../../legislacao/index.js';
import {
  DataScalar,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  JsonScalar,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { definirParametro } from './definir-parametro.js';
import { regrasDe, vigenciasDe } from './regras.js';

export const ALTERAR_LEGISLACAO = 'legislacao.alterar';

const Especie = enumOf('EspecieDeReceita', 'A espécie tributária.', {
  imposto: 'Imposto.',
  taxa: 'Taxa.',
  contribuicao: 'Contribuição.',
});

@output('Uma linha da cobrança e da contabilidade do município.', INHERITED)
class Receita {
  @field(() => String, 'O nome curto, como `coleta_de_lixo`.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => Especie, 'A espécie.')
  especie!: string;

  @field(() => String, 'A natureza de receita do principal, com oito dígitos.')
  natureza!: string;
}

@output('O que se lança e se cobra em conjunto, como o IPTU e as taxas do seu carnê.', INHERITED)
class Tributo {
  @field(() => String, 'O nome curto, como `iptu`.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => String, 'A norma que o institui.')
  fundamento!: string;

  @field(() => [Receita], 'As suas receitas.')
  receitas!: Receita[];
}

@output('O valor de um parâmetro em um período.', INHERITED)
class Vigencia {
  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último dia. Se nulo, vale até começar outra vigência.')
  fim!: Data | null;

  @field(() => JsonScalar, 'O valor, na forma em que `definirParametro` o aceita.')
  valor!: Json;

  @field(() => String, 'O valor, escrito para pessoas.')
  valorPorExtenso!: string;

  @field(() => String, 'A norma que fixa o valor.')
  fundamento!: string;

  @field(() => Boolean, 'Valor de exemplo, inventado para demonstração.')
  exemplo!: boolean;
}

@output('Um número, tabela ou texto que a lei fixa e que muda sem mudar o programa.', INHERITED)
class Parametro {
  @field(() => String, 'O nome curto.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(
    () => String,
    'A forma do valor: `numero`, `dinheiro`, `inteiro`, `tabela`, `faixas`, `diaDoAno`, `data` ou `texto`.',
  )
  tipo!: string;

  @field(() => [Vigencia], 'Os seus valores, do mais antigo para o mais novo.')
  vigencias!: Vigencia[];
}

@input('Um novo valor para um parâmetro.')
class DefinirParametroInput {
  @field(() => String, 'O código do parâmetro.')
  parametro!: string;

  @field(() => DataScalar, 'O primeiro dia. Se outra vigência começa nesse dia, esta a substitui.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último dia, se a lei o fixa.')
  fim?: Data | null;

  @field(
    () => JsonScalar,
    'O valor, na forma das vigências que o parâmetro já tem. Frações vão em texto, com ponto decimal e sem separador de milhar: `"1200.50"`. `"1.200"` é 1,2.',
  )
  valor!: unknown;

  @field(() => String, 'A norma que fixa o valor.')
  fundamento!: string;
}

const ParametroPayload = payloadOf('Parametro', 'parametro', () => Parametro);

async function listarParametros(context: Context): Promise<Parametro[]> {
  const tx = await context.tx();
  const emVigor = (await vigenciasDe(tx)).filter(({ substituida }) => !substituida);
  return parametrosDe((await regrasDe(tx)).legislacao).map((declaracao) => ({
    ...declaracao,
    vigencias: emVigor
      .filter(({ parametro }) => parametro === declaracao.codigo)
      .map((vigencia) => {
        const valor = JSON.parse(vigencia.valor) as Json;
        return { ...vigencia, valor, valorPorExtenso: formatarValor(declaracao, valor) };
      }),
  }));
}

@Resolver()
export class ParametrosResolver {
  @query(() => [Tributo], SIGNED_IN, 'Os tributos do município.')
  async tributos(@Ctx() { session }: Context) {
    return (await session.app.plugins.legislacaoOf(session.tenant)).tributos;
  }

  @query(() => [Parametro], SIGNED_IN, 'Os parâmetros da legislação, com os seus valores no tempo.')
  parametros(@Ctx() context: Context) {
    return listarParametros(context);
  }

  @mutation(() => ParametroPayload, ALTERAR_LEGISLACAO, 'Dá um valor a um parâmetro. O que já foi lançado não muda.')
  async definirParametro(
    @Ctx() context: Context,
    @inputArg(() => DefinirParametroInput) pedido: DefinirParametroInput,
  ) {
    await context.act('definirParametro', pedido, (act) => definirParametro(act, pedido));
    return { parametro: (await listarParametros(context)).find(({ codigo }) => codigo === pedido.parametro) };
  }
}
