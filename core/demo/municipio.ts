import { anoDe, dataDe, garantido, type Data } from '../kernel/index.js';
import { definirMensagemImpressa } from '../modules/guias/index.js';
import { incluirFeriado } from '../modules/parametros/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import type { Session } from '../platform/index.js';
import { bundledPlugins } from '../platform/plugins/load-plugin.js';
import { setCrest, storeCrest } from '../platform/tenancy/crest.js';
import { updateTenant } from '../platform/tenancy/manage-tenants.js';
import { brasaoDeExemplo } from './brasao.js';

const CORES = ['#1d6b45', '#8c2a3a', '#0f5f8c'];

/** Gives a demo town a look, a message and a holiday of its own. */
export async function vestirMunicipio(session: Session, hoje: Data): Promise<void> {
  const posicao = Math.max(0, bundledPlugins().indexOf(session.tenant.slug));
  const cor = garantido(CORES[posicao % CORES.length]);
  const brasao = await storeCrest(session, brasaoDeExemplo(cor, posicao));
  await performOnce(session, { tipo: 'alterarMunicipio' }, { key: 'demo município', input: null }, async (act) => {
    await updateTenant(act, { cor });
    await setCrest(act, brasao);
    await definirMensagemImpressa(act, {
      tributo: 'iptu',
      noCarne: `O seu IPTU cuida das ruas, das escolas e dos postos de saúde de ${session.tenant.nome}. Pague até o vencimento e evite multa e juros.`,
      naGuia: 'Depois do vencimento, emita uma nova guia no portal, sem sair de casa.',
    });
    for (const ano of [anoDe(hoje), anoDe(hoje) + 1])
      await incluirFeriado(act, { data: dataDe(ano, 8, 4 + posicao), nome: 'Feriado municipal de exemplo' });
    return null;
  });
}
