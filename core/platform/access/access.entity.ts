import { Entity, Property } from '@mikro-orm/postgresql';
import { Registro } from '../database/registro.js';
import { field, optional, output, payloadOf } from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import { MANAGE_ACCESS } from './acesso.js';

@Entity()
@output('Um conjunto de permissões, dado a usuários e a tokens.', MANAGE_ACCESS)
export class Papel extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O nome curto, como `fiscal`.')
  codigo!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @Property({ type: 'json' })
  @field(() => [String], 'Os códigos das permissões; `*` vale por todas.')
  permissoes!: string[];
}

@Entity()
@output('Um servidor do município, ou uma conta do portal.', MANAGE_ACCESS)
export class Usuario extends Registro {
  /** A citizen's login is their e-mail, and they hold no role. */
  @Property({ type: 'text' })
  tipo!: 'servidor' | 'cidadao';

  @Property({ type: 'text', nullable: true })
  @optional(() => String, 'Para onde vai a recuperação de senha.')
  email!: string | null;

  @Property({ type: 'text' })
  @field(() => String, 'O nome com que entra.')
  login!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome que aparece na auditoria.')
  nome!: string;

  /** The Argon2id hash. Someone who was invited, or who comes through a provider, has none until they choose one. */
  @Property({ type: 'text', hidden: true, nullable: true })
  senha!: string | null;

  /** What a citizen typed. It proves nothing, and several accounts may state the same one. */
  @Property({ type: 'text', nullable: true })
  cpfDeclarado?: string | null;

  @Property({ type: 'text', nullable: true })
  celular?: string | null;

  @Property({ type: 'datetime', nullable: true })
  celularConfirmadoEm?: Date | null;

  @Property({ type: 'uuid', nullable: true })
  setorId?: string | null;

  @Property({ type: 'json' })
  @field(() => [String], 'Os códigos dos seus papéis.')
  papeis!: string[];

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Um usuário inativo perde o acesso na hora.')
  ativo!: boolean;
}

export const UsuarioPayload = payloadOf('Usuario', 'usuario', () => Usuario);

/** An API token, which has a role, or a user's login, which has that user's rights. */
@Entity()
@output('Um token de API. O segredo aparece uma única vez, na criação.', MANAGE_ACCESS)
export class Token extends Registro {
  /** SHA-256 of the secret, which is random and long enough to need no salt. */
  @Property({ type: 'text', hidden: true })
  resumo!: string;

  @Property({ type: 'text' })
  @field(() => String, 'Para que ou para quem ele serve.')
  nome!: string;

  @Property({ type: 'uuid', nullable: true })
  usuarioId!: string | null;

  @Property({ type: 'text', nullable: true })
  @field(() => String, 'O código do papel que ele exerce.')
  papel!: string | null;

  @Property({ type: 'json', nullable: true })
  @optional(() => [String], 'Se houver, só estas permissões do papel valem.')
  escopo!: string[] | null;

  @Property({ type: 'datetime' })
  @field(() => InstanteScalar, 'Quando foi criado.')
  criadoEm!: Date;

  @Property({ type: 'datetime', nullable: true })
  @optional(() => InstanteScalar, 'Quando deixa de valer.')
  expiraEm!: Date | null;

  @Property({ type: 'datetime', nullable: true })
  @optional(() => InstanteScalar, 'Quando foi revogado.')
  revogadoEm!: Date | null;
}
