import { shown, sql, type Module } from '../../platform/index.js';
import { ALTERAR_APIS, TIPOS } from './api-bancaria.js';
import { apisBancariasMigration } from './apis-bancarias.migration.js';
import { ApisBancariasResolver } from './apis.resolver.js';
import { conferirAvisos } from './conferir-avisos.js';
import { consultarPagamentos } from './consultar-pagamentos.js';
import { enviarInstrucoes } from './enviar-instrucoes.js';
import { ganchos } from './fila.js';
import { MANEIRAS } from './pagamento-desfeito.js';
import { PagamentosDesfeitosResolver, RecusasDasApisResolver } from './pendencias.resolver.js';

export { salvarApi } from './salvar-api.js';
export { admitirWebhook, receberWebhook } from './webhook-do-banco.js';

/** Charges made, withdrawn and settled through the banks' APIs. */
export const apisBancarias: Module = {
  title: 'Pagamentos',
  migrations: [apisBancariasMigration],
  resolvers: [ApisBancariasResolver, RecusasDasApisResolver, PagamentosDesfeitosResolver],
  permissions: [{ codigo: ALTERAR_APIS, descricao: 'Ligar os convênios às APIs dos bancos', papeis: [] }],
  routines: [enviarInstrucoes, conferirAvisos, consultarPagamentos],
  hooks: ganchos,
  vocabulary: {
    acts: {
      salvarApiBancaria: 'Cadastro ou alteração de API bancária',
      testarApiBancaria: 'Teste de API bancária',
      consultarApiBancaria: 'Pedido de consulta a uma API bancária',
      cadastrarWebhookNoBanco: 'Cadastro do webhook no banco',
      reenviarPixRecusados: 'Reenvio dos Pix que o banco recusou',
      instruirBanco: 'Envio de cobranças pela API do banco',
      receberPelaApi: 'Pagamentos informados pela API do banco',
      resolverPagamentoDesfeito: 'Explicação de pagamento desfeito pelo banco',
    },
    records: {
      api_bancaria: {
        label: 'API bancária',
        name: shown.nameIn('api_bancaria', sql`endereco`),
        fields: {
          tipo: ['API', shown.option(TIPOS)],
          endereco: ['Endereço da API', shown.text],
          enderecoDoToken: ['Endereço do token', shown.text],
          autoridade: ['Autoridade do banco', shown.text],
          cliente: ['Client ID', shown.text],
          titularDoCertificado: ['Titular do certificado', shown.text],
          certificadoVenceEm: 'Vencimento do certificado',
          credenciaisTrocadas: 'Credenciais trocadas',
          webhookCadastrado: 'Webhook cadastrado',
          ativa: 'Ativa',
        },
      },
      pagamento_desfeito: {
        label: 'Pagamento desfeito pelo banco',
        fields: {
          tipo: ['O que houve', shown.option(MANEIRAS)],
          valor: ['Valor', shown.money],
          resolvido: 'Resolvido',
        },
      },
    },
  },
};
