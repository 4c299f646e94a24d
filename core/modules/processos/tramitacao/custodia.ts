// Where a case is, and with whom.
import { distintos, encontrado, entradaInvalida, fimDoPrazo, type Data, type Prazo } from '../../../kernel/index.js';
import type { Etapa } from '../../../legislacao/index.js';
import { sql, takeTurn, type Act, type Tx } from '../../../platform/index.js';
import { regrasDe } from '../../parametros/index.js';
import { TRAMITAR } from '../permissoes.js';
import { moverProcesso, travarProcessos, type Processo } from '../processo.js';
import { estaApto, lerServidores, servidorPorId, setorPorId, type Servidor } from '../servidores.js';

export type Custodia = Pick<Processo, 'setorId' | 'responsavelId' | 'fila'>;

export interface Destino {
  readonly setorId?: string | null;
  readonly responsavelId?: string | null;
  /** To whoever has the fewest cases. By default, as the step says. */
  readonly porCarga?: boolean | null;
  /** Those to whom it must not go by workload, such as whoever decided it before. */
  readonly impedidos?: readonly string[];
}

export const prazoDesdeHoje = async (tx: Tx, prazo: Prazo | null): Promise<Data | null> =>
  prazo && fimDoPrazo((await regrasDe(tx)).calendario, tx.hoje, prazo);

/** Someone who is active, and may act in a step with that permission. */
export async function exigirApto(tx: Tx, id: string, permissao: string | null, campo: string): Promise<Servidor> {
  const { nome } = encontrado((await servidorPorId(tx, [id]))[0], 'o servidor', campo);
  const [apto] = await lerServidores(tx, sql`u.id = ${id} and ${estaApto(permissao)}`);
  if (apto) return apto;
  throw entradaInvalida(campo, `${nome} está inativo, ou não tem a permissão "${permissao ?? TRAMITAR}".`);
}

/** A sector where nobody holds the step's permission would read the case, and could not even send it back. */
export async function exigirQuemAja(tx: Tx, setorId: string, permissao: string): Promise<void> {
  if ((await lerServidores(tx, sql`u.setor_id = ${setorId} and ${estaApto(permissao)}`)).length > 0) return;
  throw entradaInvalida('setorId', `Ninguém desse setor tem a permissão "${permissao}", que esta etapa exige.`);
}

/** Cases that arrive together take turns, or all would go to the same person. */
async function menosOcupado(act: Act, permissao: string | null, { setorId, impedidos = [] }: Destino) {
  await takeTurn(act, 'distribuicao');
  const doSetor = setorId ? sql`u.setor_id = ${setorId}` : sql`true`;
  return (
    await lerServidores(act, sql`${estaApto(permissao)} and ${doSetor} and u.id <> all(${impedidos}::uuid[])`)
  )[0];
}

/** With nobody fit to get it by workload, it waits in the inbox. */
export async function custodiaPara(act: Act, etapa: Etapa, destino: Destino = {}): Promise<Custodia> {
  const { permissao } = etapa;
  if (destino.setorId) encontrado((await setorPorId(act, [destino.setorId]))[0], 'o setor', 'setorId');
  const indicado = destino.responsavelId
    ? await exigirApto(act, destino.responsavelId, permissao, 'responsavelId')
    : null;
  if (indicado && destino.setorId && indicado.setorId !== destino.setorId)
    throw entradaInvalida('responsavelId', `${indicado.nome} não trabalha nesse setor.`);
  const setorId = destino.setorId ?? indicado?.setorId ?? etapa.setorId;
  const porCarga = !indicado && (destino.porCarga ?? etapa.porCarga);
  const responsavel = porCarga ? await menosOcupado(act, permissao, { ...destino, setorId }) : indicado;
  const fila = setorId ? `setor:${setorId}` : `permissao:${permissao ?? TRAMITAR}`;
  return { setorId, responsavelId: responsavel?.id ?? null, fila };
}

/** `Tributação, com Ana`, or nothing while it is anybody's. */
export async function descreverCustodia(tx: Tx, { setorId, responsavelId }: Custodia): Promise<string> {
  const [setor] = setorId ? await setorPorId(tx, [setorId]) : [];
  const [pessoa] = responsavelId ? await servidorPorId(tx, [responsavelId]) : [];
  return [setor?.nome, pessoa?.nome].filter(Boolean).join(', com ');
}

/** Hands over a locked case, with those joined to it. Whoever could take it keeps the right to read it. */
export async function entregarProcesso(
  act: Act,
  processo: Processo,
  novos: Custodia & Partial<Processo>,
): Promise<void> {
  const { setorId, responsavelId, fila } = novos;
  const acessosDe = ({ acessos }: Processo) => distintos([...acessos, fila]);
  await moverProcesso(act, processo, { ...novos, acessos: acessosDe(processo) });
  for (const apenso of await travarProcessos(act, sql`t.principal_id = ${processo.id}`))
    await moverProcesso(act, apenso, { setorId, responsavelId, fila, acessos: acessosDe(apenso) });
}
