import { personalData, sql, STAFF, type Module } from '../../platform/index.js';
import { tiposDeAjuste } from '../ajustes/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { execucoesSeguemOsReabertos } from './acertar-debitos.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { execucaoPodeTerSidoAjuizada, execucaoSeguraAsCdas } from './ajuizar.js';
import { AtosDaExecucaoResolver } from './atos.resolver.js';
import { buscaDeExecucoes } from './busca.js';
import { CdasAExecutarResolver } from './cdas-a-executar.resolver.js';
import { conversaoDeDeposito, CONVERTER_DEPOSITOS } from './converter-deposito.js';
import { CONDUZIR_EXECUCOES, REMETER_CDAS, VER_EXECUCOES, type ExecucaoFiscal } from './execucao.js';
import { execucaoMigration } from './execucao.migration.js';
import { ExecucaoFiscalResolver, GarantiaDaExecucaoResolver } from './execucao.resolver.js';
import { execucoesDataset } from './execucoes.dataset.js';
import { ExecucaoDoDebitoResolver, ExecucoesDoContribuinteResolver, ExecucoesResolver } from './execucoes.resolver.js';
import { invariantes } from './invariantes.js';
import { peticaoDeExtincao, peticaoDeSuspensao, peticaoInicial } from './peticoes.js';
import { prepararEmLote } from './preparar-em-lote.job.js';
import { PreparoResolver } from './preparo.resolver.js';
import { ProcuradorDoMunicipio, Vara } from './procuradoria.entity.js';
import { ProcuradoriaResolver } from './procuradoria.resolver.js';
import { CdaRemetidaResolver, RemessasAProcuradoriaResolver } from './remessas.resolver.js';
import { descartarAsSemBase } from './seguir-cancelamentos.js';
import { historico, vocabulario } from './vocabulario.js';

export { ajuizarExecucao } from './ajuizar.js';
export { cdaNuncaExecutada, cdaPorExecutar } from './candidatas.js';
export { converterDeposito } from './converter-deposito.js';
export { DEBITOS_EXECUTADOS, ExecucaoFiscal, execucaoPorCda, execucaoPorId } from './execucao.js';
export { liberarGarantia, registrarGarantia } from './garantir.js';
export { descartarExecucao, foroParaPeticionar, prepararExecucoes, refazerPeticao } from './preparar.js';
export { salvarProcurador, salvarVara } from './procuradoria.js';
export { registrarProvidencia } from './providencias.js';
export { anularAndamento, registrarAndamento } from './registrar-andamento.js';
export { remeterAProcuradoria } from './remeter.js';

/** Suits, from the choice of CDAs to extinction. It talks to no court: staff file the petition and record what happens. */
export const execucao: Module = {
  title: 'Execução fiscal',
  migrations: [execucaoMigration],
  entities: [ProcuradorDoMunicipio, Vara],
  resolvers: [
    CdasAExecutarResolver,
    PreparoResolver,
    RemessasAProcuradoriaResolver,
    CdaRemetidaResolver,
    ProcuradoriaResolver,
    ExecucoesResolver,
    ExecucaoFiscalResolver,
    GarantiaDaExecucaoResolver,
    ExecucoesDoContribuinteResolver,
    ExecucaoDoDebitoResolver,
    AtosDaExecucaoResolver,
  ],
  permissions: [
    { codigo: VER_EXECUCOES, descricao: 'Ver execuções fiscais e as suas petições', papeis: STAFF },
    {
      codigo: REMETER_CDAS,
      descricao: 'Remeter CDAs à procuradoria e registrar o que se tentou antes',
      papeis: ['fiscal', 'procurador'],
    },
    { codigo: CONDUZIR_EXECUCOES, descricao: 'Preparar, ajuizar e acompanhar execuções', papeis: ['procurador'] },
    {
      codigo: CONVERTER_DEPOSITOS,
      descricao: 'Converter depósitos judiciais em renda',
      papeis: ['procurador', 'tesouraria'],
    },
  ],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<ExecucaoFiscal>({
      type: 'ExecucaoFiscal',
      kind: 'debitos',
      whose: (execucoes) => execucoes.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  jobs: [prepararEmLote],
  hooks: [descartarAsSemBase, execucaoSeguraAsCdas, execucaoPodeTerSidoAjuizada, execucoesSeguemOsReabertos],
  registrations: [
    tiposDeDocumento.add(peticaoInicial),
    tiposDeDocumento.add(peticaoDeSuspensao),
    tiposDeDocumento.add(peticaoDeExtincao),
    tiposDeAjuste.add(conversaoDeDeposito),
    pertences.add({
      rotulo: 'Execuções fiscais',
      permissao: VER_EXECUCOES,
      de: (tx, id) => tx.count(sql`execucao_fiscal where contribuinte_id in ${idsDoContribuinte(id)}`),
    }),
  ],
  searches: [buscaDeExecucoes],
  datasets: [execucoesDataset],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
