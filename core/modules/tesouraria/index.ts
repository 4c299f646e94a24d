import { shown, sql, type Module } from '../../platform/index.js';
import { exportarTesouraria } from './exportar.job.js';
import { FechamentoResolver } from './fechamento.resolver.js';
import { IngressosResolver } from './ingressos.resolver.js';
import { invariantes } from './invariantes.js';
import { ALTERAR_CONTAS, FECHAR_DIA, LANCAR_INGRESSOS, VER_TESOURARIA } from './permissoes.js';
import { MapeamentoContabil } from './plano-de-contas.js';
import { PlanoDeContasResolver } from './plano-de-contas.resolver.js';
import { tesourariaMigration } from './tesouraria.migration.js';

export { conferenciasPendentes } from './conferencia.js';
export { conferirExportacao, exportarTesouraria, type ArquivoDaTesouraria } from './exportar.job.js';
export { fecharDiaContabil } from './fechar-dia.js';
export { lancarIngresso } from './ingressos.js';

/** Closes each day against the banks' statements, and tells the accountants and the public what came in. */
export const tesouraria: Module = {
  title: 'Tesouraria',
  migrations: [tesourariaMigration],
  entities: [MapeamentoContabil],
  resolvers: [FechamentoResolver, IngressosResolver, PlanoDeContasResolver],
  permissions: [
    { codigo: VER_TESOURARIA, descricao: 'Ver e exportar os fechamentos e os resumos', papeis: ['tesouraria'] },
    { codigo: FECHAR_DIA, descricao: 'Conferir e fechar o dia contábil', papeis: ['tesouraria'] },
    {
      codigo: LANCAR_INGRESSOS,
      descricao: 'Lançar transferências e outros ingressos',
      papeis: ['tesouraria'],
    },
    { codigo: ALTERAR_CONTAS, descricao: 'Alterar o plano de contas', papeis: ['tesouraria'] },
  ],
  jobs: [exportarTesouraria],
  invariants: invariantes,
  vocabulary: {
    acts: {
      fecharDiaContabil: 'Fechamento do dia contábil',
      lancarIngresso: 'Lançamento de ingresso',
      salvarContas: 'Alteração do plano de contas',
      definirFormaContabil: 'Escolha da forma contábil de multas e juros',
      exportarTesouraria: 'Exportação da tesouraria',
    },
    records: {
      fechamento: { label: 'Fechamento', fields: { dia: 'Fechado até' } },
      ingresso: {
        label: 'Ingresso',
        name: shown.nameIn('pagamento', sql`referencia`),
        fields: {
          receita: ['Receita', shown.text],
          valor: ['Valor', shown.money],
          recebidoEm: 'Recebido em',
          documento: ['Documento', shown.text],
        },
      },
      mapeamento_contabil: {
        label: 'Item do plano de contas',
        name: shown.nameIn('mapeamento_contabil', sql`chave`),
        fields: {
          chave: null,
          contaPatrimonial: ['Conta patrimonial', shown.text],
          contaDeResultado: ['Conta de resultado', shown.text],
        },
      },
      configuracao: { fields: { multaEJurosSeparados: 'Multas e juros separados' } },
    },
  },
};
