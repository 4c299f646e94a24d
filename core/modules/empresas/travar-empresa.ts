import { encontrado, garantido } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { Empresa } from './empresa.entity.js';

/** Whatever changes an inscrição, or what hangs from it, holds it until the act ends. */
export async function travarEmpresa(act: Act, id: string, campo = 'empresaId'): Promise<Empresa> {
  encontrado(await act.first(sql`select from empresa where id = ${id} for no key update`), 'a inscrição', campo);
  return act.em.findOneOrFail(Empresa, id);
}

export async function documentoDe(act: Act, { contribuinteId }: Empresa): Promise<string | null> {
  const [titular] = await contribuintePorId(act, [contribuinteId]);
  return garantido(titular).cpfCnpj;
}
