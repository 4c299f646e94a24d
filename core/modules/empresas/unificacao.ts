import { sql, type Sql } from '../../platform/index.js';
import { avisosDaUnificacao, idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { VER_EMPRESAS } from './empresa.entity.js';

const empresasDe = (id: string): Sql => sql`empresa where contribuinte_id in ${idsDoContribuinte(id)}`;
const sociedadesDe = (id: string): Sql => sql`socio where contribuinte_id in ${idsDoContribuinte(id)} and fim is null`;

export const naUnificacao = [
  pertences.add({ rotulo: 'Inscrições municipais', permissao: VER_EMPRESAS, de: (tx, id) => tx.count(empresasDe(id)) }),
  pertences.add({ rotulo: 'Sociedades', permissao: VER_EMPRESAS, de: (tx, id) => tx.count(sociedadesDe(id)) }),
  avisosDaUnificacao.add(async (tx, { principal, duplicado }) => {
    const avisos: string[] = [];
    if (duplicado.cpfCnpj && (await tx.count(empresasDe(duplicado.id))) > 0) {
      avisos.push(
        `${duplicado.nome} tem inscrição no cadastro econômico, que passará a emitir com o nome e o documento do cadastro que fica. As notas já emitidas não mudam.`,
      );
    }
    const juntos = sql`${sociedadesDe(principal.id)} and empresa_id in (select empresa_id from ${sociedadesDe(duplicado.id)})`;
    if ((await tx.count(juntos)) > 0)
      avisos.push('Os dois são sócios de uma mesma empresa, o que indica duas pessoas.');
    return avisos;
  }),
];
