import { garantido, somarDias, type Data } from '../../kernel/index.js';
import { continueAct, newId, read, sql, type Act, type Routine } from '../../platform/index.js';
import { recusasPorBloqueio, travarDebitos } from '../debitos/index.js';
import { guiasDosDebitos } from '../guias/index.js';
import { cancelarLancamento, travarLancamentos } from '../lancamentos/index.js';
import { DOCUMENTOS, type DocumentoDeOrgao } from './documento.js';

const POR_VEZ = 100;
const INTERVALO_EM_SEGUNDOS = 6 * 3600;

/** Gives the day on which to look at it again, if any. */
async function conferir(
  act: Act,
  { id, lancamentoId, debitoId, diasParaCancelar }: DocumentoDeOrgao,
): Promise<Data | null> {
  await travarLancamentos(act, [lancamentoId]);
  const debito = garantido((await travarDebitos(act, [debitoId]))[0]);
  const { situacao, ultimoVencimento } = await act.one<DocumentoDeOrgao & { ultimoVencimento: Data }>(sql`
    select t.situacao, greatest(${debito.vencimento}::date, (
      select max(vencimento) from guia where id = any(${guiasDosDebitos(sql`d.id = ${debitoId}`)}))) as ultimo_vencimento
    from ${DOCUMENTOS} where t.id = ${id}`);
  if (situacao !== 'em_aberto') return null;
  const dias = garantido(diasParaCancelar);
  const fim = somarDias(ultimoVencimento, dias);
  if (fim > act.hoje) return fim;
  for (const efeito of ['cobranca', 'cancelamento'] as const) {
    if ((await recusasPorBloqueio(act, [debito], efeito)).size > 0) return somarDias(act.hoje, dias);
  }
  const motivo = `Sem pagamento ${dias} dias depois do vencimento`;
  await act.describe({ tipo: 'cancelarDocumentoVencido', motivo });
  await cancelarLancamento(act, { lancamentoId, motivo });
  return null;
}

/** Cancels what nobody paid any of, where the receita sets a term. A second copy or a hold puts it off. */
export const cancelarVencidos: Routine = {
  nome: 'cancelarDocumentosVencidos',
  async run(session, _chave, stop) {
    const vencidos = await read(session, (tx) =>
      tx.query<DocumentoDeOrgao>(
        sql`select * from ${DOCUMENTOS} where t.conferir_em <= ${tx.hoje} order by t.conferir_em limit ${POR_VEZ}`,
      ),
    );
    for (const documento of vencidos) {
      if (stop.aborted) return 0;
      await continueAct(session, newId(), async (act) => {
        const conferirEm = await conferir(act, documento);
        await act.query(sql`update documento_de_orgao set conferir_em = ${conferirEm} where id = ${documento.id}`);
      });
    }
    if (vencidos.length === POR_VEZ) return 0;
    const haOutros = await read(session, (tx) =>
      tx.first(sql`select from documento_de_orgao where conferir_em is not null limit 1`),
    );
    return haOutros ? INTERVALO_EM_SEGUNDOS : null;
  },
};
