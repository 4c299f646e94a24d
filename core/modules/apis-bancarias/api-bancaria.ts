import { ID } from 'type-graphql';
import { enumOf, field, InstanteScalar, optional, output, rowBy } from '../../platform/index.js';
import { processarRetorno } from '../arrecadacao/index.js';

export const ALTERAR_APIS = 'apis.alterar';
export const VER_APIS = processarRetorno.permissao;

export const TIPOS = {
  pix: 'A API Pix do Banco Central, em qualquer banco.',
  bb_cobrancas: 'A API Cobranças v2 do Banco do Brasil: boletos com Pix.',
  bb_pix_arrecadacao: 'A API Pix Arrecadação do Banco do Brasil: um Pix ligado ao código de barras.',
};
export const TipoDeApiEnum = enumOf('TipoDeApiBancaria', 'Que API o banco oferece.', TIPOS);

@output('A ligação de um convênio com a API do seu banco, que cria as cobranças e informa os pagamentos.', VER_APIS)
export class ApiBancaria {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoDeApiEnum, 'Qual API.')
  tipo!: keyof typeof TIPOS;

  @field(() => String, 'O endereço da API, até a versão.')
  endereco!: string;

  @field(() => String, 'Onde se pede o token OAuth.')
  enderecoDoToken!: string;

  @field(() => String, 'O `client_id`.')
  cliente!: string;

  @optional(() => String, 'Os certificados, em PEM, em que se confia no lugar dos do sistema.')
  autoridade!: string | null;

  @optional(() => String, 'De quem é o certificado que o município apresenta ao banco.')
  titularDoCertificado!: string | null;

  @optional(() => InstanteScalar, 'Quando ele vence.')
  certificadoVenceEm!: Date | null;

  @field(() => Boolean, 'Se está em uso.')
  ativa!: boolean;

  @optional(() => InstanteScalar, 'Quando o Erário cadastrou o webhook no banco.')
  webhookCadastradoEm!: Date | null;

  @optional(() => InstanteScalar, 'O último aviso que chegou pelo webhook.')
  avisadaEm!: Date | null;

  @optional(() => InstanteScalar, 'A última consulta de pagamentos que deu certo.')
  consultadaEm!: Date | null;

  convenioId!: string;
  credenciais!: string;
  segredoDoWebhook!: string;
  criadaEm!: Date;
  consultadaAte!: Date;
  revistaEm!: Date;
}

export const apiPorId = rowBy<ApiBancaria>('api_bancaria');
export const apiPorConvenio = rowBy<ApiBancaria>('api_bancaria', 'convenioId');

export interface CobrancaNoBanco {
  readonly id: string;
  readonly tentativas: number;
  readonly enviada: boolean;
  readonly registradaEm: Date | null;
  readonly idNoBanco: string | null;
}

export const noBancoPorId = rowBy<CobrancaNoBanco>('cobranca_no_banco');
