import { sql, type Tx } from '../../platform/index.js';
import { avisosDaUnificacao, type Contribuinte } from '../contribuintes/index.js';

/** How many accounts act for this person, or will as soon as they accept a procuração. */
function contasDe(tx: Tx, { cpfCnpj }: Contribuinte): Promise<number> {
  return tx.count(sql`(
    select conta_id::text from vinculo where cpf_cnpj = ${cpfCnpj} and situacao = 'ativo'
    union
    select coalesce(procurador_id::text, email) from procuracao
    where cpf_cnpj = ${cpfCnpj} and encerrada_em is null and valida_ate >= ${tx.hoje}) contas`);
}

const quantas = (contas: number, uma: string, varias: string) =>
  contas === 1 ? `Uma conta do portal ${uma}` : `${contas} contas do portal ${varias}`;

/** Accounts are tied to the document, so those of the record that stays gain, and the duplicate's lose. */
export const naUnificacao = [
  avisosDaUnificacao.add(async (tx, { principal, duplicado }) => {
    const [ganham, perdem] = [await contasDe(tx, principal), await contasDe(tx, duplicado)];
    const oQue = `os imóveis, débitos e documentos de ${duplicado.nome}`;
    return [
      ...(ganham
        ? [`${quantas(ganham, 'passará', 'passarão')} a ver ${oQue}, por ter acesso ao cadastro que fica.`]
        : []),
      ...(perdem ? [`${quantas(perdem, 'deixará', 'deixarão')} de ver ${oQue}, cujo documento sai do cadastro.`] : []),
    ];
  }),
];
