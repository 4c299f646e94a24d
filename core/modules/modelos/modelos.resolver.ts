import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { garantido, Recusa, tentar } from '../../kernel/index.js';
import {
  arg,
  Arquivo,
  connectionOf,
  enumOf,
  field,
  filesOf,
  INHERITED,
  input,
  inputArg,
  InstanteScalar,
  mutation,
  optional,
  output,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  sql,
  startTarefa,
  waitForTarefa,
  type Context,
  type Tx,
} from '../../platform/index.js';
import { camposDe, exemplosDe } from './campos.js';
import { imprimirAmostra } from './impressao/imprimir-amostra.job.js';
import { lerModelo } from './linguagem/ler-modelo.js';
import { preencher } from './linguagem/liquid.js';
import {
  ALTERAR_MODELOS,
  defeitoDoModelo,
  modeloEmVigor,
  modeloPadrao,
  ultimasVersoes,
  type Versao,
} from './modelo.js';
import { restaurarModelo, salvarModelo } from './salvar-modelo.js';
import { tipoDe, tiposDeDocumento, type TipoDeDocumento } from './tipo-de-documento.js';

const ESPERA_DA_AMOSTRA_MS = 45_000;

const ExigenciaEnum = enumOf<TipoDeDocumento['assinatura']>(
  'ExigenciaDeAssinatura',
  'Quando um tipo de documento é assinado.',
  {
    obrigatoria: 'Sem um certificado válido, não é emitido.',
    se_houver_certificado: 'Sem um certificado válido, sai sem assinatura, e o diz.',
    nenhuma: 'Nunca.',
  },
);

@output('Um dado que um modelo pode imprimir.', INHERITED)
class CampoDoModelo {
  @field(() => String, 'O que se escreve entre chaves: `{{ nome }}`.')
  nome!: string;

  @field(() => String, 'Como as pessoas o chamam.')
  rotulo!: string;

  @field(() => Boolean, 'Se imprime uma tabela inteira.')
  tabela!: boolean;

  @field(() => Boolean, 'Se todos os tipos o têm.')
  comum!: boolean;

  @optional(() => String, 'A lei que o exige. Um modelo que não o imprima é recusado.')
  exigidoPor?: string;
}

@output('O texto em vigor de um tipo de documento.', ALTERAR_MODELOS)
class Modelo {
  @field(() => String, 'O código do tipo, como `cda`.')
  tipo!: string;

  @field(() => String, 'O nome do tipo.')
  nome!: string;

  @field(() => String, 'O texto, em HTML simples, com os campos entre chaves.')
  corpo!: string;

  @field(() => Int, 'O número da última versão salva, ou 0.')
  versao!: number;

  @field(() => Boolean, 'Se o texto é o padrão, que acompanha as atualizações do Erário.')
  padrao!: boolean;

  @field(() => ExigenciaEnum, 'Quando é assinado.')
  assinatura!: TipoDeDocumento['assinatura'];

  @field(() => Boolean, 'Se o contribuinte lê os seus no portal.')
  doContribuinte!: boolean;

  @field(() => [CampoDoModelo], 'O que ele pode imprimir.')
  campos!: CampoDoModelo[];

  @optional(
    () => String,
    'Se o texto deixou de servir, por quê. Até ser corrigido, nenhum documento do tipo é emitido.',
  )
  defeito?: string;
}

@output('Um texto que foi salvo. Nunca muda.', ALTERAR_MODELOS)
class VersaoDoModelo {
  @field(() => Int, 'O número, a partir de 1.')
  numero!: number;

  @optional(() => String, 'O texto. Nulo em uma volta ao padrão.')
  corpo!: string | null;

  @field(() => String, 'Quem a salvou.')
  autor!: string;

  @field(() => InstanteScalar, 'Quando.')
  salvaEm!: Date;

  @field(() => String, 'Por quê.')
  motivo!: string;
}

@output('Um texto preenchido com dados de exemplo, ou o que há de errado nele.', INHERITED)
class PreviaDoModelo {
  @optional(() => String, 'O corpo do documento, sem o timbre.')
  html?: string;

  @optional(() => String, 'Por que o texto seria recusado.')
  defeito?: string;
}

@input('Uma mudança de modelo.')
abstract class MudancaDeModelo {
  @field(() => String, 'O código do tipo de documento.')
  tipo!: string;

  @field(() => String, 'Por que muda. Fica no histórico.')
  motivo!: string;

  @optional(() => Int, 'A `versao` que se leu. Se já há outra, o pedido é recusado.')
  versaoLida?: number | null;
}

@input('Um novo texto para um tipo de documento.')
class SalvarModeloInput extends MudancaDeModelo {
  @field(() => String, 'O texto.')
  corpo!: string;
}

@input('Um texto anterior, que volta como nova versão.')
class RestaurarModeloInput extends MudancaDeModelo {
  @optional(() => Int, 'A versão. Sem ela, volta o texto padrão.')
  numero?: number | null;
}

@input('Um texto a ver no papel.')
class ImprimirAmostraDoModeloInput {
  @field(() => String, 'O código do tipo de documento.')
  tipo!: string;

  @field(() => String, 'O texto, salvo ou não.')
  corpo!: string;
}

const VersaoDoModeloConnection = connectionOf(VersaoDoModelo);
const ModeloPayload = payloadOf('Modelo', 'modelo', () => Modelo);
const AmostraPayload = payloadOf('ImprimirAmostraDoModelo', 'arquivo', () => Arquivo);

async function comoModelo(tx: Tx, tipo: TipoDeDocumento, ultimas?: readonly Versao[]): Promise<Modelo> {
  const { codigo, nome, assinatura, doContribuinte } = tipo;
  const emVigor = await modeloEmVigor(tx, tipo, ultimas);
  const campos = camposDe(tx, tipo).map((campo) => ({ ...campo, tabela: typeof campo.exemplo !== 'string' }));
  const defeito = defeitoDoModelo(tx, tipo, emVigor.corpo);
  return { ...emVigor, tipo: codigo, nome, assinatura, doContribuinte, campos, defeito };
}

@Resolver(() => Modelo)
export class ModelosResolver {
  @query(() => [Modelo], ALTERAR_MODELOS, 'O modelo de cada tipo de documento.')
  async modelos(@Ctx() context: Context) {
    const tx = await context.tx();
    const ultimas = await ultimasVersoes(tx);
    return Promise.all(tiposDeDocumento.of(tx.app).map((tipo) => comoModelo(tx, tipo, ultimas)));
  }

  @query(() => Modelo, ALTERAR_MODELOS, 'O modelo de um tipo de documento.')
  async modelo(@Ctx() context: Context, @arg('tipo', () => String, 'O código do tipo.') tipo: string) {
    return comoModelo(await context.tx(), tipoDe(context.session.app, tipo));
  }

  @query(() => PreviaDoModelo, ALTERAR_MODELOS, 'Confere um texto e o preenche com dados de exemplo, sem o salvar.')
  async previaDoModelo(
    @Ctx() context: Context,
    @arg('tipo', () => String, 'O código do tipo.') tipo: string,
    @arg('corpo', () => String, 'O texto.') corpo: string,
  ): Promise<PreviaDoModelo> {
    const campos = camposDe(await context.tx(), tipoDe(context.session.app, tipo));
    const previa = tentar(() => preencher(lerModelo(corpo, campos), exemplosDe(campos)));
    return previa instanceof Recusa ? { defeito: previa.message } : { html: previa.markup };
  }

  @mutation(() => ModeloPayload, ALTERAR_MODELOS, 'Salva uma nova versão. Os documentos já emitidos não mudam.')
  async salvarModelo(@Ctx() context: Context, @inputArg(() => SalvarModeloInput) pedido: SalvarModeloInput) {
    await context.act('salvarModelo', pedido, (act) => salvarModelo(act, pedido));
    return { modelo: await this.modelo(context, pedido.tipo) };
  }

  @mutation(() => ModeloPayload, ALTERAR_MODELOS, 'Traz de volta uma versão anterior, ou o texto padrão.')
  async restaurarModelo(@Ctx() context: Context, @inputArg(() => RestaurarModeloInput) pedido: RestaurarModeloInput) {
    await context.act('restaurarModelo', pedido, (act) => restaurarModelo(act, pedido));
    return { modelo: await this.modelo(context, pedido.tipo) };
  }

  @mutation(() => AmostraPayload, ALTERAR_MODELOS, 'Gera o PDF de um texto, com dados de exemplo e a marca de amostra.')
  async imprimirAmostraDoModelo(
    @Ctx() context: Context,
    @inputArg(() => ImprimirAmostraDoModeloInput) { tipo, corpo }: ImprimirAmostraDoModeloInput,
  ) {
    const tarefaId = await context.act('imprimirAmostraDoModelo', {}, (act) =>
      startTarefa(act, imprimirAmostra, {
        modelo: tipo,
        corpo: lerModelo(corpo, camposDe(act, tipoDe(act.app, tipo))),
      }),
    );
    await waitForTarefa(await context.release(), tarefaId, { stop: AbortSignal.timeout(ESPERA_DA_AMOSTRA_MS) });
    return { arquivo: garantido((await filesOf(await context.tx(), tarefaId))[0]) };
  }

  @resolved(() => String, 'O texto padrão: o do plugin do município ou, na falta dele, o do Erário.')
  corpoPadrao(@Root() { tipo }: Modelo, @Ctx() { session }: Context) {
    return modeloPadrao(session, tipoDe(session.app, tipo));
  }

  @resolved(() => VersaoDoModeloConnection, 'As versões salvas, da mais nova para a mais antiga.')
  versoes(@Root() { tipo }: Modelo, @Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, {
      from: sql`versao_do_modelo t join ato a on a.id = t.ato_id`,
      select: sql`t.*, a.autor, a.motivo, a.praticado_em as salva_em`,
      where: [sql`t.tipo = ${tipo}`],
      order: { by: sql`t.numero`, type: 'bigint', descending: true },
    });
  }
}
