import { gapless, personalData, sql, type Module } from '../../platform/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { processosDoSistema } from '../processos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { AtosDaFiscalizacaoUrbanaResolver } from './atos.resolver.js';
import { PROCESSO_URBANO } from './fiscalizacao.js';
import {
  FiscalizacaoUrbanaDoProcessoResolver,
  FiscalizacaoUrbanaResolver,
  MedidaUrbanaResolver,
  VistoriaUrbanaResolver,
} from './fiscalizacao.resolver.js';
import { fiscalizacaoUrbanaMigration } from './fiscalizacao-urbana.migration.js';
import { buscaDeMedidas } from './listas/busca.js';
import { FiscalizacoesUrbanasResolver } from './listas/fiscalizacoes.resolver.js';
import {
  MedidasUrbanasDaEmpresaResolver,
  MedidasUrbanasDoContribuinteResolver,
  MedidasUrbanasDoImovelResolver,
  MedidasUrbanasResolver,
} from './listas/medidas.resolver.js';
import { ResumoUrbanoResolver } from './listas/resumo.resolver.js';
import { MENSAGENS, PAPEIS, termoDeLevantamento } from './medidas/papeis.js';
import { FISCALIZAR } from './permissoes.js';
import { vocabulario } from './vocabulario.js';

export { abrirFiscalizacaoUrbana, type NovaFiscalizacao } from './abrir.js';
export { autuar } from './autuar.js';
export { emitirMedida } from './medidas/emitir.js';

/** Inspections of places, on the case engine: visits, notices, fines, interdições and embargos. */
export const fiscalizacaoUrbana: Module = {
  title: 'Fiscalização urbana',
  migrations: [fiscalizacaoUrbanaMigration],
  resolvers: [
    AtosDaFiscalizacaoUrbanaResolver,
    FiscalizacaoUrbanaResolver,
    FiscalizacaoUrbanaDoProcessoResolver,
    VistoriaUrbanaResolver,
    MedidaUrbanaResolver,
    FiscalizacoesUrbanasResolver,
    MedidasUrbanasResolver,
    MedidasUrbanasDoContribuinteResolver,
    MedidasUrbanasDoImovelResolver,
    MedidasUrbanasDaEmpresaResolver,
    ResumoUrbanoResolver,
  ],
  permissions: [{ codigo: FISCALIZAR, descricao: 'Vistoriar, notificar, interditar e embargar', papeis: ['fiscal'] }],
  openings: acessoDoContribuinte,
  personalData: ['FiscalizacaoUrbana', 'VistoriaUrbana', 'MedidaUrbana'].map((type) =>
    personalData<{ processoId: string }>({
      type,
      kind: 'processos',
      whose: (lidos) => sql`
        select parte.id from processo p, unnest(array[p.contribuinte_id, p.imovel_id]) parte (id)
        where p.id = any(${lidos.map(({ processoId }) => processoId)}) and parte.id is not null`,
    }),
  ),
  searches: [buscaDeMedidas],
  registrations: [
    processosDoSistema.add(PROCESSO_URBANO),
    ...Object.values(MENSAGENS).map((tipo) => comunicacoesDoSistema.add(tipo)),
    ...Object.values(PAPEIS).map((papel) => tiposDeDocumento.add(papel)),
    tiposDeDocumento.add(termoDeLevantamento),
  ],
  vocabulary: vocabulario,
  invariants: [
    gapless(
      'medidas-urbanas-sem-lacuna',
      'Os números das notificações, interdições e embargos de cada ano não têm lacuna nem repetição.',
      sql`select 'medida_urbana:' || especie || ':' || ano as sequencia, numero from medida_urbana`,
    ),
    {
      codigo: 'medida-urbana-acompanhada',
      regra: 'Uma notificação, interdição ou embargo em vigor está em um processo em curso.',
      violations: sql`
        select m.id from medida_urbana m join processo p on p.id = m.processo_id
        where m.desfecho is null and p.concluido_em is not null`,
    },
  ],
};
