export default (town) => town.mutate('salvarSetor', { nome: 'Tesouraria' });
