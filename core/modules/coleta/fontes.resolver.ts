import { Args, Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { Recusa } from '../../kernel/index.js';
import {
  connectionOf,
  field,
  input,
  inputArg,
  mutation,
  NEWEST_FIRST,
  optional,
  OutboundFailure,
  PageArgs,
  paginate,
  payloadOf,
  query,
  resolved,
  rowBy,
  sql,
  Tarefa,
  type Context,
} from '../../platform/index.js';
import { FALHAS_ATE_AVISAR } from './avisos.js';
import { ALTERAR_FONTES, ArquivoColetado, FonteDeRetornos, fontePorId, TipoDeFonteEnum, VER_FONTES } from './fonte.js';
import { caminhoDaPasta } from './pasta.js';
import { lerServidor, salvarFonte, visitarFonte } from './salvar-fonte.js';
import { chaveDoServidor } from './sftp.js';

@input('Um servidor SFTP.')
class LerChaveDoServidorInput {
  @optional(() => String, 'O nome ou o IP do servidor.')
  servidor?: string | null;

  @optional(() => Int, 'A porta; 22, se omitida.')
  porta?: number | null;
}

@input('Uma fonte de retornos, nova ou alterada.')
class SalvarFonteDeRetornosInput extends LerChaveDoServidorInput {
  @optional(() => ID, 'A fonte a alterar. Omita-a para criar uma.')
  id?: string | null;

  @field(() => String, 'Como a tesouraria a chama.')
  nome!: string;

  @field(() => TipoDeFonteEnum, 'Onde fica.')
  tipo!: FonteDeRetornos['tipo'];

  @field(() => String, 'No SFTP, o caminho da pasta; senão, só o seu nome.')
  pasta!: string;

  @optional(() => String, 'O usuário no servidor.')
  usuario?: string | null;

  @optional(
    () => String,
    'A sua senha, ou a que abre a chave privada. Sem esta e sem a chave, vale a que está guardada.',
  )
  senha?: string | null;

  @optional(() => String, 'A sua chave privada, em PEM ou OpenSSH.')
  chavePrivada?: string | null;

  @optional(() => String, 'A impressão digital da chave do servidor, como `SHA256:…`.')
  chaveDoServidor?: string | null;

  @optional(() => Int, 'De quanto em quanto tempo visitá-la; 15, se omitido.')
  intervaloEmMinutos?: number | null;

  @optional(() => [String], 'Os e-mails a avisar quando algo pedir atenção.')
  avisar?: string[] | null;

  @optional(() => Boolean, 'Falso a deixa parada.')
  ativa?: boolean | null;
}

@input('A fonte a visitar.')
class VisitarFonteDeRetornosInput {
  @field(() => ID, 'A fonte.')
  id!: string;
}

const FontePayload = payloadOf('FonteDeRetornos', 'fonte', () => FonteDeRetornos);
const ChavePayload = payloadOf('LerChaveDoServidor', 'chaveDoServidor', () => String);
const ArquivoColetadoConnection = connectionOf(ArquivoColetado);
const tarefaPorId = rowBy<Tarefa>('tarefa');

@Resolver(() => FonteDeRetornos)
export class FontesResolver {
  @query(() => [FonteDeRetornos], VER_FONTES, 'Os lugares onde os retornos são buscados.')
  async fontesDeRetornos(@Ctx() context: Context) {
    return (await context.tx()).query(sql`select * from fonte_de_retornos order by ativa desc, nome, id`);
  }

  @resolved(() => String, 'Onde fica, por extenso.')
  endereco(@Root() fonte: FonteDeRetornos, @Ctx() { session }: Context) {
    return fonte.tipo === 'sftp' ? `${fonte.usuario}@${fonte.servidor}:${fonte.pasta}` : caminhoDaPasta(session, fonte);
  }

  @resolved(() => Boolean, 'Se falhou vezes bastantes para pedir atenção.')
  foraDoAr(@Root() { ativa, falhas }: FonteDeRetornos) {
    return ativa && falhas >= FALHAS_ATE_AVISAR;
  }

  @mutation(() => FontePayload, ALTERAR_FONTES, 'Cadastra ou altera uma fonte, que é visitada em seguida.')
  async salvarFonteDeRetornos(
    @Ctx() context: Context,
    @inputArg(() => SalvarFonteDeRetornosInput) pedido: SalvarFonteDeRetornosInput,
  ) {
    const id = await context.act('salvarFonteDeRetornos', pedido, (act) => salvarFonte(act, pedido));
    return { fonte: await context.load(fontePorId, id) };
  }

  @mutation(() => FontePayload, VER_FONTES, 'Pede uma visita agora, sem esperar o intervalo.')
  async visitarFonteDeRetornos(
    @Ctx() context: Context,
    @inputArg(() => VisitarFonteDeRetornosInput) pedido: VisitarFonteDeRetornosInput,
  ) {
    await context.act('visitarFonteDeRetornos', pedido, (act) => visitarFonte(act, pedido.id));
    return { fonte: await context.load(fontePorId, pedido.id) };
  }

  @mutation(
    () => ChavePayload,
    ALTERAR_FONTES,
    'Pergunta a um servidor SFTP a sua chave, para que seja conferida com o banco.',
  )
  async lerChaveDoServidor(
    @Ctx() context: Context,
    @inputArg(() => LerChaveDoServidorInput) pedido: LerChaveDoServidorInput,
  ) {
    const [{ app }, { servidor, porta }] = [await context.release(), lerServidor(pedido)];
    const chave = await chaveDoServidor(app, servidor, porta).catch((erro: unknown) => {
      throw erro instanceof OutboundFailure ? new Recusa('OPERACAO_RECUSADA', erro.message, 'servidor') : erro;
    });
    return { chaveDoServidor: chave };
  }
}

@Resolver(() => ArquivoColetado)
export class ArquivosColetadosResolver {
  @query(() => ArquivoColetadoConnection, VER_FONTES, 'Os arquivos vistos nas fontes, dos últimos para os primeiros.')
  arquivosColetados(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs) {
    return paginate(context, page, { from: sql`arquivo_coletado t`, order: NEWEST_FIRST });
  }

  @resolved(() => FonteDeRetornos, 'Onde foi visto.')
  fonte(@Root() { fonteId }: ArquivoColetado, @Ctx() context: Context) {
    return context.load(fontePorId, fonteId);
  }

  @resolved(() => Tarefa, 'A sua baixa. Nula enquanto se espera que ele pare de mudar.', { nullable: true })
  tarefa(@Root() { tarefaId }: ArquivoColetado, @Ctx() context: Context) {
    return tarefaId && context.load(tarefaPorId, tarefaId);
  }
}
