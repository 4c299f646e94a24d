import { readFile } from 'node:fs/promises';
import { identificarRetornos, lerRetorno, type PagamentoDoRetorno } from '../../formats/febraban/index.js';
import {
  comparar,
  emLotes,
  formatarData,
  formatarReais,
  somar,
  somarContagens,
  type Centavos,
} from '../../kernel/index.js';
import {
  pathOfFile,
  sql,
  type Act,
  type ChunkResult,
  type Job,
  type Ocorrencia,
  type Run,
  type Tx,
} from '../../platform/index.js';
import { cobrancaPorChave, marcarComoPagas, numeroDoConvenio } from '../guias/index.js';
import { liquidar } from './liquidar.js';
import type { Destino } from './pagamento.js';
import { variacaoDe, type Baixa } from './releitura.js';
import { registrarRetorno } from './retorno.js';

const PAGAMENTOS_POR_TRECHO = 1000;

/** The three destinations are net of what the file moved among earlier payments, so they always sum to `total`. */
export interface ResumoDoRetorno extends Destino {
  /** New ones. */
  readonly pagamentos: number;
  readonly total: Centavos;
  readonly repetidos: number;
  readonly reaplicados: number;
  /** The file's returns, whether new or sent again. */
  readonly retornoIds: readonly string[];
}

type Processamento = Run<{ arquivoId: string }, ResumoDoRetorno>;
type Registro = { readonly retornoId: string; readonly lido: PagamentoDoRetorno };

const chaveDe = (retornoId: string, nsr: number) => `${retornoId} ${nsr}`;

async function soOsNovos(act: Act, registros: readonly Registro[]): Promise<Registro[]> {
  const conhecidos = await act.query<{ retornoId: string; nsr: number }>(sql`
    select p.* from unnest(${registros.map(({ retornoId }) => retornoId)}::uuid[], ${registros.map(({ lido }) => lido.nsr)}::int[]) r (id, nsr),
      lateral (select retorno_id, nsr from pagamento where retorno_id = r.id and nsr = r.nsr limit 1) p`);
  const vistos = new Set(conhecidos.map(({ retornoId, nsr }) => chaveDe(retornoId, nsr)));
  return registros.filter(({ retornoId, lido }) => {
    const chave = chaveDe(retornoId, lido.nsr);
    return !vistos.has(chave) && vistos.add(chave);
  });
}

function ocorrenciasDe({ pagamento, antes, depois, recusa }: Baixa): Ocorrencia[] {
  const { linha, valor, codigoBarras, pagoEm } = pagamento;
  if (antes) {
    const mensagem =
      `Chegou um pagamento anterior a este, de ${formatarReais(valor)} em ${formatarData(pagoEm)}, que foi reaplicado. ` +
      `O seu crédito passou de ${formatarReais(antes.credito)} a ${formatarReais(depois.credito)}.`;
    return [{ tipo: 'AVISO', referencia: codigoBarras, mensagem }];
  }
  if (depois.naoIdentificado === 0n) return [];
  const causa = recusa?.message ?? `O código ${codigoBarras} não é de nenhuma guia do município.`;
  return [
    {
      tipo: 'AVISO',
      referencia: `Linha ${linha}`,
      mensagem: `${causa} Os ${formatarReais(valor)} ficaram como não identificados.`,
    },
  ];
}

async function baixarTrecho(
  act: Act,
  resumo: ResumoDoRetorno,
  registros: readonly Registro[],
): Promise<ChunkResult<ResumoDoRetorno>> {
  const ineditos = await soOsNovos(act, registros);
  const cobrancas = await cobrancaPorChave(
    act,
    ineditos.map(({ lido }) => lido.codigoBarras),
  );
  const novos = ineditos.map(({ retornoId, lido }, indice) => ({
    retornoId,
    cobrancaId: cobrancas[indice]?.id ?? null,
    guiaId: cobrancas[indice]?.guiaId ?? null,
    ...lido,
  }));
  const baixas = await liquidar(act, { novos });
  await marcarComoPagas(
    act,
    novos.flatMap(({ cobrancaId }) => cobrancaId ?? []),
  );

  const state = somarContagens(resumo, {
    pagamentos: novos.length,
    total: somar(novos, ({ valor }) => valor),
    ...variacaoDe(baixas),
    repetidos: registros.length - novos.length,
    reaplicados: baixas.length - novos.length,
  });
  return { state, processed: registros.length, ocorrencias: baixas.flatMap(ocorrenciasDe) };
}

/** Checks the whole file and records its returns in one transaction, so a refusal leaves nothing behind. */
async function abrirArquivo(run: Processamento): Promise<Registro[]> {
  const { arquivoId } = run.input;
  const retornos = lerRetorno(await readFile(pathOfFile(run.session, arquivoId)));
  let registros: Registro[] = [];
  await run.chunk(async (act) => {
    registros = [];
    const ocorrencias: Ocorrencia[] = [];
    const retornoIds = new Set<string>();
    for (const retorno of retornos) {
      const { id: retornoId, avisos } = await registrarRetorno(act, retorno, arquivoId);
      retornoIds.add(retornoId);
      ocorrencias.push(
        ...avisos.map((mensagem): Ocorrencia => ({ tipo: 'AVISO', referencia: `NSA ${retorno.nsa}`, mensagem })),
      );
      for (const lido of retorno.pagamentos) registros.push({ retornoId, lido });
    }
    return { state: { ...run.state, retornoIds: [...retornoIds] }, total: registros.length, ocorrencias };
  });
  // In the order in which they were paid, so that none has to displace another of the same file.
  return registros.sort((a, b) => comparar(a.lido.pagoEm, b.lido.pagoEm));
}

/** Another day's file makes up for nothing, whatever its name. One that was no return at all is redone by any. */
async function chegouDepois(tx: Tx, { arquivoId }: { arquivoId: string }, baixas: readonly ResumoDoRetorno[]) {
  const recebidos = await tx.query<{ banco: string; numero: string; nsa: number }>(sql`
    select c.banco, c.numero, r.nsa from retorno r join convenio c on c.id = r.convenio_id
    where r.id = any(${baixas.flatMap(({ retornoIds }) => retornoIds)})`);
  return identificarRetornos(await readFile(pathOfFile(tx, arquivoId))).every(({ banco, convenio, nsa }) =>
    recebidos.some((um) => um.banco === banco && um.numero === numeroDoConvenio(convenio) && um.nsa === nsa),
  );
}

export const processarRetorno: Job<{ arquivoId: string }, ResumoDoRetorno> = {
  tipo: 'processarRetorno',
  queue: 'bank-files',
  permissao: 'retornos.processar',
  title: () => 'Baixa de um retorno bancário',
  isRedone: chegouDepois,
  initial: {
    pagamentos: 0,
    total: 0n,
    aplicado: 0n,
    credito: 0n,
    naoIdentificado: 0n,
    repetidos: 0,
    reaplicados: 0,
    retornoIds: [],
  },
  async run(run) {
    const lidos = run.state.pagamentos + run.state.repetidos;
    for await (const registros of emLotes(await abrirArquivo(run), PAGAMENTOS_POR_TRECHO, lidos)) {
      await run.chunk((act) => baixarTrecho(act, run.state, registros));
    }
  },
};
