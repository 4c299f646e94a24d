import { personalData, sql, STAFF, uploadPurposes, wake, type Module } from '../../platform/index.js';
import { tiposDeAjuste } from '../ajustes/index.js';
import { sujeitosDe } from '../debitos/index.js';
import { baixaPorPrescricao } from './baixa.js';
import { BaixaResolver } from './baixa.resolver.js';
import { acompanharPrazos, apurarPrescricoes, prazosSeguemOsSaldos } from './lista/apurar-prazos.js';
import { ListaDePrescricoesResolver, type PrazoDePrescricao } from './lista/lista.resolver.js';
import { prescricaoDataset } from './lista/prescricao.dataset.js';
import type { MarcoDaPrescricao } from './marco.js';
import { PROVA } from './marcos-avulsos.js';
import { MarcosResolver } from './marcos.resolver.js';
import { BAIXAR_PRESCRITOS, REGISTRAR_MARCOS, VER_PRESCRICAO } from './permissoes.js';
import { prescricaoMigration } from './prescricao.migration.js';
import { PrescricaoDoDebitoResolver, PrescricaoResolver } from './prescricao.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { baixaPorPrescricao };
export { baixaPedida } from './baixa.js';
export type { CausaDoMarco } from './causas.js';
export { prescricoesDe } from './historias.js';
export { apurarPrazos } from './lista/apurar-prazos.js';
export { registrarMarcoAvulso } from './marcos-avulsos.js';
export { anularMarcos, registrarMarcos } from './marcos.js';

const PRIMEIRA_APURACAO_EM_SEGUNDOS = 3600;

/** Until when each debt can be collected, and the one way to write off those that no longer can. */
export const prescricao: Module = {
  title: 'Prescrição',
  migrations: [prescricaoMigration],
  resolvers: [
    PrescricaoDoDebitoResolver,
    PrescricaoResolver,
    MarcosResolver,
    ListaDePrescricoesResolver,
    BaixaResolver,
  ],
  permissions: [
    { codigo: VER_PRESCRICAO, descricao: 'Ver quando os débitos prescrevem', papeis: STAFF },
    {
      codigo: REGISTRAR_MARCOS,
      descricao: 'Registrar e anular fatos que mudam a prescrição',
      papeis: ['fiscal', 'procurador'],
    },
    { codigo: BAIXAR_PRESCRITOS, descricao: 'Pedir a baixa de débitos prescritos', papeis: ['fiscal', 'procurador'] },
  ],
  registrations: [tiposDeAjuste.add(baixaPorPrescricao), uploadPurposes.add(PROVA)],
  hooks: prazosSeguemOsSaldos,
  jobs: [apurarPrescricoes],
  routines: [acompanharPrazos],
  prepareTenant: (act) => wake(act, acompanharPrazos, '', PRIMEIRA_APURACAO_EM_SEGUNDOS),
  datasets: [prescricaoDataset],
  personalData: [
    personalData<PrazoDePrescricao>({ type: 'PrazoDePrescricao', kind: 'debitos', whose: sujeitosDe }),
    personalData<MarcoDaPrescricao>({
      type: 'MarcoDaPrescricao',
      kind: 'debitos',
      whose: (marcos) => sql`
        select coalesce(r.contribuinte_id, d.origem_id) as id
        from debito d left join responsavel r on r.lancamento_id = d.lancamento_id and d.origem_tipo <> 'imovel'
        where d.id = any(${marcos.map(({ debitoId }) => debitoId)})`,
      attaching: (arquivoId) => sql`select * from marco_da_prescricao where arquivo_id = ${arquivoId}`,
    }),
  ],
  vocabulary: vocabulario,
  history: historico,
  invariants: [
    {
      codigo: 'prescricao-tem-processo-e-aprovacao',
      regra: 'Toda baixa por prescrição cita o seu processo e dependeu de uma segunda pessoa.',
      violations: sql`
        select id from ajuste where tipo = ${baixaPorPrescricao.codigo}
          and (not exige_aprovacao or (processo is null and desfaz_id is null))`,
    },
  ],
};
