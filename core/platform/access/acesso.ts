import { ID } from 'type-graphql';
import { enumOf, field, optional, output } from '../graphql/decorators.js';
import { InstanteScalar } from '../graphql/scalars.js';
import type { Area } from './area.js';

export const MANAGE_ACCESS = 'acesso.gerenciar';

const MEIOS = {
  senha: 'Senha.',
  oidc: 'Um provedor de identidade, como o gov.br.',
  certificado: 'Certificado digital.',
};
export type Meio = keyof typeof MEIOS;

const RESULTADOS = {
  entrou: 'Uma sessão foi aberta.',
  conta_desconhecida: 'Nenhuma conta corresponde ao que foi informado.',
  conta_inativa: 'A conta foi desativada.',
  senha_incorreta: 'A senha não confere.',
  codigo_incorreto: 'A identidade foi provada, mas o código do segundo fator não confere.',
  bloqueado: 'Recusado sem conferir a senha ou o código, por excesso de tentativas.',
  recusado: 'O provedor ou o certificado não provou a identidade.',
};
export type Resultado = keyof typeof RESULTADOS;

export const MeioDeAcesso = enumOf('MeioDeAcesso', 'Como alguém prova quem é.', MEIOS);
export const ResultadoDoAcesso = enumOf('ResultadoDoAcesso', 'No que deu uma tentativa de entrar.', RESULTADOS);
export const AreaEnum = enumOf<Area>('Area', 'Onde alguém entra.', {
  admin: 'A área dos servidores.',
  portal: 'O portal do contribuinte.',
});

@output('Uma tentativa de entrar, com ou sem êxito. Nunca muda.', MANAGE_ACCESS)
export class Acesso {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => InstanteScalar, 'Quando ocorreu.')
  ocorridoEm!: Date;

  @field(() => AreaEnum, 'Onde.')
  area!: Area;

  @field(() => MeioDeAcesso, 'Por que meio.')
  meio!: Meio;

  @optional(() => String, 'O nome do provedor de identidade, ou de quem emitiu o certificado.')
  provedor!: string | null;

  @field(() => ResultadoDoAcesso, 'No que deu.')
  resultado!: Resultado;

  @optional(() => String, 'O endereço IP de origem.')
  ip!: string | null;

  usuarioId!: string | null;
  tokenId!: string | null;
  userAgent!: string | null;
}
