import { gapless, personalData, sql, STAFF, wake, type Module } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { comunicacoesDoSistema, referenciasSigilosas } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { donosDePecas } from '../pecas/index.js';
import { acessoDoContribuinte, pecasDosAndamentos } from './acesso-do-contribuinte.js';
import { AndamentosResolver } from './andamentos/andamentos.resolver.js';
import { AVISO_DE_ANDAMENTO } from './andamentos/registrar.js';
import { juntarAsCiencias, seguirOsPrazos } from './andamentos/seguir-o-dte.js';
import { AtosDoProcessoResolver } from './atos.resolver.js';
import { DECISAO_DE_PEDIDO } from './aviso-da-decisao.js';
import { buscaDeProcessos } from './busca.js';
import { avisarPrazos, UMA_HORA } from './caixa/avisar-prazos.js';
import { CaixasDeProcessosResolver } from './caixa/caixas.resolver.js';
import { ExigenciasResolver } from './exigencias/exigencias.resolver.js';
import { INTIMACAO } from './exigencias/exigir.js';
import { DEFINIR_PROCESSOS, GERIR_PROCESSOS, TRAMITAR, VER_PROCESSOS, VER_TODOS_OS_PROCESSOS } from './permissoes.js';
import { sequenciaDosProcessos, type Processo } from './processo.js';
import { ProcessoResolver } from './processo.resolver.js';
import { processosDataset } from './processos.dataset.js';
import { processosMigration } from './processos.migration.js';
import {
  ProcessosDaEmpresaResolver,
  ProcessosDoContribuinteResolver,
  ProcessosDoImovelResolver,
  ProcessosResolver,
} from './processos.resolver.js';
import { ServidoresResolver } from './servidores.resolver.js';
import { deProcessoLegivel, processoLegivel } from './sigilo.js';
import { termoDeAbertura, termoDeEncerramento } from './termos.js';
import { copiarTiposDeProcesso } from './tipos/copiar-padroes.js';
import { guardarOsSetoresEmUso } from './tipos/salvar-tipo.js';
import { EtapaDoProcessoResolver, TiposDeProcessoResolver } from './tipos/tipos.resolver.js';
import { TramitacaoResolver } from './tramitacao/tramitacao.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { abrirProcesso, definirPartes, protocolar, type NovoProcesso, type Partes } from './abrir.js';
export { DE_UM_PEDIDO, deSeuProcesso } from './acesso-do-contribuinte.js';
export { Andamento, andamentoPorId } from './andamentos/andamento.js';
export { despachar } from './andamentos/despachar.js';
export {
  andamentoRegistrado,
  AVISO_DE_ANDAMENTO,
  registrarAndamento,
  type NovoAndamento,
} from './andamentos/registrar.js';
export { AbrirProcessoInput } from './atos.resolver.js';
export { PROXIMO_PRAZO } from './caixa/caixas.js';
export { avaliarProcesso, concluirProcesso, decidirProcesso, devolverAoCurso } from './concluir.js';
export { agirNoProcesso, EscritoNoProcesso, ProcessoComMotivoInput, SobreProcessoInput } from './entradas.js';
export { Exigencia, exigenciaPorId } from './exigencias/exigencia.js';
export {
  darPorAtendidas,
  exigenciaRespondida,
  exigir,
  INTIMACAO,
  prazoDoTipo,
  type NovaExigencia,
} from './exigencias/exigir.js';
export { impressosDoProcesso } from './impressos/index.js';
export {
  ACOMPANHAR_PROCESSOS,
  GERIR_PROCESSOS,
  PETICIONAR,
  TRAMITAR,
  VER_PROCESSOS,
  VER_TODOS_OS_PROCESSOS,
} from './permissoes.js';
export {
  alterarProcesso,
  etapaDe,
  moverProcesso,
  numeroDoProcesso,
  Processo,
  processoPayload,
  ProcessoPayload,
  processoPorId,
  PROCESSOS,
  ProcessoConnection,
  DO_PROCESSO,
  travarProcessos,
} from './processo.js';
export { debitosPorProcesso } from './processo.resolver.js';
export { estaApto, lerAtores, lerServidores, Servidor, servidorPorId } from './servidores.js';
export {
  deProcessoLegivel,
  exigirEmCurso,
  exigirEmMaos,
  processoLegivel,
  processoLegivelPorId,
  travarParaAgir,
  travarProcesso,
  type SobreProcesso,
} from './sigilo.js';
export { CAMPOS_DO_PROCESSO, emitirTermo, PAPEL_DE_PROCESSO, type DadosDoProcesso } from './termos.js';
export { processosDoSistema, type ProcessoDoSistema } from './tipos/do-sistema.js';
export { efeitosDeDecisao, type EfeitoDeDecisao } from './tipos/efeitos.js';
export { salvarTipoDeProcesso } from './tipos/salvar-tipo.js';
export { tipoPorCodigo } from './tipos/tipo-de-processo.js';
export { custodiaPara, entregarProcesso, exigirApto, prazoDesdeHoje, type Destino } from './tramitacao/custodia.js';
export { retomarProcesso, suspenderProcesso } from './tramitacao/suspender.js';
export { avancarProcesso, definirEquipe, exigirEmAndamento, levarAEtapa } from './tramitacao/tramitar.js';

/** The case engine. Requests, audits and disputes are kinds of case, which staff, plugins and higher modules define. */
export const processos: Module = {
  title: 'Processos',
  migrations: [processosMigration],
  resolvers: [
    TiposDeProcessoResolver,
    EtapaDoProcessoResolver,
    ServidoresResolver,
    ProcessosResolver,
    ProcessosDoContribuinteResolver,
    ProcessosDoImovelResolver,
    ProcessosDaEmpresaResolver,
    ProcessoResolver,
    AtosDoProcessoResolver,
    AndamentosResolver,
    TramitacaoResolver,
    ExigenciasResolver,
    CaixasDeProcessosResolver,
  ],
  permissions: [
    { codigo: VER_PROCESSOS, descricao: 'Ver os processos do seu setor, e os que não são sigilosos', papeis: STAFF },
    { codigo: TRAMITAR, descricao: 'Abrir processos, e agir nos que estão em suas mãos', papeis: STAFF },
    {
      codigo: GERIR_PROCESSOS,
      descricao: 'Chefiar: redistribuir, reabrir e agir em qualquer processo que veja',
      papeis: ['chefia'],
    },
    { codigo: VER_TODOS_OS_PROCESSOS, descricao: 'Ver os processos de todos os setores', papeis: [] },
    { codigo: DEFINIR_PROCESSOS, descricao: 'Definir tipos de processo e os serviços do portal', papeis: ['chefia'] },
  ],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<Processo>({
      type: 'Processo',
      kind: 'processos',
      whose: (lidos) => lidos.flatMap(({ contribuinteId, imovelId }) => [contribuinteId, imovelId]),
    }),
  ],
  hooks: [juntarAsCiencias, seguirOsPrazos, guardarOsSetoresEmUso],
  registrations: [
    tiposDeDocumento.add(termoDeAbertura),
    tiposDeDocumento.add(termoDeEncerramento),
    comunicacoesDoSistema.add(AVISO_DE_ANDAMENTO),
    comunicacoesDoSistema.add(INTIMACAO),
    comunicacoesDoSistema.add(DECISAO_DE_PEDIDO),
    referenciasSigilosas.add({ tipo: 'processo', legivel: deProcessoLegivel }),
    donosDePecas.add(pecasDosAndamentos),
    pertences.add({
      rotulo: 'Processos',
      permissao: VER_PROCESSOS,
      de: (tx, id) =>
        tx.count(sql`processo t where t.contribuinte_id in ${idsDoContribuinte(id)} and ${processoLegivel(tx)}`),
    }),
  ],
  routines: [avisarPrazos],
  searches: [buscaDeProcessos],
  datasets: [processosDataset],
  vocabulary: vocabulario,
  history: historico,
  invariants: [
    gapless(
      'processos-sem-lacuna',
      'Os números dos processos de cada ano não têm lacuna nem repetição.',
      sql`select ${sequenciaDosProcessos('')}::text || ano as sequencia, numero from processo`,
    ),
    {
      codigo: 'andamentos-sem-lacuna',
      regra: 'Um processo tem todos os seus andamentos, a partir da abertura.',
      violations: sql`
        select p.id from processo p left join andamento a on a.processo_id = p.id
        group by p.id having count(a.id) = 0 or count(a.id) <> max(a.numero)`,
    },
  ],
  async prepareTenant(act) {
    await copiarTiposDeProcesso(act);
    await wake(act, avisarPrazos, '', UMA_HORA);
  },
};
