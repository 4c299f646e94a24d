import { formatarReais, lerMotivo, Recusa } from '../../kernel/index.js';
import { atoPorId, type Act } from '../../platform/index.js';
import { mudarEstado, travarAjuste, type Ajuste } from './ajuste.js';
import { foiQuemPediu } from './autoria.js';
import { planejar, recusar } from './executar.js';

const DECISOES = { efetivado: 'aprovado', desfeito: 'aprovado', recusado: 'recusado', retirado: 'retirado' };

async function travarPendente(act: Act, ajusteId: string): Promise<Ajuste> {
  const ajuste = await travarAjuste(act, ajusteId);
  const { numero, estado, decisaoId } = ajuste;
  if (estado === 'pendente') return ajuste;
  const [decisao] = decisaoId ? await atoPorId(act, [decisaoId]) : [];
  const como = decisao ? `já foi ${DECISOES[estado]} por ${decisao.autor}` : 'não dependia de aprovação';
  throw new Recusa('CONFLITO', `O ajuste nº ${numero} ${como}.`, 'ajusteId');
}

/** Checks everything again, as days may have passed, and carries the ajuste out as of today. */
export async function aprovarAjuste(act: Act, ajusteId: string): Promise<void> {
  const ajuste = await travarPendente(act, ajusteId);
  if (await foiQuemPediu(act, ajuste)) {
    const mensagem = 'Quem pede um ajuste não o aprova, nem por um token que tenha criado. Peça a outra pessoa.';
    throw new Recusa('SEM_PERMISSAO', mensagem, 'ajusteId');
  }
  const plano = await planejar(act, ajuste);
  if (plano.valor > ajuste.valor) {
    const subiu = `O valor subiu de ${formatarReais(ajuste.valor)} para ${formatarReais(plano.valor)} desde o pedido.`;
    throw recusar(`${subiu} Recuse este ajuste, para que seja pedido de novo.`);
  }
  const aprovado = {
    estado: 'efetivado' as const,
    decisaoId: act.atoId,
    valor: plano.valor,
    efeito: [...plano.efeito],
  };
  await mudarEstado(act, ajuste, aprovado);
  await plano.executar({ ...ajuste, ...aprovado });
}

/** The reason is the act's. */
export async function recusarAjuste(act: Act, pedido: { ajusteId: string; motivo: string }): Promise<void> {
  const ajuste = await travarPendente(act, pedido.ajusteId);
  lerMotivo(pedido.motivo);
  await mudarEstado(act, ajuste, { estado: 'recusado', decisaoId: act.atoId });
}

export async function retirarAjuste(act: Act, ajusteId: string): Promise<void> {
  const ajuste = await travarPendente(act, ajusteId);
  if (!(await foiQuemPediu(act, ajuste)))
    throw new Recusa(
      'SEM_PERMISSAO',
      'Só quem pediu um ajuste pode retirá-lo. Quem aprova pode recusá-lo.',
      'ajusteId',
    );
  await mudarEstado(act, ajuste, { estado: 'retirado', decisaoId: act.atoId });
}
