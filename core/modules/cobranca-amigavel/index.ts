import { personalData, sql, STAFF, type Module } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import type { AvisoDeCobranca } from './aviso.js';
import {
  AvisosDaCampanhaResolver,
  AvisosDoContribuinteResolver,
  AvisosDoDebitoResolver,
  AvisosResolver,
} from './avisos.resolver.js';
import { COBRAR, VER_COBRANCA } from './campanha.js';
import { CampanhasResolver, ImpressaoDeAvisosResolver } from './campanhas.resolver.js';
import { cobrancaAmigavelMigration } from './cobranca-amigavel.migration.js';
import { cobrancaDataset } from './cobranca.dataset.js';
import { emitirCampanha } from './emitir-campanha.job.js';
import { acordarOsRetidos, enviarAvisosRetidos } from './enviar-avisos.js';
import { MENSAGENS } from './enviar-pelo-dte.js';
import { imprimirAvisos } from './imprimir-avisos.job.js';
import { invariantes } from './invariantes.js';
import { PAPEIS } from './papeis.js';
import { historico, vocabulario } from './vocabulario.js';

export {
  AvisoDeCobranca,
  avisoPorId,
  avisosPorDebito,
  chegouAoDevedor,
  foiAvisado,
  prazoDaNotificacao,
} from './aviso.js';
export {
  abrirCampanha,
  Campanha,
  campanhaPorId,
  conferirPrazo,
  DIAS_DE_APURACAO,
  EntregaEnum,
  ENTREGAS,
  type Entrega,
} from './campanha.js';
export { postarAviso, postarCampanha, registrarDevolucao } from './correio.js';
export { devedorDoDebito, inscricaoVigente } from './devedor.js';
export { emitirCampanha, prepararCampanha } from './emitir-campanha.job.js';
export { separarExigiveis, type Exigivel, type Passado } from './exigiveis.js';
export { notificarDevedores } from './notificar-devedores.js';
export { emTrechos, type Grupo } from './selecao.js';

export const cobrancaAmigavel: Module = {
  title: 'Cobrança amigável',
  migrations: [cobrancaAmigavelMigration],
  permissions: [
    { codigo: VER_COBRANCA, descricao: 'Ver campanhas, cartas e notificações', papeis: STAFF },
    { codigo: COBRAR, descricao: 'Criar campanhas, imprimir e postar os avisos', papeis: ['fiscal', 'procurador'] },
  ],
  routines: [enviarAvisosRetidos],
  hooks: [acordarOsRetidos],
  resolvers: [
    CampanhasResolver,
    ImpressaoDeAvisosResolver,
    AvisosResolver,
    AvisosDaCampanhaResolver,
    AvisosDoContribuinteResolver,
    AvisosDoDebitoResolver,
  ],
  personalData: [
    personalData<AvisoDeCobranca>({
      type: 'AvisoDeCobranca',
      kind: 'debitos',
      whose: (avisos) => avisos.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  jobs: [emitirCampanha, imprimirAvisos],
  registrations: [
    ...Object.values(PAPEIS).map((papel) => tiposDeDocumento.add(papel)),
    ...Object.values(MENSAGENS).map((tipo) => comunicacoesDoSistema.add(tipo)),
    pertences.add({
      rotulo: 'Avisos de cobrança',
      permissao: VER_COBRANCA,
      de: (tx, id) => tx.count(sql`aviso_de_cobranca where contribuinte_id in ${idsDoContribuinte(id)}`),
    }),
  ],
  datasets: [cobrancaDataset],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
