import { personalData, sql, type Module } from '../../platform/index.js';
import { formatosDeRetorno } from '../arrecadacao/index.js';
import { VER_SIMPLES, type DasPago } from './das-pago.js';
import { retornoDoSimples } from './retorno-do-simples.js';
import { simplesNacionalMigration } from './simples-nacional.migration.js';
import { SimplesNacionalResolver } from './simples-nacional.resolver.js';

export { BANCO_DO_BRASIL } from './convenio-do-simples.js';

/** The town's share of what companies pay in the Simples Nacional. */
export const simplesNacional: Module = {
  title: 'Pagamentos',
  migrations: [simplesNacionalMigration],
  resolvers: [SimplesNacionalResolver],
  permissions: [
    {
      codigo: VER_SIMPLES,
      descricao: 'Ver o que cada CNPJ pagou no Simples Nacional',
      papeis: ['fiscal', 'tesouraria'],
    },
  ],
  registrations: [formatosDeRetorno.add(retornoDoSimples)],
  personalData: [
    personalData<DasPago>({
      type: 'DasPago',
      kind: 'pagamentos',
      whose: (pagos) => sql`select id from contribuinte where cpf_cnpj = any(${pagos.map(({ cnpj }) => cnpj)})`,
    }),
  ],
};
