export default (town) => town.mutate('definirMensagemImpressa', { tributo: 'iptu', noCarne: 'Pague em dia.' });
