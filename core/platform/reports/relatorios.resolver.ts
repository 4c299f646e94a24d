import { Ctx, Resolver, Root } from 'type-graphql';
import { can } from '../access/actor.js';
import type { Context } from '../graphql/context.js';
import {
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  query,
  resolved,
} from '../graphql/decorators.js';
import { Opcao } from '../graphql/opcao.js';
import { startTarefa } from '../jobs/tarefa.js';
import { TarefaPayload, tarefaPayload } from '../jobs/tarefas.resolver.js';
import { catalogueOf, checkRequest, isLetter, type Formato } from './catalogue.js';
import type { Dataset } from './dataset.js';
import { gerarRelatorio } from './gerar-relatorio.job.js';
import { choicesOf, dimensionOf } from './query-dataset.js';

const MAX_CHOICES = 500;

const FormatoEnum = enumOf<Formato>('FormatoDeRelatorio', 'O tipo do arquivo.', {
  csv: 'Planilha separada por ponto e vírgula, que o Excel em português abre.',
  pdf: 'Para ler e imprimir.',
});

@output('Um filtro que um relatório aceita.', INHERITED)
class FiltroDoRelatorio {
  @field(() => String, 'O nome a enviar no pedido.')
  nome!: string;

  @field(() => String, 'Como as pessoas o chamam.')
  rotulo!: string;

  @field(() => Boolean, 'Se o pedido precisa dele.')
  obrigatorio!: boolean;

  @field(() => String, '`texto`, `ano`, `inteiro`, `decimal`, `dinheiro`, `data`, `mes` ou `receita`.')
  tipo!: string;

  dataset!: Dataset;
}

@output('Um relatório ou documento de um dos plugins do município.', INHERITED)
class Relatorio {
  @field(() => String, 'O nome curto, a enviar no pedido.')
  codigo!: string;

  @field(() => String, 'O título.')
  titulo!: string;

  @field(() => String, 'O que ele mostra.')
  descricao!: string;

  @field(() => [FormatoEnum], 'Em que formatos sai.')
  formatos!: Formato[];

  @field(() => [FiltroDoRelatorio], 'Os filtros que aceita.')
  filtros!: FiltroDoRelatorio[];
}

@input('Um valor, com o nome do que ele preenche.')
export class ValorNomeadoInput {
  @field(() => String, 'O nome.')
  nome!: string;

  @optional(() => String, 'O valor, em texto: `12.5`, `2027-04-10`, `true`.')
  valor?: string | null;
}

@input('Que relatório gerar.')
class GerarRelatorioInput {
  @field(() => String, 'O código do relatório.')
  codigo!: string;

  @field(() => FormatoEnum, 'O tipo do arquivo.')
  formato!: Formato;

  @optional(() => [ValorNomeadoInput], 'Os filtros.')
  filtros?: ValorNomeadoInput[] | null;
}

export const byName = (filtros?: readonly ValorNomeadoInput[] | null): Record<string, string> =>
  Object.fromEntries((filtros ?? []).map(({ nome, valor }) => [nome, valor ?? '']));

@Resolver(() => FiltroDoRelatorio)
export class RelatoriosResolver {
  @query(() => [Relatorio], gerarRelatorio.permissao, 'Os relatórios e documentos que quem pergunta pode gerar.')
  async relatorios(
    @Ctx() { session }: Context,
    @optionalArg('codigo', () => String, 'Só o deste código.') codigo?: string | null,
  ): Promise<Relatorio[]> {
    const allowed = (await catalogueOf(session)).filter(
      ({ definicao, dataset }) => can(session.actor, dataset.permissao) && (!codigo || definicao.codigo === codigo),
    );
    return allowed.map(({ definicao, dataset }) => ({
      ...definicao,
      formatos: isLetter(definicao) ? ['pdf'] : ['csv', 'pdf'],
      filtros: (definicao.filtros ?? []).map((nome) => ({
        nome,
        rotulo: dimensionOf(dataset, nome).rotulo,
        tipo: dimensionOf(dataset, nome).tipo,
        obrigatorio: isLetter(definicao),
        dataset,
      })),
    }));
  }

  @resolved(() => [Opcao], `Os valores que há nos dados, se não passam de ${MAX_CHOICES}.`, { nullable: true })
  async opcoes(@Root() { nome, dataset }: FiltroDoRelatorio, @Ctx() context: Context) {
    return choicesOf(await context.tx(), dataset, nome, MAX_CHOICES);
  }

  @mutation(() => TarefaPayload, gerarRelatorio.permissao, 'Gera um relatório, que sai nos arquivos da tarefa.')
  async gerarRelatorio(@Ctx() context: Context, @inputArg(() => GerarRelatorioInput) pedido: GerarRelatorioInput) {
    const filtros = byName(pedido.filtros);
    const checked = await checkRequest(context.session, { codigo: pedido.codigo, formato: pedido.formato, filtros });
    const id = await context.act(gerarRelatorio.tipo, pedido, (act) => startTarefa(act, gerarRelatorio, checked));
    return tarefaPayload(context, id);
  }
}
