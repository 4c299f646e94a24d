import { sql, type Invariant } from '../../platform/index.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'aviso-igual-aos-debitos',
    regra: 'Os débitos de um aviso de cobrança somam o seu valor.',
    violations: sql`
      select a.id from aviso_de_cobranca a
      where a.valor is distinct from (select sum(valor) from debito_avisado where aviso_id = a.id)`,
  },
  {
    codigo: 'aviso-igual-a-guia',
    regra: 'A guia de um aviso de cobrança é do seu destinatário, e cobra o que ele lista.',
    violations: sql`
      select a.id from aviso_de_cobranca a join debito_avisado x on x.aviso_id = a.id join guia g on g.id = x.guia_id
      group by a.id, a.contribuinte_id, g.id, g.contribuinte_id, g.valor
      having sum(x.valor) <> g.valor or g.contribuinte_id is distinct from a.contribuinte_id`,
  },
];
