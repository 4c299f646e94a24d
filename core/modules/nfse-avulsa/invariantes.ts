import { sql, type Invariant } from '../../platform/index.js';

export const invariantes: Invariant[] = [
  {
    codigo: 'avulsa-so-depois-de-paga',
    regra: 'Cada nota avulsa vem de um pedido, e o seu ISS, se devido aqui, foi lançado e pago.',
    // A payment that was reversed after the release still counts: the note stands, and the debt is open again.
    violations: sql`
      select n.id from nfse n left join pedido_de_nota_avulsa p on p.nfse_id = n.id left join debito d on d.id = p.debito_id
      where n.origem = 'avulsa' and (p.id is null or n.recolhimento = 'antecipado' and n.iss > 0 and (
        d.valor is distinct from n.iss or n.iss > (
          select coalesce(-sum(valor), 0) from movimento where debito_id = d.id and componente = 'principal'
            and estorno_de is null and tipo not in ('lancamento', 'cancelamento'))))`,
  },
  {
    codigo: 'avulsa-e-lancamento-juntos',
    regra: 'O ISS de um pedido encerrado, ou de uma nota avulsa cancelada, foi cancelado; o de uma nota em vigor, não.',
    violations: sql`
      select t.id from pedido_de_nota_avulsa t join debito d on d.id = t.debito_id join lancamento l on l.id = d.lancamento_id
      left join nfse n on n.id = t.nfse_id
      where t.situacao <> 'aguardando_pagamento'
        and (l.cancelamento_id is null) <> (n.id is not null and n.cancelamento_id is null)`,
  },
];
