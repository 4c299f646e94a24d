import { garantido, Recusa } from '../../kernel/index.js';
import { pack, unpack, updateRows, type Act } from '../../platform/index.js';
import { ESTADOS, mudarEstado, travarAjuste, type Ajuste } from './ajuste.js';
import { alvosPorAjuste, listarAlvos, type Alvo } from './alvos.js';
import { tipoDoAjuste, type Avaliacao } from './tipo-de-ajuste.js';

/** An ajuste or an undoing that was just checked, and whose subject is locked. */
export interface Plano extends Omit<Avaliacao, 'alvos'> {
  readonly alvos: readonly Alvo[];
  executar(ajuste: Ajuste): Promise<void>;
}

export const recusar = (mensagem: string): Recusa => new Recusa('OPERACAO_RECUSADA', mensagem, 'ajusteId');

export const comoEsta = ({ estado }: Ajuste): string => ESTADOS[estado].toLowerCase();

async function planejarDesfazimento(act: Act, ajusteId: string): Promise<Plano> {
  const ajuste = await travarAjuste(act, ajusteId);
  const { desfazer } = tipoDoAjuste(act.app, ajuste.tipo);
  if (ajuste.desfazId) throw recusar('Um desfazimento não se desfaz. Peça o ajuste de novo.');
  if (ajuste.estado !== 'efetivado')
    throw recusar(`Só se desfaz um ajuste efetivado. A situação do nº ${ajuste.numero} é: ${comoEsta(ajuste)}`);
  if (typeof desfazer === 'string') throw recusar(desfazer);

  const feito = { ajuste, pedido: unpack(ajuste.pedido), resultado: unpack(garantido(ajuste.resultado)) };
  return {
    valor: ajuste.valor,
    efeito: await desfazer.avaliar(act, feito),
    alvos: (await alvosPorAjuste(act, [ajuste.id])).flat().map(({ tipo, alvoId }) => ({ tipo, alvoId })),
    async executar(desfazimento) {
      await desfazer.aplicar(act, feito, desfazimento);
      await mudarEstado(act, ajuste, { estado: 'desfeito' });
    },
  };
}

/** Checks a request against things as they are now. Asking and approving both come through here. */
export async function planejar(
  act: Act,
  { tipo: codigo, pedido: guardado, pedidoEm, desfazId }: Pick<Ajuste, 'tipo' | 'pedido' | 'pedidoEm' | 'desfazId'>,
): Promise<Plano> {
  if (desfazId) return planejarDesfazimento(act, desfazId);
  const [tipo, pedido] = [tipoDoAjuste(act.app, codigo), unpack(guardado)];
  const { valor, efeito, alvos } = await tipo.avaliar(act, pedido, pedidoEm);
  return {
    valor,
    efeito,
    alvos: await listarAlvos(act, alvos),
    async executar(ajuste) {
      const resultado = pack(await tipo.aplicar(act, pedido, ajuste));
      await updateRows(act, 'ajuste', [{ id: ajuste.id, resultado }]);
    },
  };
}
