import {
  abrirPlanilha,
  leiauteDe,
  lerMapa,
  linhasDeRejeitados,
  type Linha,
  type LinhaRejeitada,
} from '../../formats/planilha/index.js';
import { distintos, emLotes, indexar, semMascara, somarContagens, type Campo } from '../../kernel/index.js';
import {
  attachFile,
  CSV,
  pathOfFile,
  Scratch,
  takeTurn,
  type Act,
  type ChunkResult,
  type Job,
  type Ocorrencia,
  type Run,
} from '../../platform/index.js';
import { alterarContribuinte, incluirContribuintes } from '../contribuintes/index.js';
import { camposExtrasDe } from './campos-do-imovel.js';
import { colunasDoCadastro } from './colunas-do-cadastro.js';
import { lembrarMapa } from './mapas-lembrados.js';
import { PlanoDeImportacao } from './planejar-importacao.js';
import { gravarImoveis } from './salvar-imoveis.js';
import { trocarTitulares } from './titularidade.js';

const LINHAS_POR_LOTE = 2000;
const ARQUIVO_DE_REJEITADOS = 'rejeitados.csv';

export interface PedidoDeImportacao {
  arquivoId: string;
  /** The map's JSON, as it was given. */
  mapa: unknown;
  simular: boolean;
}

export interface ResumoDaImportacao {
  lidos: number;
  /** Every row accepted: the sum of the next three. */
  importados: number;
  criados: number;
  alterados: number;
  inalterados: number;
  rejeitados: number;
}

type Importacao = Run<PedidoDeImportacao, ResumoDaImportacao>;

const rejeitadasDe = (run: Importacao) => new Scratch<LinhaRejeitada>(run.tarefaId, 'rejeitadas');

/** Keeps in the database, not in memory, the line on which each inscrição came. */
async function planejar(
  run: Importacao,
  act: Act,
  extras: readonly Campo[],
  linhas: Linha[],
): Promise<PlanoDeImportacao> {
  const aceitas = new Scratch<number>(run.tarefaId, 'aceitas');
  const inscricoes = linhas.flatMap(({ valores }) => valores.inscricao ?? []);
  const vistas = new Map((await aceitas.find(act, inscricoes)).map(({ chave, dados }) => [chave, dados]));
  const jaVistas = vistas.size;
  // A dry run leaves nothing in the register for its later chunks to compare their inscrições with.
  const simuladas = new Scratch<string>(run.tarefaId, 'simuladas');
  const parecidas = run.input.simular ? await simuladas.find(act, distintos(inscricoes.map(semMascara))) : [];
  const plano = await PlanoDeImportacao.de(
    act,
    extras,
    linhas,
    vistas,
    parecidas.map(({ dados }) => dados),
  );
  const novas = [...vistas].slice(jaVistas);
  await aceitas.add(
    act,
    novas.map(([chave, dados]) => ({ chave, dados })),
  );
  if (run.input.simular) {
    const porChave = indexar(
      novas.map(([inscricao]) => inscricao),
      semMascara,
    );
    for (const { chave } of parecidas) porChave.delete(chave);
    await simuladas.add(
      act,
      [...porChave].map(([chave, dados]) => ({ chave, dados })),
    );
  }
  return plano;
}

async function importarLote(
  run: Importacao,
  act: Act,
  extras: readonly Campo[],
  linhas: Linha[],
): Promise<ChunkResult<ResumoDaImportacao>> {
  await takeTurn(act, 'importar-imoveis');
  const { gravacoes, pessoas, nomeadas, trocas, rejeitadas, avisos, contagem } = await planejar(
    run,
    act,
    extras,
    linhas,
  );
  if (!run.input.simular) {
    await incluirContribuintes(act, pessoas);
    for (const { id, nome } of nomeadas) await alterarContribuinte(act, id, { nome });
    await gravarImoveis(act, gravacoes);
    await trocarTitulares(act, trocas);
  }
  await rejeitadasDe(run).add(
    act,
    rejeitadas.map(({ numero, celulas, problemas }) => ({
      chave: String(numero).padStart(10, '0'),
      dados: { numero, celulas, problemas },
    })),
  );

  const erros = rejeitadas.flatMap(({ numero, problemas }) =>
    problemas.map(({ coluna, mensagem }): Ocorrencia => ({
      tipo: 'ERRO',
      referencia: `Linha ${numero}`,
      campo: coluna,
      mensagem,
    })),
  );
  const state = somarContagens(run.state, {
    ...contagem,
    lidos: linhas.length,
    importados: gravacoes.length,
    rejeitados: rejeitadas.length,
  });
  return { state, processed: linhas.length, ocorrencias: [...erros, ...avisos] };
}

export const importarImoveis: Job<PedidoDeImportacao, ResumoDaImportacao> = {
  tipo: 'importarImoveis',
  queue: 'batches',
  permissao: 'imoveis.importar',
  title: ({ simular }) => (simular ? 'Conferência de um cadastro de imóveis' : 'Importação de imóveis'),
  initial: { lidos: 0, importados: 0, criados: 0, alterados: 0, inalterados: 0, rejeitados: 0 },
  async run(run) {
    const { session, input } = run;
    const extras = await camposExtrasDe(session);
    const mapa = input.mapa === null ? undefined : lerMapa(input.mapa);
    const planilha = await abrirPlanilha(pathOfFile(session, input.arquivoId), colunasDoCadastro(extras), mapa);
    const avisos = planilha.avisos.map((mensagem): Ocorrencia => ({ tipo: 'AVISO', referencia: 'Arquivo', mensagem }));

    for await (const linhas of emLotes(planilha.linhas(), LINHAS_POR_LOTE, run.state.lidos)) {
      await run.chunk(async (act) => {
        const { ocorrencias = [], ...lote } = await importarLote(run, act, extras, linhas);
        if (mapa && run.state.lidos === 0) await lembrarMapa(act, leiauteDe(planilha.cabecalho), mapa);
        return {
          ...lote,
          total: planilha.totalDeLinhas,
          ocorrencias: [...(run.state.lidos === 0 ? avisos : []), ...ocorrencias],
        };
      });
    }
    if (run.state.rejeitados === 0) return;
    await attachFile(run, { nome: ARQUIVO_DE_REJEITADOS, tipo: CSV, permissao: this.permissao }, () =>
      linhasDeRejeitados(planilha.cabecalho, rejeitadasDe(run).all(session)),
    );
  },
};
