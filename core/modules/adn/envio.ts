import { ID, Int } from 'type-graphql';
import type { Mes } from '../../kernel/index.js';
import { enumOf, field, INHERITED, InstanteScalar, optional, output, rowBy } from '../../platform/index.js';
import { GERIR_ADN } from './ligacao.entity.js';

const TIPOS = {
  nota: 'Uma nota.',
  cancelamento: 'O cancelamento pelo prestador.',
  substituicao: 'O cancelamento por substituição.',
  pedido_de_cancelamento: 'O pedido de cancelamento.',
  deferimento: 'O deferimento do pedido.',
  indeferimento: 'O indeferimento do pedido.',
  cancelamento_de_oficio: 'O cancelamento de ofício.',
  cadastro: 'Uma inscrição, para o CNC.',
};
const TipoEnum = enumOf('TipoDeEnvioAoAdn', 'O que se envia.', TIPOS);

const SITUACOES = {
  pendente: 'Está na fila.',
  entregue: 'Está no repositório nacional.',
  rejeitado: 'Foi recusado, e espera que alguém o reenvie.',
  sem_resposta: 'As tentativas acabaram sem resposta, e espera que alguém o reenvie.',
  fora_do_periodo: 'É de antes da primeira competência compartilhada.',
};
export const SituacaoDoEnvioEnum = enumOf('SituacaoNoAdn', 'Como está um documento, em relação ao ADN.', SITUACOES);

@output('Por que um documento não foi aceito.', INHERITED)
export class MensagemDoAdn {
  @optional(() => String, 'O código da regra nacional. Nulo se o documento nem chegou a ser julgado.')
  codigo!: string | null;

  @field(() => String, 'A causa.')
  descricao!: string;
}

@output('Uma nota, um evento ou uma inscrição, a caminho do repositório nacional.', GERIR_ADN)
export class EnvioAoAdn {
  @field(() => ID, 'O identificador, que é o da nota, do evento ou da inscrição.')
  id!: string;

  @field(() => TipoEnum, 'O que é.')
  tipo!: keyof typeof TIPOS;

  @field(() => SituacaoDoEnvioEnum, 'Como está.')
  situacao!: keyof typeof SITUACOES;

  @field(() => InstanteScalar, 'Quando entrou na fila.')
  criadoEm!: Date;

  @field(() => Int, 'Quantas tentativas ficaram sem resposta.')
  tentativas!: number;

  @field(() => [MensagemDoAdn], 'O que houve de errado na última tentativa.')
  erros!: MensagemDoAdn[];

  @optional(() => InstanteScalar, 'Quando foi aceito.')
  entregueEm!: Date | null;

  @optional(() => String, 'O NSU de recepção, ou a chave de movimentação do CNC.')
  protocolo!: string | null;

  nfseId!: string | null;
  mes!: Mes | null;
  posicao!: number | null;
  empresaId!: string | null;
  /** Its nDFSe, from when it is first written. */
  sequencial!: bigint | null;
  /** Given by staff, for a note that has none. */
  nbs!: string | null;
}

export const envioPorId = rowBy<EnvioAoAdn>('envio_ao_adn');
