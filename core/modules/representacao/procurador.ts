import { sql, type Power, type Tx } from '../../platform/index.js';

/**
 * Whether the holder of one CPF or CNPJ acts today for another, with that power: through an account that is the holder's
 * own and has a procuração, or, for a person, that is linked to the other as its manager.
 */
export async function agePor(tx: Tx, cpfCnpj: string, representado: string, { codigo }: Power): Promise<boolean> {
  const conta = await tx.first(sql`
    select from vinculo v join usuario u on u.id = v.conta_id
    where v.cpf_cnpj = ${cpfCnpj} and v.situacao = 'ativo' and v.qualidade in ('titular', 'administrador') and u.ativo
      and (
        exists (
          select from procuracao p
          where p.procurador_id = v.conta_id and p.cpf_cnpj = ${representado} and p.encerrada_em is null
            and p.valida_ate >= ${tx.hoje} and jsonb_exists(p.poderes, ${codigo}))
        or length(v.cpf_cnpj) = 11 and exists (
          select from vinculo dela
          where dela.conta_id = v.conta_id and dela.cpf_cnpj = ${representado} and dela.situacao = 'ativo'))
    limit 1`);
  return conta !== undefined;
}
