import { salvarUsuario } from '../platform/access/usuarios.js';
import { salvarSetor, Setor } from '../platform/administration/setores.js';
import { perform, type Session } from '../platform/index.js';

const SETORES = [
  { nome: 'Gabinete da Fazenda', sigla: 'GAB', login: 'admin' },
  { nome: 'Atendimento ao Contribuinte', sigla: 'ATEND', login: 'atendente' },
  { nome: 'Cadastro e Fiscalização', sigla: 'CADFIS', login: 'fiscal' },
  { nome: 'Tesouraria', sigla: 'TES', login: 'tesouraria' },
];

/** A sector for each of the demo's staff. It can be run again. */
export async function criarSetores(session: Session): Promise<void> {
  await perform(session, { tipo: 'salvarSetor' }, async (act) => {
    for (const { login, ...dados } of SETORES) {
      const setor = (await act.em.findOne(Setor, { nome: dados.nome })) ?? (await salvarSetor(act, dados));
      await act.flush();
      await salvarUsuario(act, { login, setorId: setor.id });
    }
  });
}
