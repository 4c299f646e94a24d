import { personalData, type Module } from '../../platform/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { donosDePecas } from '../pecas/index.js';
import { processosDoSistema } from '../processos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import {
  BloqueioDaFiscalizacaoResolver,
  BloqueiosDaEmpresaResolver,
  BloqueiosDoContribuinteResolver,
} from './bloqueio/bloqueios.resolver.js';
import { guardarAsDeclaracoes, guardarOsLivros } from './bloqueio/declaracoes.js';
import { bloquearOQueSeApura } from './bloqueio/guias.js';
import { DocumentosAEntregarResolver, DocumentosDaFiscalizacaoResolver } from './documentos/documentos.resolver.js';
import { iniciarNaCiencia, INICIO_DE_FISCALIZACAO } from './documentos/intimar.js';
import { receberPeloPortal, recibos } from './documentos/receber.js';
import { termoDeDevolucao, termoDeInicio, termoDeIntimacao, termoDeRecebimento } from './documentos/termos.js';
import { fiscalizacaoMigration } from './fiscalizacao.migration.js';
import { invariantes } from './invariantes.js';
import { AtosDaOrdemResolver } from './ordens/atos.resolver.js';
import { buscaDeOrdens } from './ordens/busca.js';
import { FIM_DE_FISCALIZACAO, termoDeEncerramento } from './ordens/encerrar.js';
import { ACAO_FISCAL } from './ordens/ordem.js';
import {
  MatriculaDoServidorResolver,
  OrdemDoProcessoResolver,
  OrdensDaEmpresaResolver,
  OrdensDoContribuinteResolver,
  OrdensServicoResolver,
} from './ordens/ordens.resolver.js';
import { papelDaOrdem } from './ordens/papel.js';
import { CONFIGURAR_FISCALIZACAO, FISCALIZAR, PROGRAMAR, RECEBER_DOCUMENTOS } from './permissoes.js';
import { papelDaPlanilha } from './planilha/papel.js';
import { PlanilhaResolver } from './planilha/planilha.resolver.js';
import { SelecaoResolver } from './selecao/selecao.resolver.js';
import { copiarTiposDeFiscalizacao } from './tipos/salvar-tipo.js';
import { TipoDeFiscalizacao } from './tipos/tipo-de-fiscalizacao.entity.js';
import { TiposDeFiscalizacaoResolver } from './tipos/tipos.resolver.js';
import { vocabulario } from './vocabulario.js';

export { ACAO_FISCAL, FISCALIZAR, PROGRAMAR, TipoDeFiscalizacao };
export { iniciarFiscalizacao } from './documentos/intimar.js';
export { abrirOrdemServico, type NovaOrdem } from './ordens/abrir.js';
export { numeroDaOrdem, ordemLegivelPorId, OrdemServico, type Fiscalizacao } from './ordens/ordem.js';
export { lavrarAutoDaFiscalizacao } from './planilha/lavrar.js';
export { montarPlanilha } from './planilha/planilha.js';
export { salvarPlanilha, type NovaLinha } from './planilha/salvar-linhas.js';

/** Tax audits, from choosing a taxpayer to the closing term. Each is a case, and what it finds becomes an auto. */
export const fiscalizacao: Module = {
  title: 'Fiscalização',
  migrations: [fiscalizacaoMigration],
  entities: [TipoDeFiscalizacao],
  resolvers: [
    TiposDeFiscalizacaoResolver,
    SelecaoResolver,
    OrdensServicoResolver,
    OrdemDoProcessoResolver,
    OrdensDoContribuinteResolver,
    OrdensDaEmpresaResolver,
    MatriculaDoServidorResolver,
    AtosDaOrdemResolver,
    DocumentosDaFiscalizacaoResolver,
    DocumentosAEntregarResolver,
    PlanilhaResolver,
    BloqueioDaFiscalizacaoResolver,
    BloqueiosDaEmpresaResolver,
    BloqueiosDoContribuinteResolver,
  ],
  permissions: [
    { codigo: FISCALIZAR, descricao: 'Ser auditor: conduzir as ordens de serviço que recebe', papeis: ['fiscal'] },
    { codigo: PROGRAMAR, descricao: 'Selecionar contribuintes e emitir ordens de serviço', papeis: ['fiscal'] },
    {
      codigo: RECEBER_DOCUMENTOS,
      descricao: 'Receber documentos para qualquer fiscalização, sem ver o seu processo',
      papeis: ['fiscal', 'atendente'],
    },
    { codigo: CONFIGURAR_FISCALIZACAO, descricao: 'Definir tipos de fiscalização e matrículas', papeis: ['fiscal'] },
  ],
  openings: acessoDoContribuinte,
  personalData: Object.entries({
    OrdemServico: 'processos',
    PlanilhaDaFiscalizacao: 'processos',
    CandidataAFiscalizacao: 'notas',
  } as const).map(([type, kind]) =>
    personalData<{ contribuinteId: string }>({
      type,
      kind,
      whose: (lidos) => lidos.map(({ contribuinteId }) => contribuinteId),
    }),
  ),
  hooks: [iniciarNaCiencia, receberPeloPortal, guardarAsDeclaracoes, guardarOsLivros, bloquearOQueSeApura],
  registrations: [
    processosDoSistema.add(ACAO_FISCAL),
    comunicacoesDoSistema.add(INICIO_DE_FISCALIZACAO),
    comunicacoesDoSistema.add(FIM_DE_FISCALIZACAO),
    donosDePecas.add(recibos),
    tiposDeDocumento.add(papelDaOrdem),
    tiposDeDocumento.add(termoDeInicio),
    tiposDeDocumento.add(termoDeIntimacao),
    tiposDeDocumento.add(termoDeRecebimento),
    tiposDeDocumento.add(termoDeDevolucao),
    tiposDeDocumento.add(papelDaPlanilha),
    tiposDeDocumento.add(termoDeEncerramento),
  ],
  searches: [buscaDeOrdens],
  vocabulary: vocabulario,
  invariants: invariantes,
  prepareTenant: copiarTiposDeFiscalizacao,
};
