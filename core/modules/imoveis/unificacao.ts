import { sql, type Sql } from '../../platform/index.js';
import { avisosDaUnificacao, idsDoContribuinte, outrosLocais, pertences } from '../contribuintes/index.js';

const imoveisDe = (id: string): Sql =>
  sql`(select imovel_id from titularidade where contribuinte_id in ${idsDoContribuinte(id)} and fim is null)`;

export const naUnificacao = [
  outrosLocais.add((tx, ids) =>
    tx.query(sql`
      select c.principal_id as contribuinte_id, i.logradouro, i.numero
      from contribuinte c join titularidade t on t.contribuinte_id = c.id join imovel i on i.id = t.imovel_id
      where c.principal_id = any(${ids}) and t.fim is null`),
  ),
  pertences.add({
    rotulo: 'Imóveis',
    permissao: 'imoveis.ler',
    de: (tx, id) => tx.count(sql`imovel where id in ${imoveisDe(id)}`),
  }),
  avisosDaUnificacao.add(async (tx, { principal, duplicado }) => {
    const juntos = await tx.count(
      sql`imovel where id in ${imoveisDe(principal.id)} and id in ${imoveisDe(duplicado.id)}`,
    );
    return juntos > 0 ? ['Os dois são titulares de um mesmo imóvel, como costumam ser os parentes.'] : [];
  }),
];
