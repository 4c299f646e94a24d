import type { Module } from '../../platform/index.js';
import { copiaDaCertidao, DocumentosResolver } from './documentos.resolver.js';
import { copiaDaGuia } from './guia-consultada.js';
import { ALTERAR_PORTAL } from './informacoes.js';
import { InformacoesResolver } from './informacoes.resolver.js';
import { SegundaViaResolver } from './segunda-via.resolver.js';
import { vocabulario } from './vocabulario.js';

export { alterarPortal } from './informacoes.js';

/** What the public does with no login. Its types are its own, and none leads to a register or to the ledger. */
export const portal: Module = {
  title: 'Portal do contribuinte',
  resolvers: [SegundaViaResolver, DocumentosResolver, InformacoesResolver],
  permissions: [{ codigo: ALTERAR_PORTAL, descricao: 'Alterar o aviso e os contatos do portal', papeis: [] }],
  vocabulary: vocabulario,
  publicCopies: [copiaDaGuia, copiaDaCertidao],
};
