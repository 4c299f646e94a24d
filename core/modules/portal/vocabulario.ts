import { shown, type Vocabulary } from '../../platform/index.js';

export const vocabulario: Vocabulary = {
  acts: {
    obterGuia: 'Guia pedida no portal',
    obterCertidao: 'Certidão pedida no portal',
    alterarPortal: 'Alteração do aviso ou dos contatos do portal',
  },
  records: {
    configuracao: {
      fields: {
        aviso: ['Aviso do portal', shown.text],
        endereco: ['Endereço do atendimento', shown.text],
        horario: ['Horário do atendimento', shown.text],
        telefone: ['Telefone do atendimento', shown.text],
        email: ['E-mail do atendimento', shown.text],
        baseLegal: ['Base legal (LGPD)', shown.text],
        encarregado: ['Encarregado (LGPD)', shown.text],
        contatoDoEncarregado: ['Contato do encarregado', shown.text],
      },
    },
  },
};
