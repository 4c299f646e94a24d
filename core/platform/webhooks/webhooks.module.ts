import { shown } from '../audit/formats.js';
import { sql } from '../database/sql.js';
import type { Module } from '../module.js';
import { deliverToWebhook, wakeWebhooks } from './deliver.js';
import { MANAGE_WEBHOOKS } from './webhook.js';
import { webhooksMigration } from './webhooks.migration.js';
import { EntregasResolver, WebhooksResolver } from './webhooks.resolver.js';

export const webhooks: Module = {
  title: 'Integrações',
  migrations: [webhooksMigration],
  resolvers: [WebhooksResolver, EntregasResolver],
  permissions: [{ codigo: MANAGE_WEBHOOKS, descricao: 'Cadastrar webhooks e ver as suas entregas', papeis: [] }],
  routines: [deliverToWebhook],
  hooks: [wakeWebhooks],
  vocabulary: {
    acts: {
      salvarWebhook: 'Cadastro ou alteração de webhook',
      pausarWebhook: 'Pausa de webhook',
      retomarWebhook: 'Retomada de webhook',
      excluirWebhook: 'Exclusão de webhook',
      trocarSegredoDoWebhook: 'Troca do segredo de webhook',
      reposicionarWebhook: 'Reenvio ou salto de eventos de webhook',
      testarWebhook: 'Teste de webhook',
      reenviarEntrega: 'Reenvio de um evento',
    },
    records: {
      webhook: {
        label: 'Webhook',
        name: shown.nameIn('webhook', sql`nome`),
        fields: {
          nome: ['Nome', shown.text],
          url: ['Endereço', shown.text],
          tipos: 'Eventos',
          tributo: 'Só do tributo',
          valorMinimo: ['Só a partir de', shown.money],
          estado: ['Situação', shown.option({ excluido: 'Excluído' })],
          cursor: 'Último evento enviado',
          anteriorValeAte: 'O segredo anterior vale até',
        },
      },
    },
  },
};
