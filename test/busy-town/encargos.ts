/** It starts after every other step's day, so it changes nothing that they owe. */
export default (town) =>
  town.mutate('definirRegraDeEncargo', {
    encargo: 'CUSTAS',
    fase: 'EXECUCAO',
    aplicacao: 'IMEDIATO',
    percentual: '1',
    inicio: '2026-01-01',
    fundamento: 'Lei 1',
  });
