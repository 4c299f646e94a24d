import { ID } from 'type-graphql';
import type { Mensagem, Versao } from '../../formats/abrasf/index.js';
import { enumOf, field, INHERITED, InstanteScalar, optional, output, rowBy } from '../../platform/index.js';
import { CanalEnum, VER_NOTAS } from '../nfse/index.js';
import type { Canal } from './emitir-declaracoes.js';

const SITUACOES = {
  pendente: 'Espera a sua vez.',
  processado: 'Todos os seus RPS viraram notas.',
  recusado: 'Nenhum dos seus RPS virou nota.',
};
export const SituacaoDoLoteEnum = enumOf('SituacaoDoLoteDeRps', 'Em que pé está um lote.', SITUACOES);

@output('Um erro ou um alerta sobre um lote.', INHERITED)
export class MensagemDoLote {
  @field(() => String, 'O código do padrão ABRASF: `E…` recusa, e `A…` só alerta.')
  codigo!: string;

  @field(() => String, 'A causa, e o que fazer.')
  mensagem!: string;

  @optional(() => String, 'O número do RPS de que trata. Nulo se trata do lote todo.')
  numeroDoRps!: string | undefined;

  @optional(() => String, 'A série desse RPS.')
  serieDoRps!: string | undefined;
}

@output('Um lote de RPS. Todos viram notas, ou nenhum.', VER_NOTAS)
export class LoteDeRps {
  @field(() => ID, 'O identificador.')
  readonly id!: string;

  @field(() => String, 'O número que o prestador lhe deu. Um lote recusado o deixa livre.')
  readonly numero!: bigint;

  @field(() => String, 'Com que se consulta o lote no web service.')
  readonly protocolo!: string;

  @field(() => String, 'A versão do padrão ABRASF.')
  readonly versao!: Versao;

  @field(() => CanalEnum, 'Por onde entrou.')
  readonly canal!: Canal;

  @field(() => SituacaoDoLoteEnum, 'Em que pé está.')
  readonly situacao!: keyof typeof SITUACOES;

  @field(() => InstanteScalar, 'Quando chegou.')
  readonly recebidoEm!: Date;

  @optional(() => InstanteScalar, 'Quando foi processado ou recusado.')
  readonly processadoEm!: Date | null;

  @field(() => [MensagemDoLote], 'Os erros que o recusaram, ou os alertas das suas notas.')
  readonly mensagens!: readonly Mensagem[];

  /** Its XML is this act's `pedido_abrasf`. */
  readonly atoId!: string;
  readonly empresaId!: string;
  /** One for each RPS, and empty for one with no number. */
  readonly chavesDeRps!: readonly string[];
  /** In the order of its RPS. */
  readonly nfseIds!: readonly string[];
}

export type Desfecho = Pick<LoteDeRps, 'situacao' | 'processadoEm' | 'nfseIds' | 'mensagens'>;

export const lotePorId = rowBy<LoteDeRps>('lote_de_rps');
