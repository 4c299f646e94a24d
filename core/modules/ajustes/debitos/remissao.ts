import { entradaInvalida, formatarReais, type Centavos } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import { distribuir, exigirDesbloqueados, porCentoDe, totalDe } from '../../debitos/index.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';
import { GUIAS_PERDEM_O_EFEITO, principalDe, quantos, travarAbertos, type SobreDebitos } from './abertos.js';
import { dispensar, lerPercentual, revogacao } from './concessoes.js';

export const REMITIR = 'debitos.remitir';

export interface PedidoDeRemissao extends SobreDebitos {
  readonly percentual?: string | null;
  readonly valor?: Centavos | null;
}

/** The same fraction of every debt and receita. */
async function partesDe(act: Act, pedido: PedidoDeRemissao) {
  const abertos = await travarAbertos(act, pedido);
  await exigirDesbloqueados(
    act,
    abertos.map(({ debito }) => debito),
    'cancelamento',
  );
  const principal = principalDe(abertos);
  if (pedido.percentual && typeof pedido.valor === 'bigint')
    throw entradaInvalida('valor', 'Informe o percentual ou o valor, e não os dois.');
  const valor = pedido.valor ?? porCentoDe(principal, lerPercentual(pedido.percentual));
  if (valor <= 0n || valor > principal) {
    const mensagem = `A remissão deve ser de R$ 0,01 a ${formatarReais(principal)}, que é o principal em aberto.`;
    throw entradaInvalida(pedido.percentual ? 'percentual' : 'valor', mensagem);
  }
  return {
    abertos,
    principal,
    linhas: distribuir(
      valor,
      abertos.flatMap(({ saldo }) => saldo),
    ),
  };
}

/** CTN, art. 172. It forgives principal, and so the charges that would have been worked out on it. */
export const remissao: TipoDeAjuste<PedidoDeRemissao, void> = {
  codigo: 'remissao',
  nome: 'Remissão',
  permissao: REMITIR,
  exigeFundamento: () => true,
  async avaliar(act, pedido) {
    const { abertos, principal, linhas } = await partesDe(act, pedido);
    const valor = totalDe(linhas);
    const efeito = [
      `Perdoa ${formatarReais(valor)} do principal de ${quantos(abertos)}, e os acréscimos sobre esse valor.`,
      ...(valor === principal
        ? ['Nada resta a pagar. O que já foi pago não é devolvido.']
        : [`Restam ${formatarReais(principal - valor)} de principal.`, GUIAS_PERDEM_O_EFEITO]),
    ];
    return { valor, efeito, alvos: { debito: pedido.debitoIds } };
  },
  aplicar: async (act, pedido, { id }) => dispensar(act, id, 'remissao', (await partesDe(act, pedido)).linhas),
  desfazer: revogacao('O principal remitido volta aos débitos, com os acréscimos desde o vencimento.'),
};
