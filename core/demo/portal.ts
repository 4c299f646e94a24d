import { formatarCpfCnpj } from '../kernel/index.js';
import { temSaldo } from '../modules/debitos/index.js';
import { alterarPortal } from '../modules/portal/index.js';
import { perform, sql, type Session } from '../platform/index.js';

/** What to type in the portal's first page. */
export interface ImovelDeExemplo {
  inscricao: string;
  cpf: string;
}

/** Fills in the portal's texts, and picks a person's property that has a few debts to pay. */
export function prepararPortal(session: Session): Promise<ImovelDeExemplo> {
  return perform(session, { tipo: 'alterarPortal' }, async (act) => {
    const { inscricao, cpfCnpj } = await act.one<{ inscricao: string; cpfCnpj: string }>(sql`
      select i.inscricao, c.cpf_cnpj from imovel i
        join titularidade t on t.imovel_id = i.id and t.fim is null
        join contribuinte c on c.id = t.contribuinte_id and length(c.cpf_cnpj) = 11
        join debito d on d.origem_id = i.id and ${temSaldo(sql`d.id`)}
      group by i.inscricao, c.cpf_cnpj order by abs(count(*) - 5), i.inscricao limit 1`);
    const cpf = formatarCpfCnpj(cpfCnpj);
    await alterarPortal(act, {
      aviso: `Esta é uma demonstração, com pessoas fictícias. Experimente a inscrição ${inscricao} com o CPF ${cpf}.`,
      endereco: 'Praça de Exemplo, 100 - Centro',
      horario: 'Segunda a sexta, das 8h às 14h',
      email: 'tributos@prefeitura.example',
      encarregado: 'Ouvidoria do município (exemplo)',
      contatoDoEncarregado: 'privacidade@prefeitura.example',
    });
    return { inscricao, cpf };
  });
}
