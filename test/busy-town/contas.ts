import { openDemoOutbox, sendMail } from '../../core/platform/messages/index.js';

export default async (town) => {
  await town.visitor.mutate('entrar', { login: 'ana', senha: `senha de ${town.address}` });
  await town.act(async (act) => {
    await openDemoOutbox(act);
    await sendMail(act, { para: 'ana@exemplo.test', assunto: 'Aviso', paragrafos: ['Olá.'] });
  });
};
