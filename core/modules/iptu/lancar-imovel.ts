import { encontrado, entradaInvalida, garantido, Recusa, type Data } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { debitosPorLancamento } from '../debitos/index.js';
import { titularidadesPorImovel, travarImovel, type Imovel } from '../imoveis/index.js';
import {
  cancelarLancamento,
  comunicarLancamentos,
  exigirExercicioLancavel,
  lancamentoPorId,
  lancar,
} from '../lancamentos/index.js';
import { calcularUm, comoLancamento, conferirPedido, IPTU, iptuLancado, type PedidoDeIptu } from './calcular.js';

async function lancarImovel(act: Act, imovel: Imovel, pedido: PedidoDeIptu): Promise<string> {
  exigirExercicioLancavel(pedido.exercicio, act.hoje);
  await conferirPedido(act, pedido);
  const iptu = await calcularUm(act, imovel, pedido);
  const [titularidades = []] = await titularidadesPorImovel(act, [imovel.id]);
  const ids = await lancar(act, [comoLancamento(imovel, pedido.exercicio, iptu, titularidades)]);
  await comunicarLancamentos(act, ids);
  return garantido(ids[0]);
}

/** Gives the lançamento's id. */
export async function lancarIptuDoImovel(act: Act, pedido: PedidoDeIptu & { imovelId: string }): Promise<string> {
  const imovel = await travarImovel(act, pedido.imovelId, 'imovelId');
  if (!imovel.ativo) throw new Recusa('OPERACAO_RECUSADA', `O imóvel ${imovel.inscricao} está inativo.`, 'imovelId');
  if ((await iptuLancado(act, [imovel.id], pedido.exercicio)).size > 0) {
    const mensagem = `O IPTU de ${pedido.exercicio} do imóvel ${imovel.inscricao} já foi lançado. Para mudá-lo, faça a revisão.`;
    throw new Recusa('CONFLITO', mensagem, 'exercicio');
  }
  return lancarImovel(act, imovel, pedido);
}

export interface PedidoDeRevisao {
  lancamentoId: string;
  motivo: string;
  primeiroVencimento?: Data | null;
}

/** Cancels a lançamento and assesses the property again, as it is registered today. What was paid moves to the new one. */
export async function revisarIptu(act: Act, pedido: PedidoDeRevisao): Promise<string> {
  const anterior = encontrado((await lancamentoPorId(act, [pedido.lancamentoId]))[0], 'o lançamento', 'lancamentoId');
  if (anterior.tributo !== IPTU) throw entradaInvalida('lancamentoId', 'O lançamento não é de IPTU.');
  const imovel = await travarImovel(act, anterior.origemId, 'lancamentoId');
  const [[primeiro] = []] = await debitosPorLancamento(act, [anterior.id]);
  await cancelarLancamento(act, pedido);
  const primeiroVencimento = pedido.primeiroVencimento ?? primeiro?.vencimentoOriginal;
  return lancarImovel(act, imovel, { exercicio: anterior.exercicio, primeiroVencimento });
}
