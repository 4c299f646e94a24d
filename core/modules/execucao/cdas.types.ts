// What the API says of CDAs on their way to court.
import { ID } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  Idempotente,
  INHERITED,
  input,
  optional,
  output,
  type Context,
} from '../../platform/index.js';
import { Contribuinte } from '../contribuintes/index.js';
import { Cda, cdaPorId } from '../divida-ativa/index.js';
import { VER_EXECUCOES } from './execucao.js';
import { MAXIMO_DE_CDAS } from './providencias.js';
import type { CdaRecusada } from './remeter.js';
import { REQUISITOS, type Requisito } from './requisitos.js';

const CodigoEnum = enumOf('CodigoDoRequisito', 'O que se confere antes de executar.', REQUISITOS);

const ResultadoEnum = enumOf<Requisito['resultado']>('ResultadoDoRequisito', 'O que a conferência concluiu.', {
  atendido: 'Está atendido.',
  alerta: 'Merece atenção, e não impede.',
  pendente: 'Impede a execução.',
});

@output('Uma das conferências que vêm antes de uma execução.', INHERITED)
export class RequisitoDaExecucao implements Requisito {
  @field(() => CodigoEnum, 'Qual é.')
  codigo!: Requisito['codigo'];

  @field(() => String, 'O seu nome, com a norma.')
  nome!: string;

  @field(() => ResultadoEnum, 'O resultado.')
  resultado!: Requisito['resultado'];

  @field(() => String, 'O que se achou e, se está pendente, o que fazer.')
  detalhe!: string;
}

@output('Uma CDA, conferida hoje para ser executada.', VER_EXECUCOES)
export class ExameParaExecucao {
  @field(() => Cda, 'A CDA.')
  cda!: Cda;

  @field(() => DinheiroScalar, 'O que a quita hoje.')
  valor!: Centavos;

  @field(() => String, 'Os tributos e períodos que ainda cobra: `IPTU 2024, 2025`.')
  descricao!: string;

  @optional(() => DataScalar, 'O último dia para cobrar o débito que prescreve primeiro.')
  ultimoDia!: Data | null;

  @field(() => [RequisitoDaExecucao], 'As conferências.')
  requisitos!: readonly Requisito[];

  @field(() => Boolean, 'Se nenhuma está pendente.')
  apta!: boolean;
}

@output('Uma execução que seria preparada.', VER_EXECUCOES)
export class ExecucaoPrevista {
  @field(() => Contribuinte, 'O devedor.')
  contribuinte!: unknown;

  @field(() => [ExameParaExecucao], 'As suas CDAs. Só as aptas entram na petição.')
  cdas!: readonly ExameParaExecucao[];

  @field(() => DinheiroScalar, 'O valor da causa.')
  valor!: Centavos;

  @field(() => [RequisitoDaExecucao], 'As conferências do valor.')
  requisitos!: readonly Requisito[];

  @field(() => Boolean, 'Se seria preparada.')
  apto!: boolean;
}

@output('Uma CDA que ficou de fora.', VER_EXECUCOES)
export class CdaNaoEncaminhada {
  @field(() => Cda, 'A CDA.')
  cda!: unknown;

  @field(() => String, 'Por quê, e o que fazer.')
  motivo!: string;
}

export const comAsCdas = (context: Context, recusadas: readonly CdaRecusada[]): CdaNaoEncaminhada[] =>
  recusadas.map(({ cdaId, motivo }) => ({ cda: () => context.load(cdaPorId, cdaId), motivo }));

@input('Algumas CDAs.')
export abstract class CdasParaAProcuradoria extends Idempotente {
  @field(() => [ID], `As CDAs, até ${MAXIMO_DE_CDAS}.`)
  cdaIds!: string[];
}
