import { distintos, entradaInvalida, formatarData, formatarReais, somar, type Data } from '../../../kernel/index.js';
import { anistiaEm, conceder, encargosDe, porCentoDe, totalDe } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';
import {
  exigirNegociaveis,
  GUIAS_PERDEM_O_EFEITO,
  quantos,
  recusarDebito,
  travarAbertos,
  type SobreDebitos,
} from './abertos.js';
import { lerPercentual, revogacao } from './concessoes.js';
import { REMITIR } from './remissao.js';

export interface PedidoDeAnistia extends SobreDebitos {
  readonly percentual?: string | null;
  readonly ate?: Data | null;
}

/** CTN, art. 180. Nothing is posted now: `encargosDe` honours it, and a payment fixes what was forgiven. */
export const anistia: TipoDeAjuste<PedidoDeAnistia, void> = {
  codigo: 'anistia',
  nome: 'Anistia',
  permissao: REMITIR,
  exigeFundamento: () => true,
  async avaliar(act, pedido, pedidoEm) {
    const abertos = await travarAbertos(act, pedido);
    await exigirNegociaveis(act, abertos);
    const [regras, percentual, { ate }] = [await regrasDe(act), lerPercentual(pedido.percentual), pedido];
    if (ate && ate < act.hoje) throw entradaInvalida('ate', `O prazo para pagar, ${formatarData(ate)}, já passou.`);

    const valor = somar(abertos, ({ debito, saldo }) => {
      const { multa, anistiado } = encargosDe(regras, debito, totalDe(saldo), pedidoEm);
      if (multa + anistiado === 0n) throw recusarDebito(regras, debito, 'não tem multa a anistiar.');
      const atual = anistiaEm(regras, debito, ate ?? act.hoje);
      if (atual && !percentual.maiorQue(atual))
        throw recusarDebito(regras, debito, `já tem uma anistia de ${atual.formatar()}%.`);
      return porCentoDe(multa + anistiado, percentual);
    });
    const efeito = [
      `Perdoa ${percentual.formatar()}% da multa de ${quantos(abertos)}: ${formatarReais(valor)}, em valores de ${formatarData(pedidoEm)}.`,
      ate
        ? `Vale para o que for pago até ${formatarData(ate)}.`
        : 'Vale para o que for pago daqui em diante, sem prazo.',
      'O principal, a correção e os juros continuam devidos.',
      GUIAS_PERDEM_O_EFEITO,
    ];
    return { valor, efeito, alvos: { debito: pedido.debitoIds } };
  },
  aplicar(act, pedido, { id }) {
    const termos = { tipo: 'anistia' as const, percentual: pedido.percentual ?? '100', ate: pedido.ate ?? null };
    return conceder(
      act,
      id,
      distintos(pedido.debitoIds).map((debitoId) => ({ debitoId, ...termos })),
    );
  },
  desfazer: revogacao('A multa volta a ser devida por inteiro, e as guias emitidas com a anistia perdem o efeito.'),
};
