export default async function (town) {
  const { debitos } = await town.query(
    '{ debitos(first: 1, ordem: RECENTES, filtro: { emAberto: true }) { nodes { id } } }',
  );
  const pedido = { debitoIds: [debitos.nodes[0].id], valor: '0.01', motivo: 'Enchente', fundamento: 'Lei 1' };
  const { id } = await town.mutate('remitirDebitos', pedido, 'ajuste { id }');
  // Undone, so that the guias of the steps that follow are paid as issued.
  await town.mutate('desfazerAjuste', { ajusteId: id, motivo: 'Engano' });
}
