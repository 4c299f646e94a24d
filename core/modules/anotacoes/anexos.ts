import { agrupar, distintos, entradaInvalida } from '../../kernel/index.js';
import {
  claimUpload,
  insertRows,
  sql,
  type Act,
  type Arquivo,
  type Batch,
  type UploadPurpose,
} from '../../platform/index.js';
import { ANOTAR, VER_ANOTACOES, type Anotacao } from './anotacao.js';
import { veOAssunto } from './assuntos.js';
import { reconhecerAnexo } from './formatos-de-anexo.js';

const MAXIMO_DE_ANEXOS = 10;

export const ANEXO: UploadPurpose = {
  finalidade: 'anexo',
  sendPermission: ANOTAR,
  fetchPermission: VER_ANOTACOES,
  maxBytes: 20 * 2 ** 20,
  inspect: reconhecerAnexo,
  /** A note is often withdrawn because it put someone's papers in another's record. */
  async mayFetch(tx, arquivoId) {
    const anotacao = await tx.first<Anotacao>(
      sql`select a.* from anexo x join anotacao a on a.id = x.anotacao_id where x.arquivo_id = ${arquivoId}`,
    );
    return anotacao !== undefined && !anotacao.retiradaId && veOAssunto(tx, anotacao.assunto);
  },
};

export async function tomarAnexos(act: Act, pedidos: readonly string[]): Promise<string[]> {
  const ids = distintos(pedidos);
  if (ids.length > MAXIMO_DE_ANEXOS)
    throw entradaInvalida('arquivoIds', `Anexe até ${MAXIMO_DE_ANEXOS} arquivos de uma vez.`);
  for (const id of ids) await claimUpload(act, ANEXO, id, 'arquivoIds');
  return ids;
}

export const anexar = (act: Act, anotacaoId: string, arquivoIds: readonly string[]): Promise<void> =>
  insertRows(
    act,
    'anexo',
    arquivoIds.map((arquivoId) => ({ arquivoId, anotacaoId })),
  );

export const anexosPorAnotacao: Batch<string, Arquivo[]> = async (tx, ids) => {
  const arquivos = await tx.query<Arquivo & { anotacaoId: string }>(sql`
    select f.*, x.anotacao_id from anexo x join arquivo f on f.id = x.arquivo_id
    where x.anotacao_id = any(${ids}) order by f.id`);
  const achados = agrupar(arquivos, ({ anotacaoId }) => anotacaoId);
  return ids.map((id) => achados.get(id) ?? []);
};
