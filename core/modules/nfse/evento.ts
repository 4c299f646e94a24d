import { ID } from 'type-graphql';
import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import { enumOf, field, InstanteScalar, optional, output, rowBy, rowsBy, sql } from '../../platform/index.js';
import { VER_NOTAS } from './nfse.js';

const TIPOS = {
  cancelamento: 'A nota foi cancelada.',
  substituicao: 'A nota foi cancelada por outra, que a substitui.',
  pedido_de_cancelamento: 'O prestador pediu à prefeitura que a cancelasse ou substituísse.',
  indeferimento: 'A prefeitura negou o pedido.',
  aceite: 'O tomador ou o intermediário confirmou o serviço.',
  contestacao: 'O tomador ou o intermediário contestou a nota.',
  manutencao: 'A prefeitura respondeu a uma contestação, e manteve a nota.',
};
const TipoEnum = enumOf('TipoDeEventoDeNfse', 'O que aconteceu a uma nota.', TIPOS);

const AUTORES = {
  prestador: 'O prestador.',
  tomador: 'O tomador.',
  intermediario: 'O intermediário.',
  municipio: 'A prefeitura.',
};
const AutorEnum = enumOf('AutorDeEventoDeNfse', 'Em que papel alguém agiu sobre uma nota.', AUTORES);

export const MotivoEnum = enumOf<MotivoDeCancelamento>(
  'MotivoDeCancelamentoDeNfse',
  'Por que uma nota é cancelada, substituída ou contestada.',
  {
    erro_na_emissao: 'Ela tem um dado errado.',
    servico_nao_prestado: 'O serviço não foi prestado.',
    duplicidade: 'Há outra nota do mesmo serviço.',
    outro: 'Outro motivo, dito na justificativa.',
  },
);

@output('Algo que aconteceu a uma nota depois de emitida.', VER_NOTAS)
export class EventoDeNfse {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoEnum, 'O que foi.')
  tipo!: keyof typeof TIPOS;

  @field(() => AutorEnum, 'Quem agiu.')
  autor!: keyof typeof AUTORES;

  @field(() => InstanteScalar, 'Quando.')
  ocorridoEm!: Date;

  @optional(() => MotivoEnum, 'Por quê.')
  motivo!: MotivoDeCancelamento | null;

  @optional(() => String, 'Nas palavras de quem agiu.')
  justificativa!: string | null;

  @field(() => Boolean, 'Se veio pelo link do e-mail, cujo endereço é o prestador quem informa.')
  peloLink!: boolean;

  nfseId!: string;
  atoId!: string;
  /** Of a request to replace the note: the new one's DPS, packed. */
  substituta!: string | null;
  /** Of a decision: the request or the dispute. */
  pedidoId!: string | null;
}

export const eventoPorId = rowBy<EventoDeNfse>('evento_de_nfse');

/** Oldest first. */
export const eventosPorNota = rowsBy<EventoDeNfse>('evento_de_nfse', 'nfseId');

export const decisaoDoPedido = rowBy<EventoDeNfse>('evento_de_nfse', 'pedidoId');

/** The events `t` with no answer, about a note that still stands. */
const SEM_RESPOSTA = sql`not exists (select from evento_de_nfse d where d.pedido_id = t.id)
  and exists (select from nfse n where n.id = t.nfse_id and n.cancelamento_id is null)`;

export const PEDIDO_PENDENTE = sql`t.tipo = 'pedido_de_cancelamento' and ${SEM_RESPOSTA}`;

export const CONTESTACAO_PENDENTE = sql`t.tipo = 'contestacao' and ${SEM_RESPOSTA}`;
