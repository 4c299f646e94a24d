import { personalData, sql, STAFF, uploadPurposes, type Module } from '../../platform/index.js';
import { pertences } from '../contribuintes/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import type { AndamentoDoProtesto } from './andamento.js';
import { AndamentosResolver } from './andamentos.resolver.js';
import { buscaDeProtestos } from './busca.js';
import { ArquivosDaCraNaTarefaResolver, ArquivosDaCraResolver } from './cra/arquivos.resolver.js';
import { falarComACra } from './cra/falar-com-a-cra.js';
import { gerarArquivosDaCra } from './cra/gerar-arquivos.job.js';
import { ComarcasDeProtestoResolver, LigacaoComACraResolver } from './cra/ligacao.resolver.js';
import { invariantes } from './invariantes.js';
import { cartaDeAnuencia } from './pedidos/anuencia.js';
import type { PedidoAoCartorio } from './pedidos/pedido.js';
import { cdaFicaComoFoiApresentada } from './pedidos/pedir-ao-cartorio.js';
import { protestosSeguemOsDebitos, revisaoDosProtestos } from './pedidos/rever-protestos.js';
import { CONFIGURAR_CRA, GERIR_PROTESTOS, RECEBER_DA_CRA, VER_PROTESTOS } from './permissoes.js';
import type { Protesto } from './protesto.js';
import { protestoMigration } from './protesto.migration.js';
import { protestosDataset } from './protestos.dataset.js';
import {
  ProtestosDaCdaResolver,
  protestosDoContribuinte,
  ProtestosDoContribuinteResolver,
  ProtestosDoDebitoResolver,
  ProtestosResolver,
} from './protestos.resolver.js';
import { LotesDeProtestoResolver } from './remessa/lotes.resolver.js';
import { processarArquivoDaCra, RESPOSTA_DA_CRA } from './respostas/receber.job.js';
import { historico, vocabulario } from './vocabulario.js';

export { arquivoDaCraPorId, type ArquivoDaCra } from './cra/arquivo.js';
export { salvarComarca } from './cra/comarcas.js';
export { gerarArquivosDaCra, gravarProximoArquivo } from './cra/gerar-arquivos.job.js';
export { ligacaoDe as ligacaoComACra, SEM_LIGACAO } from './cra/ligacao.js';
export { salvarLigacaoComACra } from './cra/salvar-ligacao.js';
export { pedirAoCartorio } from './pedidos/pedir-ao-cartorio.js';
export { reverProtestos } from './pedidos/rever-protestos.js';
export { VER_PROTESTOS } from './permissoes.js';
export { cdaNoCartorio, cdaProtestadaEm, nossoNumeroDe, Protesto, protestoPorId, protestosPorCda } from './protesto.js';
export { cdaAProtestar, examinarCdas } from './remessa/examinar-cdas.js';
export { protestarCdas } from './remessa/protestar-cdas.js';
export { processarArquivoDaCra, receberDaCra, RESPOSTA_DA_CRA } from './respostas/receber.job.js';

const dosTitulos = (linhas: readonly { protestoId: string | null }[]) =>
  sql`select contribuinte_id as id from protesto where id = any(${linhas.map(({ protestoId }) => protestoId)})`;

/** CDAs go to the notaries through the state's CRA, and what the notaries say comes back into the ledger. */
export const protesto: Module = {
  title: 'Protesto',
  migrations: [protestoMigration],
  resolvers: [
    ProtestosResolver,
    ProtestosDaCdaResolver,
    ProtestosDoDebitoResolver,
    ProtestosDoContribuinteResolver,
    AndamentosResolver,
    LotesDeProtestoResolver,
    ArquivosDaCraResolver,
    ArquivosDaCraNaTarefaResolver,
    LigacaoComACraResolver,
    ComarcasDeProtestoResolver,
  ],
  permissions: [
    { codigo: VER_PROTESTOS, descricao: 'Ver os títulos levados a protesto e os arquivos da CRA', papeis: STAFF },
    {
      codigo: GERIR_PROTESTOS,
      descricao: 'Enviar CDAs a protesto, desistir, cancelar e anuir',
      papeis: ['fiscal', 'procurador'],
    },
    {
      codigo: RECEBER_DA_CRA,
      descricao: 'Ler confirmações e retornos dos cartórios',
      papeis: ['tesouraria', 'procurador'],
    },
    { codigo: CONFIGURAR_CRA, descricao: 'Configurar a ligação com a CRA', papeis: [] },
  ],
  jobs: [gerarArquivosDaCra, processarArquivoDaCra],
  routines: [revisaoDosProtestos, falarComACra],
  hooks: [...protestosSeguemOsDebitos, cdaFicaComoFoiApresentada],
  registrations: [
    tiposDeDocumento.add(cartaDeAnuencia),
    uploadPurposes.add(RESPOSTA_DA_CRA),
    pertences.add({
      rotulo: 'Títulos levados a protesto',
      permissao: VER_PROTESTOS,
      de: (tx, id) => tx.count(sql`(${protestosDoContribuinte(id)}) seus`),
    }),
  ],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<Protesto>({
      type: 'Protesto',
      kind: 'debitos',
      whose: (protestos) => protestos.map(({ contribuinteId }) => contribuinteId),
    }),
    personalData<AndamentoDoProtesto>({ type: 'AndamentoDoProtesto', kind: 'debitos', whose: dosTitulos }),
    personalData<PedidoAoCartorio>({ type: 'PedidoAoCartorio', kind: 'debitos', whose: dosTitulos }),
  ],
  searches: [buscaDeProtestos],
  datasets: [protestosDataset],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
