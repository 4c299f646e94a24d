import { sql, type Act } from '../../platform/index.js';
import { revogarProcuracao } from './outorgar.js';
import { encerrarVinculo } from './vincular.js';

/** As if its owner gave up each procuração and vínculo in turn, so the same people are told. */
export async function encerrarAcessosDaConta(act: Act, { contaId }: { contaId: string }): Promise<void> {
  const recebidas = await act.query<{ id: string }>(sql`
    select id from procuracao
    where procurador_id = ${contaId} and encerrada_em is null and valida_ate >= ${act.hoje} order by cpf_cnpj`);
  for (const procuracao of recebidas) await revogarProcuracao(act, procuracao);
  await act.flush();
  const vinculos = await act.query<{ id: string }>(sql`
    select id from vinculo where conta_id = ${contaId} and situacao in ('pendente', 'ativo') order by cpf_cnpj`);
  for (const vinculo of vinculos) await encerrarVinculo(act, vinculo);
}
