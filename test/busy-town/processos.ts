import { pedir, tipoDeProcesso } from '../processos.js';
import { MARIA } from '../town.js';

/** A case about a debt, with an attachment and a demand. */
export default async function (town) {
  const { codigo } = await tipoDeProcesso(town, [null], { nome: 'Pedido de cidade cheia' });
  const [{ id: debitoId }] = await town.debitos('casa');
  const processoId = await pedir(town, (await town.contribuinte(MARIA, 'id')).id, {
    tipo: codigo,
    debitoIds: [debitoId],
  });
  await town.mutate('fazerExigencia', { processoId, texto: 'Traga a escritura.' });
}
