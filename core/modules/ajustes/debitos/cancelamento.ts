import { entradaInvalida } from '../../../kernel/index.js';
import type { App } from '../../../platform/index.js';
import { exigirDesbloqueados } from '../../debitos/index.js';
import type { TipoDeAjuste } from '../tipo-de-ajuste.js';
import { principalDe, resumoDe, travarAbertos, type SobreDebitos } from './abertos.js';
import { causasDeExtincao, type CausaDeExtincao } from './causas-de-extincao.js';
import { dispensar, revogacao } from './concessoes.js';

export const CANCELAR_DEBITOS = 'debitos.cancelar';

export interface PedidoDeCancelamento extends SobreDebitos {
  readonly causa: string;
}

function lerCausa(app: App, codigo: string): CausaDeExtincao {
  const causas = causasDeExtincao.of(app);
  const causa = causas.find((uma) => uma.codigo === codigo.toLowerCase());
  if (causa) return causa;
  if (codigo.toLowerCase() === 'prescricao')
    throw entradaInvalida(
      'causa',
      'A prescrição tem o seu próprio ajuste, que confere o prazo: a baixa por prescrição.',
    );
  throw entradaInvalida('causa', `"${codigo}" não é uma causa. Use ${causas.map((uma) => uma.codigo).join(', ')}.`);
}

/** CTN, art. 156. The lançamento was right and stays in force, so only what is still open goes. */
export const cancelamento: TipoDeAjuste<PedidoDeCancelamento, void> = {
  codigo: 'cancelamento',
  nome: 'Cancelamento de débitos',
  permissao: CANCELAR_DEBITOS,
  // CTN, art. 171.
  exigeFundamento: ({ causa }) => causa.toLowerCase() === 'transacao',
  async avaliar(act, pedido) {
    const abertos = await travarAbertos(act, pedido);
    const { nome, fundamento } = lerCausa(act.app, pedido.causa);
    const debitos = abertos.map(({ debito }) => debito);
    await exigirDesbloqueados(act, debitos, 'cancelamento');
    const efeito = [
      `Extingue ${resumoDe(abertos)}, e os seus acréscimos.`,
      `Causa: ${nome} (${fundamento}).`,
      'O que já foi pago não é devolvido. O que for pago daqui em diante vira crédito.',
    ];
    return { valor: principalDe(abertos), efeito, alvos: { debito: pedido.debitoIds } };
  },
  async aplicar(act, pedido, { id }) {
    const linhas = (await travarAbertos(act, pedido)).flatMap(({ saldo }) => saldo);
    await dispensar(act, id, 'extincao', linhas);
  },
  desfazer: revogacao('Os débitos voltam a ser devidos, com os acréscimos desde o vencimento.'),
};
