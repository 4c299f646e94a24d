import { accountClosed } from '../access/encerrar-conta.js';
import { passwordReplaced } from '../access/senhas.js';
import { shown } from '../audit/formats.js';
import { sql } from '../database/sql.js';
import type { Module } from '../module.js';
import { closeOtherWays } from './close-other-ways.js';
import { IdentidadesDoUsuarioResolver, IdentidadesResolver } from './identidades.resolver.js';
import { IdentidadeExterna, ProvedorDeLogin, SET_PROVIDERS } from './identity.entity.js';
import { identityMigration } from './identity.migration.js';
import { LoginExternoResolver } from './login-externo.resolver.js';
import { ProvedoresResolver } from './provedores.resolver.js';

const area = ['Serve a', shown.option({ admin: 'Servidores', portal: 'Portal do contribuinte' })] as const;

export const identity: Module = {
  title: 'Administração',
  migrations: [identityMigration],
  entities: [ProvedorDeLogin, IdentidadeExterna],
  resolvers: [LoginExternoResolver, ProvedoresResolver, IdentidadesResolver, IdentidadesDoUsuarioResolver],
  permissions: [
    {
      codigo: SET_PROVIDERS,
      descricao: 'Manter os provedores de login: trocar o nome e o segredo, desativar e excluir',
      papeis: [],
    },
  ],
  hooks: [
    passwordReplaced.handler(closeOtherWays),
    accountClosed.handler(async (act, { contaId }) => {
      act.em.remove(await act.em.find(IdentidadeExterna, { usuarioId: contaId }));
    }),
  ],
  vocabulary: {
    acts: {
      salvarProvedorDeLogin: 'Cadastro ou alteração de provedor de login',
      excluirProvedorDeLogin: 'Exclusão de provedor de login',
      vincularIdentidade: 'Inclusão de meio de entrar',
      desvincularIdentidade: 'Remoção de meio de entrar',
      identificarConta: 'Identificação por provedor ou certificado',
    },
    records: {
      provedor_de_login: {
        label: 'Provedor de login',
        name: shown.nameIn('provedorDeLogin', sql`nome`),
        fields: {
          nome: 'Nome',
          codigo: 'Código',
          area,
          emissor: 'Emissor',
          clienteId: ['Identificador do cliente', shown.text],
          segredo: 'Segredo do cliente',
          govbr: 'É o gov.br',
          ativo: 'Ativo',
        },
      },
      identidade_externa: {
        label: 'Meio de entrar',
        fields: {
          usuarioId: ['Usuário', shown.nameIn('usuario', sql`nome`)],
          area,
          emissor: 'Emissor',
          sujeito: ['Identificador', shown.text],
          documento: ['CPF ou CNPJ provado', shown.cpfCnpj],
        },
      },
    },
  },
};
