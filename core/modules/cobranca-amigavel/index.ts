import { STAFF, type Module } from '../../platform/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { COBRAR, VER_COBRANCA } from './campanha.js';
import { cobrancaAmigavelMigration } from './cobranca-amigavel.migration.js';
import { acordarOsRetidos, enviarAvisosRetidos } from './enviar-por-email.js';
import { PAPEIS } from './papeis.js';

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
export { separarExigiveis, type Exigivel, type Passado } from './exigiveis.js';
export { notificarDevedores } from './notificar-devedores.js';

export const cobrancaAmigavel: Module = {
  title: 'Cobrança amigável',
  migrations: [cobrancaAmigavelMigration],
  permissions: [
    { codigo: VER_COBRANCA, descricao: 'Ver campanhas, cartas e notificações', papeis: STAFF },
    { codigo: COBRAR, descricao: 'Criar campanhas, imprimir e postar os avisos', papeis: ['fiscal', 'procurador'] },
  ],
  routines: [enviarAvisosRetidos],
  hooks: [acordarOsRetidos],
  registrations: Object.values(PAPEIS).map((papel) => tiposDeDocumento.add(papel)),
};
