import { readFile } from 'node:fs/promises';
import {
  agrupar,
  comparar,
  distintos,
  emLotes,
  formatarData,
  formatarReais,
  garantido,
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
  type Session,
  type Tx,
} from '../../platform/index.js';
import type { Convenio } from '../guias/index.js';
import { formatosDeRetorno, type FormatoDeRetorno, type LinhaPaga, type RetornoLido } from './formato-de-retorno.js';
import { contaNoRazao, type Destino, type Informe } from './pagamento.js';
import { receberPagamentos } from './receber.js';
import { variacaoDe, type Baixa } from './releitura.js';
import { registrarRetorno, type Retorno } from './retorno.js';

const PAGAMENTOS_POR_TRECHO = 1000;

/** The three destinations are net of what the file moved among earlier payments, so they always sum to `total`. */
export interface ResumoDoRetorno extends Destino {
  /** New ones. */
  readonly pagamentos: number;
  readonly total: Centavos;
  /** Already received: in a file sent before, or from the bank's API. */
  readonly repetidos: number;
  readonly reaplicados: number;
  /** The file's returns, whether new or sent again. */
  readonly retornoIds: readonly string[];
}

type Processamento = Run<{ arquivoId: string }, ResumoDoRetorno>;
type Grupo = {
  readonly lido: RetornoLido;
  readonly retorno: Retorno;
  readonly convenio: Convenio;
  readonly repetidas: ReadonlySet<number>;
};
type Registro = { readonly grupo: Grupo; readonly linha: LinhaPaga };

function ocorrenciasDe(
  formato: FormatoDeRetorno,
  { pagamento, uso, antes, depois, recusa, feitos }: Baixa,
): Ocorrencia[] {
  const { linha, valor, referencia, pagoEm, par } = pagamento;
  if (uso) {
    const vale = formatarReais(somar(feitos, (feito) => (feito.titularId ? feito.valor : 0n)));
    const mensagem = `A compensação de ${formatarReais(uso.valor)}, de ${formatarData(uso.dia)}, foi refeita e passou a valer ${vale}.`;
    return [{ tipo: 'AVISO', referencia, mensagem }];
  }
  if (antes) {
    const mensagem =
      `Chegou um pagamento anterior a este, de ${formatarReais(valor)} em ${formatarData(pagoEm)}, que foi reaplicado. ` +
      `O seu crédito passou de ${formatarReais(antes.credito)} a ${formatarReais(depois.credito)}.`;
    return [{ tipo: 'AVISO', referencia, mensagem }];
  }
  if (depois.naoIdentificado === 0n) return [];
  const causa = par
    ? 'A guia já tem um pagamento parecido, que pode ser este mesmo.'
    : (recusa?.message ??
      formato.semGuia?.(referencia) ??
      `O código ${referencia} não é de nenhuma guia do município.`);
  return [
    {
      tipo: 'AVISO',
      referencia: `Linha ${linha}`,
      mensagem: `${causa} Os ${formatarReais(valor)} ficaram como não identificados.`,
    },
  ];
}

async function informesDe(act: Act, formato: FormatoDeRetorno, registros: readonly Registro[]): Promise<Informe[]> {
  const informes: Informe[] = [];
  for (const [{ retorno, convenio, repetidas }, seus] of agrupar(registros, ({ grupo }) => grupo)) {
    const linhas = seus.map(({ linha }) => linha).filter(({ nsr }) => !repetidas.has(nsr));
    const destinos = await formato.destinos(act, linhas, convenio);
    linhas.forEach(({ nsr, linha, valor, tarifa, pagoEm, creditadoEm, referencia, canal, ...mais }, indice) => {
      const { agencia = '', autenticacao = '' } = mais;
      const doBanco = { nsr, linha, valor, tarifa, pagoEm, creditadoEm, referencia, canal, agencia, autenticacao };
      informes.push({
        origem: 'retorno',
        retornoId: retorno.id,
        convenioId: convenio.id,
        ...doBanco,
        ...destinos[indice],
      });
    });
  }
  return informes;
}

async function baixarTrecho(
  act: Act,
  resumo: ResumoDoRetorno,
  formato: FormatoDeRetorno,
  trecho: readonly Registro[],
): Promise<ChunkResult<ResumoDoRetorno>> {
  const baixas = await receberPagamentos(act, await informesDe(act, formato, trecho));
  const novos = baixas.filter(({ antes, pagamento }) => !antes && contaNoRazao(pagamento));
  const state = somarContagens(resumo, {
    pagamentos: novos.length,
    total: somar(novos, ({ pagamento }) => pagamento.valor),
    ...variacaoDe(baixas),
    repetidos: trecho.length - novos.length,
    reaplicados: baixas.filter(({ antes, uso }) => antes && !uso).length,
  });
  return { state, processed: trecho.length, ocorrencias: baixas.flatMap((baixa) => ocorrenciasDe(formato, baixa)) };
}

/** Records all of the file's returns in one transaction, so a refusal leaves nothing behind. */
async function registrarGrupos(run: Processamento, formato: FormatoDeRetorno, lidos: RetornoLido[]): Promise<Grupo[]> {
  const origem = { formato, arquivoId: run.input.arquivoId };
  let grupos: Grupo[] = [];
  await run.chunk(async (act) => {
    grupos = [];
    const ocorrencias: Ocorrencia[] = [];
    for (const lido of lidos) {
      const convenio = await formato.convenioDe(act, lido);
      const { retorno, repetidas, avisos } = await registrarRetorno(act, lido, convenio, origem);
      grupos.push({ lido, retorno, convenio, repetidas });
      for (const mensagem of avisos) ocorrencias.push({ tipo: 'AVISO', referencia: `NSA ${lido.nsa}`, mensagem });
    }
    const retornoIds = distintos(grupos.map(({ retorno }) => retorno.id));
    const total = lidos.reduce((soma, { pagamentos }) => soma + pagamentos.length, 0);
    return { state: { ...run.state, retornoIds }, total, ocorrencias };
  });
  return grupos;
}

async function abrir(session: Session, arquivoId: string) {
  const bytes = await readFile(pathOfFile(session, arquivoId));
  return { bytes, formato: garantido(formatosDeRetorno.of(session.app).findLast((um) => um.reconhece(bytes))) };
}

/** Another day's file makes up for nothing, whatever its name. One that was no return at all is redone by any. */
async function chegouDepois(tx: Tx, { arquivoId }: { arquivoId: string }, baixas: readonly ResumoDoRetorno[]) {
  const { bytes, formato } = await abrir(tx, arquivoId);
  const recebidos = await tx.query<{ banco: string; nsa: number; formato: string }>(sql`
    select c.banco, r.nsa, r.formato from retorno r join convenio c on c.id = r.convenio_id
    where r.id = any(${baixas.flatMap(({ retornoIds }) => retornoIds)})`);
  return formato
    .cabecalhos(bytes)
    .every(({ banco, nsa }) =>
      recebidos.some((um) => um.formato === formato.formato && um.banco === banco && um.nsa === nsa),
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
    const { bytes, formato } = await abrir(run.session, run.input.arquivoId);
    const grupos = await registrarGrupos(run, formato, formato.ler(bytes));
    // In the order in which they were paid, so that none has to displace another of the same file.
    const registros = grupos
      .flatMap((grupo) => grupo.lido.pagamentos.map((linha) => ({ grupo, linha })))
      .sort((a, b) => comparar(a.linha.pagoEm, b.linha.pagoEm));
    const lidos = run.state.pagamentos + run.state.repetidos;
    for await (const trecho of emLotes(registros, PAGAMENTOS_POR_TRECHO, lidos))
      await run.chunk((act) => baixarTrecho(act, run.state, formato, trecho));
    for (const { lido, retorno } of formato.concluir ? grupos : [])
      await run.chunk(async (act) => ({ state: run.state, ocorrencias: await formato.concluir?.(act, lido, retorno) }));
  },
};
