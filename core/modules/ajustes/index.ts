import { idsDe } from '../../kernel/index.js';
import { personalData, sql, type Module } from '../../platform/index.js';
import { APROVAR_AJUSTES, type Ajuste } from './ajuste.js';
import { ajustesMigration } from './ajustes.migration.js';
import { AjustesResolver } from './ajustes.resolver.js';
import { DecisoesResolver } from './decisoes.resolver.js';
import { invariantes } from './invariantes.js';
import { LimitesResolver } from './limites.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { Ajuste, ajustePorId, VER_AJUSTES } from './ajuste.js';
export { alvosDe } from './ajustes.resolver.js';
export { ajustesSobre } from './alvos.js';
export { aprovarAjuste } from './decidir-ajuste.js';
export { definirLimitesDosAjustes } from './limites.js';
export { AjustePayload, PedidoDeAjuste, responderAjuste } from './mutacao.js';
export { pedirAjuste, type Justificativa } from './pedir-ajuste.js';
export { tiposDeAjuste, type Alvos, type Avaliacao, type Feito, type TipoDeAjuste } from './tipo-de-ajuste.js';

/** The one way in which staff change what is owed or was paid. Higher modules add their kinds to `tiposDeAjuste`. */
export const ajustes: Module = {
  title: 'Ajustes',
  migrations: [ajustesMigration],
  resolvers: [AjustesResolver, DecisoesResolver, LimitesResolver],
  personalData: [
    personalData<Ajuste>({
      type: 'Ajuste',
      kind: 'debitos',
      whose: (lidos) => sql`
        select alvo_id as id from alvo_do_ajuste
        where ajuste_id = any(${idsDe(lidos)}) and tipo in ('contribuinte', 'imovel')`,
    }),
  ],
  permissions: [{ codigo: APROVAR_AJUSTES, descricao: 'Aprovar e recusar os ajustes que outros pedem', papeis: [] }],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
