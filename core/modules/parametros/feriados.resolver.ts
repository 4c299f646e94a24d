import { Ctx, Int, Resolver } from 'type-graphql';
import { anoDe, entradaInvalida, type Data } from '../../kernel/index.js';
import {
  arg,
  DataScalar,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  output,
  payloadOf,
  query,
  SIGNED_IN,
  type Context,
} from '../../platform/index.js';
import { excluirFeriado, feriadosDoAno, incluirFeriado } from './feriados.js';
import { ALTERAR_LEGISLACAO } from './permissoes.js';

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

const FeriadosPayload = payloadOf('Feriados', 'feriados', () => [Feriado]);

@Resolver()
export class FeriadosResolver {
  @query(() => [Feriado], SIGNED_IN, 'Os dias de um ano em que os bancos não abrem, fora sábados e domingos.')
  async feriados(@Ctx() context: Context, @arg('ano', () => Int, 'O ano.') ano: number) {
    if (ano < 1900 || ano > 2199) throw entradaInvalida('ano', 'Use um ano de 1900 a 2199.');
    return feriadosDoAno(await context.tx(), ano);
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
