import { Ctx, Int, Resolver } from 'type-graphql';
import { anoDe, entradaInvalida, type Data, type Mes } from '../../kernel/index.js';
import { INDICES } from '../../legislacao/index.js';
import {
  arg,
  DataScalar,
  DecimalScalar,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  MesScalar,
  mutation,
  output,
  payloadOf,
  query,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { excluirFeriado, feriadosDoAno, incluirFeriado } from './feriados.js';
import { informarIndice } from './informar-indice.js';
import { ALTERAR_LEGISLACAO } from './parametros.resolver.js';
import { regrasDe } from './regras.js';

const TipoDeFeriado = enumOf('TipoDeFeriado', 'Por que os bancos fecham.', {
  nacional: 'Feriado nacional.',
  bancario: 'Dia sem expediente bancário, como o Carnaval.',
  local: 'Feriado estadual ou municipal, informado pelo município.',
});

@output('Um dia em que os bancos não abrem.', INHERITED)
class Feriado {
  @field(() => DataScalar, 'O dia.')
  data!: Data;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => TipoDeFeriado, 'De onde vem.')
  tipo!: string;
}

@output('A variação de um índice em um mês.', INHERITED)
class MesDoIndice {
  @field(() => MesScalar, 'O mês.')
  mes!: Mes;

  @field(() => DecimalScalar, 'Em pontos percentuais: `0.33` é 0,33%.')
  variacao!: string;
}

@output('Uma série mensal de inflação ou de juros.', INHERITED)
class Indice {
  @field(() => String, 'O nome curto, como `ipca`.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'Quem o publica.')
  fonte!: string;

  @field(() => MesScalar, 'O último mês conhecido. Os seguintes contam como zero até serem informados.')
  ultimoMes!: Mes;

  @field(() => [MesDoIndice], 'Todos os meses, em ordem.')
  meses!: readonly MesDoIndice[];
}

@input('A variação de um índice em um mês.')
class InformarIndiceInput {
  @field(() => String, 'O código do índice.')
  indice!: string;

  @field(() => MesScalar, 'O mês seguinte ao último conhecido, ou um a corrigir.')
  mes!: Mes;

  @field(() => DecimalScalar, 'Em pontos percentuais: `0.33` é 0,33%.')
  variacao!: string;
}

@input('O feriado local a excluir.')
class ExcluirFeriadoInput {
  @field(() => DataScalar, 'O dia.')
  data!: Data;
}

@input('Um feriado estadual ou municipal.')
class IncluirFeriadoInput extends ExcluirFeriadoInput {
  @field(() => String, 'O nome.')
  nome!: string;
}

const IndicePayload = payloadOf('Indice', 'indice', () => Indice);
const FeriadosPayload = payloadOf('Feriados', 'feriados', () => [Feriado]);

@Resolver()
export class CalendarioResolver {
  @query(() => [Indice], SIGNED_IN, 'As séries de índices, com os meses que o município acrescentou.')
  async indices(@Ctx() context: Context): Promise<Indice[]> {
    const regras = await regrasDe(await context.tx());
    return INDICES.map((indice) => {
      const { ultimoMes, meses } = regras.serie(indice.codigo);
      return { ...indice, ultimoMes, meses };
    });
  }

  @query(() => [Feriado], SIGNED_IN, 'Os dias de um ano em que os bancos não abrem, fora sábados e domingos.')
  async feriados(@Ctx() context: Context, @arg('ano', () => Int, 'O ano.') ano: number) {
    if (ano < 1900 || ano > 2199) throw entradaInvalida('ano', 'Use um ano de 1900 a 2199.');
    return feriadosDoAno(await context.tx(), ano);
  }

  @mutation(() => IndicePayload, ALTERAR_LEGISLACAO, 'Acrescenta ou corrige um mês de um índice.')
  async informarIndice(@Ctx() context: Context, @inputArg(() => InformarIndiceInput) pedido: InformarIndiceInput) {
    await context.act('informarIndice', pedido, (act) => informarIndice(act, pedido));
    return { indice: (await this.indices(context)).find(({ codigo }) => codigo === pedido.indice) };
  }

  @mutation(() => FeriadosPayload, ALTERAR_LEGISLACAO, 'Inclui um feriado local e devolve os do ano.')
  async incluirFeriado(@Ctx() context: Context, @inputArg(() => IncluirFeriadoInput) pedido: IncluirFeriadoInput) {
    await context.act('incluirFeriado', pedido, (act) => incluirFeriado(act, pedido));
    return { feriados: await this.feriados(context, anoDe(pedido.data)) };
  }

  @mutation(() => FeriadosPayload, ALTERAR_LEGISLACAO, 'Exclui um feriado local e devolve os do ano.')
  async excluirFeriado(@Ctx() context: Context, @inputArg(() => ExcluirFeriadoInput) pedido: ExcluirFeriadoInput) {
    await context.act('excluirFeriado', pedido, (act) => excluirFeriado(act, pedido.data));
    return { feriados: await this.feriados(context, anoDe(pedido.data)) };
  }
}
