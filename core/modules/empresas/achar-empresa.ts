import { agrupar } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import type { Empresa } from './empresa.entity.js';

/** With its holder's name and number, as they are today. */
export type EmpresaIdentificada = Empresa & { readonly cpfCnpj: string | null; readonly nome: string };

const EMPRESAS = sql`
  select e.*, p.cpf_cnpj, p.nome from empresa e
  join contribuinte c on c.id = e.contribuinte_id join contribuinte p on p.id = c.principal_id`;

export const empresaIdentificada = (tx: Tx, id: string): Promise<EmpresaIdentificada | undefined> =>
  tx.first(sql`${EMPRESAS} where e.id = ${id}`);

/** Each number's inscrições: the active first, then the oldest. */
export async function empresasPorDocumento(
  tx: Tx,
  documentos: readonly string[],
): Promise<Map<string | null, EmpresaIdentificada[]>> {
  if (documentos.length === 0) return new Map();
  const empresas = await tx.query<EmpresaIdentificada>(sql`
    ${EMPRESAS} where p.cpf_cnpj = any(${documentos})
    order by e.situacao <> 'ativa', e.tipo in ('de_fora', 'avulso'), e.id`);
  return agrupar(empresas, ({ cpfCnpj }) => cpfCnpj);
}

/** Software writes an inscrição with any mask and padding. */
export const semMascaraNemZeros = (inscricao: string): string =>
  inscricao
    .replace(/[^0-9a-z]/gi, '')
    .replace(/^0+(?=.)/, '')
    .toUpperCase();

/** Among one number's inscrições, the one named, or else the first. */
export const escolherInscricao = <E extends Empresa>(
  empresas: readonly E[] = [],
  inscricao?: string | null,
): E | undefined =>
  empresas.find((empresa) => inscricao && semMascaraNemZeros(empresa.inscricao) === semMascaraNemZeros(inscricao)) ??
  empresas[0];
