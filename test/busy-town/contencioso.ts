import { impugnar, julgar } from '../contencioso.js';
import { comMulta } from '../divida.js';
import { servidor } from '../processos.js';

/** A fine in dispute, with a decision that awaits its ciência. */
export default async function (town) {
  const pessoa = { nome: 'Irene Impugnante', cpfCnpj: '58310492723' };
  const { id } = await town.mutate('cadastrarContribuinte', pessoa, 'contribuinte { id }');
  const receita = { nome: 'Multas de feira', especie: 'OUTRA', natureza: '19110101' };
  const multa = await comMulta(town, id, { notificadoEm: '2025-01-10', vencimento: '2025-02-10' }, receita);
  const julgadora = await servidor(town, 'Júlia Julgadora', { papeis: ['admin'] });
  const disputa = await impugnar(town, { lancamentoId: multa.id });
  await julgar(julgadora, disputa, ['IMPROCEDENTE']);
}
