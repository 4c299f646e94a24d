import { sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { arrecadacaoDataset } from './arrecadacao.dataset.js';
import { arrecadacaoMigration } from './arrecadacao.migration.js';
import { AssinaturaResolver } from './assinatura.resolver.js';
import { CorrecoesResolver, CORRIGIR_PAGAMENTOS } from './correcoes.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { DesfechoResolver } from './desfecho.resolver.js';
import { EfeitoResolver } from './efeito.resolver.js';
import { formatosDeRetorno } from './formato-de-retorno.js';
import { guiasPagas } from './guias-pagas.js';
import { pagamentosSeguemAsConcessoes, pagamentosSeguemOsDebitos } from './liquidar.js';
import { PagamentoDoContribuinteResolver } from './pagamento-do-contribuinte.resolver.js';
import { CONTA_NO_RAZAO, VER_PAGAMENTOS } from './pagamento.js';
import {
  PagamentoDoMovimentoResolver,
  PagamentosDaGuiaResolver,
  PagamentosDoContribuinteResolver,
  PagamentosDoDebitoResolver,
  PagamentosDoImovelResolver,
  PagamentosResolver,
} from './pagamentos.resolver.js';
import { processarRetorno } from './processar-retorno.job.js';
import { retornoDeArrecadacao } from './retorno-de-arrecadacao.js';
import { ResumoDoRetornoResolver, RetornosDoArquivoResolver, RetornosResolver } from './retornos.resolver.js';
import { vocabulario } from './vocabulario.js';

export { CORRIGIR_PAGAMENTOS } from './correcoes.resolver.js';
export { estornarPagamento } from './corrigir-pagamento.js';
export {
  convenioDoRetorno,
  formatosDeRetorno,
  type FormatoDeRetorno,
  type LinhaPaga,
  type RetornoLido,
} from './formato-de-retorno.js';
export {
  CANAL_PIX,
  CONTA_NO_RAZAO,
  contaNoRazao,
  Pagamento,
  pagamentoPorId,
  VER_PAGAMENTOS,
  type Informe,
} from './pagamento.js';
export { processarRetorno } from './processar-retorno.job.js';
export { pelasCobrancas, receberPagamentos } from './receber.js';
export { Retorno, retornoPorId } from './retorno.js';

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
  hooks: [...pagamentosSeguemOsDebitos, pagamentosSeguemAsConcessoes, guiasPagas],
  registrations: [formatosDeRetorno.add(retornoDeArrecadacao)],
  datasets: [arrecadacaoDataset],
  vocabulary: vocabulario,
  invariants: [
    {
      codigo: 'pagamento-inteiro',
      regra:
        'Um pagamento é igual a aplicado + crédito + não identificado; estornado ou repetido, nada dele fica no razão.',
      violations: sql`
        select t.id from pagamento t left join movimento m on m.pagamento_id = t.id and m.tipo = 'pagamento'
        group by t.tenant_id, t.id
        having coalesce(-sum(m.valor), 0) <> case when ${CONTA_NO_RAZAO} then t.valor else 0 end`,
    },
    {
      codigo: 'par-um-a-um',
      regra: 'O mesmo dinheiro tem no máximo um informe de cada origem, e um deles não repete ninguém.',
      violations: sql`
        select o.id from pagamento t join pagamento p on p.id = t.par_id
          join pagamento o on o.id = case when p.par = 'confirmado' then p.par_id else p.id end
        where t.par = 'confirmado' group by o.id, o.origem, o.par
        having o.par = 'confirmado' or bool_or(t.origem = o.origem) or count(distinct t.origem) < count(*)`,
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
