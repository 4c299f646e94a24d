export default async function (town) {
  const provedor = { codigo: 'sso', nome: 'SSO', area: 'ADMIN', clienteId: 'erario', segredo: 'segredo' };
  town.session.app.settings.oidc.allowLoopback = true;
  await town.mutate('salvarProvedorDeLogin', { ...provedor, emissor: town.address });
  town.session.app.settings.oidc.allowLoopback = false;
  const [{ id }] = (await town.query('{ usuarios { nodes { id } } }')).usuarios.nodes;
  await town.mutate('vincularIdentidade', { usuarioId: id, meio: 'sso', sujeito: 'ana' });
}
