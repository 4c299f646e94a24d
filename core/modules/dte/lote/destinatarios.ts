import {
  distintos,
  encontrado,
  entradaInvalida,
  exigirSomenteUm,
  garantido,
  idsDe,
  lerCpfCnpj,
} from '../../../kernel/index.js';
import { sql, type Ocorrencia, type Session, type Tx } from '../../../platform/index.js';
import type { Contribuinte } from '../../contribuintes/index.js';
import { gruposDeDestinatarios, membrosDe } from './grupos.js';

const MAIOR_LISTA = 50_000;

export interface Destinatarios {
  readonly grupo?: string | null;
  readonly cpfCnpjs?: readonly string[] | null;
}

export const grupoDe = ({ app }: Session, codigo: string | null) =>
  gruposDeDestinatarios.of(app).find((grupo) => grupo.codigo === codigo);

export function conferirDestinatarios(session: Session, { grupo, cpfCnpjs }: Destinatarios): void {
  exigirSomenteUm({ grupo, cpfCnpjs });
  if (typeof grupo === 'string') encontrado(grupoDe(session, grupo), 'esse grupo', 'grupo');
  if (cpfCnpjs && (cpfCnpjs.length === 0 || cpfCnpjs.length > MAIOR_LISTA))
    throw entradaInvalida('cpfCnpjs', `Informe de 1 a ${MAIOR_LISTA.toLocaleString('pt-BR')} CPFs ou CNPJs.`);
}

async function daLista(tx: Tx, digitados: readonly string[]) {
  const lidos = distintos(digitados).map((digitado) => ({ digitado, documento: lerCpfCnpj(digitado) }));
  const pessoas = await tx.query<Pick<Contribuinte, 'cpfCnpj' | 'principalId'>>(sql`
    select cpf_cnpj, principal_id from contribuinte
    where cpf_cnpj = any(${lidos.flatMap(({ documento }) => documento ?? [])}) order by principal_id`);
  const conhecidos = new Set(pessoas.map(({ cpfCnpj }) => cpfCnpj));
  const ocorrencias = lidos.flatMap(({ digitado, documento }): Ocorrencia[] => {
    if (documento && conhecidos.has(documento)) return [];
    const mensagem = documento ? 'Não há contribuinte com este número.' : 'Não é um CPF nem um CNPJ válido.';
    return [{ tipo: 'ERRO', referencia: digitado.slice(0, 40), mensagem }];
  });
  return { ids: distintos(pessoas.map(({ principalId }) => principalId)), ocorrencias };
}

/** Each person's id, once and in order, and what in a list is nobody's. */
export async function acharDestinatarios(tx: Tx, { grupo = null, cpfCnpjs }: Destinatarios) {
  if (cpfCnpjs) return daLista(tx, cpfCnpjs);
  const membros = await tx.query<{ id: string }>(sql`${membrosDe(garantido(grupoDe(tx, grupo)))} order by 1`);
  return { ids: idsDe(membros), ocorrencias: [] };
}
