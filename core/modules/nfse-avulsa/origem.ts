import { garantido } from '../../kernel/index.js';
import { loadAll, rowBy } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import type { EspecieDeOrigem } from '../debitos/index.js';
import { comoEndereco, empresaPorId } from '../empresas/index.js';
import type { PedidoDeNotaAvulsa } from './pedido.js';

type PedidoGuardado = Pick<PedidoDeNotaAvulsa, 'numero' | 'empresaId'>;

const DESCRICAO = 'Pedido de nota fiscal avulsa';

export const origemPedido: EspecieDeOrigem<PedidoGuardado> = {
  tipo: 'pedido_de_nota_avulsa',
  nome: 'Nota avulsa',
  semRevisao: true,
  porId: rowBy<PedidoGuardado>('pedido_de_nota_avulsa'),
  resumir: ({ numero }) => ({ numero: String(numero), descricao: DESCRICAO }),
  async paraImpressos(tx, pedidos) {
    const empresaDe = await loadAll(
      tx,
      empresaPorId,
      pedidos.map(({ empresaId }) => empresaId),
    );
    const empresas = pedidos.map(({ empresaId }) => empresaDe(empresaId));
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      empresas.map(({ contribuinteId }) => contribuinteId),
    );
    const principalDe = await loadAll(
      tx,
      contribuintePorId,
      empresas.map(({ contribuinteId }) => pessoaDe(contribuinteId).principalId),
    );
    return pedidos.map(({ numero }, posicao) => {
      const { contribuinteId, endereco } = garantido(empresas[posicao]);
      const titular = principalDe(pessoaDe(contribuinteId).principalId);
      return {
        referencia: { rotulo: 'Pedido de nota avulsa', valor: String(numero) },
        local: DESCRICAO,
        titular,
        entrega: comoEndereco(endereco) ?? titular.enderecos[0],
      };
    });
  },
};
