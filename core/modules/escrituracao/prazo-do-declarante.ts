import { formatarData, Recusa } from '../../kernel/index.js';
import { vencimentoDoIss } from '../../legislacao/index.js';
import type { Act } from '../../platform/index.js';
import { fimDoPrazo, type Nfse } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';

/** A debtor could otherwise erase an old debt, or turn a paid one into credit, with nobody looking. Staff have no term. */
export async function exigirPrazoDoDeclarante(act: Act, nota: Nfse): Promise<void> {
  if (!act.actor.emNomeDe || !nota.devedoraId) return;
  const paraCancelar = await fimDoPrazo(act, nota, 'diasParaCancelar');
  const vencimento = vencimentoDoIss(await regrasDe(act), nota.mes);
  const fim = paraCancelar > vencimento ? paraCancelar : vencimento;
  if (act.hoje <= fim) return;
  const causa = `O prazo para mudar este documento acabou em ${formatarData(fim)}. Peça à prefeitura.`;
  throw new Recusa('OPERACAO_RECUSADA', causa, 'nfseId');
}
