import { encontrado, entradaInvalida, formatarData, formatarReais, idsDe, type Data } from '../../kernel/index.js';
import type { TipoDeAjuste } from '../ajustes/index.js';
import { debitosPorLancamento, exigirDesbloqueados, saldoPorDebito, totalDe, travarDebitos } from '../debitos/index.js';
import { travarImovel } from '../imoveis/index.js';
import { CANCELAR, lancamentoPorId, travarEmVigor } from '../lancamentos/index.js';
import { calcularUm, conferirPedido, IPTU } from './calcular.js';
import { revisarIptu } from './lancar-imovel.js';

/**
 * A revision can lower a tax or put it off, so it meets the limit too. Its value is the reduction or, if that is more, the
 * balance whose due date moves. Its result is the new lançamento's id.
 */
export const revisaoDoIptu: TipoDeAjuste<{ lancamentoId: string; primeiroVencimento?: Data | null }, string> = {
  codigo: 'revisao_do_iptu',
  nome: 'Revisão de IPTU',
  permissao: CANCELAR,
  async avaliar(act, { lancamentoId, primeiroVencimento: pedido }) {
    const { tributo, origemId } = encontrado(
      (await lancamentoPorId(act, [lancamentoId]))[0],
      'o lançamento',
      'lancamentoId',
    );
    if (tributo !== IPTU) throw entradaInvalida('lancamentoId', 'O lançamento não é de IPTU.');
    const imovel = await travarImovel(act, origemId, 'lancamentoId');
    const { exercicio, total } = await travarEmVigor(act, lancamentoId);
    const [debitos = []] = await debitosPorLancamento(act, [lancamentoId]);
    await exigirDesbloqueados(act, await travarDebitos(act, idsDe(debitos)), 'cancelamento');

    const anterior = debitos[0]?.vencimentoOriginal;
    const calculo = { exercicio, primeiroVencimento: pedido ?? anterior };
    await conferirPedido(act, calculo);
    const novo = await calcularUm(act, imovel, calculo);
    const adia = pedido && anterior && pedido > anterior;
    const adiado = adia ? totalDe((await saldoPorDebito(act, idsDe(debitos))).flat()) : 0n;
    const efeito = [
      `Recalcula o IPTU de ${exercicio} com o cadastro de hoje: de ${formatarReais(total)} para ${formatarReais(novo.total)}.`,
      ...(adia ? [`O primeiro vencimento passa de ${formatarData(anterior)} para ${formatarData(pedido)}.`] : []),
    ];
    const reducao = total - novo.total;
    return {
      valor: reducao > adiado ? reducao : adiado,
      efeito,
      alvos: { debito: idsDe(debitos), imovel: [origemId] },
    };
  },
  aplicar: (act, pedido, { motivo }) => revisarIptu(act, { ...pedido, motivo }),
  desfazer: 'Para voltar atrás, corrija o cadastro e recalcule de novo.',
};
