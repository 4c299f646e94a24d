import {
  distintos,
  encontrado,
  entradaInvalida,
  exigirSomenteUm,
  garantido,
  idsDe,
  lerCpfCnpj,
} from '../../../kernel/index.js';
import { Scratch, sql, type Act, type Job, type Ocorrencia, type Run, type Tx } from '../../../platform/index.js';
import { contribuintesPorDocumento } from '../../contribuintes/index.js';
import { comunicadoPorId } from '../comunicacao.js';
import { entregar, redigirComunicado, type PedidoDeComunicado } from '../enviar.js';
import { ENVIAR_PELO_DTE } from '../permissoes.js';
import { gruposDeDestinatarios, membrosDe } from './grupos.js';

const POR_TRECHO = 1000;
const MAIOR_LISTA = 50_000;

export interface Destinatarios {
  readonly grupo?: string | null;
  readonly cpfCnpjs?: readonly string[] | null;
}

interface Envio extends Destinatarios {
  readonly comunicadoId: string;
}

interface Andamento {
  /** `null` until the addressees have been chosen. */
  readonly trechos: number | null;
  readonly feitos: number;
}

const grupoDe = (tx: Tx, codigo: string) =>
  encontrado(
    gruposDeDestinatarios.of(tx.app).find((grupo) => grupo.codigo === codigo),
    'esse grupo',
    'grupo',
  );

export async function prepararEnvio(act: Act, pedido: PedidoDeComunicado & Destinatarios): Promise<Envio> {
  const { grupo, cpfCnpjs } = pedido;
  const { id } = await redigirComunicado(act, pedido, true);
  exigirSomenteUm({ grupo, cpfCnpjs });
  if (typeof grupo === 'string') grupoDe(act, grupo);
  if (cpfCnpjs && (cpfCnpjs.length === 0 || cpfCnpjs.length > MAIOR_LISTA))
    throw entradaInvalida('cpfCnpjs', `Informe de 1 a ${MAIOR_LISTA.toLocaleString('pt-BR')} CPFs ou CNPJs.`);
  return { comunicadoId: id, grupo, cpfCnpjs };
}

async function daLista(tx: Tx, digitados: readonly string[]) {
  const lidos = distintos(digitados).map((digitado) => ({ digitado, documento: lerCpfCnpj(digitado) }));
  const pessoas = await contribuintesPorDocumento(
    tx,
    lidos.flatMap(({ documento }) => documento ?? []),
  );
  const conhecidos = new Set(pessoas.map(({ cpfCnpj }) => cpfCnpj));
  const ocorrencias = lidos.flatMap(({ digitado, documento }): Ocorrencia[] => {
    if (documento && conhecidos.has(documento)) return [];
    const mensagem = documento ? 'Não há contribuinte com este número.' : 'Não é um CPF nem um CNPJ válido.';
    return [{ tipo: 'ERRO', referencia: digitado.slice(0, 40), mensagem }];
  });
  return { ids: distintos(pessoas.map(({ principalId }) => principalId)), ocorrencias };
}

const filaDe = (run: Run<Envio, Andamento>) => new Scratch<string[]>(run.tarefaId, 'trechos');

async function escolher(run: Run<Envio, Andamento>, act: Act) {
  const { grupo, cpfCnpjs } = run.input;
  const { ids, ocorrencias } = cpfCnpjs
    ? await daLista(act, cpfCnpjs)
    : { ids: idsDe(await act.query<{ id: string }>(membrosDe(grupoDe(act, garantido(grupo))))), ocorrencias: [] };
  const trechos = Array.from({ length: Math.ceil(ids.length / POR_TRECHO) }, (_, indice) => ({
    chave: String(indice),
    dados: ids.slice(indice * POR_TRECHO, (indice + 1) * POR_TRECHO),
  }));
  await filaDe(run).add(act, trechos);
  return { state: { trechos: trechos.length, feitos: 0 }, total: ids.length, ocorrencias };
}

async function entregarTrecho(run: Run<Envio, Andamento>, act: Act) {
  const { dados: ids } = garantido((await filaDe(run).find(act, [String(run.state.feitos)]))[0]);
  const comunicado = garantido((await comunicadoPorId(act, [run.input.comunicadoId]))[0]);
  // Two of them may have been merged since they were chosen.
  const pessoas = await act.query<{ contribuinteId: string }>(sql`
    select distinct c.principal_id as contribuinte_id from contribuinte c
    where c.id = any(${ids}) and not exists (
      select from contribuinte mesmo join comunicacao t on t.contribuinte_id = mesmo.id
      where mesmo.principal_id = c.principal_id and t.comunicado_id = ${comunicado.id})`);
  await entregar(
    act,
    pessoas.map(({ contribuinteId }) => ({ comunicado, contribuinteId })),
  );
  return { state: { ...run.state, feitos: run.state.feitos + 1 }, processed: ids.length };
}

export const enviarComunicado: Job<Envio, Andamento> = {
  tipo: 'enviarComunicado',
  queue: 'batches',
  permissao: ENVIAR_PELO_DTE,
  // Not its subject, which another sector may have no right to.
  title: () => 'Envio de comunicado pelo DT-e',
  isRedone: () => Promise.resolve(false),
  initial: { trechos: null, feitos: 0 },
  async run(run) {
    if (run.state.trechos === null) await run.chunk((act) => escolher(run, act));
    while (run.state.feitos < garantido(run.state.trechos)) await run.chunk((act) => entregarTrecho(run, act));
  },
};
