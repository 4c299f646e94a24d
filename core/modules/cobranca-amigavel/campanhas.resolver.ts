import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { agrupar, type Data } from '../../kernel/index.js';
import {
  arg,
  Ato,
  atoPorId,
  connectionOf,
  DataScalar,
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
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
  stateOf,
  Tarefa,
  TarefaPayload,
  tarefaPayload,
  when,
  type Batch,
  type Context,
} from '../../platform/index.js';
import { avisosEm, SituacaoDoAvisoEnum, type SituacaoDoAviso } from './aviso.js';
import {
  Campanha,
  campanhaPorId,
  COBRAR,
  termosDe,
  TipoDeAvisoEnum,
  VER_COBRANCA,
  type TipoDeAviso,
} from './campanha.js';
import { postarCampanha } from './correio.js';
import { emitirCampanha, prepararCampanha } from './emitir-campanha.job.js';
import { comOsPadroes, CriarCampanhaInput, SelecaoDaCampanha } from './entradas.js';
import { AVISOS_POR_VOLUME, conferirImpressao, imprimirAvisos } from './imprimir-avisos.job.js';
import { preverCampanha, PreviaDaCampanha } from './previa.js';
import { ResultadoDaCobranca, resultadoPorCampanha } from './resultado.js';

@input('Que campanhas listar.')
class FiltroDeCampanhas {
  @optional(() => TipoDeAvisoEnum, 'Só as deste papel.')
  tipo?: TipoDeAviso | null;

  @optional(() => DataScalar, 'Criadas neste dia ou depois.')
  de?: Data | null;

  @optional(() => DataScalar, 'Criadas até este dia.')
  ate?: Data | null;

  @optional(() => SituacaoDoAvisoEnum, 'Só as que têm algum aviso nesta situação.')
  comAvisos?: SituacaoDoAviso | null;
}

@input('Os avisos a imprimir: os de uma campanha que ainda não o foram, e aqueles cujo e-mail falhou.')
class ImprimirAvisosInput extends Idempotente {
  @field(() => ID, 'A campanha.')
  campanhaId!: string;

  @optional(
    () => Int,
    `Quantos vão em cada PDF: ${AVISOS_POR_VOLUME.padrao} se omitido, até ${AVISOS_POR_VOLUME.maximo}.`,
  )
  avisosPorVolume?: number | null;

  @optional(() => Boolean, 'Inclui os que já foram impressos e não foram postados.')
  reimprimir?: boolean | null;
}

@input('A postagem dos avisos impressos de uma campanha.')
class PostarCampanhaInput {
  @field(() => ID, 'A campanha.')
  campanhaId!: string;

  @field(() => DataScalar, 'O dia em que foram entregues ao correio.')
  dia!: Data;
}

@output('Quantos avisos de uma campanha estão em uma situação.', INHERITED)
class AvisosNaSituacao {
  @field(() => SituacaoDoAvisoEnum, 'A situação.')
  situacao!: SituacaoDoAviso;

  @field(() => Int, 'Quantos.')
  avisos!: number;
}

@output('O que uma impressão de avisos produziu.', INHERITED)
class ImpressaoDeAvisos {
  @field(() => Int, 'Quantos avisos foram impressos.')
  avisos!: number;

  @field(() => Int, 'Em quantos PDFs.')
  volumes!: number;

  @field(() => Int, 'Quantos ficaram para depois, porque o banco ainda não registrou a guia.')
  aguardandoBanco!: number;
}

const porCampanha =
  <Linha>(
    ler: (...args: Parameters<Batch<string, never>>) => Promise<(Linha & { campanhaId: string })[]>,
  ): Batch<string, Linha[]> =>
  async (tx, ids) => {
    const grupos = agrupar(await ler(tx, ids), ({ campanhaId }) => campanhaId);
    return ids.map((id) => grupos.get(id) ?? []);
  };

const entregasPorCampanha = porCampanha<AvisosNaSituacao>((tx, ids) =>
  tx.query(sql`
    select campanha_id, situacao, count(*)::int as avisos from ${avisosEm(tx.hoje)} a
    where campanha_id = any(${ids}) group by 1, 2 order by 2`),
);

const tarefasPorCampanha = porCampanha<Tarefa>((tx, ids) =>
  tx.query(sql`
    select * from (
      select *, entrada::json ->> 'campanhaId' as campanha_id from tarefa
      where tipo = any(${[emitirCampanha.tipo, imprimirAvisos.tipo]}) offset 0) t
    where campanha_id = any(${ids}) order by id desc`),
);

const CampanhaConnection = connectionOf(Campanha);
const CampanhaPayload = payloadOf('Campanha', 'campanha', () => Campanha);

@Resolver(() => Campanha)
export class CampanhasResolver {
  @query(() => Campanha, VER_COBRANCA, 'Uma campanha de cobrança, pelo id.', { nullable: true })
  campanha(@Ctx() context: Context, @arg('id', () => ID, 'A campanha.') id: string) {
    return context.load(campanhaPorId, id);
  }

  @query(() => CampanhaConnection, VER_COBRANCA, 'As campanhas de cobrança, das mais novas para as mais antigas.')
  async campanhas(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeCampanhas, 'Quais.') filtro?: FiltroDeCampanhas | null,
  ) {
    const avisos = avisosEm((await context.tx()).hoje);
    const where = [
      when(filtro?.tipo, (tipo) => sql`t.tipo = ${tipo}`),
      when(filtro?.de, (dia) => sql`t.criada_em >= ${dia}`),
      when(filtro?.ate, (dia) => sql`t.criada_em <= ${dia}`),
      when(
        filtro?.comAvisos,
        (qual) => sql`exists (select from ${avisos} a where a.campanha_id = t.id and a.situacao = ${qual})`,
      ),
    ];
    return paginate(context, page, { from: sql`campanha t`, where, order: NEWEST_FIRST });
  }

  @query(() => PreviaDaCampanha, COBRAR, 'O que `criarCampanha` emitiria hoje. Não muda nada.')
  async previaDaCampanha(@Ctx() context: Context, @inputArg(() => CriarCampanhaInput) pedido: CriarCampanhaInput) {
    return preverCampanha(await context.tx(), comOsPadroes(pedido));
  }

  @mutation(() => CampanhaPayload, COBRAR, 'Cria uma campanha, cuja `emissao` escreve um aviso a cada devedor.')
  async criarCampanha(@Ctx() context: Context, @inputArg(() => CriarCampanhaInput) pedido: CriarCampanhaInput) {
    const id = await context.act('criarCampanha', pedido, async (act) => {
      const emissao = await prepararCampanha(act, comOsPadroes(pedido));
      await startTarefa(act, emitirCampanha, emissao);
      return emissao.campanhaId;
    });
    return { campanha: await context.load(campanhaPorId, id) };
  }

  @mutation(() => TarefaPayload, COBRAR, 'Imprime os avisos na ordem postal, com etiquetas e os dados para a gráfica.')
  async imprimirAvisos(@Ctx() context: Context, @inputArg(() => ImprimirAvisosInput) pedido: ImprimirAvisosInput) {
    const id = await context.act('imprimirAvisos', pedido, async (act) =>
      startTarefa(act, imprimirAvisos, await conferirImpressao(act, pedido)),
    );
    return tarefaPayload(context, id);
  }

  @mutation(() => CampanhaPayload, COBRAR, 'Registra a postagem de todos os avisos impressos que ainda não a têm.')
  async postarCampanha(@Ctx() context: Context, @inputArg(() => PostarCampanhaInput) pedido: PostarCampanhaInput) {
    await context.act('postarCampanha', pedido, (act) => postarCampanha(act, pedido));
    return { campanha: await context.load(campanhaPorId, pedido.campanhaId) };
  }

  @resolved(() => SelecaoDaCampanha, 'Os débitos que pediu. Nula nas que a régua abre.', { nullable: true })
  criterios(@Root() campanha: Campanha) {
    return termosDe(campanha).selecao;
  }

  @resolved(() => ResultadoDaCobranca, 'O que cobrou e o que trouxe.')
  resultado(@Root() { id }: Campanha, @Ctx() context: Context) {
    return context.load(resultadoPorCampanha, id);
  }

  @resolved(() => [AvisosNaSituacao], 'Até onde chegou a entrega dos seus avisos.')
  entregas(@Root() { id }: Campanha, @Ctx() context: Context) {
    return context.load(entregasPorCampanha, id);
  }

  @resolved(() => Tarefa, 'A tarefa que emite os avisos, com o que ficou de fora. Nula nas que a régua abre.', {
    nullable: true,
    access: COBRAR,
  })
  async emissao(@Root() { id }: Campanha, @Ctx() context: Context) {
    return (await context.load(tarefasPorCampanha, id)).find(({ tipo }) => tipo === emitirCampanha.tipo);
  }

  @resolved(() => [Tarefa], 'As impressões, da mais nova para a mais antiga.', { access: COBRAR })
  async impressoes(@Root() { id }: Campanha, @Ctx() context: Context) {
    return (await context.load(tarefasPorCampanha, id)).filter(({ tipo }) => tipo === imprimirAvisos.tipo);
  }

  @resolved(() => Ato, 'Quem a criou.')
  ato(@Root() { atoId }: Campanha, @Ctx() context: Context) {
    return context.load(atoPorId, atoId);
  }
}

@Resolver(() => Tarefa)
export class ImpressaoDeAvisosResolver {
  @resolved(() => ImpressaoDeAvisos, 'O resumo, se é uma impressão de avisos de cobrança.', { nullable: true })
  impressaoDeAvisos(@Root() tarefa: Tarefa) {
    return stateOf(imprimirAvisos, tarefa);
  }
}
