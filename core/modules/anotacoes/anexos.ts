import { agrupar, distintos, encontrado, entradaInvalida, Recusa } from '../../kernel/index.js';
import { insertRows, sql, type Act, type Arquivo, type Batch, type UploadPurpose } from '../../platform/index.js';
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

/** Only what this same actor sent as an attachment: a roll or a bank file cannot be made readable by attaching it. */
export async function conferirAnexos(act: Act, pedidos: readonly string[]): Promise<string[]> {
  const ids = distintos(pedidos);
  if (ids.length > MAXIMO_DE_ANEXOS)
    throw entradaInvalida('arquivoIds', `Anexe até ${MAXIMO_DE_ANEXOS} arquivos de uma vez.`);
  const seus = await act.query<{ id: string; nome: string; anexado: boolean }>(sql`
    select f.id, f.nome, exists (select from anexo where arquivo_id = f.id) as anexado
    from arquivo f join ato a on a.id = f.ato_id
    where f.id = any(${ids}) and f.finalidade = ${ANEXO.finalidade} and a.autor_id is not distinct from ${act.actor.id}`);
  for (const id of ids) {
    const { nome, anexado } = encontrado(
      seus.find((seu) => seu.id === id),
      'o arquivo',
      'arquivoIds',
    );
    if (anexado) throw new Recusa('CONFLITO', `"${nome}" já está em outra anotação. Envie-o de novo.`, 'arquivoIds');
  }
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
