import { Ctx, Resolver } from 'type-graphql';
import type { Context } from '../graphql/context.js';
import { arg, field, INHERITED, optional, optionalArg, output, query } from '../graphql/decorators.js';
import { checkRequest, findPrintable, isLetter } from './catalogue.js';
import { forPeople, isNumeric, letterOf, tableOf } from './content.js';
import { gerarRelatorio } from './gerar-relatorio.job.js';
import { byName, ValorNomeadoInput } from './relatorios.resolver.js';

const MAX_ROWS_ON_SCREEN = 500;

@output('Uma coluna de um relatório.', INHERITED)
class ColunaDoRelatorio {
  @field(() => String, 'O seu título.')
  rotulo!: string;

  @field(() => Boolean, 'Se traz números, que se alinham à direita.')
  numerica!: boolean;
}

@output('O que um relatório ou documento diz, escrito para ser lido na tela.', INHERITED)
class ResultadoDoRelatorio {
  @field(() => [ColunaDoRelatorio], 'As colunas de um relatório.')
  colunas!: ColunaDoRelatorio[];

  @field(() => [[String]], `As suas linhas, até ${MAX_ROWS_ON_SCREEN}.`)
  linhas!: string[][];

  @field(() => Boolean, 'Se há mais linhas, que só saem nos arquivos. Os totais contam todas.')
  haMais!: boolean;

  @optional(() => [String], 'A linha dos totais.')
  totais!: string[] | null;

  @field(() => [String], 'O texto de um documento.')
  paragrafos!: readonly string[];

  @field(() => Boolean, 'Se há valores de exemplo.')
  exemplo!: boolean;
}

@Resolver()
export class ResultadoDoRelatorioResolver {
  @query(() => ResultadoDoRelatorio, gerarRelatorio.permissao, 'Um relatório ou documento, sem gerar arquivo.')
  async resultadoDoRelatorio(
    @Ctx() context: Context,
    @arg('codigo', () => String, 'O código do relatório.') codigo: string,
    @optionalArg('filtros', () => [ValorNomeadoInput], 'Os filtros.') given?: ValorNomeadoInput[] | null,
  ): Promise<ResultadoDoRelatorio> {
    const { filtros } = await checkRequest(context.session, { codigo, formato: 'pdf', filtros: byName(given) });
    const { definicao, dataset } = await findPrintable(context.session, codigo);
    const filters = Object.entries(filtros).map(([name, value]) => `${name}: ${value}`);
    context.looks.report(context.session, [definicao.titulo, ...filters].join(', '));
    const tx = await context.tx();
    if (isLetter(definicao))
      return {
        colunas: [],
        linhas: [],
        haMais: false,
        totais: null,
        ...(await letterOf(tx, definicao, dataset, filtros)),
      };

    const table = await tableOf(tx, definicao, dataset, filtros, MAX_ROWS_ON_SCREEN);
    return {
      colunas: table.colunas.map((coluna) => ({ rotulo: coluna.rotulo, numerica: isNumeric(coluna) })),
      ...forPeople(definicao, table),
      haMais: table.haMais,
      paragrafos: [],
      exemplo: table.exemplo,
    };
  }
}
