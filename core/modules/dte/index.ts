import { idsDe } from '../../kernel/index.js';
import { downloads, personalData, sql, STAFF, type Module } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { donosDePecas } from '../pecas/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { AdesaoAoDte } from './adesao/adesao.entity.js';
import { AdesaoDoContribuinteResolver, AdesoesAoDteResolver } from './adesao/adesoes.resolver.js';
import { AtosDoDteResolver } from './atos.resolver.js';
import { BloqueioDoPortalResolver, recusarEnquantoBloqueado } from './bloqueio.js';
import { buscaDeComunicacoes } from './busca.js';
import { decursoDePrazo } from './ciencia/decurso.js';
import { darLugarAoFeriado } from './ciencia/prazos.js';
import { COMUNICACOES, type Comunicacao } from './comunicacao.js';
import { CienciaResolver, ComunicacaoResolver, RespostaDaComunicacaoResolver } from './comunicacao.resolver.js';
import { comunicacoesDataset } from './comunicacoes.dataset.js';
import { ComunicacoesDoContribuinteResolver, ComunicacoesResolver } from './comunicacoes.resolver.js';
import type { Comunicado } from './comunicado.js';
import { DONOS_DE_PECAS } from './donos-de-pecas.js';
import { dteMigration } from './dte.migration.js';
import { EnvioPeloDteResolver } from './envio.resolver.js';
import { baixarComunicacao } from './impressao/baixar-comunicacao.js';
import { invariantes } from './invariantes.js';
import { ComunicadoDaTarefaResolver, ComunicadosResolver } from './lote/comunicados.resolver.js';
import { enviarComunicado } from './lote/enviar-comunicado.job.js';
import { GRUPOS, gruposDeDestinatarios } from './lote/grupos.js';
import { ENVIAR_PELO_DTE, GERIR_DTE, VER_DTE, VER_TODO_O_DTE } from './permissoes.js';
import { comunicadoLegivel } from './sigilo.js';
import { termoDeAdesao, termoDeCiencia } from './termos.js';
import { copiarTiposDeComunicacao } from './tipos/padroes.js';
import { TipoDeComunicacao } from './tipos/tipo-de-comunicacao.entity.js';
import { TiposDeComunicacaoResolver } from './tipos/tipos.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { aderirAoDte } from './adesao/aderir.js';
export { adesaoPorContribuinte } from './adesao/adesao.entity.js';
export { FormaExternaEnum } from './atos.resolver.js';
export { abrirComunicacao, registrarCiencia } from './ciencia/abrir.js';
export { Ciencia, cienciaPorComunicacao, FORMAS_DE_CIENCIA } from './ciencia/ciencia.js';
export { cienciasDadas, comunicacoesEmDia, type CienciaDada } from './ciencia/dar-ciencia.js';
export { prazosProrrogados, prorrogarPrazo } from './ciencia/prazos.js';
export { aguardaCiencia, Comunicacao, comunicacaoPorId, protocoloDe } from './comunicacao.js';
export { comunicar, entregar, redigirComunicado, type Conteudo } from './enviar.js';
export { iniciarComunicado } from './lote/enviar-comunicado.job.js';
export { gruposDeDestinatarios } from './lote/grupos.js';
export { VER_A_CAIXA, VER_DTE } from './permissoes.js';
export { responderComunicacao } from './responder.js';
export { deixarSemEfeito } from './sem-efeito.js';
export { comunicacaoLegivelPorId, referenciasSigilosas } from './sigilo.js';
export { CAMPOS_DO_CONTRIBUINTE, dadosDoContribuinte } from './termos.js';
export { comunicacoesDoSistema, type ComunicacaoDoSistema } from './tipos/padroes.js';
export { tipoDeComunicacaoPorCodigo } from './tipos/tipo-de-comunicacao.entity.js';

/** The electronic mailbox. Every formal notice is a message in it, and has one ciência, by whatever means it came. */
export const dte: Module = {
  title: 'Domicílio tributário eletrônico',
  migrations: [dteMigration],
  entities: [AdesaoAoDte, TipoDeComunicacao],
  resolvers: [
    TiposDeComunicacaoResolver,
    AdesoesAoDteResolver,
    AdesaoDoContribuinteResolver,
    ComunicacoesResolver,
    ComunicacoesDoContribuinteResolver,
    ComunicacaoResolver,
    CienciaResolver,
    RespostaDaComunicacaoResolver,
    EnvioPeloDteResolver,
    ComunicadosResolver,
    ComunicadoDaTarefaResolver,
    AtosDoDteResolver,
    BloqueioDoPortalResolver,
  ],
  permissions: [
    { codigo: VER_DTE, descricao: 'Ver as mensagens do DT-e que não são de outro setor', papeis: STAFF },
    {
      codigo: ENVIAR_PELO_DTE,
      descricao: 'Enviar mensagens, responder e registrar a ciência',
      papeis: ['fiscal', 'atendente', 'procurador', 'julgador'],
    },
    { codigo: GERIR_DTE, descricao: 'Definir tipos de mensagem e registrar adesões', papeis: ['fiscal'] },
    { codigo: VER_TODO_O_DTE, descricao: 'Ver as mensagens de todos os setores e processos', papeis: [] },
  ],
  openings: acessoDoContribuinte,
  personalData: [
    ...['Comunicacao', 'AdesaoAoDte'].map((type) =>
      personalData<Pick<Comunicacao, 'contribuinteId'>>({
        type,
        kind: 'comunicacoes',
        whose: (registros) => registros.map(({ contribuinteId }) => contribuinteId),
      }),
    ),
    personalData<Comunicado>({
      type: 'Comunicado',
      kind: 'comunicacoes',
      whose: (comunicados) =>
        sql`select t.contribuinte_id as id from ${COMUNICACOES} where m.id = any(${idsDe(comunicados)}) and not m.em_lote`,
    }),
  ],
  jobs: [enviarComunicado],
  routines: [decursoDePrazo],
  hooks: [darLugarAoFeriado, recusarEnquantoBloqueado],
  registrations: [
    downloads.add(baixarComunicacao),
    tiposDeDocumento.add(termoDeCiencia),
    tiposDeDocumento.add(termoDeAdesao),
    ...DONOS_DE_PECAS.map((dono) => donosDePecas.add(dono)),
    ...GRUPOS.map((grupo) => gruposDeDestinatarios.add(grupo)),
    pertences.add({
      rotulo: 'Mensagens do DT-e',
      permissao: VER_DTE,
      de: (tx, id) =>
        tx.count(sql`${COMUNICACOES} where t.contribuinte_id in ${idsDoContribuinte(id)} and ${comunicadoLegivel(tx)}`),
    }),
  ],
  vocabulary: vocabulario,
  history: historico,
  searches: [buscaDeComunicacoes],
  datasets: [comunicacoesDataset],
  invariants: invariantes,
  prepareTenant: copiarTiposDeComunicacao,
};
