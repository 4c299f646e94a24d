const AJUSTE = 'ajuste { id numero estado valor efeito }';

/** Asks for an ajuste, with a justification that any kind accepts. */
export const ajustar = (client, operacao, pedido) =>
  client.mutate(operacao, { motivo: 'Motivo', fundamento: 'Lei 1', processo: '1/2025', ...pedido }, AJUSTE);

export const desfazer = (client, { id }) => ajustar(client, 'desfazerAjuste', { ajusteId: id });

export const aprovar = (client, { id }) => client.mutate('aprovarAjuste', { ajusteId: id }, AJUSTE);
