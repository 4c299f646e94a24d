import { shown, sql, type Module } from '../../platform/index.js';
import { FilasDeRemessaResolver } from './filas.resolver.js';
import { gerarRemessa } from './gerar-remessa.job.js';
import { GERAR_REMESSAS } from './remessa.js';
import { remessasMigration } from './remessas.migration.js';
import { RemessasDaTarefaResolver, RemessasResolver, ResumoDasRemessasResolver } from './remessas.resolver.js';
import { anotarResposta } from './resposta-do-banco.js';

export { filasDeRemessa } from './filas.resolver.js';
export { formatosDeRemessa, type FormatoDeRemessa, type ItemAEnviar, type Vencimentos } from './formato-de-remessa.js';
export { conferirPedidoDeRemessa, gerarRemessa } from './gerar-remessa.job.js';
export { GERAR_REMESSAS, Remessa, remessaPorId } from './remessa.js';
export { confirmarRemessa } from './resposta-do-banco.js';
export { definirProximoNsa } from './sequencia.js';

/** The files that tell a bank what to collect, whatever their layout. */
export const remessas: Module = {
  title: 'Pagamentos',
  migrations: [remessasMigration],
  resolvers: [RemessasResolver, FilasDeRemessaResolver, RemessasDaTarefaResolver, ResumoDasRemessasResolver],
  permissions: [{ codigo: GERAR_REMESSAS, descricao: 'Gerar e baixar remessas aos bancos', papeis: ['tesouraria'] }],
  jobs: [gerarRemessa],
  hooks: [anotarResposta],
  vocabulary: {
    acts: {
      gerarRemessa: 'Geração de remessa',
      recusarRemessa: 'Registro de remessa recusada pelo banco',
      definirProximoNsa: 'Mudança na numeração das remessas',
    },
    records: {
      tarefa: {
        fields: {
          convenioId: ['Convênio', shown.nameIn('convenio', sql`nome`)],
          vencimentos: 'Vencimentos',
          itensPorArquivo: 'Instruções por arquivo',
        },
      },
      remessa: {
        label: 'Remessa',
        name: shown.nameIn('remessa', sql`'nº ' || nsa`),
        fields: { recusada: 'Recusada pelo banco' },
      },
      sequencia_de_remessas: {
        label: 'Numeração das remessas do convênio',
        name: shown.nameIn('convenio', sql`numero`),
        fields: { proximoNsa: 'Número da próxima remessa' },
      },
    },
  },
  invariants: [
    {
      codigo: 'remessa-igual-aos-itens',
      regra: 'A quantidade e o total de uma remessa são os das suas guias.',
      violations: sql`
        select r.id from remessa r left join (
          select i.remessa_id, count(*) as quantidade, sum(g.valor) as total
          from item_da_remessa i join cobranca c on c.id = i.cobranca_id join guia g on g.id = c.guia_id group by 1
        ) i on i.remessa_id = r.id where (r.quantidade, r.total) is distinct from (i.quantidade, i.total)`,
    },
  ],
};
