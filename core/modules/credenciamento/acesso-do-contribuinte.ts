import { openFields, openOperation, openType, sql } from '../../platform/index.js';
import { CUIDAR_DA_EMPRESA, Empresa } from '../empresas/index.js';
import { Credenciamento } from './credenciamento.entity.js';

export const acessoDoContribuinte = [
  openType(Credenciamento, {
    table: 'credenciamento',
    where: (_ids, conta) => sql`t.conta_id = ${conta}`,
    fields: 'id cpfCnpj nome qualidade dados emitirNfse observacao situacao resposta criadoEm decididoEm empresa',
  }),
  openFields('Query', 'credenciamentos'),
  openOperation('Mutation.pedirAutorizacaoDeNfse', CUIDAR_DA_EMPRESA, {
    empresaId: Empresa,
    servicos: true,
    endereco: true,
    observacao: true,
  }),
];
