import { idsDe } from '../../kernel/index.js';
import { personalData, sql, type Module } from '../../platform/index.js';
import { tiposDeAjuste } from '../ajustes/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { deProcessoLegivel, VER_PROCESSOS } from '../processos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import type { AutoInfracao, ItemDoAuto } from './auto.js';
import { autosMigration } from './autos.migration.js';
import { AutosDoContribuinteResolver, AutosDoProcessoResolver, AutosResolver } from './autos.resolver.js';
import { CancelamentoDeAutoResolver } from './cancelamento.resolver.js';
import { cancelamentoDeAuto } from './cancelar.js';
import { constituirNaCiencia } from './cobranca/constituir.js';
import { origemItemDeAuto } from './cobranca/origem.js';
import { seguirOPrazoDeDefesa } from './cobranca/prazo.js';
import { recusarCancelamentoAvulso, registrarAsConcessoes, registrarAsRevisoes } from './cobranca/rastro.js';
import { reduzirAsMultas } from './cobranca/reducoes.js';
import { copiarInfracoes } from './infracoes/definir-infracao.js';
import { InfracoesResolver } from './infracoes/infracoes.resolver.js';
import { invariantes } from './invariantes.js';
import { AutoDoDebitoResolver, ItensDoAutoResolver } from './itens.resolver.js';
import { AUTO_DE_INFRACAO, lavrarAuto } from './lavratura/lavrar.js';
import { papelDoAuto } from './lavratura/papel.js';
import { SimulacaoDoAutoResolver } from './lavratura/simulacao.resolver.js';
import { buscaDeAutos } from './lista.js';
import { CANCELAR_AUTOS, LAVRAR_AUTOS } from './permissoes.js';
import { vocabulario } from './vocabulario.js';

export { AUTO_DE_INFRACAO, LAVRAR_AUTOS, lavrarAuto, origemItemDeAuto };
export { MULTA_POR_INFRACAO } from '../../legislacao/index.js';
export {
  AutoInfracao,
  AutoInfracaoConnection,
  autoLegivelPorId,
  autoPorId,
  autosPorProcesso,
  ItemDoAuto,
  itemPorId,
  itensPorAuto,
  nomeDoAuto,
  numeroDoAuto,
  ultimoDiaParaLancar,
  type ParcelaApurada,
} from './auto.js';
export { debitosPorItem } from './cobranca/origem.js';
export { ehMulta } from './cobranca/receitas.js';
export { Infracao, infracaoEm } from './infracoes/infracao.js';
export { tetoDoItem } from './infracoes/teto.js';
export { ItemDoAutoInput, type ItemDoAutoInput as NovoItem } from './lavratura/entradas.js';
export type { NovoAuto } from './lavratura/lavrar.js';

/** Penalties, and the autos that tax audits and urban inspections write. */
export const autos: Module = {
  title: 'Fiscalização',
  migrations: [autosMigration],
  resolvers: [
    InfracoesResolver,
    SimulacaoDoAutoResolver,
    AutosResolver,
    ItensDoAutoResolver,
    AutosDoProcessoResolver,
    AutosDoContribuinteResolver,
    AutoDoDebitoResolver,
    CancelamentoDeAutoResolver,
  ],
  permissions: [
    { codigo: LAVRAR_AUTOS, descricao: 'Lavrar autos de infração', papeis: ['fiscal'] },
    { codigo: CANCELAR_AUTOS, descricao: 'Cancelar autos de infração', papeis: ['fiscal'] },
  ],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<AutoInfracao>({
      type: 'AutoInfracao',
      kind: 'processos',
      whose: (lidos) => lidos.map(({ contribuinteId }) => contribuinteId),
    }),
    personalData<ItemDoAuto>({
      type: 'ItemDoAuto',
      kind: 'processos',
      whose: (lidos) => sql`
        select a.contribuinte_id as id from item_do_auto i join auto_infracao a on a.id = i.auto_id
        where i.id = any(${idsDe(lidos)})`,
    }),
  ],
  hooks: [
    constituirNaCiencia,
    seguirOPrazoDeDefesa,
    reduzirAsMultas,
    recusarCancelamentoAvulso,
    registrarAsRevisoes,
    registrarAsConcessoes,
  ],
  registrations: [
    tiposDeDocumento.add(papelDoAuto),
    comunicacoesDoSistema.add(AUTO_DE_INFRACAO),
    especiesDeOrigem.add(origemItemDeAuto),
    tiposDeAjuste.add(cancelamentoDeAuto),
    pertences.add({
      rotulo: 'Autos de infração',
      permissao: VER_PROCESSOS,
      de: (tx, id) =>
        tx.count(sql`auto_infracao a
          where a.contribuinte_id in ${idsDoContribuinte(id)} and ${deProcessoLegivel(tx, sql`a.processo_id`)}`),
    }),
  ],
  searches: [buscaDeAutos],
  vocabulary: vocabulario,
  invariants: invariantes,
  prepareTenant: copiarInfracoes,
};
