import { sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { arrecadacaoDataset } from './arrecadacao.dataset.js';
import { arrecadacaoMigration } from './arrecadacao.migration.js';
import { AssinaturaResolver } from './assinatura.resolver.js';
import { CorrecoesResolver, CORRIGIR_PAGAMENTOS } from './correcoes.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { DesfechoResolver } from './desfecho.resolver.js';
import { EfeitoResolver } from './efeito.resolver.js';
import { guiasPagas } from './guias-pagas.js';
import { pagamentosSeguemOsDebitos } from './liquidar.js';
import { PagamentoDoContribuinteResolver } from './pagamento-do-contribuinte.resolver.js';
import { VER_PAGAMENTOS } from './pagamento.js';
import {
  PagamentoDoMovimentoResolver,
  PagamentosDaGuiaResolver,
  PagamentosDoContribuinteResolver,
  PagamentosDoDebitoResolver,
  PagamentosDoImovelResolver,
  PagamentosResolver,
} from './pagamentos.resolver.js';
import { processarRetorno } from './processar-retorno.job.js';
import { ResumoDoRetornoResolver, RetornosDoArquivoResolver, RetornosResolver } from './retornos.resolver.js';
import { vocabulario } from './vocabulario.js';

export { estornarPagamento } from './corrigir-pagamento.js';
export { processarRetorno } from './processar-retorno.job.js';

export const arrecadacao: Module = {
  title: 'Pagamentos',
  migrations: [arrecadacaoMigration],
  resolvers: [
    PagamentosResolver,
    PagamentoDoMovimentoResolver,
    PagamentosDaGuiaResolver,
    PagamentosDoDebitoResolver,
    PagamentosDoImovelResolver,
    PagamentosDoContribuinteResolver,
    CorrecoesResolver,
    RetornosResolver,
    ResumoDoRetornoResolver,
    RetornosDoArquivoResolver,
    DesfechoResolver,
    EfeitoResolver,
    AssinaturaResolver,
    PagamentoDoContribuinteResolver,
  ],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: VER_PAGAMENTOS, descricao: 'Ver pagamentos e retornos', papeis: [...STAFF, 'parceiro'] },
    { codigo: processarRetorno.permissao, descricao: 'Baixar retornos bancários', papeis: ['tesouraria'] },
    { codigo: CORRIGIR_PAGAMENTOS, descricao: 'Estornar e identificar pagamentos', papeis: ['tesouraria'] },
  ],
  jobs: [processarRetorno],
  hooks: [...pagamentosSeguemOsDebitos, guiasPagas],
  datasets: [arrecadacaoDataset],
  vocabulary: vocabulario,
  invariants: [
    {
      codigo: 'pagamento-inteiro',
      regra: 'Um pagamento é igual a aplicado + crédito + não identificado; estornado, nada dele fica no razão.',
      violations: sql`
        select p.id from pagamento p left join movimento m on m.pagamento_id = p.id and m.tipo = 'pagamento'
        group by p.id, p.valor, p.estorno_id
        having coalesce(-sum(m.valor), 0) <> case when p.estorno_id is null then p.valor else 0 end`,
    },
    {
      codigo: 'dinheiro-tem-pagamento',
      regra: 'Todo dinheiro no razão vem de um pagamento.',
      violations: sql`select id from movimento where tipo = 'pagamento' and pagamento_id is null`,
    },
    {
      codigo: 'retorno-inteiro',
      regra: 'Todos os pagamentos de um retorno foram baixados, a menos que a baixa esteja em curso.',
      violations: sql`
        select r.id from retorno r left join pagamento p on p.retorno_id = r.id
        where not exists (select from tarefa t where t.ato_id = r.ato_id and t.estado in ('PENDENTE', 'EXECUTANDO'))
        group by r.id, r.quantidade, r.total
        having (r.quantidade, r.total) <> (count(p.id), coalesce(sum(p.valor), 0))`,
    },
  ],
};
