import { titular } from '../representacao.js';
import { deferir, requerer } from '../requerimentos.js';
import { MARIA } from '../town.js';

/** A draft, and a request that was granted. Its suspension is already over, so no debt changes. */
export default async function (town) {
  const maria = await titular(town, MARIA, 'requerente@exemplo.com.br');
  await maria.mutate('salvarRascunhoDePedido', { tipo: 'restituicao', contribuinteId: maria.contribuinteId });
  const given = { 'input.contribuinteId': `"${maria.contribuinteId}"`, 'input.tipo': '"restituicao"' };
  town.requests = { ...town.requests, salvarRascunhoDePedido: { client: maria, given } };
  const debitoIds = [(await town.debitos('casa', 'id saldo')).findLast(({ saldo }) => saldo !== '0.00').id];
  const processoId = await requerer(maria, 'suspensao_da_exigibilidade', { debitoIds }, { causa: 'Moratória' });
  await town.mutate('avancarProcesso', { processoId });
  await deferir(town, processoId, { inicio: '2025-01-02', fim: '2025-01-03' });
}
