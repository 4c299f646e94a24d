// A foreign provider issues no NFS-e. Its customer does, under a number of its own, so the two documents share no number.
import { mesDe, normalizar } from '../../kernel/index.js';
import type { Parte } from '../../legislacao/index.js';
import { sql, type Sql } from '../../platform/index.js';
import type { NovaNota } from '../nfse/index.js';

export type Documento = Pick<NovaNota, 'numero' | 'emitidaEm'> & {
  readonly teor: Pick<NovaNota['teor'], 'prestador' | 'dps'>;
};

/** A provider's numbers start again when it changes issuer, so a match further off than this is another note. */
const DIAS_ENTRE_A_NOTA_E_A_DECLARADA = 180;

export const emitidaPertoDe = (instante: Date): Sql =>
  sql`abs(emitida_em::date - ${instante}::timestamptz::date) <= ${DIAS_ENTRE_A_NOTA_E_A_DECLARADA}`;

/** The notes that stand of what the same customer imported about then. */
export const importadasComo = ({ emitidaEm, teor: { dps } }: Documento): Sql => sql`
  cpf_cnpj_do_tomador = ${dps.tomador?.cpfCnpj} and cpf_cnpj_do_prestador is null and cancelamento_id is null
  and (mes = ${mesDe(dps.competencia)} or ${emitidaPertoDe(emitidaEm)})`;

const semPontuacao = (texto: string | null | undefined) => normalizar(texto ?? '').replace(/[^\p{L}\d]/gu, '');

export const mesmoEstrangeiro = (um: Parte, outro: Parte): boolean =>
  um.nif && outro.nif
    ? semPontuacao(um.nif) === semPontuacao(outro.nif)
    : semPontuacao(um.nome) === semPontuacao(outro.nome);

/** Only digits are declared, so `INV-2025-077` may have been typed as 2025077 or as 77. */
function cita(referencia: string | null | undefined, numero: bigint): boolean {
  const trechos = referencia?.match(/\d+/g) ?? [];
  return [trechos.join(''), trechos.at(-1)].some((digitos) => digitos && BigInt(digitos) === numero);
}

/** What shows that a national note is of a declared import: it cites the invoice, or has its month and price. */
export function indicioDeImportacao(nacional: Documento, declarada: Documento): 'fatura' | 'valor' | undefined {
  const [uma, outra] = [nacional.teor, declarada.teor];
  if (!mesmoEstrangeiro(uma.prestador, outra.prestador)) return undefined;
  if (cita(uma.dps.documentoDoPrestador, declarada.numero)) return 'fatura';
  const mesmoMes = mesDe(uma.dps.competencia) === mesDe(outra.dps.competencia);
  return mesmoMes && uma.dps.valorServicos === outra.dps.valorServicos ? 'valor' : undefined;
}
