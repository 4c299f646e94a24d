import { STAFF, type Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { buscaDeCdas } from './cdas/busca.js';
import { CdasDoContribuinteResolver, CdasResolver, VersoesDaCdaResolver } from './cdas/cdas.resolver.js';
import { certidaoDeDividaAtiva } from './cdas/versoes.js';
import { ConfiguracaoDaDividaResolver } from './configuracao.resolver.js';
import { dadosPessoais, naUnificacao } from './dados-pessoais.js';
import { CorresponsaveisResolver, DevedoresResolver } from './devedores.resolver.js';
import { dividaAtivaMigration } from './divida-ativa.migration.js';
import { AtosDaInscricaoResolver } from './inscricoes/atos.resolver.js';
import { inscricoesDataset } from './inscricoes/inscricoes.dataset.js';
import {
  InscricaoDoDebitoResolver,
  InscricoesDoContribuinteResolver,
  InscricoesEmDividaResolver,
} from './inscricoes/inscricoes.resolver.js';
import { LOTES_DE_INSCRICOES } from './inscricoes/lotes.job.js';
import { termoDeInscricao } from './inscricoes/termo.js';
import { invariantes } from './invariantes.js';
import { LancamentosAInscreverResolver } from './lancamentos.resolver.js';
import { verificacoesDeLegalidade } from './legalidade/conferir.js';
import { VERIFICACOES } from './legalidade/verificacoes.js';
import { imprimirLivro } from './livros/imprimir-livro.job.js';
import { LivrosDaDividaResolver } from './livros/livros.resolver.js';
import { termoDeAbertura, termoDeEncerramento } from './livros/termos-do-livro.js';
import { origemNaoTributaria } from './nao-tributario.js';
import { CONFIGURAR, CORRIGIR, INSCREVER, REMETER, VER_DIVIDA_ATIVA } from './permissoes.js';
import {
  DebitosAInscreverResolver,
  DebitosDaRemessaResolver,
  DebitosRemetidosResolver,
} from './remessas/debitos.resolver.js';
import { inscreverRemessa } from './remessas/inscrever-remessa.job.js';
import { RemessasParaInscricaoResolver } from './remessas/remessas.resolver.js';
import { papeisSeguemOLancamento } from './seguir-cancelamentos.js';
import { historico, vocabulario } from './vocabulario.js';

export { debitoAInscrever, INSCRICAO_SEM_CDA } from './candidatos.js';
export {
  Cda,
  cdaPorId,
  cdasPerderamABase,
  cdasVaoMudar,
  cdaTemSaldo,
  debitoIdsPorCda,
  DEBITOS_DAS_CDAS,
  devidoNasCdas,
  documentoPorCda,
  numeroDaCda,
} from './cdas/cda.js';
export { emitirCdas } from './cdas/emitir-cdas.js';
export { cancelarCda, substituirCda } from './cdas/mudar-cda.js';
export { trocasDeDevedor } from './cdas/troca-de-devedor.js';
export { certidaoDeDividaAtiva } from './cdas/versoes.js';
export { configurarDividaAtiva } from './configuracao.js';
export { enderecoEmLinha, type Devedor } from './devedores.js';
export { estornarInscricao, estornarInscricoes } from './inscricoes/estornar.js';
export { inscreverDebitos } from './inscricoes/inscrever.js';
export { emissaoDeCdas } from './inscricoes/lotes.job.js';
export { emitirTermosDeInscricao, INSCRICAO_SEM_TERMO } from './inscricoes/termo.js';
export { deCadaCredito, verificacoesDeLegalidade, type Verificacao } from './legalidade/conferir.js';
export { instrucaoPorLancamento, instruirLancamento } from './legalidade/instruir-lancamento.js';
export { NaturezaEnum, type Natureza } from './natureza.js';
export { registrarCreditoNaoTributario } from './nao-tributario.js';
export { assinaturaDe, CAMPOS_DA_ASSINATURA, FECHO } from './papeis.js';
export { VER_DIVIDA_ATIVA } from './permissoes.js';
export { inscreverRemessa, remessaAInscrever } from './remessas/inscrever-remessa.job.js';
export { remeterParaInscricao } from './remessas/remeter.js';
export { descreverSelecao, resumirSelecao, type SelecaoParaInscricao } from './remessas/selecao.js';

/** From an overdue debt to the title with which it is protested and sued for. */
export const dividaAtiva: Module = {
  title: 'Dívida ativa',
  migrations: [dividaAtivaMigration],
  resolvers: [
    DebitosAInscreverResolver,
    RemessasParaInscricaoResolver,
    DebitosDaRemessaResolver,
    DebitosRemetidosResolver,
    InscricoesEmDividaResolver,
    InscricoesDoContribuinteResolver,
    InscricaoDoDebitoResolver,
    AtosDaInscricaoResolver,
    DevedoresResolver,
    CorresponsaveisResolver,
    LivrosDaDividaResolver,
    CdasResolver,
    VersoesDaCdaResolver,
    CdasDoContribuinteResolver,
    LancamentosAInscreverResolver,
    ConfiguracaoDaDividaResolver,
  ],
  permissions: [
    { codigo: VER_DIVIDA_ATIVA, descricao: 'Ver remessas, inscrições, livros e CDAs', papeis: STAFF },
    {
      codigo: REMETER,
      descricao: 'Enviar débitos para inscrição e registrar créditos não tributários',
      papeis: ['fiscal', 'procurador'],
    },
    { codigo: INSCREVER, descricao: 'Inscrever, emitir termos e CDAs, e encerrar livros', papeis: ['procurador'] },
    { codigo: CORRIGIR, descricao: 'Estornar inscrições, e cancelar ou substituir CDAs', papeis: ['procurador'] },
    { codigo: CONFIGURAR, descricao: 'Definir a autoridade e como cada tributo é inscrito', papeis: ['procurador'] },
  ],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  jobs: [inscreverRemessa, ...LOTES_DE_INSCRICOES, imprimirLivro],
  hooks: [papeisSeguemOLancamento],
  registrations: [
    ...naUnificacao,
    especiesDeOrigem.add(origemNaoTributaria),
    ...VERIFICACOES.map((verificacao) => verificacoesDeLegalidade.add(verificacao)),
    ...[termoDeInscricao, certidaoDeDividaAtiva, termoDeAbertura, termoDeEncerramento].map((tipo) =>
      tiposDeDocumento.add(tipo),
    ),
  ],
  searches: [buscaDeCdas],
  datasets: [inscricoesDataset],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
