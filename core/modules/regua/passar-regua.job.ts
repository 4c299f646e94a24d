import { formatarData, garantido, Recusa, type Data } from '../../kernel/index.js';
import {
  emit,
  insertRows,
  newId,
  Scratch,
  sql,
  takeTurn,
  type Act,
  type ChunkResult,
  type Job,
  type Run,
  type Tx,
} from '../../platform/index.js';
import { travarDebitos } from '../debitos/index.js';
import { trechosDaNoite } from './candidatos.js';
import { darPasso } from './dar-passo.js';
import { ETAPAS } from './etapas.js';
import { ETAPA_VAZIA, somarItens, type NovoItem, type TotaisDaEtapa } from './passagem.js';
import { configuracao, EM_ORDEM, GERIR_REGUA, porEtapa, type NomeDaEtapa } from './regua.js';

/** Every step of a chunk runs under its locks, and a run that somebody asked for shares the day with the counter. */
const DEBITOS_POR_TRECHO = { deNoite: 500, deDia: 100 };

export interface PedidoDePassagem {
  passagemId: string;
  dia: Data;
  simular: boolean;
  reexaminar: boolean;
  noturna: boolean;
}

export interface AndamentoDaPassagem {
  etapas: Record<NomeDaEtapa, TotaisDaEtapa>;
  /** `null` until the debts have been chosen. */
  trechos: number | null;
  feitos: number;
  concluida: boolean;
}

type Passagem = Run<PedidoDePassagem, AndamentoDaPassagem>;
type Trecho = Promise<ChunkResult<AndamentoDaPassagem>>;

const filaDe = (run: Passagem) => new Scratch<string[]>(run.tarefaId, 'trechos');

async function escolher(run: Passagem, act: Act): Trecho {
  const trechos = await trechosDaNoite(
    act,
    await configuracao.read(act),
    DEBITOS_POR_TRECHO[run.input.noturna ? 'deNoite' : 'deDia'],
  );
  await filaDe(run).add(
    act,
    trechos.map((dados, indice) => ({ chave: String(indice), dados })),
  );
  return {
    state: { ...run.state, trechos: trechos.length },
    total: trechos.reduce((soma, ids) => soma + ids.length, 0),
  };
}

/** A dry run is this same work, undone: so it also meets each step's own checks, and what one step hands to the next. */
async function passarTrecho(run: Passagem, act: Act): Trecho {
  const { passagemId, simular, reexaminar } = run.input;
  const regua = await configuracao.read(act);
  if (!simular && !regua.primeiraNoite) return { state: { ...run.state, trechos: run.state.feitos } };
  const { dados: debitoIds } = garantido((await filaDe(run).find(act, [String(run.state.feitos)]))[0]);

  async function darOsPassos(): Promise<NovoItem[]> {
    await travarDebitos(act, debitoIds);
    const itens: NovoItem[] = [];
    for (const etapa of EM_ORDEM)
      itens.push(...(await darPasso(act, { regua, etapa, reexaminar, simular }, debitoIds)));
    return itens;
  }
  const itens = await act.attempt(darOsPassos, () => !simular);
  await insertRows(
    act,
    'item_da_passagem',
    itens.map((item) => ({ id: newId(), passagemId, ...item })),
  );
  const etapas = porEtapa((etapa) =>
    somarItens(
      run.state.etapas[etapa],
      itens.filter((item) => item.etapa === etapa),
    ),
  );
  return { state: { ...run.state, etapas, feitos: run.state.feitos + 1 }, processed: debitoIds.length };
}

/** What is passed over comes back every night, so only the latest run of each kind keeps those rows. */
async function concluir({ input: { passagemId, dia, simular }, state }: Passagem, act: Act): Trecho {
  await act.query(sql`
    delete from item_da_passagem where (${simular} or desfecho = 'passado') and passagem_id in (
      select id from passagem_da_regua where simulada = ${simular} and id < ${passagemId} order by id desc limit 10)`);
  if (!simular) {
    const debitos = porEtapa((etapa) => state.etapas[etapa].feito.debitos);
    for (const etapa of EM_ORDEM) if (debitos[etapa] > 0) await ETAPAS[etapa].concluir?.(act);
    await emit(act, 'regua.passou', [{ passagemId, dia, debitos }]);
  }
  return { state: { ...state, concluida: true } };
}

export const passarRegua: Job<PedidoDePassagem, AndamentoDaPassagem> = {
  tipo: 'passarRegua',
  queue: 'batches',
  permissao: GERIR_REGUA,
  title: ({ dia }) => `Régua de cobrança de ${formatarData(dia)}`,
  // Each run takes whatever is due, so any later one does a failed one's work.
  isRedone: () => Promise.resolve(true),
  initial: { etapas: porEtapa(() => ETAPA_VAZIA), trechos: null, feitos: 0, concluida: false },
  async run(run) {
    if (run.state.trechos === null) await run.chunk((act) => escolher(run, act));
    while (run.state.feitos < garantido(run.state.trechos)) await run.chunk((act) => passarTrecho(run, act));
    if (!run.state.concluida) await run.chunk((act) => concluir(run, act));
  },
};

export const simularRegua: typeof passarRegua = {
  ...passarRegua,
  tipo: 'simularRegua',
  title: ({ dia }) => `Simulação da régua de cobrança de ${formatarData(dia)}`,
};

/** Makes the runs of one kind start in turn, and says whether one is under way. */
export async function haUmaEmCurso(tx: Tx, { tipo }: typeof passarRegua): Promise<boolean> {
  await takeTurn(tx, tipo);
  return (await tx.count(sql`tarefa where tipo = ${tipo} and estado in ('PENDENTE', 'EXECUTANDO')`)) > 0;
}

/** Puts a run on record, and gives its Tarefa's input. */
export async function abrirPassagem(
  act: Act,
  pedido: { simular?: boolean; reexaminar?: boolean | null; noite?: Data },
): Promise<PedidoDePassagem> {
  const { simular = false, noite = null } = pedido;
  if (!simular && !(await configuracao.read(act)).primeiraNoite)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'A régua de cobrança está desligada. Simule-a e, se estiver de acordo, ligue-a.',
    );
  if (await haUmaEmCurso(act, simular ? simularRegua : passarRegua))
    throw new Recusa('CONFLITO', `${simular ? 'Uma simulação' : 'A régua'} já está em curso. Espere que termine.`);
  const passagemId = newId();
  await insertRows(act, 'passagem_da_regua', [
    { id: passagemId, atoId: act.atoId, dia: act.hoje, noite, simulada: simular },
  ]);
  return { passagemId, dia: act.hoje, simular, reexaminar: pedido.reexaminar ?? false, noturna: noite !== null };
}
