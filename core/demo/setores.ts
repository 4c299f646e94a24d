import { salvarUsuario } from '../platform/access/usuarios.js';
import { salvarSetor, Setor } from '../platform/administration/setores.js';
import { perform, type Act, type Session } from '../platform/index.js';

const AUDITORIA = { nome: 'Auditoria Fiscal', sigla: 'AUD' };

/** By the login of whoever works there. */
export const SETORES = {
  admin: { nome: 'Gabinete da Fazenda', sigla: 'GAB' },
  atendente: { nome: 'Atendimento ao Contribuinte', sigla: 'ATEND' },
  fiscal: { nome: 'Cadastro e Fiscalização', sigla: 'CADFIS' },
  tesouraria: { nome: 'Tesouraria', sigla: 'TES' },
  procurador: { nome: 'Procuradoria', sigla: 'PGM' },
  auditor: AUDITORIA,
  chefe: AUDITORIA,
  julgador: { nome: 'Junta de Julgamento', sigla: 'JUNTA' },
};

export async function garantirSetor(act: Act, dados: typeof SETORES.admin): Promise<string> {
  const setor = (await act.em.findOne(Setor, { nome: dados.nome })) ?? (await salvarSetor(act, dados));
  await act.flush();
  return setor.id;
}

/** A sector for each of the demo's staff. It can be run again. */
export async function criarSetores(session: Session): Promise<void> {
  await perform(session, { tipo: 'salvarSetor' }, async (act) => {
    for (const [login, dados] of Object.entries(SETORES))
      await salvarUsuario(act, { login, setorId: await garantirSetor(act, dados) });
  });
}
