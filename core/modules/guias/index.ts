import { gapless, sql, STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { BoletosResolver, GERENCIAR_BOLETOS } from './boletos.resolver.js';
import {
  CarneDaGuiaResolver,
  CarneDoLancamentoResolver,
  CarnesResolver,
  ResumoDosCarnesResolver,
} from './carnes.resolver.js';
import { CobrancasResolver } from './cobrancas.resolver.js';
import { retirarAsSuperadas } from './concessoes.js';
import { Convenio } from './convenio.js';
import { ALTERAR_CONVENIOS, ConveniosResolver } from './convenios.resolver.js';
import { dadosPessoais } from './dados-pessoais.js';
import { pdfDaGuia, pdfDoCarne } from './documentos.js';
import { EmissaoResolver } from './emissao.resolver.js';
import { imprimirCarnes } from './emitir-carnes.job.js';
import { GuiaAtualizadaResolver } from './guia-atualizada.resolver.js';
import { EMITIR_GUIAS, SEQUENCIA_DAS_GUIAS, BAIXAR_GUIAS, VER_GUIAS } from './guia.js';
import { guiasMigration } from './guias.migration.js';
import {
  GuiasDoContribuinteResolver,
  GuiasDoDebitoResolver,
  GuiasDoImovelResolver,
  GuiasResolver,
  LinhaDaGuiaResolver,
} from './guias.resolver.js';
import { MensagensImpressasResolver } from './mensagens.resolver.js';
import { retirarAsSemEfeito } from './registro.js';
import { verificadorDeGuias } from './verificar-guia.js';
import { naUnificacao } from './unificacao.js';
import { historico, vocabulario } from './vocabulario.js';

export { PEDIR_GUIAS } from './acesso-do-contribuinte.js';
export { ordemDeEntrega } from './arquivos-da-grafica.js';
export { chaveDoBoleto } from './boleto.js';
export { emitirCarne, emitirCarnes, guiasPorCarne } from './carne.js';
export {
  Cobranca,
  cobrancaPorChave,
  cobrancaPorCodigo,
  cobrancaPorId,
  cobrancaPorPix,
  cobrancasPorGuia,
  codigosDe,
  novaCobranca,
  temOCodigo,
} from './cobranca.js';
export { identificadorDaGuia } from './codigos-locais.js';
export { Convenio, convenioPorId, convenioQueEmite, numeroDoConvenio } from './convenio.js';
export { larguraDoLeiaute, type DadosDoBoleto } from './dados-do-boleto.js';
export { concedidaDepois, revogadaDepois } from './concessoes.js';
export { conferirPedidoDeCarnes, imprimirCarnes } from './emitir-carnes.job.js';
export { emitirAvulsas } from './emitir-avulsas.js';
export { emitirCotaUnica } from './emitir-cota-unica.js';
export {
  DIAS_DE_VALIDADE_COM_ACRESCIMOS,
  emitirGuia,
  emitirSegundaVia,
  segundaViaDoAcordo,
  segundaViaPedida,
  vencimentoDaGuia,
} from './emitir-guia.js';
export { destinatarioDe } from './destinatario.js';
export { gravarGuias, gravarGuiaSemCobranca, guiasACobrar } from './gravar-guias.js';
export {
  BAIXAR_GUIAS,
  emItens,
  EMITIR_GUIAS,
  Guia,
  guiaPorId,
  guiaPorNumero,
  guiasDosDebitos,
  itensPorGuia,
  numeroDe,
  VER_GUIAS,
  type ItemDaGuia,
  type LinhaGuardada,
} from './guia.js';
export { GuiaConnection } from './guias.resolver.js';
export { reservaDe, temOsCodigosDeHoje } from './meio-de-cobranca.js';
export { definirMensagemImpressa } from './mensagem.js';
export type { Pagador } from './pagador.js';
export { edicaoDasGuias, impedimentoDasGuias } from './documentos.js';
export { renderGuia, renderTalao } from './pdf/index.js';
export { prepararCarnes, prepararFichas, prepararGuia } from './preparar-impressos.js';
export { renovarBoletos } from './reenviar-boletos.js';
export {
  aceitarCobrancas,
  confirmarBaixas,
  gravarCobrancas,
  haInstrucoes,
  oBancoRespondeu,
  marcarComoEnviadas,
  marcarComoNaoPaga,
  marcarComoPagas,
  reapresentarPix,
  rejeitarCobrancas,
  retirarCobrancas,
  retirarCobrancasDosDebitos,
} from './registro.js';
export { CONVENIO_DE_EXEMPLO, nomeDoBanco, salvarConvenio } from './salvar-convenio.js';
export {
  quaisForamPagas,
  quaisSairamDoAcordo,
  retratoDaGuia,
  SituacaoDaGuiaEnum,
  situacaoPorGuia,
  type SituacaoDaGuia,
} from './situacao.js';
export { nomeDaPrestacao } from './titulo.js';
export { numeroDaGuia } from './vocabulario.js';

export const guias: Module = {
  title: 'Guias e carnês',
  migrations: [guiasMigration],
  entities: [Convenio],
  resolvers: [
    GuiasResolver,
    GuiaAtualizadaResolver,
    LinhaDaGuiaResolver,
    GuiasDoDebitoResolver,
    GuiasDoImovelResolver,
    GuiasDoContribuinteResolver,
    EmissaoResolver,
    CarnesResolver,
    CarneDoLancamentoResolver,
    CarneDaGuiaResolver,
    ResumoDosCarnesResolver,
    ConveniosResolver,
    CobrancasResolver,
    BoletosResolver,
    MensagensImpressasResolver,
  ],
  openings: acessoDoContribuinte,
  personalData: dadosPessoais,
  permissions: [
    { codigo: VER_GUIAS, descricao: 'Ver guias e carnês', papeis: [...STAFF, 'parceiro'] },
    { codigo: BAIXAR_GUIAS, descricao: 'Baixar o PDF de guias e carnês, com os dados do contribuinte', papeis: STAFF },
    { codigo: EMITIR_GUIAS, descricao: 'Emitir guias, segundas vias e um carnê por vez', papeis: STAFF },
    { codigo: imprimirCarnes.permissao, descricao: 'Imprimir os carnês de um exercício', papeis: ['fiscal'] },
    {
      codigo: GERENCIAR_BOLETOS,
      descricao: 'Baixar boletos e reenviar os recusados',
      papeis: ['fiscal', 'tesouraria'],
    },
    { codigo: ALTERAR_CONVENIOS, descricao: 'Cadastrar convênios bancários e a chave Pix', papeis: [] },
  ],
  jobs: [imprimirCarnes, pdfDaGuia.job, pdfDoCarne.job],
  documents: [pdfDaGuia, pdfDoCarne],
  verifiers: [verificadorDeGuias],
  hooks: [retirarAsSuperadas, retirarAsSemEfeito],
  registrations: naUnificacao,
  vocabulary: vocabulario,
  history: historico,
  invariants: [
    {
      codigo: 'guia-igual-as-linhas',
      regra: 'As linhas de uma guia somam o seu valor.',
      violations: sql`
        select g.id from guia g left join (
          select guia_id, sum((linha ->> 2)::bigint) as valor from item_da_guia, json_array_elements(linhas) linha group by guia_id
        ) i on i.guia_id = g.id where g.valor is distinct from i.valor`,
    },
    {
      codigo: 'codigo-de-barras-igual-a-guia',
      regra: 'Um código de barras traz o valor e o vencimento da sua guia.',
      violations: sql`
        select c.id from cobranca c join guia g on g.id = c.guia_id
        where c.tipo = 'codigo_de_barras'
          and (substr(c.chave, 5, 11), substr(c.chave, 20, 8)) <> (lpad(g.valor::text, 11, '0'), to_char(g.vencimento, 'YYYYMMDD'))`,
    },
    {
      codigo: 'boleto-igual-a-guia',
      regra: 'Um boleto traz o valor e o fator de vencimento da sua guia.',
      violations: sql`
        select c.id from cobranca c join guia g on g.id = c.guia_id
        where c.codigo_barras is not null
          and substr(c.codigo_barras, 6, 14) <> (1000 + (g.vencimento - date '2000-07-03') % 9000)::text || lpad(g.valor::text, 10, '0')`,
    },
    gapless(
      'guias-sem-lacuna',
      'Os números das guias não têm lacuna nem repetição.',
      sql`select ${SEQUENCIA_DAS_GUIAS}::text as sequencia, numero from guia`,
    ),
  ],
};
