import {
  dataNoFuso,
  deslocarMes,
  emLotes,
  escreverDinheiro,
  mesDe,
  somar,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import {
  continueAct,
  created,
  emit,
  insertRows,
  newId,
  read,
  recordChanges,
  sql,
  takeTurn,
  type Act,
  type Job,
  type Routine,
  type Session,
  type Tx,
} from '../../platform/index.js';
import { apurarMes, type MesApurado } from './apurar-mes.js';
import { SITUACOES, VER_ESTOQUE } from './itens.js';

/** An act that began before midnight belongs to that day, and may still be running. */
const ESPERA_APOS_O_MES_EM_MS = 3_600_000;
const INTERVALO_EM_SEGUNDOS = 12 * 3600;
const LINHAS_POR_VEZ = 20_000;

async function ultimoFechado(tx: Tx): Promise<Mes | null> {
  return (await tx.one<{ mes: Mes | null }>(sql`select max(mes) as mes from mes_do_estoque where fechado`)).mes;
}

async function primeiroEmAberto(tx: Tx): Promise<Mes | null> {
  const fechado = await ultimoFechado(tx);
  if (fechado) return deslocarMes(fechado, 1);
  const { dia } = await tx.one<{ dia: Data | null }>(sql`select min(inscrita_em) as dia from inscricao_em_divida`);
  return dia && mesDe(dia);
}

type Apuracao = MesApurado & { readonly fechado: boolean };

/** The first month that is not closed, from one snapshot. */
async function apurarOProximo(tx: Tx): Promise<Apuracao | undefined> {
  const atual = mesDe(dataNoFuso(new Date(tx.agora.getTime() - ESPERA_APOS_O_MES_EM_MS), tx.tenant.fuso));
  const mes = await primeiroEmAberto(tx);
  return mes && mes <= atual ? { ...(await apurarMes(tx, mes)), fechado: mes < atual } : undefined;
}

/** Does nothing if another has closed the month meanwhile. `aoFechar` runs before a closing is put on record. */
async function guardar(act: Act, apurado: Apuracao, aoFechar?: () => Promise<void>): Promise<void> {
  const { linhas, baixas, devedores, ...apuracao } = apurado;
  const { mes, fechado } = apuracao;
  await takeTurn(act, 'estoque');
  if (mes <= ((await ultimoFechado(act)) ?? '')) return;
  for (const tabela of [sql`baixa_da_divida`, sql`linha_do_estoque`, sql`mes_do_estoque`])
    await act.query(sql`delete from ${tabela} where not fechado`);
  await act.query(sql`delete from devedor_do_estoque`);

  const novas = {
    mes_do_estoque: [apuracao],
    linha_do_estoque: linhas.map((linha) => ({ ...linha, fechado })),
    baixa_da_divida: baixas.map((baixa) => ({ id: newId(), ...baixa, fechado })),
    devedor_do_estoque: devedores,
  };
  for (const [tabela, suas] of Object.entries<readonly object[]>(novas))
    for await (const lote of emLotes(suas, LINHAS_POR_VEZ)) await insertRows(act, tabela, lote);
  if (!fechado) return;

  await aoFechar?.();
  const saldo = somar(linhas, ({ item, principal, acrescimos }) => (item in SITUACOES ? principal + acrescimos : 0n));
  await recordChanges(act, [created('mes_do_estoque', { id: newId(), mes, saldo })]);
  await emit(act, 'estoque.fechado', [{ mes, saldo: escreverDinheiro(saldo) }]);
}

async function percorrer(session: Session, gravar: (apuracao: Apuracao) => Promise<void>, stop?: AbortSignal) {
  for (let continua = true; continua && !stop?.aborted;) {
    const apuracao = await read(session, apurarOProximo);
    if (apuracao) await gravar(apuracao);
    continua = apuracao?.fechado ?? false;
  }
}

/** Closes, oldest first, each month that has ended, and works out the current one again. It is safe to run at any time. */
export function fecharEstoque(session: Session, stop?: AbortSignal): Promise<void> {
  const gravar = (apuracao: Apuracao) =>
    continueAct(session, newId(), (act) => guardar(act, apuracao, () => act.describe({ tipo: 'fecharEstoque' })));
  return percorrer(session, gravar, stop);
}

export const acompanharEstoque: Routine = {
  nome: 'fecharEstoque',
  async run(session, _chave, stop) {
    await fecharEstoque(session, stop);
    return INTERVALO_EM_SEGUNDOS;
  },
};

/** The same, for whoever cannot wait for the routine. The months that are stored are its checkpoint. */
export const apurarEstoque: Job<object, null> = {
  tipo: 'apurarEstoque',
  queue: 'batches',
  permissao: VER_ESTOQUE,
  title: () => 'Apuração do estoque da dívida ativa',
  initial: null,
  run: (run) =>
    percorrer(run.session, (apuracao) =>
      run.chunk(async (act) => {
        await guardar(act, apuracao);
        return { state: null, processed: 1 };
      }),
    ),
};
