import { relerLote, type Declaracao } from '../../formats/abrasf/index.js';
import { idsDe, Recusa } from '../../kernel/index.js';
import { sql, updateRows, type Act, type Job } from '../../platform/index.js';
import type { EmpresaIdentificada } from '../empresas/index.js';
import { exigirEmpresa, GERIR_NOTAS } from '../nfse/index.js';
import { emitirDeclaracoes, mensagensDe, type Emitidas } from './emitir-declaracoes.js';
import type { Desfecho, LoteDeRps } from './lote.js';
import { guardarNaVersao } from './xml-das-notas.js';

export const recusado = (act: Act, recusa: Recusa): Desfecho => ({
  situacao: 'recusado',
  processadoEm: act.agora,
  nfseIds: [],
  mensagens: mensagensDe(recusa),
});

export async function emitirLote(
  act: Act,
  empresa: EmpresaIdentificada,
  lote: LoteDeRps,
  declaracoes: readonly Declaracao[],
): Promise<Emitidas> {
  guardarNaVersao(act, lote.versao);
  const emitidas = await emitirDeclaracoes(act, empresa, lote.canal, declaracoes);
  const desfecho: Desfecho = {
    situacao: 'processado',
    processadoEm: act.agora,
    nfseIds: idsDe(emitidas.notas),
    mensagens: emitidas.alertas,
  };
  await updateRows(act, 'lote_de_rps', [{ id: lote.id, ...desfecho }]);
  return emitidas;
}

/** A batch's notes and its outcome commit together, under its lock, so no attempt can repeat another's. */
export const processarLote: Job<{ loteId: string }, null> = {
  tipo: 'processarLoteDeRps',
  queue: 'batches',
  permissao: GERIR_NOTAS,
  initial: null,

  async run(run) {
    const seAindaPendente = (fazer: (act: Act, lote: LoteDeRps) => Promise<unknown>) =>
      run.chunk(async (act) => {
        const lote = await act.one<LoteDeRps>(sql`select * from lote_de_rps where id = ${run.input.loteId} for update`);
        if (lote.situacao === 'pendente') await fazer(act, lote);
        return { state: null };
      });

    try {
      await seAindaPendente(async (act, lote) => {
        const { xml } = await act.one<{ xml: string }>(sql`select xml from pedido_abrasf where ato_id = ${lote.atoId}`);
        await emitirLote(act, await exigirEmpresa(act, lote.empresaId), lote, relerLote(xml).declaracoes);
      });
    } catch (erro) {
      if (!(erro instanceof Recusa)) throw erro;
      await seAindaPendente((act, { id }) => updateRows(act, 'lote_de_rps', [{ id, ...recusado(act, erro) }]));
    }
  },
};
