import { personalData, sql, STAFF, type Module } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { comunicacoesDoSistema } from '../dte/index.js';
import { tiposDeDocumento, type TipoDeDocumento } from '../modelos/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { pagarPeloAcordo } from './acordos.js';
import { AdesaoResolver } from './adesao.resolver.js';
import { AtosSobreParcelamentosResolver } from './atos.resolver.js';
import { buscaDeParcelamentos } from './busca.js';
import type { DebitoConsolidado } from './consolidar.js';
import { avisosSeguemODte } from './entrega-do-aviso.js';
import { guiasQueSairam, segundaViaDasPrestacoes } from './guias-do-acordo.js';
import { invariantes } from './invariantes.js';
import { AVISO_DE_RESCISAO, MENSAGEM_DO_AVISO } from './papeis/aviso.js';
import { pdfDoCarne } from './papeis/carne.js';
import { MENSAGEM_DA_RESCISAO, TERMO_DE_RESCISAO } from './papeis/rescisao.js';
import { TERMO_DE_PARCELAMENTO } from './papeis/termo.js';
import { FIRMAR_PARCELAMENTOS, RESCINDIR_PARCELAMENTOS, VER_PARCELAMENTOS, type Parcelamento } from './parcelamento.js';
import { parcelamentoMigration } from './parcelamento.migration.js';
import { parcelamentosDataset } from './parcelamentos.dataset.js';
import {
  DebitoParceladoResolver,
  ParcelamentoDaGuiaResolver,
  ParcelamentosDaCdaResolver,
  ParcelamentosDoContribuinteResolver,
  ParcelamentosDoDebitoResolver,
  ParcelamentosResolver,
} from './parcelamentos.resolver.js';
import { copiarProgramas, MANTER_PROGRAMAS } from './programas.js';
import { ProgramasResolver } from './programas.resolver.js';
import { acordosSeguemOsSaldos } from './vigencia.js';
import { vigia } from './vigiar.js';
import { historico, vocabulario } from './vocabulario.js';

export { AVISO_A_ENTREGAR, registrarEntregaDoAviso } from './entrega-do-aviso.js';
export { emitirGuiaDoParcelamento } from './guias-do-acordo.js';
export { indeferirParcelamento } from './indeferir.js';
export { estaEmVigor, nomeDoParcelamento, Parcelamento, parcelamentoPorId } from './parcelamento.js';
export { parcelar, type PedidoDeParcelamento } from './parcelar.js';
export { lerProgramas, salvarPrograma } from './programas.js';
export { desfazerRescisao, rescindirParcelamento } from './rescindir.js';
export { debitosAParcelar, simularParcelamento } from './simular.js';
export { prestacoesDeHojePorParcelamento } from './situacao.js';
export { cobrarDescumprimento, parcelamentosDescumpridos, vigiarParcelamentos } from './vigiar.js';

/** Agreements to pay debts in instalments, under the programmes that the town's laws set up. */
export const parcelamento: Module = {
  title: 'Parcelamento',
  migrations: [parcelamentoMigration],
  resolvers: [
    ProgramasResolver,
    AdesaoResolver,
    ParcelamentosResolver,
    DebitoParceladoResolver,
    AtosSobreParcelamentosResolver,
    ParcelamentosDoContribuinteResolver,
    ParcelamentosDoDebitoResolver,
    ParcelamentosDaCdaResolver,
    ParcelamentoDaGuiaResolver,
  ],
  openings: acessoDoContribuinte,
  permissions: [
    { codigo: VER_PARCELAMENTOS, descricao: 'Ver e simular parcelamentos', papeis: STAFF },
    {
      codigo: FIRMAR_PARCELAMENTOS,
      descricao: 'Firmar parcelamentos, reparcelar, e registrar pedidos indeferidos e a entrega de avisos',
      papeis: ['fiscal', 'atendente', 'procurador'],
    },
    {
      codigo: RESCINDIR_PARCELAMENTOS,
      descricao: 'Rescindir parcelamentos e desfazer rescisões',
      papeis: ['fiscal', 'procurador'],
    },
    { codigo: MANTER_PROGRAMAS, descricao: 'Cadastrar e alterar programas de parcelamento', papeis: ['fiscal'] },
  ],
  personalData: [
    personalData<Parcelamento>({
      type: 'Parcelamento',
      kind: 'debitos',
      table: 'parcelamento',
      whose: (parcelamentos) => parcelamentos.map(({ contribuinteId }) => contribuinteId),
    }),
    personalData<DebitoConsolidado>({
      type: 'DebitoConsolidado',
      kind: 'debitos',
      whose: (debitos) => debitos.map(({ contribuinteId }) => contribuinteId),
    }),
  ],
  hooks: [pagarPeloAcordo, guiasQueSairam, segundaViaDasPrestacoes, ...acordosSeguemOsSaldos, ...avisosSeguemODte],
  routines: [vigia],
  jobs: [pdfDoCarne.job],
  documents: [pdfDoCarne],
  registrations: [
    ...[TERMO_DE_PARCELAMENTO, AVISO_DE_RESCISAO, TERMO_DE_RESCISAO].map((tipo: TipoDeDocumento) =>
      tiposDeDocumento.add(tipo),
    ),
    ...[MENSAGEM_DO_AVISO, MENSAGEM_DA_RESCISAO].map((tipo) => comunicacoesDoSistema.add(tipo)),
    pertences.add({
      rotulo: 'Parcelamentos',
      permissao: VER_PARCELAMENTOS,
      de: (tx, id) => tx.count(sql`parcelamento where contribuinte_id in ${idsDoContribuinte(id)}`),
    }),
  ],
  searches: [buscaDeParcelamentos],
  datasets: [parcelamentosDataset],
  vocabulary: vocabulario,
  history: historico,
  invariants: invariantes,
  prepareTenant: copiarProgramas,
};
