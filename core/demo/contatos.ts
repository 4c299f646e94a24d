import { normalizar } from '../kernel/index.js';
import { alterarContribuinte } from '../modules/contribuintes/index.js';
import { perform, sql, type Session } from '../platform/index.js';
import { CEP_DE_EXEMPLO } from './cadastro.js';
import { Sorteio } from './sorteio.js';

interface Morador {
  id: string;
  nome: string;
  logradouro: string;
  numero: string;
  bairro: string;
}

/** Whoever has a building lives in one, and most gave an e-mail. No telephone is invented: it could be somebody's. */
export function completarCadastros(session: Session): Promise<void> {
  const { nome: cidade, uf } = session.tenant;
  return perform(session, { tipo: 'alterarContribuinte', motivo: 'Recadastramento' }, async (act) => {
    const moradores = await act.query<Morador>(sql`
      select distinct on (c.id) c.id, c.nome, i.logradouro, i.numero, i.bairro
      from contribuinte c join titularidade t on t.contribuinte_id = c.id join imovel i on i.id = t.imovel_id
      where t.fim is null and i.area_construida > 0 and c.principal_id = c.id and c.enderecos = '[]'
      order by c.id, i.inscricao`);
    for (const { id, nome, ...rua } of moradores) {
      const email = `${normalizar(nome).split(' ').slice(0, 3).join('.')}@example.com`;
      await alterarContribuinte(act, id, {
        enderecos: [{ tipo: 'domicilio', ...rua, cep: CEP_DE_EXEMPLO, cidade, uf }],
        contatos: new Sorteio(nome).chance(70) ? [{ tipo: 'email', valor: email }] : undefined,
      });
    }
  });
}
