import { shown, sql, type Vocabulary } from '../../platform/index.js';
import { camposDoEstabelecimento, inscricaoDaEmpresa, NOMES_DOS_REGIMES } from '../empresas/index.js';
import { QUALIDADES } from '../representacao/index.js';
import { DECIDIR_CREDENCIAMENTOS, SITUACOES } from './credenciamento.entity.js';

export const vocabulario: Vocabulary = {
  acts: {
    pedirInscricao: 'Pedido de inscrição municipal',
    pedirAutorizacaoDeNfse: 'Pedido de autorização para emitir NFS-e',
    retirarCredenciamento: 'Desistência de credenciamento',
    aprovarCredenciamento: 'Aprovação de credenciamento',
    recusarCredenciamento: 'Recusa de credenciamento',
  },
  records: {
    credenciamento: {
      label: 'Pedido de credenciamento',
      name: shown.nameIn('credenciamento', sql`'de ' || nome`, DECIDIR_CREDENCIAMENTOS),
      fields: {
        contaId: ['Conta', shown.nameIn('usuario', sql`nome`)],
        cpfCnpj: ['CPF ou CNPJ', shown.cpfCnpj],
        nome: ['Nome', shown.text],
        qualidade: ['Qualidade', shown.option(QUALIDADES)],
        ...camposDoEstabelecimento,
        regime: ['Regime', shown.option(NOMES_DOS_REGIMES)],
        emitirNfse: 'Pede para emitir NFS-e',
        observacao: ['Observação', shown.text],
        arquivoId: ['Documento', shown.nameIn('arquivo', sql`nome`)],
        empresaId: ['Inscrição', inscricaoDaEmpresa],
        situacao: ['Situação', shown.option(SITUACOES)],
        resposta: ['Resposta', shown.text],
        dados: null,
        criadoEm: null,
        decididoEm: null,
      },
      extra: { under: 'dados', fields: () => Promise.resolve({}) },
    },
  },
};
