export default (town) => town.mutate('definirMensagem', { tributo: 'iptu', noCarne: 'Pague em dia.' });
