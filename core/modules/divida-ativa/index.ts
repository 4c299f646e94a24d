import { STAFF, type Module } from '../../platform/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { certidaoDeDividaAtiva } from './cdas/versoes.js';
import { dividaAtivaMigration } from './divida-ativa.migration.js';
import { termoDeInscricao } from './inscricoes/termo.js';
import { verificacoesDeLegalidade } from './legalidade/conferir.js';
import { VERIFICACOES } from './legalidade/verificacoes.js';
import { termoDeAbertura, termoDeEncerramento } from './livros/termos-do-livro.js';
import { VER_DIVIDA_ATIVA } from './permissoes.js';
import { papeisSeguemOLancamento } from './seguir-cancelamentos.js';

export { debitoAInscrever, INSCRICAO_SEM_CDA } from './candidatos.js';
export {
  Cda,
  cdaPorId,
  cdasVaoMudar,
  cdaTemSaldo,
  debitoIdsPorCda,
  DEBITOS_DAS_CDAS,
  devidoNasCdas,
  documentoPorCda,
  numeroDaCda,
} from './cdas/cda.js';
export { emitirCdas } from './cdas/emitir-cdas.js';
export { cancelarCda, substituirCda } from './cdas/mudar-cda.js';
export { certidaoDeDividaAtiva } from './cdas/versoes.js';
export { enderecoEmLinha, type Devedor } from './devedores.js';
export { estornarInscricao, estornarInscricoes } from './inscricoes/estornar.js';
export { inscreverDebitos } from './inscricoes/inscrever.js';
export { emitirTermosDeInscricao, INSCRICAO_SEM_TERMO } from './inscricoes/termo.js';
export { deCadaCredito, verificacoesDeLegalidade, type Verificacao } from './legalidade/conferir.js';
export { NaturezaEnum, type Natureza } from './natureza.js';
export { VER_DIVIDA_ATIVA } from './permissoes.js';

export const dividaAtiva: Module = {
  title: 'Dívida ativa',
  migrations: [dividaAtivaMigration],
  permissions: [{ codigo: VER_DIVIDA_ATIVA, descricao: 'Ver inscrições, livros e CDAs', papeis: STAFF }],
  hooks: [papeisSeguemOLancamento],
  registrations: [
    ...VERIFICACOES.map((verificacao) => verificacoesDeLegalidade.add(verificacao)),
    ...[termoDeInscricao, certidaoDeDividaAtiva, termoDeAbertura, termoDeEncerramento].map((tipo) =>
      tiposDeDocumento.add(tipo),
    ),
  ],
};
