export default async function (town) {
  const { id } = await town.mutate('emitirExtrato', { imovelId: (await town.imovel('casa')).id }, 'extrato { id }');
  await town.mutate('registrarSegundaVia', { documento: 'EXTRATO', documentoId: id });
}
