import { personalData, shown, sql, STAFF, type Module } from '../../platform/index.js';
import { formatosDeRetorno } from '../arrecadacao/index.js';
import { formatosDeRemessa } from '../remessas/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { ALTERAR_ADESOES, ORIGENS, VER_DEBITO_AUTOMATICO, type AdesaoAoDebito } from './adesao.js';
import { AdesoesResolver, DebitoAutomaticoDoImovelResolver } from './adesoes.resolver.js';
import { debitoAutomaticoMigration } from './debito-automatico.migration.js';
import { adesaoNaoSegueOImovel } from './mudar-adesoes.js';
import type { PedidoDeDebito } from './pedido.js';
import { PedidosDaAdesaoResolver, PedidosDeDebitoResolver } from './pedidos.resolver.js';
import { pedidosSeguemOsDebitos } from './pedir-debitos.js';
import { remessaDeDebito } from './remessa-de-debito.js';
import { retornoDeDebito } from './retorno-de-debito.js';

/** Parcelas that the bank takes from the account of whoever asked for that. */
export const debitoAutomatico: Module = {
  title: 'Pagamentos',
  migrations: [debitoAutomaticoMigration],
  resolvers: [AdesoesResolver, DebitoAutomaticoDoImovelResolver, PedidosDeDebitoResolver, PedidosDaAdesaoResolver],
  openings: acessoDoContribuinte,
  permissions: [
    { codigo: VER_DEBITO_AUTOMATICO, descricao: 'Ver as adesões ao débito automático, com as contas', papeis: STAFF },
    {
      codigo: ALTERAR_ADESOES,
      descricao: 'Registrar e encerrar adesões ao débito automático',
      papeis: ['atendente', 'tesouraria'],
    },
  ],
  hooks: [adesaoNaoSegueOImovel, ...pedidosSeguemOsDebitos],
  registrations: [formatosDeRetorno.add(retornoDeDebito), formatosDeRemessa.add(remessaDeDebito)],
  personalData: [
    personalData<AdesaoAoDebito>({
      type: 'AdesaoAoDebito',
      kind: 'pagamentos',
      whose: (adesoes) => adesoes.flatMap(({ imovelId, titulares }) => [imovelId, ...titulares]),
    }),
    personalData<PedidoDeDebito>({
      type: 'PedidoDeDebito',
      kind: 'pagamentos',
      whose: (pedidos) =>
        sql`select imovel_id as id from adesao_ao_debito where id = any(${pedidos.map(({ adesaoId }) => adesaoId)})`,
    }),
  ],
  vocabulary: {
    acts: {
      registrarAdesaoAoDebito: 'Adesão ao débito automático',
      encerrarAdesaoAoDebito: 'Encerramento de débito automático',
    },
    records: {
      adesao_ao_debito: {
        label: 'Débito automático do imóvel',
        name: shown.nameIn('adesao_ao_debito', sql`select inscricao from imovel where id = t.imovel_id`, 'imoveis.ler'),
        fields: {
          imovelId: null,
          titulares: null,
          convenioId: ['Convênio', shown.nameIn('convenio', sql`nome`)],
          cliente: ['Código do cliente', shown.text],
          agencia: ['Agência', shown.text],
          conta: ['Conta', shown.text],
          origem: ['Origem', shown.option(ORIGENS)],
          inicio: 'Início',
          fim: 'Fim',
          motivoDoFim: ['Motivo do fim', shown.text],
        },
      },
    },
  },
  invariants: [
    {
      codigo: 'debito-pedido-uma-vez',
      regra: 'Uma parcela nunca tem dois pedidos de débito automático em aberto.',
      violations: sql`
        select i.debito_id as id from cobranca c join item_da_guia i on i.guia_id = c.guia_id
        where c.tipo = 'debito_automatico' and c.estado = 'pendente' group by 1 having count(*) > 1`,
    },
  ],
};
