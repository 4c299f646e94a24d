import { personalData, shown, sql, STAFF, wake, type Module } from '../../platform/index.js';
import { especiesDeOrigem } from '../debitos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import type { Apuracao } from './apuracao.js';
import { ApuracoesResolver, IssDaNotaResolver } from './apuracoes.resolver.js';
import { AtosDoMesResolver } from './atos.resolver.js';
import { EncerramentoAutomaticoResolver } from './configuracao.resolver.js';
import type { Declaracao } from './declaracao.js';
import { DeclaracoesResolver } from './declaracoes.resolver.js';
import { MesesDaEmpresaResolver } from './empresas.resolver.js';
import { encerrarMesesVencidos } from './encerramento-automatico.js';
import { invariantes } from './invariantes.js';
import { issMigration } from './iss.migration.js';
import { CONFIGURAR_DECLARACOES, ENCERRAR_DECLARACOES, VER_DECLARACOES } from './mes.js';
import { origemApuracao, recusarCancelamentoAvulso } from './origem.js';
import { MesDaPreviaResolver } from './previa.resolver.js';
import { reencerrarDeclaracoes } from './reabrir.js';
import { revisoesAEspera } from './rever-liberada.js';
import { seguirOsLivros } from './seguir-os-livros.js';

export { ORIGEM_APURACAO } from './apuracao.js';
export { apuracoesLancadas } from './lancar-apuracoes.js';
export { estimativaPorMes } from './estimativa.js';
export { DECLARAR } from './acesso-do-contribuinte.js';
export { Declaracao, encerramentosPorMes, estadoDe, type SituacaoDaDeclaracao } from './declaracao.js';
export { emitirGuiaDoIss } from './emitir-guia-do-iss.js';
export { encerrarDeclaracao } from './encerrar.js';
export {
  chaveDoMes,
  decaiu,
  declaracaoVaiMudar,
  primeiroMesLancavel,
  VER_DECLARACOES,
  type MesDaEmpresa,
} from './mes.js';
export { retificarDeclaracao } from './reabrir.js';
export { somasPorMes, temMovimento, tomadasPor, type SomasDoMes } from './totais.js';

const PRIMEIRA_VARREDURA_EM_SEGUNDOS = 3600;

const titularesDe = (registros: readonly { empresaId: string }[]) =>
  sql`select contribuinte_id as id from empresa where id = any(${registros.map(({ empresaId }) => empresaId)})`;

/** Turns the books into debts: apurações, the month's closing, and its guias. */
export const iss: Module = {
  title: 'ISS do mês',
  migrations: [issMigration],
  resolvers: [
    DeclaracoesResolver,
    MesesDaEmpresaResolver,
    ApuracoesResolver,
    IssDaNotaResolver,
    MesDaPreviaResolver,
    AtosDoMesResolver,
    EncerramentoAutomaticoResolver,
  ],
  openings: acessoDoContribuinte,
  hooks: [seguirOsLivros, recusarCancelamentoAvulso, revisoesAEspera],
  routines: [encerrarMesesVencidos, reencerrarDeclaracoes],
  registrations: [especiesDeOrigem.add(origemApuracao)],
  invariants: invariantes,
  prepareTenant: (act) => wake(act, encerrarMesesVencidos, '', PRIMEIRA_VARREDURA_EM_SEGUNDOS),
  personalData: [
    personalData<Declaracao>({ type: 'Declaracao', kind: 'notas', whose: titularesDe }),
    personalData<Apuracao>({ type: 'Apuracao', kind: 'notas', whose: titularesDe }),
  ],
  permissions: [
    { codigo: VER_DECLARACOES, descricao: 'Ver o ISS de cada mês, e quem não declarou ou não pagou', papeis: STAFF },
    { codigo: ENCERRAR_DECLARACOES, descricao: 'Encerrar e retificar o mês de uma empresa', papeis: ['fiscal'] },
    { codigo: CONFIGURAR_DECLARACOES, descricao: 'Configurar o encerramento automático', papeis: ['fiscal'] },
  ],
  vocabulary: {
    acts: {
      emitirGuiaDoIss: 'Emissão de guia do ISS',
      encerrarDeclaracao: 'Encerramento do mês do ISS',
      encerrarDeclaracaoSozinha: 'Encerramento automático do mês do ISS',
      apurarNotasAnteriores: 'Apuração automática de notas de um mês anterior ao sistema',
      retificarDeclaracao: 'Reabertura do mês do ISS para retificação',
      reverApuracao: 'Revisão de apuração do ISS que estava bloqueada',
      definirEncerramentoAutomatico: 'Alteração do encerramento automático do ISS',
    },
    records: {
      configuracao: {
        fields: {
          encerrarSozinho: 'Encerramento automático do ISS',
          diasAposOVencimento: 'Dias após o vencimento do ISS',
          primeiroMes: ['Primeiro mês do encerramento automático', shown.text],
        },
      },
    },
  },
};
