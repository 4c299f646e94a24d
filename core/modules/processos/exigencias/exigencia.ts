import { ID } from 'type-graphql';
import type { Data, Prazo } from '../../../kernel/index.js';
import type { DocumentoExigido } from '../../../legislacao/index.js';
import { DataScalar, field, optional, output, rowBy, rowsBy } from '../../../platform/index.js';
import { PrazoEmDias } from '../../parametros/index.js';
import { VER_PROCESSOS } from '../permissoes.js';
import { DocumentoPedido } from '../tipos/tipo-de-processo.js';

@output('Algo que a prefeitura pede ao interessado, com prazo.', VER_PROCESSOS)
export class Exigencia {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => [DocumentoPedido], 'Os documentos pedidos.')
  documentos!: readonly DocumentoExigido[];

  @field(() => PrazoEmDias, 'O prazo dado.')
  prazo!: Prazo;

  @optional(() => DataScalar, 'O último dia. Nulo até a ciência.')
  prazoAte!: Data | null;

  @optional(() => DataScalar, 'Quando foi respondida ou encerrada.')
  encerradaEm!: Data | null;

  processoId!: string;
  andamentoId!: string;
  comunicacaoId!: string | null;
  respostaId!: string | null;
  aguarda!: boolean;
}

export const exigenciaPorId = rowBy<Exigencia>('exigencia');
export const exigenciasPorProcesso = rowsBy<Exigencia>('exigencia', 'processoId');
