import { accountClosed, personalData, sql, uploadPurposes, type Module } from '../../platform/index.js';
import { acessoDoContribuinte } from './acesso-do-contribuinte.js';
import { COMPROVANTE } from './comprovante.js';
import { Credenciamento, DECIDIR_CREDENCIAMENTOS } from './credenciamento.entity.js';
import { credenciamentoMigration } from './credenciamento.migration.js';
import { CredenciamentosResolver } from './credenciamentos.resolver.js';
import { retirarOsDaConta } from './decidir.js';
import { PedidosDeCredenciamentoResolver } from './pedidos.resolver.js';
import { vocabulario } from './vocabulario.js';

export { pedirInscricao } from './pedir.js';

/** The portal's way into the cadastro econômico: requests for an inscrição, or for leave to issue notes. */
export const credenciamento: Module = {
  title: 'Cadastro econômico',
  migrations: [credenciamentoMigration],
  entities: [Credenciamento],
  resolvers: [CredenciamentosResolver, PedidosDeCredenciamentoResolver],
  openings: acessoDoContribuinte,
  personalData: [
    personalData<Credenciamento>({
      type: 'Credenciamento',
      kind: 'representacao',
      whose: (pedidos) =>
        sql`select principal_id as id from contribuinte where cpf_cnpj = any(${pedidos.map(({ cpfCnpj }) => cpfCnpj)})`,
      attaching: (arquivoId) => sql`select * from credenciamento where arquivo_id = ${arquivoId}`,
    }),
  ],
  permissions: [
    {
      codigo: DECIDIR_CREDENCIAMENTOS,
      descricao: 'Ver e decidir os pedidos de inscrição e de emissão de notas feitos no portal',
      papeis: ['fiscal', 'atendente'],
    },
  ],
  registrations: [uploadPurposes.add(COMPROVANTE)],
  hooks: [accountClosed.handler(retirarOsDaConta)],
  vocabulary: vocabulario,
};
