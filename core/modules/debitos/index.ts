import { STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { AtualizacaoResolver } from './atualizacao.resolver.js';
import { Bloqueio } from './bloqueios.js';
import { BloqueioResolver, BloqueiosResolver } from './bloqueios.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { VER_DEBITOS } from './debito.js';
import { debitosMigration } from './debitos.migration.js';
import {
  DebitosDoContribuinteResolver,
  DebitosDoImovelResolver,
  DebitosResolver,
  ResponsavelResolver,
} from './debitos.resolver.js';
import { ExtratoDoContribuinteResolver, ExtratoDoImovelResolver } from './extrato.resolver.js';
import { invariantes } from './invariantes.js';
import { origemImovel } from './origem-imovel.js';
import { especiesDeOrigem } from './origens.js';
import {
  CreditoDoContribuinteResolver,
  CreditoDoImovelResolver,
  MovimentosDoDebitoResolver,
  RazaoResolver,
} from './razao.resolver.js';
import { naUnificacao } from './unificacao.js';
import { historico, vocabulario } from './vocabulario.js';

export { CONSULTAR_DEBITOS, lancamentosDe } from './acesso-do-contribuinte.js';
export {
  anistiaEm,
  atualizar,
  avisosDosEncargos,
  descreverEncargos,
  emAtraso,
  encargosDe,
  entradaDosEncargos,
  porCentoDe,
} from './atualizar.js';
export {
  adiarBloqueios,
  bloqueadoPara,
  bloquear,
  bloquearVarios,
  Bloqueio,
  bloqueiosPorDebito,
  debitosBloqueados,
  estaSuspenso,
  exigirDesbloqueados,
  herdarBloqueios,
  impedePagamentoEm,
  impedimento,
  levantarBloqueios,
  recusasPorBloqueio,
  rotulosDosBloqueios,
} from './bloqueios.js';
export {
  CausaDeSuspensaoEnum,
  CAUSAS_DE_SUSPENSAO,
  emPalavras,
  PRAZO_DE_DEFESA,
  SUSPENSOES_DE_ORIGEM,
  type CausaDeSuspensao,
} from './causas-de-bloqueio.js';
export {
  acertosDasDispensas,
  conceder,
  concessoesMudaram,
  herdarConcessoes,
  reduzirTetos,
  revogarConcessoes,
  travarConcedidos,
} from './conceder.js';
export {
  comoEstavamEm,
  concessoesEm,
  ehDispensa,
  VENCIMENTO_VIGENTE,
  vencimentoEm,
  type Concessao,
} from './concessao.js';
export { semODispensado } from './dispensas.js';
export { calcularExtratos, type SujeitoDoExtrato } from './calcular-extrato.js';
export { cancelarDebitos, debitosCancelados, debitosReabertos, quaisAguardamRevisao } from './cancelar-debitos.js';
export { constituirDebitos } from './constituir-debitos.js';
export { sujeitosDe } from './dados-pessoais.js';
export {
  Debito,
  debitoPorId,
  debitosPorLancamento,
  descreverDebito,
  lerDebitos,
  MAXIMO_POR_PEDIDO,
  periodoDe,
  travarDebitos,
  travarDebitosDoPedido,
  VER_DEBITOS,
} from './debito.js';
export { diaContabilAberto, fecharRazao, ultimoDiaFechado } from './dia-contabil.js';
export { Extrato, type DebitoDoExtrato } from './extrato.js';
export { andamentoDaCobranca, faseDe, faseDoDebito, FaseEnum, fasePorDebito, mudarFase } from './fases.js';
export {
  COMPONENTES,
  distribuir,
  fracaoDe,
  totalDe,
  totalDoComponente,
  type Componente,
  type Linha,
} from './linhas.js';
export {
  ComponenteEnum,
  emVigor,
  estornoDe,
  movimentar,
  Movimento,
  noDebito,
  saldosDiminuiram,
  type NovoMovimento,
} from './movimento.js';
export {
  especiesDeOrigem,
  origemPorId,
  ResumoDaOrigem,
  resumoDaOrigemPorId,
  type EspecieDeOrigem,
  type Origem,
  type TipoDeOrigem,
} from './origens.js';
export {
  avisosDasReducoes,
  comAReducao,
  ehRedutivel,
  quaisTemReducao,
  reducaoDe,
  reducoesDe,
  type FormaDeQuitar,
  type Reducao,
} from './reducoes.js';
export { listarMovimentos, MovimentoConnection } from './razao.resolver.js';
export {
  definirResponsaveis,
  lancamentosDoContribuinte,
  responsaveisPorLancamento,
  type NovoResponsavel,
  type Responsavel,
} from './responsaveis.js';
export {
  baixasPorDebito,
  debitosEmAberto,
  principalLancado,
  saldoAntesDosPagamentos,
  saldoParaPagarEm,
  saldoPorDebito,
  Saldos,
  temSaldo,
} from './saldos.js';
export { nomeDoDebito } from './vocabulario.js';

/** The ledger. No other module writes its tables. */
export const debitos: Module = {
  title: 'Débitos',
  migrations: [debitosMigration],
  entities: [Bloqueio],
  resolvers: [
    DebitosResolver,
    ResponsavelResolver,
    DebitosDoContribuinteResolver,
    DebitosDoImovelResolver,
    AtualizacaoResolver,
    ExtratoDoContribuinteResolver,
    ExtratoDoImovelResolver,
    BloqueiosResolver,
    BloqueioResolver,
    RazaoResolver,
    MovimentosDoDebitoResolver,
    CreditoDoContribuinteResolver,
    CreditoDoImovelResolver,
  ],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [{ codigo: VER_DEBITOS, descricao: 'Ver débitos, créditos e o razão', papeis: STAFF }],
  registrations: [...naUnificacao, especiesDeOrigem.add(origemImovel)],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
