import { Args, Ctx, ID, Resolver } from 'type-graphql';
import { containing, sql, when } from '../database/sql.js';
import { connectionOf, NEWEST_FIRST, PageArgs, paginate } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import {
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  payloadOf,
  PUBLIC,
  query,
} from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { usesDemoOutbox } from './demo-outbox.js';
import { CanalDaMensagem, contentOf, EstadoDaMensagem, Mensagem, SEE_MESSAGES } from './mensagem.js';
import { canSendMail, canSendSms, reenviarMensagem } from './send.js';

const OUTBOX_SIZE = 50;

@output('Que mensagens o município consegue enviar.', PUBLIC)
class CanaisDeEnvio {
  @field(() => Boolean, 'Se envia e-mails, ou os mostra na caixa de saída da demonstração.')
  email!: boolean;

  @field(() => Boolean, 'Se envia SMS.')
  sms!: boolean;

  @field(() => Boolean, 'Se os e-mails ficam em `caixaDeSaida`, sem ser enviados.')
  demonstracao!: boolean;
}

@output('O botão de um e-mail.', INHERITED)
class AcaoDoEmail {
  @field(() => String, 'O que está escrito nele.')
  rotulo!: string;

  @field(() => String, 'Para onde leva.')
  url!: string;
}

@output('Um e-mail que a demonstração mostra em vez de enviar.', PUBLIC)
class EmailDeDemonstracao {
  @field(() => String, 'O destinatário.')
  para!: string;

  @field(() => String, 'O assunto.')
  assunto!: string;

  @field(() => InstanteScalar, 'Quando foi pedido.')
  criadoEm!: Date;

  @field(() => [String], 'O texto.')
  paragrafos!: readonly string[];

  @optional(() => AcaoDoEmail, 'O botão.')
  acao?: AcaoDoEmail;

  @optional(() => String, 'O tipo do documento que iria anexo, como `guia`.')
  anexo?: string;
}

@input('Quais mensagens listar.')
class FiltroDeMensagens {
  @optional(() => String, 'Parte do destinatário ou do assunto.')
  busca?: string | null;

  @optional(() => EstadoDaMensagem, 'Só as que estão neste ponto.')
  estado?: Mensagem['estado'] | null;

  @optional(() => CanalDaMensagem, 'Só as deste canal.')
  canal?: Mensagem['canal'] | null;
}

@input('A mensagem a reenviar.')
class ReenviarMensagemInput {
  @field(() => ID, 'A mensagem.')
  id!: string;
}

const MensagemConnection = connectionOf(Mensagem);
const MensagemPayload = payloadOf('Mensagem', 'mensagem', () => Mensagem);

@Resolver()
export class MensagensResolver {
  @query(() => CanaisDeEnvio, PUBLIC, 'Que mensagens o município consegue enviar.')
  async canaisDeEnvio(@Ctx() context: Context): Promise<CanaisDeEnvio> {
    const tx = await context.tx();
    return { email: await canSendMail(tx), sms: canSendSms(tx), demonstracao: await usesDemoOutbox(tx) };
  }

  @query(
    () => [EmailDeDemonstracao],
    PUBLIC,
    `Os últimos ${OUTBOX_SIZE} e-mails; nulo fora de uma demonstração sem SMTP.`,
    {
      nullable: true,
    },
  )
  async caixaDeSaida(@Ctx() context: Context): Promise<EmailDeDemonstracao[] | null> {
    const tx = await context.tx();
    if (!(await usesDemoOutbox(tx))) return null;
    const kept = await tx.query<Mensagem>(
      sql`select * from mensagem where estado = 'demonstracao' order by id desc limit ${OUTBOX_SIZE}`,
    );
    return kept.map((mensagem) => {
      const { documento, ...content } = contentOf(tx, mensagem);
      return { ...mensagem, ...content, criadoEm: mensagem.criadaEm, anexo: documento?.tipo };
    });
  }

  @query(() => MensagemConnection, SEE_MESSAGES, 'Os e-mails e SMS, dos mais novos para os mais antigos.')
  mensagens(
    @Ctx() context: Context,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filtro', () => FiltroDeMensagens, 'Quais.') filtro?: FiltroDeMensagens | null,
  ) {
    return paginate(context, page, {
      from: sql`mensagem t`,
      where: [
        when(filtro?.busca, (busca) => sql`t.para || ' ' || t.assunto ilike ${containing(busca.trim())}`),
        when(filtro?.estado, (estado) => sql`t.estado = ${estado}`),
        when(filtro?.canal, (canal) => sql`t.canal = ${canal}`),
      ],
      order: NEWEST_FIRST,
    });
  }

  @mutation(() => MensagemPayload, SEE_MESSAGES, 'Tenta de novo uma mensagem que falhou, para o mesmo destinatário.')
  async reenviarMensagem(
    @Ctx() context: Context,
    @inputArg(() => ReenviarMensagemInput) pedido: ReenviarMensagemInput,
  ) {
    return { mensagem: await context.act('reenviarMensagem', pedido, (act) => reenviarMensagem(act, pedido.id)) };
  }
}
