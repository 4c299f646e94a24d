import { personalData, sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { buscaDeNotas } from './busca.js';
import { EmissaoDeNfseResolver } from './emissao.resolver.js';
import { ImpedimentoParaEmitirResolver } from './impedimento.resolver.js';
import { copiaDaNota, pdfDaNota } from './impressao/imprimir-notas.js';
import { PdfDaNotaResolver, PdfDaPreviaResolver } from './impressao/pdf.resolver.js';
import { invariantes } from './invariantes.js';
import { EMITIR_NOTAS, GERIR_NOTAS, VER_NOTAS, type Nfse } from './nfse.js';
import { nfseMigration } from './nfse.migration.js';
import { NfseResolver, NotasDaEmpresaResolver } from './nfse.resolver.js';
import { PedidosDeCancelamentoResolver } from './pedidos.resolver.js';
import { verificadorDeNotas } from './verificar-nota.js';

export { AGIR_SOBRE_NOTAS, CONSULTAR_NOTAS } from './acesso-do-contribuinte.js';
export { calcularNotas, type NotaCalculada } from './calcular-notas.js';
export { cancelarNota, exigirEmVigor, fimDoPrazo, lerJustificativa, substituirNota } from './cancelar-nota.js';
export { Dps, ParteDaNota } from './dps.js';
export { canalDe, emitirNotas, exigirEmpresa, numerarNotas, type NotaEmitida } from './emitir-notas.js';
export { escriturar, livrosMudaram, type MudancaNosLivros, type NovaNota, type NovoEvento } from './escriturar.js';
export { eventoPorId, EventoDeNfse, eventosPorNota, MotivoEnum } from './evento.js';
export { FiltroDeNfses, NfseConnection, NfsesArgs, notasDoFiltro } from './filtro.js';
export {
  CanalEnum,
  chaveDoRps,
  EMITIDA_AQUI,
  EMITIR_NOTAS,
  foiEmitidaAqui,
  GERIR_NOTAS,
  Nfse,
  nfsePorId,
  substitutaDe,
  teorDe,
  travarNota,
  VER_NOTAS,
} from './nfse.js';
export { imprimirNotas, imprimirPrevia, pdfDaNota } from './impressao/imprimir-notas.js';
export { enderecoDeVerificacao } from './impressao/codigo-publico.js';
export { linhasDaParte, RECOLHIMENTOS } from './impressao/dizeres.js';
export { lerPrestador, parteDoPrestador, soNoEmissorNacional } from './prestador.js';
export { lerTomadores } from './tomadores.js';
export { manifestar } from './manifestar.js';
export { pedirCancelamento } from './pedido-de-cancelamento.js';
export { NfsePayload, PreviaDeNfse } from './emissao.resolver.js';
export { verificacaoDe } from './verificar-nota.js';
export { Tributacao } from './tributacao.js';

/** Service notes, and the books that they make. What they come to in money is the `iss` module's. */
export const nfse: Module = {
  title: 'Notas fiscais',
  migrations: [nfseMigration],
  resolvers: [
    NfseResolver,
    NotasDaEmpresaResolver,
    EmissaoDeNfseResolver,
    ImpedimentoParaEmitirResolver,
    PedidosDeCancelamentoResolver,
    PdfDaNotaResolver,
    PdfDaPreviaResolver,
  ],
  openings: acessoDoContribuinte,
  searches: [buscaDeNotas],
  invariants: invariantes,
  jobs: [pdfDaNota.job],
  documents: [pdfDaNota],
  publicCopies: [copiaDaNota],
  verifiers: [verificadorDeNotas],
  personalData: [
    personalData<Nfse>({
      type: 'Nfse',
      kind: 'notas',
      table: 'nfse',
      whose: (notas) => sql`
        select id from contribuinte where cpf_cnpj = any(${notas.flatMap((nota) => [nota.cpfCnpjDoPrestador, nota.cpfCnpjDoTomador])})`,
    }),
  ],
  permissions: [
    { codigo: VER_NOTAS, descricao: 'Ver notas fiscais de serviço', papeis: STAFF },
    { codigo: EMITIR_NOTAS, descricao: 'Emitir, cancelar e contestar notas em nome de um contribuinte', papeis: [] },
    {
      codigo: GERIR_NOTAS,
      descricao: 'Decidir pedidos de cancelamento e contestações, e cancelar notas de ofício',
      papeis: ['fiscal'],
    },
  ],
  vocabulary: {
    acts: {
      'imprimir:nfse': 'Impressão de NFS-e',
      emitirNfse: 'Emissão de NFS-e',
      substituirNfse: 'Substituição de NFS-e',
      cancelarNfse: 'Cancelamento de NFS-e',
      cancelarNfseDeOficio: 'Cancelamento de NFS-e de ofício',
      pedirCancelamentoDeNfse: 'Pedido de cancelamento de NFS-e',
      decidirCancelamentoDeNfse: 'Decisão de pedido de cancelamento de NFS-e',
      manifestarNfse: 'Aceite ou contestação de NFS-e',
      manterNfseContestada: 'Resposta a contestação de NFS-e',
    },
  },
};
