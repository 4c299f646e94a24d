import { Entity, Property } from '@mikro-orm/postgresql';
import { AreaEnum, MANAGE_ACCESS } from '../access/acesso.js';
import type { Area } from '../access/area.js';
import { Registro } from '../database/registro.js';
import { field, output } from '../graphql/decorators.js';

export const SET_PROVIDERS = 'provedores.alterar';

/** Stands for a provider's code, and for an identity's issuer, when the proof is a digital certificate. */
export const CERTIFICATE = 'certificado';
export const CERTIFICATE_NAME = 'Certificado digital';

@Entity()
@output('Um serviço OpenID Connect pelo qual se pode entrar, como o gov.br.', SET_PROVIDERS)
export class ProvedorDeLogin extends Registro {
  @Property({ type: 'text' })
  @field(() => String, 'O nome curto, que faz parte do endereço de retorno.')
  codigo!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O nome que aparece no botão.')
  nome!: string;

  @Property({ type: 'text' })
  @field(() => AreaEnum, 'Se serve aos servidores ou ao portal.')
  area!: Area;

  @Property({ type: 'text' })
  @field(() => String, 'O endereço do emissor (issuer).')
  emissor!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O client_id que o provedor deu ao município.')
  clienteId!: string;

  /** Encrypted. */
  @Property({ type: 'text', hidden: true })
  segredo!: string;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Se é o gov.br: uma conta de nível prata ou ouro prova o CPF, e as demais são recusadas.')
  govbr!: boolean;

  @Property({ type: 'boolean' })
  @field(() => Boolean, 'Um provedor inativo não aparece nem aceita entradas.')
  ativo!: boolean;
}

@Entity()
@output('Alguém, tal como um provedor ou um certificado o identifica, e que entra como este usuário.', MANAGE_ACCESS)
export class IdentidadeExterna extends Registro {
  @Property({ type: 'uuid' })
  usuarioId!: string;

  /** One person may be a member of staff and a taxpayer. */
  @Property({ type: 'text' })
  area!: Area;

  @Property({ type: 'text' })
  emissor!: string;

  @Property({ type: 'text' })
  @field(() => String, 'O identificador no provedor (`sub`), ou o CPF ou CNPJ do certificado.')
  sujeito!: string;

  /** The CPF or CNPJ that it proves. */
  @Property({ type: 'text', nullable: true })
  documento!: string | null;
}
