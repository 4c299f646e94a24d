import { openDemoOutbox } from '../../core/platform/messages/index.js';
import { Device } from '../sign-in.js';

export default async (town) => {
  await town.act(openDemoOutbox);
  const senha = `senha de ${town.address}`;
  const ana = await new Device(town, 'admin').entrar('ana', senha);
  await ana.mutate('prepararSegundoFator', { senha });
  await town.mutate('salvarUsuario', { login: 'convidada', nome: 'Convidada', email: 'convidada@exemplo.test' });
};
