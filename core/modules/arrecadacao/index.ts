import { STAFF, type Module } from '../../platform/index.js';
import { tiposDeAjuste, type TipoDeAjuste } from '../ajustes/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { arrecadacaoDataset } from './arrecadacao.dataset.js';
import { arrecadacaoMigration } from './arrecadacao.migration.js';
import { AssinaturaResolver } from './assinatura.resolver.js';
import { AtosSobreDinheiroResolver } from './atos/atos.resolver.js';
import { BAIXAR_PAGAMENTOS, baixaManual } from './atos/baixa-manual.js';
import { compensacao, COMPENSAR_CREDITOS } from './atos/compensacao.js';
import { estorno, restabelecimento } from './atos/estorno.js';
import { restituicao, RESTITUIR_CREDITOS } from './atos/restituicao.js';
import { CorrecoesResolver } from './correcoes.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { DesfechoResolver } from './desfecho.resolver.js';
import { EfeitoResolver } from './efeito.resolver.js';
import { CreditosResolver, FilasResolver } from './filas/filas.resolver.js';
import { PagamentoNaFilaResolver } from './filas/pagamento-na-fila.resolver.js';
import {
  MovimentosDoCreditoDoContribuinteResolver,
  MovimentosDoCreditoDoImovelResolver,
  UsoDoMovimentoResolver,
  UsosDoPagamentoResolver,
  UsosResolver,
} from './filas/usos.resolver.js';
import { formatosDeRetorno } from './formato-de-retorno.js';
import { guiasPagas } from './guias-pagas.js';
import { invariantes } from './invariantes.js';
import { pagamentosSeguemAsConcessoes, pagamentosSeguemOsDebitos } from './liquidar.js';
import { PagamentoDoContribuinteResolver } from './pagamento-do-contribuinte.resolver.js';
import { CORRIGIR_PAGAMENTOS, VER_PAGAMENTOS } from './pagamento.js';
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

export { lerAcordos, prestacoesMudaram, type Acordos, type AlvoNoAcordo } from './acordos.js';
export { baixaManual } from './atos/baixa-manual.js';
export { compensacao } from './atos/compensacao.js';
export { devidoEm } from './atos/devido.js';
export { estornarPagamento, estorno } from './atos/estorno.js';
export { FORMAS as FORMAS_DE_RESTITUICAO, restituicao } from './atos/restituicao.js';
export { identificarPagamento } from './corrigir-pagamento.js';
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
  CORRIGIR_PAGAMENTOS,
  Pagamento,
  pagamentoPorId,
  VER_PAGAMENTOS,
  type Informe,
} from './pagamento.js';
export { reaplicarPagamentos } from './liquidar.js';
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
    AtosSobreDinheiroResolver,
    FilasResolver,
    CreditosResolver,
    PagamentoNaFilaResolver,
    UsosResolver,
    UsosDoPagamentoResolver,
    UsoDoMovimentoResolver,
    MovimentosDoCreditoDoContribuinteResolver,
    MovimentosDoCreditoDoImovelResolver,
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
    { codigo: CORRIGIR_PAGAMENTOS, descricao: 'Estornar, identificar e parear pagamentos', papeis: ['tesouraria'] },
    { codigo: BAIXAR_PAGAMENTOS, descricao: 'Dar baixa manual em guias e débitos', papeis: ['tesouraria'] },
    { codigo: COMPENSAR_CREDITOS, descricao: 'Compensar créditos com débitos', papeis: ['fiscal', 'tesouraria'] },
    { codigo: RESTITUIR_CREDITOS, descricao: 'Restituir créditos e dinheiro não identificado', papeis: ['tesouraria'] },
  ],
  jobs: [processarRetorno],
  hooks: [...pagamentosSeguemOsDebitos, pagamentosSeguemAsConcessoes, guiasPagas],
  registrations: [
    formatosDeRetorno.add(retornoDeArrecadacao),
    ...[baixaManual, estorno, restabelecimento, compensacao, restituicao].map((tipo: TipoDeAjuste) =>
      tiposDeAjuste.add(tipo),
    ),
  ],
  datasets: [arrecadacaoDataset],
  vocabulary: vocabulario,
  invariants: invariantes,
};
