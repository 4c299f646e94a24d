import { STAFF, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { atendimentoMigration } from './atendimento.migration.js';
import { BuscaResolver } from './busca/busca.resolver.js';
import { buscaDeContribuintes } from './busca/contribuintes.js';
import { buscaDeGuias } from './busca/guias.js';
import { buscaDeImoveis } from './busca/imoveis.js';
import { dadosPessoais } from './dados-pessoais.js';
import { pdfDoExtrato } from './extratos/emitir-extrato.js';
import {
  ExtratosDoContribuinteResolver,
  ExtratosDoImovelResolver,
  ExtratosResolver,
} from './extratos/extratos.resolver.js';
import { ENTREGAR_DOCUMENTOS } from './permissao.js';
import { RevisaoResolver } from './revisao/revisao.resolver.js';
import { segundaViaFicaRegistrada } from './vias/via.js';
import { ViasDaGuiaResolver, ViasResolver } from './vias/vias.resolver.js';
import { historico, vocabulario } from './vocabulario.js';

export { consultaDeContribuintes } from './busca/contribuintes.js';
export { emitirExtrato } from './extratos/emitir-extrato.js';
export { enviarGuia } from './vias/enviar-guia.js';
export { registrarSegundaVia } from './vias/via.js';

/** What the counter needs beyond the registers and the ledger. */
export const atendimento: Module = {
  title: 'Atendimento',
  migrations: [atendimentoMigration],
  resolvers: [
    BuscaResolver,
    ExtratosResolver,
    ExtratosDoContribuinteResolver,
    ExtratosDoImovelResolver,
    ViasResolver,
    ViasDaGuiaResolver,
    RevisaoResolver,
  ],
  openings: acessoDoContribuinte,
  permissions: [
    {
      codigo: ENTREGAR_DOCUMENTOS,
      descricao: 'Imprimir extratos e segundas vias, e enviar guias por e-mail',
      papeis: STAFF,
    },
  ],
  jobs: [pdfDoExtrato.job],
  documents: [pdfDoExtrato],
  hooks: [segundaViaFicaRegistrada],
  searches: [buscaDeContribuintes, buscaDeImoveis, buscaDeGuias],
  vocabulary: vocabulario,
  history: historico,
  personalData: dadosPessoais,
};
