import { fechar } from '../tesouraria.js';

export default async function (town) {
  const receita = { nome: 'Cauções de obras', especie: 'EXTRAORCAMENTARIA' };
  const { codigo } = await town.mutate('salvarReceita', receita, 'receita { codigo }');
  const ingresso = { receita: codigo, valor: '10.00', recebidoEm: '2025-01-15', documento: '1', motivo: 'Caução' };
  await town.mutate('lancarIngresso', ingresso);
  await town.mutate('salvarContas', { chave: codigo, contaPatrimonial: '2.1.8.8.1' });
  await fechar(town, '2025-01-15');
}
