import { dataNoFuso, formatarData, Recusa, somarDias } from '../../kernel/index.js';
import { obrigacoesDoIss, vencimentoDoIss } from '../../legislacao/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { Nfse } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';

/** A debtor could otherwise erase an old debt, or turn a paid one into credit, with nobody looking. Staff have no term. */
export async function exigirPrazoDoDeclarante(act: Act, nota: Nfse): Promise<void> {
  if (!act.actor.emNomeDe || !nota.devedoraId) return;
  const regras = await regrasDe(act);
  const { praticadoEm } = await act.one<{ praticadoEm: Date }>(
    sql`select praticado_em from ato where id = ${nota.atoId}`,
  );
  const declaradoEm = dataNoFuso(praticadoEm, act.tenant.fuso);
  const paraCancelar = somarDias(declaradoEm, obrigacoesDoIss(regras, declaradoEm).diasParaCancelar);
  const vencimento = vencimentoDoIss(regras, nota.mes);
  const fim = paraCancelar > vencimento ? paraCancelar : vencimento;
  if (act.hoje <= fim) return;
  const causa = `O prazo para mudar este documento acabou em ${formatarData(fim)}. Peça à prefeitura.`;
  throw new Recusa('OPERACAO_RECUSADA', causa, 'nfseId');
}
