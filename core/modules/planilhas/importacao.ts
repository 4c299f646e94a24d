import {
  abrirPlanilha,
  leiauteDe,
  lerMapa,
  linhasDeRejeitados,
  type CampoDaPlanilha,
  type Linha,
  type LinhaRejeitada,
} from '../../formats/planilha/index.js';
import { emLotes, somarContagens } from '../../kernel/index.js';
import {
  attachFile,
  CSV,
  enumOf,
  pathOfFile,
  Registry,
  Scratch,
  takeTurn,
  type Act,
  type ChunkResult,
  type Job,
  type Ocorrencia,
  type Run,
  type Session,
} from '../../platform/index.js';
import { lembrarMapa } from './mapas-lembrados.js';

const LINHAS_POR_LOTE = 2000;
const ARQUIVO_DE_REJEITADOS = 'rejeitados.csv';

const CADASTROS = { imoveis: 'O cadastro imobiliário.', empresas: 'O cadastro econômico.' };
export type Cadastro = keyof typeof CADASTROS;
export const CadastroEnum = enumOf('CadastroImportavel', 'Um cadastro que se carrega de uma planilha.', CADASTROS);

export interface Pedido {
  arquivoId: string;
  /** The map's JSON, as it was given. */
  mapa: unknown;
  simular: boolean;
}

export interface Resumo {
  lidos: number;
  /** Every row accepted: the sum of the next three. */
  importados: number;
  criados: number;
  alterados: number;
  inalterados: number;
  rejeitados: number;
}

export interface Lote {
  readonly tarefaId: string;
  readonly simular: boolean;
  /** Those that could not be read come too, with their problems. */
  readonly linhas: Linha[];
}

export interface LoteImportado {
  readonly rejeitadas: readonly Linha[];
  readonly avisos: readonly Ocorrencia[];
  readonly contagem: Pick<Resumo, 'criados' | 'alterados' | 'inalterados'>;
}

interface Leitor {
  readonly campos: readonly CampoDaPlanilha[];
  /** In a dry run it must give the same answer, and write nothing to the register. */
  readonly importar: (act: Act, lote: Lote) => Promise<LoteImportado>;
}

type Importador = Pick<Job<Pedido, Resumo>, 'tipo' | 'permissao' | 'title'> & {
  readonly cadastro: Cadastro;
  readonly leitor: (session: Session) => Promise<Leitor>;
};

export type Importacao = Importador & Job<Pedido, Resumo>;

export const importacoes = new Registry<Importacao>();

const rejeitadasDe = (run: Run<Pedido, Resumo>) => new Scratch<LinhaRejeitada>(run.tarefaId, 'rejeitadas');

const errosDe = ({ numero, problemas }: Linha) =>
  problemas.map(({ coluna, mensagem }): Ocorrencia => ({
    tipo: 'ERRO',
    referencia: `Linha ${numero}`,
    campo: coluna,
    mensagem,
  }));

async function importarLote(
  run: Run<Pedido, Resumo>,
  act: Act,
  leitor: Leitor,
  linhas: Linha[],
): Promise<ChunkResult<Resumo>> {
  const { rejeitadas, avisos, contagem } = await leitor.importar(act, {
    tarefaId: run.tarefaId,
    simular: run.input.simular,
    linhas,
  });
  await rejeitadasDe(run).add(
    act,
    rejeitadas.map(({ numero, celulas, problemas }) => ({
      chave: String(numero).padStart(10, '0'),
      dados: { numero, celulas, problemas },
    })),
  );
  const state = somarContagens(run.state, {
    ...contagem,
    lidos: linhas.length,
    importados: linhas.length - rejeitadas.length,
    rejeitados: rejeitadas.length,
  });
  return { state, processed: linhas.length, ocorrencias: [...rejeitadas.flatMap(errosDe), ...avisos] };
}

/** The Tarefa that reads a spreadsheet into a register, a chunk at a time. */
export const definirImportacao = (importador: Importador): Importacao => ({
  ...importador,
  queue: 'batches',
  initial: { lidos: 0, importados: 0, criados: 0, alterados: 0, inalterados: 0, rejeitados: 0 },
  async run(run) {
    const { session, input } = run;
    const leitor = await importador.leitor(session);
    const mapa = input.mapa === null ? undefined : lerMapa(input.mapa);
    const planilha = await abrirPlanilha(pathOfFile(session, input.arquivoId), leitor.campos, mapa);
    const avisos = planilha.avisos.map((mensagem): Ocorrencia => ({ tipo: 'AVISO', referencia: 'Arquivo', mensagem }));

    for await (const linhas of emLotes(planilha.linhas(), LINHAS_POR_LOTE, run.state.lidos)) {
      await run.chunk(async (act) => {
        // Any two imports may meet the same new contribuinte.
        await takeTurn(act, 'importar-cadastro');
        const { ocorrencias = [], ...lote } = await importarLote(run, act, leitor, linhas);
        if (mapa && run.state.lidos === 0) await lembrarMapa(act, leiauteDe(planilha.cabecalho), mapa);
        return {
          ...lote,
          total: planilha.totalDeLinhas,
          ocorrencias: [...(run.state.lidos === 0 ? avisos : []), ...ocorrencias],
        };
      });
    }
    if (run.state.rejeitados === 0) return;
    await attachFile(run, { nome: ARQUIVO_DE_REJEITADOS, tipo: CSV, permissao: importador.permissao }, () =>
      linhasDeRejeitados(planilha.cabecalho, rejeitadasDe(run).all(session)),
    );
  },
});
