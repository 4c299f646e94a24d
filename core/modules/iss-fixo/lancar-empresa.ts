import { encontrado, garantido, Recusa } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { beneficiosPorEmpresa, enquadramentosPorEmpresa, type Empresa } from '../empresas/index.js';
import { comunicarLancamentos, exigirExercicioLancavel, lancar } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { calcular, comoLancamento, conferirPedido, lancamentoEm, type PedidoDeIssFixo } from './calcular.js';

/** Also for one that a batch leaves out for staff to decide. Gives the lançamento's id. */
export async function lancarIssFixoDaEmpresa(
  act: Act,
  pedido: PedidoDeIssFixo & { empresaId: string },
): Promise<string> {
  const { empresaId, exercicio } = pedido;
  const travada = await act.first<Empresa>(sql`select * from empresa where id = ${empresaId} for no key update`);
  const empresa = encontrado(travada, 'a empresa', 'empresaId');
  await conferirPedido(act, pedido);
  exigirExercicioLancavel(exercicio, act.hoje);
  if (await act.first(sql`select from empresa t where id = ${empresaId} and ${lancamentoEm(exercicio)} is not null`)) {
    const causa = `O ISS fixo de ${exercicio} da inscrição ${empresa.inscricao} já foi lançado. Para mudá-lo, cancele-o e lance de novo.`;
    throw new Recusa('CONFLITO', causa, 'exercicio');
  }
  const [enquadramentos = []] = await enquadramentosPorEmpresa(act, [empresaId]);
  const [beneficios = []] = await beneficiosPorEmpresa(act, [empresaId]);
  const calculado = calcular(await regrasDe(act), { empresa, enquadramentos, beneficios }, pedido);
  const ids = await lancar(act, [comoLancamento(empresa, exercicio, calculado)]);
  await comunicarLancamentos(act, ids);
  return garantido(ids[0]);
}
