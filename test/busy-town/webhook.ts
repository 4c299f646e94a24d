// This installation allows no address, so the test's attempt is only a row in the log.
export default async function (town) {
  const webhook = { nome: 'Contabilidade', url: 'https://localhost/eventos', tipos: ['pagamento.estornado'] };
  const { id } = await town.mutate('salvarWebhook', webhook, 'webhook { id }');
  await town.mutate('pausarWebhook', { id });
  await town.mutate('testarWebhook', { id });
}
