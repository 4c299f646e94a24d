import { Recusa } from '../../kernel/index.js';
import { sql, takeTurn, type Act } from '../../platform/index.js';
import { numeroDoConvenio, salvarConvenio, type Convenio } from '../guias/index.js';

/** It credits every town, wherever the DAS was paid. */
export const BANCO_DO_BRASIL = '001';

/**
 * There is no contract to register, so the town's first file opens a convênio whose number is the SIAFI code in it.
 * From then on, another town's file is refused.
 */
export async function convenioDoSimples(act: Act, siafi: string | null): Promise<Convenio> {
  await takeTurn(act, 'convenios');
  const todos = await act.query<Convenio>(
    sql`select * from convenio where modalidade = 'simples_nacional' order by exemplo, id desc`,
  );
  const numero = siafi ? numeroDoConvenio(siafi) : todos[0]?.numero;
  if (!numero) throw new Recusa('ARQUIVO_INVALIDO', 'O DAF607 não traz pagamento nenhum. Não há o que baixar.');
  const achado = todos.find((convenio) => convenio.numero === numero);
  if (achado) return achado;
  const atual = todos.find(({ exemplo }) => !exemplo);
  if (atual) {
    throw new Recusa(
      'ARQUIVO_INVALIDO',
      `O DAF607 é do município de código SIAFI ${numero}, e o de ${act.tenant.nome} é ${atual.numero}. ` +
        `Se o certo for ${numero}, cadastre um convênio do Simples Nacional com esse número e envie o arquivo de novo.`,
    );
  }
  const novo = await salvarConvenio(act, { modalidade: 'simples_nacional', banco: BANCO_DO_BRASIL, numero });
  await act.flush();
  return novo;
}
