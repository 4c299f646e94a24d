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

export interface ContaQueRepresenta {
  readonly email: string | null;
  /** Only once its owner has confirmed it. */
  readonly celular: string | null;
}

/** The accounts that act today for any of these contribuintes, by a vínculo or by a procuração with that power. */
export function contasQueRepresentam(
  tx: Tx,
  contribuinteIds: readonly string[],
  { codigo }: Power,
): Promise<ContaQueRepresenta[]> {
  const documentos = sql`array(
    select cpf_cnpj from contribuinte where id = any(array(select principal_id from contribuinte where id = any(${contribuinteIds}))))`;
  return tx.query(sql`
    select email, case when celular_confirmado_em is not null then celular end as celular from usuario
    where ativo and id = any(array(
      select conta_id from vinculo where cpf_cnpj = any(${documentos}) and situacao = 'ativo'
      union
      select procurador_id from procuracao where cpf_cnpj = any(${documentos}) and encerrada_em is null
        and valida_ate >= ${tx.hoje} and jsonb_exists(poderes, ${codigo})))`);
}
