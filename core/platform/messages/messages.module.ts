import { shown } from '../audit/formats.js';
import { sql } from '../database/sql.js';
import type { Module } from '../module.js';
import { SEE_MESSAGES } from './mensagem.js';
import { MensagensResolver } from './mensagens.resolver.js';

export const messages: Module = {
  title: 'Atendimento',
  resolvers: [MensagensResolver],
  permissions: [
    {
      codigo: SEE_MESSAGES,
      descricao: 'Ver o destino dos e-mails e SMS, e reenviá-los',
      papeis: ['atendente', 'fiscal'],
    },
  ],
  vocabulary: {
    acts: { reenviarMensagem: 'Reenvio de mensagem' },
    records: {
      mensagem: {
        label: 'Mensagem',
        name: shown.nameIn('mensagem', sql`assunto`),
        fields: {
          canal: ['Meio', shown.option({ email: 'E-mail', sms: 'SMS' })],
          para: ['Para', shown.text],
          assunto: ['Assunto', shown.text],
          estado: ['Situação', shown.option({ pendente: 'Na fila', falhou: 'Falhou' })],
        },
      },
      configuracao: { fields: { caixaDeSaida: 'Caixa de saída de demonstração' } },
    },
  },
};
