import { ID, Int } from 'type-graphql';
import { garantido } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import { enumOf, field, optional, output } from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { decrypt, encrypt } from '../secrets.js';

export const SEE_MESSAGES = 'mensagens.gerenciar';

const CANAIS = { email: 'E-mail.', sms: 'Mensagem de texto para um celular.' };
const ESTADOS = {
  pendente: 'Espera a primeira tentativa, ou a próxima.',
  enviada: 'O servidor de e-mail ou o serviço de SMS a aceitou.',
  falhou: 'Foi recusada, ou as tentativas se esgotaram; `erro` diz por quê.',
  demonstracao: 'Não foi enviada: ficou na caixa de saída da demonstração.',
};
export const CanalDaMensagem = enumOf('CanalDaMensagem', 'Por onde vai uma mensagem.', CANAIS);
export const EstadoDaMensagem = enumOf('EstadoDaMensagem', 'O destino de uma mensagem.', ESTADOS);

@output('Um e-mail ou SMS do município. O texto não é mostrado, pois pode dar acesso a uma conta.', SEE_MESSAGES)
export class Mensagem {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => CanalDaMensagem, 'Por onde vai.')
  canal!: keyof typeof CANAIS;

  @field(() => String, 'O e-mail, ou os dígitos do celular.')
  para!: string;

  @field(() => String, 'Do que trata.')
  assunto!: string;

  @field(() => EstadoDaMensagem, 'Em que ponto está.')
  estado!: keyof typeof ESTADOS;

  @field(() => Int, 'Quantas vezes se tentou enviá-la.')
  tentativas!: number;

  @optional(() => String, 'Por que a última tentativa falhou.')
  erro!: string | null;

  @field(() => InstanteScalar, 'Quando foi pedida.')
  criadaEm!: Date;

  @optional(() => InstanteScalar, 'Quando foi aceita para entrega.')
  enviadaEm!: Date | null;

  atoId!: string;
  /** Encrypted, and erased once it is sent. */
  conteudo!: string | null;
}

/** All of it is plain text. */
export interface Content {
  readonly paragrafos: readonly string[];
  /** A button under the text. */
  readonly acao?: { readonly rotulo: string; readonly url: string };
  /** A record whose PDF goes attached. The caller checks that its actor may see it. */
  readonly documento?: { readonly tipo: string; readonly id: string };
}

export const sealContent = (session: Session, id: string, content: Content): string =>
  encrypt(session, `mensagem:${id}`, JSON.stringify(content));

export const contentOf = (session: Session, { id, conteudo }: Mensagem): Content =>
  JSON.parse(decrypt(session, `mensagem:${id}`, garantido(conteudo))) as Content;
