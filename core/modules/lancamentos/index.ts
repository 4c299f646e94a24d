import { sql, STAFF, type Module } from '../../platform/index.js';
import { tiposDeAjuste } from '../ajustes/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { cancelamentoDeLancamento, cancelamentoDeLote } from './ajustes.js';
import { AtosDoLancamentoResolver } from './atos.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { desfazerLote } from './desfazer-lote.job.js';
import { ExplicacaoDoLancamentoResolver } from './explicacao.resolver.js';
import { CANCELAR, LANCAR, VER_LANCAMENTOS } from './lancamento.js';
import { lancamentosMigration } from './lancamentos.migration.js';
import {
  LancamentoDoDebitoResolver,
  LancamentosDoContribuinteResolver,
  LancamentosDoImovelResolver,
  LancamentosResolver,
} from './lancamentos.resolver.js';
import { NOTIFICACAO_DE_LANCAMENTO } from './notificacoes.js';
import { PAPEL_DA_NOTIFICACAO } from './notificacao-de-lancamento.js';
import { notificarNaCiencia } from './pelo-dte.js';
import { LancamentoNoDteResolver } from './pelo-dte.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { cancelamentoPedido } from './ajustes.js';
export { cancelarLancamento, cancelarLancamentos, travarEmVigor } from './cancelar-lancamentos.js';
export {
  canceladosUmAUm,
  desfazerLote,
  loteADesfazer,
  LOTES_DESFEITOS,
  quaisForamDecididos,
} from './desfazer-lote.job.js';
export {
  CANCELAR,
  Lancamento,
  LancamentoPayload,
  lancamentoPorId,
  LANCAR,
  linhasDaCotaUnica,
  travarLancamentos,
  VER_LANCAMENTOS,
} from './lancamento.js';
export {
  exigirExercicioLancavel,
  debitosSubstitutos,
  lancar,
  primeiroExercicioLancavel,
  relancar,
  type NovoLancamento,
} from './lancar.js';
export { Beneficio, lerMemoria, MemoriaDeCalculo } from './memoria.js';
export { comunicarLancamentos, lancamentosDoDte } from './pelo-dte.js';
export { sucessoesDe, type Sucessoes, type Sucessor } from './sucessao.js';
export {
  MeioEnum,
  NOTIFICACAO_DE_LANCAMENTO,
  notificacoesPorLancamento,
  notificar,
  type MeioDeNotificacao,
} from './notificacoes.js';

/** What every tax's assessment has in common. Each tax's own module works out the figures. */
export const lancamentos: Module = {
  title: 'Lançamentos',
  migrations: [lancamentosMigration],
  resolvers: [
    LancamentosResolver,
    LancamentoDoDebitoResolver,
    LancamentosDoImovelResolver,
    LancamentosDoContribuinteResolver,
    AtosDoLancamentoResolver,
    ExplicacaoDoLancamentoResolver,
    LancamentoNoDteResolver,
  ],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: VER_LANCAMENTOS, descricao: 'Ver lançamentos e a sua memória de cálculo', papeis: STAFF },
    { codigo: LANCAR, descricao: 'Lançar tributos e registrar a notificação', papeis: ['fiscal'] },
    { codigo: CANCELAR, descricao: 'Rever e cancelar lançamentos, e desfazer lotes', papeis: ['fiscal'] },
  ],
  jobs: [desfazerLote],
  hooks: [notificarNaCiencia],
  registrations: [
    tiposDeAjuste.add(cancelamentoDeLancamento),
    tiposDeAjuste.add(cancelamentoDeLote),
    comunicacoesDoSistema.add(NOTIFICACAO_DE_LANCAMENTO),
    tiposDeDocumento.add(PAPEL_DA_NOTIFICACAO),
  ],
  vocabulary: vocabulario,
  history: historico,
  invariants: [
    {
      codigo: 'lancamento-igual-aos-debitos',
      regra: 'Os débitos de um lançamento somam o seu total.',
      violations: sql`
        select l.id from lancamento l left join debito d on d.lancamento_id = l.id
        group by l.id, l.total having l.total <> coalesce(sum(d.valor), 0)`,
    },
    {
      codigo: 'cancelamento-inteiro',
      regra: 'Um lançamento cancelado teve todo o seu principal cancelado, e um em vigor, nada.',
      violations: sql`
        select l.id from lancamento l left join (
          select d.lancamento_id, sum(m.valor) as valor from movimento m join debito d on d.id = m.debito_id
          where m.tipo = 'cancelamento' group by d.lancamento_id
        ) c on c.lancamento_id = l.id
        where coalesce(-c.valor, 0) <> case when l.cancelamento_id is null then 0 else l.total end`,
    },
  ],
};
