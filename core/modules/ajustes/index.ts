import { idsDe } from '../../kernel/index.js';
import { personalData, sql, type Module } from '../../platform/index.js';
import { APROVAR_AJUSTES, type Ajuste } from './ajuste.js';
import { ajustesMigration } from './ajustes.migration.js';
import { AjustesResolver } from './ajustes.resolver.js';
import { anistia } from './debitos/anistia.js';
import { AtosSobreDebitosResolver } from './debitos/atos.resolver.js';
import { cancelamento, CANCELAR_DEBITOS } from './debitos/cancelamento.js';
import { CAUSAS_DO_CTN, causasDeExtincao } from './debitos/causas-de-extincao.js';
import { levantamento } from './debitos/levantamento.js';
import { prorrogacao, PRORROGAR } from './debitos/prorrogacao.js';
import { remissao, REMITIR } from './debitos/remissao.js';
import { suspensao, SUSPENDER } from './debitos/suspensao.js';
import { DecisoesResolver } from './decisoes.resolver.js';
import { invariantes } from './invariantes.js';
import { LimitesResolver } from './limites.resolver.js';
import { tiposDeAjuste, type TipoDeAjuste } from './tipo-de-ajuste.js';
import { historico, vocabulario } from './vocabulario.js';

export { anistia, cancelamento, causasDeExtincao, levantamento, prorrogacao, remissao, suspensao };
export { Ajuste, ajusteMudouDeEstado, ajustePorId, VER_AJUSTES } from './ajuste.js';
export { alvosDe } from './ajustes.resolver.js';
export { ajustesSobre, incluirAlvos } from './alvos.js';
export { principalDe, quantos, recusarDebito, resumoDe, type Aberto } from './debitos/abertos.js';
export { dispensar, revogacao } from './debitos/concessoes.js';
export { aprovarAjuste } from './decidir-ajuste.js';
export { definirLimitesDosAjustes } from './limites.js';
export { AjustePayload, CamposDoAjuste, PedidoDeAjuste, responderAjuste, responderProposta } from './mutacao.js';
export { pedirAjuste, proporAjuste, proporDesfazimento, type Justificativa } from './pedir-ajuste.js';
export {
  resultadoDe,
  tiposDeAjuste,
  type Alvos,
  type Avaliacao,
  type Feito,
  type TipoDeAjuste,
} from './tipo-de-ajuste.js';

/** The one way in which staff change what is owed or was paid. Higher modules add their kinds to `tiposDeAjuste`. */
export const ajustes: Module = {
  title: 'Ajustes',
  migrations: [ajustesMigration],
  resolvers: [AjustesResolver, DecisoesResolver, LimitesResolver, AtosSobreDebitosResolver],
  registrations: [
    ...[cancelamento, remissao, anistia, prorrogacao, suspensao, levantamento].map((tipo: TipoDeAjuste) =>
      tiposDeAjuste.add(tipo),
    ),
    ...CAUSAS_DO_CTN.map((causa) => causasDeExtincao.add(causa)),
  ],
  personalData: [
    personalData<Ajuste>({
      type: 'Ajuste',
      kind: 'debitos',
      whose: (lidos) => sql`
        select alvo_id as id from alvo_do_ajuste
        where ajuste_id = any(${idsDe(lidos)}) and tipo in ('contribuinte', 'imovel')`,
    }),
  ],
  permissions: [
    {
      codigo: CANCELAR_DEBITOS,
      descricao: 'Cancelar débitos por decisão, decadência ou outra causa',
      papeis: ['fiscal'],
    },
    { codigo: REMITIR, descricao: 'Conceder remissão e anistia', papeis: ['fiscal'] },
    { codigo: PRORROGAR, descricao: 'Prorrogar vencimentos', papeis: ['fiscal'] },
    { codigo: SUSPENDER, descricao: 'Suspender a exigibilidade de débitos', papeis: ['fiscal'] },
    { codigo: APROVAR_AJUSTES, descricao: 'Aprovar e recusar os ajustes que outros pedem', papeis: [] },
  ],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
};
