import { anoDe, dataDe, entradaInvalida, formatarData, type Data } from '../../kernel/index.js';
import { attachFile, CSV, PDF, read, sql, type Job, type Session, type Tx } from '../../platform/index.js';
import { ultimoDiaFechado } from '../debitos/index.js';
import { arquivoContabil } from './contabilidade.csv.js';
import { linhasFechadas } from './linhas.js';
import { descreverPeriodo, exigirAteUmAno, exigirOrdem, type Periodo } from './periodo.js';
import { VER_TESOURARIA } from './permissoes.js';
import { planilhaDoResumo } from './resumo.csv.js';
import { nomesSemConta, resumoDe } from './resumo.js';
import { renderResumo } from './resumo.pdf.js';
import { arquivoDeTransparencia, publicacoesDoAno, type Publicacao } from './transparencia.js';

/** `avisar` takes what its reader must be told. */
type Conteudo = (session: Session, periodo: Periodo, avisar: (aviso: string) => void) => AsyncIterable<Buffer | string>;

/** A closed day never changes, so a long period is read a year at a time, with no transaction held between them. */
function anosDe({ de, ate }: Periodo): Periodo[] {
  return Array.from({ length: anoDe(ate) - anoDe(de) + 1 }, (_, n) => anoDe(de) + n).map((ano) => ({
    de: dataDe(ano, 1, 1),
    ate: ano === anoDe(ate) ? ate : dataDe(ano, 12, 31),
  }));
}

const contabil: Conteudo = (session, periodo, avisar) => {
  async function* anos() {
    for (const { de, ate } of anosDe(periodo)) {
      const linhas = await read(session, (tx) => linhasFechadas(tx, { de: de < periodo.de ? periodo.de : de, ate }));
      for (const nome of nomesSemConta(linhas)) avisar(`Saiu sem conta do PCASP: ${nome}.`);
      if (linhas.some(({ contasDeExemplo }) => contasDeExemplo))
        avisar('Há contas de exemplo no arquivo. Confirme-as com a contabilidade, no plano de contas.');
      yield linhas;
    }
  }
  return arquivoContabil(anos());
};

const transparencia: Conteudo = async function* (session, periodo) {
  const anos: Publicacao[][] = [];
  for (const ano of anosDe(periodo))
    anos.push(publicacoesDoAno(await read(session, (tx) => linhasFechadas(tx, ano)), ano.ate));
  yield* arquivoDeTransparencia(anos.flat().filter(({ ate }) => ate >= periodo.de));
};

const resumo = (escrever: (...dados: Parameters<typeof renderResumo>) => AsyncIterable<Buffer | string>): Conteudo =>
  async function* (session, periodo) {
    yield* await read(session, async (tx) => escrever(tx, await resumoDe(tx, periodo)));
  };

const ARQUIVOS = {
  resumo_pdf: { titulo: 'Resumo da arrecadação, em PDF', nome: 'resumo', conteudo: resumo(renderResumo) },
  resumo_csv: {
    titulo: 'Resumo da arrecadação, em CSV',
    nome: 'resumo',
    conteudo: resumo((_, dados) => planilhaDoResumo(dados)),
  },
  contabil: { titulo: 'Arquivo para a contabilidade', nome: 'contabil', conteudo: contabil },
  transparencia: { titulo: 'Arquivo para a transparência', nome: 'transparencia', conteudo: transparencia },
};
export type ArquivoDaTesouraria = keyof typeof ARQUIVOS;

export interface PedidoDeExportacao {
  arquivo: ArquivoDaTesouraria;
  de?: Data | null;
  ate?: Data | null;
}

export type Exportacao = Periodo & Pick<PedidoDeExportacao, 'arquivo'>;

/** The exports stop at the last closed day and, with no dates, hold every closed day. A summary is then of the last. */
export async function conferirExportacao(tx: Tx, { arquivo, de, ate }: PedidoDeExportacao): Promise<Exportacao> {
  const fechado = await ultimoDiaFechado(tx);
  if (de && ate) exigirOrdem({ de, ate });
  if (ARQUIVOS[arquivo].nome === 'resumo') {
    const fim = ate ?? (de ? tx.hoje : (fechado ?? tx.hoje));
    const pedido = { arquivo, de: de ?? fim, ate: fim };
    exigirAteUmAno(pedido);
    return pedido;
  }
  if (!fechado || (de && de > fechado)) {
    const situacao = fechado ? `O último dia fechado é ${formatarData(fechado)}.` : 'Nenhum dia foi fechado ainda.';
    throw entradaInvalida('de', `Este arquivo só leva dias fechados. ${situacao}`);
  }
  const fim = ate && ate < fechado ? ate : fechado;
  const { inicio } = await tx.one<{ inicio: Data }>(sql`select least(min(dia), ${fim}) as inicio from linha_fechada`);
  return { arquivo, de: de ?? inicio, ate: fim };
}

export const exportarTesouraria: Job<Exportacao, null> = {
  tipo: 'exportarTesouraria',
  queue: 'documents',
  permissao: VER_TESOURARIA,
  title: (pedido) => `${ARQUIVOS[pedido.arquivo].titulo}: ${descreverPeriodo(pedido)}`,
  initial: null,
  async run(run) {
    const { arquivo, de, ate } = run.input;
    const { nome, conteudo } = ARQUIVOS[arquivo];
    const [extensao, tipo] = arquivo === 'resumo_pdf' ? ['pdf', PDF] : ['csv', CSV];
    const descricao = { nome: `${nome}-${de === ate ? de : `${de}-a-${ate}`}.${extensao}`, tipo };
    const avisos = new Set<string>();
    await attachFile(run, { ...descricao, permissao: VER_TESOURARIA }, () =>
      conteudo(run.session, { de, ate }, (aviso) => avisos.add(aviso)),
    );
    if (avisos.size === 0) return;
    const ocorrencias = [...avisos].map((mensagem) => ({ tipo: 'AVISO' as const, referencia: 'PCASP', mensagem }));
    await run.chunk(() => Promise.resolve({ state: null, ocorrencias }));
  },
};
