import type { Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { autosMigration } from './autos.migration.js';
import { AutosDoProcessoResolver, AutosResolver } from './autos.resolver.js';
import { constituirNaCiencia, origemItemDeAuto } from './constituir.js';
import { copiarInfracoes } from './infracao.js';
import { AUTO_DE_INFRACAO, lavrarAuto, papelDoAuto } from './lavrar.js';
import { LAVRAR_AUTOS } from './permissoes.js';

export { AUTO_DE_INFRACAO, LAVRAR_AUTOS, lavrarAuto, origemItemDeAuto };
export {
  AutoInfracao,
  autoPorId,
  autosPorProcesso,
  ItemDoAuto,
  itemPorId,
  itensPorAuto,
  numeroDoAuto,
  type ParcelaApurada,
} from './auto.js';
export { MULTA_POR_INFRACAO } from './constituir.js';
export { Infracao, infracaoEm } from './infracao.js';
export { ultimoDiaParaLancar, type NovoAuto, type NovoItem } from './lavrar.js';

/** Penalties, and the autos that tax audits and urban inspections write. */
export const autos: Module = {
  title: 'Fiscalização',
  migrations: [autosMigration],
  resolvers: [AutosResolver, AutosDoProcessoResolver],
  permissions: [{ codigo: LAVRAR_AUTOS, descricao: 'Lavrar autos de infração', papeis: ['fiscal'] }],
  hooks: [constituirNaCiencia],
  registrations: [
    tiposDeDocumento.add(papelDoAuto),
    comunicacoesDoSistema.add(AUTO_DE_INFRACAO),
    especiesDeOrigem.add(origemItemDeAuto),
  ],
  prepareTenant: copiarInfracoes,
};
