import { shown } from '../audit/formats.js';
import { sql } from '../database/sql.js';
import type { Module } from '../module.js';
import { AutoresResolver } from './autores.resolver.js';
import { ContasDoPortalResolver } from './contas-do-portal.resolver.js';
import { PapeisResolver, PermissoesResolver } from './papeis.resolver.js';
import { Setor } from './setores.js';
import { SetoresResolver } from './setores.resolver.js';
import { TokensResolver } from './tokens.resolver.js';
import { UsuariosResolver } from './usuarios.resolver.js';

const setor = shown.nameIn('setor', sql`nome`);

export const administration: Module = {
  entities: [Setor],
  resolvers: [
    UsuariosResolver,
    ContasDoPortalResolver,
    PermissoesResolver,
    PapeisResolver,
    SetoresResolver,
    TokensResolver,
    AutoresResolver,
  ],
  vocabulary: {
    acts: {
      salvarSetor: 'Cadastro ou alteração de setor',
      excluirSetor: 'Exclusão de setor',
      excluirPapel: 'Exclusão de papel',
      alterarContaDoPortal: 'Desativação ou reativação de conta do portal',
    },
    records: {
      setor: { label: 'Setor', name: setor, fields: { nome: 'Nome', sigla: 'Sigla' } },
      usuario: { fields: { setorId: ['Setor', setor] } },
    },
  },
};
