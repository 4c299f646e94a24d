import { diasEntre, entradaInvalida, garantido, type Centavos, type Data } from '../../kernel/index.js';
import { FIRST_ID, read, sql, type Job, type Run, type Tx } from '../../platform/index.js';
import { convenioPorId } from '../guias/index.js';
import type { Vencimentos } from './formato-de-remessa.js';
import { gravarRemessa } from './gravar-remessa.js';
import { GERAR_REMESSAS } from './remessa.js';
import { convenioDeRemessas } from './sequencia.js';

/** It bounds an act, and at three segments each it fits one CNAB 240 lot. */
const ITENS_POR_ARQUIVO = 20_000;
const DIAS_DE_VENCIMENTOS = 92;

export interface PedidoDeRemessa {
  convenioId: string;
  vencimentoDe?: Data | null;
  vencimentoAte?: Data | null;
  itensPorArquivo?: number | null;
}

interface Entrada {
  readonly convenioId: string;
  readonly vencimentos: Vencimentos | null;
  readonly itensPorArquivo: number;
}

export interface ResumoDasRemessas {
  readonly remessaIds: readonly string[];
  readonly itens: number;
  readonly total: Centavos;
  /** Could not be written. */
  readonly deFora: number;
  /** Where each of the two steps has got to; null once it is over. */
  readonly reunidoAte: string | null;
  readonly gravadoAte: string | null;
}

function lerVencimentos(hoje: Data, { vencimentoDe, vencimentoAte: ate }: PedidoDeRemessa): Vencimentos {
  if (!ate) throw entradaInvalida('vencimentoAte', 'Informe até que vencimento vão os débitos.');
  const de = vencimentoDe ?? hoje;
  if (de < hoje) throw entradaInvalida('vencimentoDe', 'O banco não debita em data passada. Comece de hoje em diante.');
  if (ate < de) throw entradaInvalida('vencimentoAte', 'O último vencimento vem antes do primeiro.');
  if (diasEntre(de, ate) > DIAS_DE_VENCIMENTOS)
    throw entradaInvalida('vencimentoAte', 'Uma remessa pede até três meses de vencimentos.');
  return { de, ate };
}

export async function conferirPedidoDeRemessa(tx: Tx, pedido: PedidoDeRemessa): Promise<Entrada> {
  const { convenio, formato } = await convenioDeRemessas(tx, pedido.convenioId);
  const itensPorArquivo = pedido.itensPorArquivo ?? ITENS_POR_ARQUIVO;
  if (itensPorArquivo < 1 || itensPorArquivo > ITENS_POR_ARQUIVO)
    throw entradaInvalida('itensPorArquivo', 'Um arquivo leva de 1 a 20.000 instruções.');
  const comPeriodo = Boolean(pedido.vencimentoDe ?? pedido.vencimentoAte);
  if (comPeriodo && !formato.porVencimento)
    throw entradaInvalida(
      'vencimentoAte',
      'A remessa deste convênio leva tudo o que aguarda. Não informe vencimentos.',
    );
  return { convenioId: convenio.id, vencimentos: comPeriodo ? lerVencimentos(tx.hoje, pedido) : null, itensPorArquivo };
}

async function reunir(run: Run<Entrada, ResumoDasRemessas>, vencimentos: Vencimentos): Promise<void> {
  while (run.state.reunidoAte) {
    await run.chunk(async (act) => {
      const { convenio, formato } = await convenioDeRemessas(act, run.input.convenioId);
      const depoisDe = garantido(run.state.reunidoAte);
      const reunidoAte = await garantido(formato.porVencimento).reunir(act, convenio, vencimentos, depoisDe);
      return { state: { ...run.state, reunidoAte } };
    });
  }
}

async function gravar(run: Run<Entrada, ResumoDasRemessas>): Promise<void> {
  const { convenioId, itensPorArquivo: limite } = run.input;
  while (run.state.gravadoAte) {
    await run.chunk(async (act) => {
      const { remessaIds, itens, total, deFora, gravadoAte } = run.state;
      const depoisDe = garantido(gravadoAte);
      const faltam = await act.count(
        sql`cobranca where convenio_id = ${convenioId} and instrucao is not null and id > ${depoisDe}`,
      );
      const { remessa, ultimo, ocorrencias } = await gravarRemessa(act, { convenioId, depoisDe, limite });
      const state = {
        ...run.state,
        remessaIds: remessa ? [...remessaIds, remessa.id] : remessaIds,
        itens: itens + (remessa?.quantidade ?? 0),
        total: total + (remessa?.total ?? 0n),
        deFora: deFora + ocorrencias.length,
        // What arrives meanwhile waits for the next remessa, and does not make a trail of tiny files.
        gravadoAte: faltam > limite ? ultimo : null,
      };
      const processed = (remessa?.quantidade ?? 0) + ocorrencias.length;
      return { state, processed, total: itens + deFora + faltam, ocorrencias };
    });
  }
}

export const gerarRemessa: Job<Entrada, ResumoDasRemessas> = {
  tipo: 'gerarRemessa',
  queue: 'bank-files',
  permissao: GERAR_REMESSAS,
  async title({ convenioId }, session) {
    const { numero, banco } = garantido((await read(session, (tx) => convenioPorId(tx, [convenioId])))[0]);
    return `Remessa do convênio ${numero} do banco ${banco}`;
  },
  initial: { remessaIds: [], itens: 0, total: 0n, deFora: 0, reunidoAte: FIRST_ID, gravadoAte: FIRST_ID },
  async run(run) {
    if (run.input.vencimentos) await reunir(run, run.input.vencimentos);
    await gravar(run);
  },
};
