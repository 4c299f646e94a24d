import { escreverPedido, escreverRemessaDeDebito, type Detalhe } from '../../formats/debito-automatico/index.js';
import { formatarData, garantido, indexar, Recusa, tentar } from '../../kernel/index.js';
import { sql } from '../../platform/index.js';
import { retirarCobrancas } from '../guias/index.js';
import type { FormatoDeRemessa, ItemAEnviar } from '../remessas/index.js';
import type { AdesaoAoDebito } from './adesao.js';
import { contarDebitosAPedir, pedirDebitos } from './pedir-debitos.js';

export const remessaDeDebito: FormatoDeRemessa<Detalhe> = {
  modalidade: 'debito_automatico',
  porVencimento: { contar: contarDebitosAPedir, reunir: pedirDebitos },

  async preparar(act, _convenio, itens) {
    const contas = await act.query<Pick<AdesaoAoDebito, 'id' | 'cliente' | 'agencia' | 'conta'>>(sql`
      select p.id, a.cliente, a.agencia, a.conta from pedido_de_debito p join adesao_ao_debito a on a.id = p.adesao_id
      where p.id = any(${itens.map(({ cobranca }) => cobranca.id)})`);
    const contaDe = indexar(contas, ({ id }) => id);
    const passou = ({ instrucao, guia }: ItemAEnviar) => instrucao === 'registrar' && guia.vencimento < act.hoje;
    const atrasados = itens.filter(passou).map(({ cobranca }) => cobranca.id);
    await retirarCobrancas(act, atrasados, 'O vencimento passou antes que o pedido fosse ao banco.');

    return itens.map((item) => {
      const { instrucao, cobranca, guia } = item;
      const { valor, vencimento } = guia;
      if (passou(item))
        return new Recusa(
          'OPERACAO_RECUSADA',
          `Venceu em ${formatarData(vencimento)} sem ter ido ao banco. O pedido foi retirado.`,
        );
      const { cliente, agencia, conta } = garantido(contaDe.get(cobranca.id));
      const movimento = instrucao === 'baixar' ? 'cancelamento' : 'debito';
      return tentar(() =>
        escreverPedido({ cliente, agencia, conta, vencimento, valor, referencia: cobranca.chave, movimento }),
      );
    });
  },

  escrever({ hoje: data, tenant }, { convenio: { banco, numero }, nsa }, pedidos) {
    return {
      nome: `debito-${banco}-${String(nsa).padStart(6, '0')}.rem`,
      conteudo: escreverRemessaDeDebito({ banco, convenio: numero, nomeDoOrgao: tenant.nome, data, nsa }, pedidos),
    };
  },
};
