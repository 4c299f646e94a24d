import { ID } from 'type-graphql';
import { lerMapa } from '../../formats/planilha/index.js';
import {
  field,
  Idempotente,
  input,
  JsonScalar,
  optional,
  requireFile,
  startTarefa,
  tarefaPayload,
  type Context,
} from '../../platform/index.js';
import type { Importacao } from './importacao.js';

@input('Uma planilha a importar.')
export abstract class PlanilhaAImportar extends Idempotente {
  @field(() => ID, 'O CSV ou XLSX, já enviado a `POST /t/{slug}/arquivos`.')
  arquivoId!: string;

  @optional(() => JsonScalar, 'O mapa de colunas, se o arquivo não segue o leiaute do Erário.')
  mapa?: unknown;

  @optional(() => Boolean, 'Confere tudo e não grava nada.')
  simular?: boolean | null;
}

export async function iniciarImportacao(context: Context, importacao: Importacao, pedido: PlanilhaAImportar) {
  const { arquivoId, mapa = null, simular } = pedido;
  if (mapa !== null) lerMapa(mapa);
  const id = await context.act(importacao.tipo, pedido, async (act) => {
    await requireFile(act, arquivoId);
    return startTarefa(act, importacao, { arquivoId, mapa, simular: simular ?? false });
  });
  return tarefaPayload(context, id);
}
