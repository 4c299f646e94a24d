import { shown } from '../audit/formats.js';
import type { Module } from '../module.js';
import { accountsMigration } from './accounts.migration.js';
import { AcessosResolver } from './acessos.resolver.js';
import { ContaDoCidadaoResolver } from './conta-do-cidadao.resolver.js';
import { LinksResolver } from './links.resolver.js';
import { MinhaContaResolver } from './minha-conta.resolver.js';
import { SessaoResolver } from './sessao.resolver.js';
import { SessoesResolver } from './sessoes.resolver.js';
import { SegurancaDoUsuarioResolver } from './usuario-seguranca.resolver.js';

/** How people get an account, sign in to it and keep it safe. */
export const accounts: Module = {
  migrations: [accountsMigration],
  resolvers: [
    SessaoResolver,
    LinksResolver,
    MinhaContaResolver,
    ContaDoCidadaoResolver,
    SessoesResolver,
    AcessosResolver,
    SegurancaDoUsuarioResolver,
  ],
  vocabulary: {
    acts: {
      pedirConta: 'Pedido de conta no portal',
      enviarCodigoPorSms: 'Envio de código por SMS',
      confirmarConta: 'Criação de conta no portal',
      alterarNome: 'Alteração do nome da conta',
      trocarCelular: 'Troca do celular da conta',
      pedirTrocaDeEmail: 'Pedido de troca do e-mail da conta',
      trocarEmail: 'Troca do e-mail da conta',
      encerrarConta: 'Encerramento de conta no portal',
      recuperarSenha: 'Pedido de nova senha',
      redefinirSenha: 'Nova senha, por link',
      alterarSenha: 'Troca de senha',
      convidarUsuario: 'Convite de usuário',
      desbloquearUsuario: 'Desbloqueio de usuário',
      ativarSegundoFator: 'Ativação da verificação em duas etapas',
      desativarSegundoFator: 'Desativação da verificação em duas etapas',
      redefinirSegundoFator: 'Retirada da verificação em duas etapas',
      encerrarSessao: 'Desconexão de um aparelho',
      encerrarOutrasSessoes: 'Desconexão dos outros aparelhos',
      encerrarSessoesDoUsuario: 'Desconexão de um usuário',
    },
    records: {
      usuario: {
        fields: {
          cpfDeclarado: ['CPF informado', shown.cpfCnpj],
          celular: ['Celular', shown.text],
          celularConfirmadoEm: 'Celular confirmado em',
          segundoFator: 'Verificação em duas etapas',
          bloqueadoAte: 'Bloqueado até',
        },
      },
    },
  },
};
