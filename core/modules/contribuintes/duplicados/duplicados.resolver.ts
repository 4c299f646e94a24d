import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import {
  arg,
  connectionOf,
  enumOf,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  startTarefa,
  Tarefa,
  tarefaPayload,
  TarefaPayload,
  when,
  type Context,
  type Sql,
} from '../../../platform/index.js';
import { porNomeOuDocumento } from '../busca.js';
import { Contribuinte, contribuintePorId } from '../contribuinte.entity.js';
import { DISTINCOES, distinguirContribuintes } from './distinguir.js';
import { explicarIndicio, GRAUS, type Indicio } from './indicios.js';
import { procurarDuplicidades, UNIFICAR } from './procurar-duplicidades.job.js';
import { semelhantesA } from './semelhantes.js';

const Grau = enumOf('ChanceDeDuplicidade', 'Quão provável é que dois cadastros sejam da mesma pessoa.', {
  ALTA: 'Vários indícios fortes.',
  MEDIA: 'Vale conferir.',
  BAIXA: 'Pouco além do nome, ou documentos diferentes.',
});

@output('Algo que aproxima ou afasta dois cadastros.', INHERITED)
export class IndicioDeDuplicidade {
  @field(() => String, 'O indício, em palavras.')
  texto!: string;

  @field(() => Boolean, 'Falso se ele sugere que são duas pessoas.')
  aFavor!: boolean;
}

@output('Dois cadastros que podem ser da mesma pessoa, como a última procura os viu.', UNIFICAR)
class Duplicidade {
  @field(() => ID, 'O identificador, que muda a cada procura.')
  id!: string;

  umId!: string;
  outroId!: string;
  pontos!: number;
  indicios!: Indicio[];
}

@output('Um cadastro parecido com os dados informados.', 'contribuintes.ler')
class ContribuinteSemelhante {
  @field(() => Contribuinte, 'O cadastro.')
  contribuinte!: Contribuinte;

  @field(() => [IndicioDeDuplicidade], 'Por que se parece.')
  indicios!: IndicioDeDuplicidade[];
}

@input('Que pares listar.')
class FiltroDeDuplicidades {
  @optional(() => String, 'Palavras do nome, ou o começo do documento, de um dos dois.')
  busca?: string;

  @optional(() => Grau, 'Só os que têm ao menos esta chance.')
  chanceMinima?: keyof typeof GRAUS;

  @optional(() => Boolean, 'Os marcados como pessoas diferentes, em vez dos que falta conferir.')
  distintos?: boolean;
}

@input('Dois cadastros parecidos.')
class DistinguirContribuintesInput {
  @field(() => ID, 'Um deles.')
  umId!: string;

  @field(() => ID, 'O outro.')
  outroId!: string;

  @optional(() => Boolean, 'Falso desfaz a marca, e o par volta à lista.')
  distintos?: boolean | null;

  @optional(() => String, 'Como se sabe.')
  motivo?: string;
}

const DuplicidadeConnection = connectionOf(Duplicidade);
const DistinguirPayload = payloadOf('DistinguirContribuintes', 'contribuintes', () => [Contribuinte]);

const emUso = (id: Sql) => sql`exists (select from contribuinte where id = ${id} and principal_id = id)`;

@Resolver(() => Duplicidade)
export class DuplicadosResolver {
  @query(() => DuplicidadeConnection, UNIFICAR, 'Os prováveis duplicados, do mais para o menos provável.')
  duplicidades(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeDuplicidades, 'Quais listar.') filtro?: FiltroDeDuplicidades | null,
  ) {
    const where = [
      emUso(sql`t.um_id`),
      emUso(sql`t.outro_id`),
      sql`((t.um_id, t.outro_id) in (select um_id, outro_id from ${DISTINCOES} d)) = ${filtro?.distintos ?? false}`,
      when(filtro?.chanceMinima, (grau) => sql`t.pontos >= ${GRAUS[grau]}`),
      when(filtro?.busca, (texto) => {
        const achados = sql`(select id from contribuinte t where ${porNomeOuDocumento(texto)})`;
        return sql`t.um_id in ${achados} or t.outro_id in ${achados}`;
      }),
    ];
    const order = { by: sql`t.pontos`, type: 'bigint', descending: true } as const;
    return paginate(context, page, { from: sql`duplicidade t`, where, order });
  }

  @query(() => Tarefa, UNIFICAR, 'A procura de duplicados mais recente.', { nullable: true })
  async procuraDeDuplicidades(@Ctx() context: Context) {
    return (await context.tx()).first(
      sql`select * from tarefa where tipo = ${procurarDuplicidades.tipo} order by id desc limit 1`,
    );
  }

  @query(() => [ContribuinteSemelhante], 'contribuintes.ler', 'Até cinco cadastros parecidos com um que se vai criar.')
  async contribuintesSemelhantes(
    @Ctx() context: Context,
    @arg('nome', () => String, 'O nome ou a razão social.') nome: string,
    @optionalArg('cpfCnpj', () => String, 'O documento. Incompleto ou inválido, não conta.') cpfCnpj?: string | null,
  ) {
    const semelhantes = await semelhantesA(await context.tx(), { nome: nome.slice(0, 200), cpfCnpj });
    return semelhantes.map(({ contribuinte, indicios }) => ({ contribuinte, indicios: indicios.map(explicarIndicio) }));
  }

  @resolved(() => Contribuinte, 'O cadastro mais antigo.')
  um(@Root() { umId }: Duplicidade, @Ctx() context: Context) {
    return context.load(contribuintePorId, umId);
  }

  @resolved(() => Contribuinte, 'O mais novo.')
  outro(@Root() { outroId }: Duplicidade, @Ctx() context: Context) {
    return context.load(contribuintePorId, outroId);
  }

  @resolved(() => Grau, 'Quão provável é.')
  chance(@Root() { pontos }: Duplicidade) {
    return Object.entries(GRAUS).find(([, minimo]) => pontos >= minimo)?.[0] ?? 'BAIXA';
  }

  @resolved(() => [IndicioDeDuplicidade], 'O que os aproxima e o que os afasta.')
  indicios(@Root() { indicios }: Duplicidade) {
    return indicios.map(explicarIndicio);
  }

  @mutation(() => TarefaPayload, UNIFICAR, 'Refaz a lista de prováveis duplicados. Nenhum cadastro muda.')
  async procurarDuplicidades(@Ctx() context: Context) {
    const id = await context.act(procurarDuplicidades.tipo, {}, (act) => startTarefa(act, procurarDuplicidades, {}));
    return tarefaPayload(context, id);
  }

  @mutation(
    () => DistinguirPayload,
    UNIFICAR,
    'Marca dois cadastros como pessoas diferentes, para toda procura futura.',
  )
  async distinguirContribuintes(
    @Ctx() context: Context,
    @inputArg(() => DistinguirContribuintesInput) pedido: DistinguirContribuintesInput,
  ) {
    return {
      contribuintes: await context.act('distinguirContribuintes', pedido, (act) =>
        distinguirContribuintes(act, pedido),
      ),
    };
  }
}
