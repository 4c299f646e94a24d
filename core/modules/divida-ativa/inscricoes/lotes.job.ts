// The Tarefas that do one thing to every inscrição of a filter.
import { idsDe, garantido, indexar, somarContagens } from '../../../kernel/index.js';
import { FIRST_ID, loadAll, sql, type Act, type Job, type Ocorrencia, type Sql } from '../../../platform/index.js';
import { INSCRICAO_SEM_CDA } from '../candidatos.js';
import { emitirCdas } from '../cdas/emitir-cdas.js';
import { defeitosPorInscricao } from '../legalidade/examinar-inscricoes.js';
import { livroPorId, referenciaDoTermo } from '../livros/livro.js';
import { CORRIGIR, INSCREVER } from '../permissoes.js';
import { estornarInscricoes, type Recusada } from './estornar.js';
import { inscricoesDo, type FiltroDeInscricoesEmDivida } from './filtro.js';
import { inscricaoTemSaldo, type InscricaoEmDivida } from './inscricao.js';
import { emitirTermosDeInscricao, INSCRICAO_SEM_TERMO } from './termo.js';

const POR_TRECHO = 300;

export interface LoteDeInscricoes {
  readonly inscricoes: FiltroDeInscricoesEmDivida;
  readonly motivo?: string;
}

export interface ResumoDoLote {
  /** The CDAs or termos issued, or the inscrições reversed or found regular. */
  feitos: number;
  recusadas: number;
  /** The last debtor dealt with; `null` at the end. */
  cursor: string | null;
}

interface Lote extends Pick<Job<unknown, unknown>, 'tipo' | 'permissao'> {
  readonly titulo: string;
  /** Which rows `t` it has anything to do with. */
  readonly pendentes: Sql;
  fazer(act: Act, ids: string[], lote: LoteDeInscricoes): Promise<{ feitos: number; recusadas: Recusada[] }>;
}

type Assento = Pick<InscricaoEmDivida, 'id' | 'contribuinteId' | 'livroId' | 'numero' | 'folha'>;

async function ocorrenciasDe(
  act: Act,
  trecho: readonly Assento[],
  recusadas: readonly Recusada[],
): Promise<Ocorrencia[]> {
  const livroDe = await loadAll(
    act,
    livroPorId,
    trecho.map(({ livroId }) => livroId),
  );
  const porId = indexar(trecho, ({ id }) => id);
  return recusadas.map(({ inscricaoId, motivo: mensagem }) => {
    const inscricao = garantido(porId.get(inscricaoId));
    return { tipo: 'ERRO', referencia: referenciaDoTermo(inscricao, livroDe(inscricao.livroId)), mensagem };
  });
}

/** A chunk ends with a debtor's last inscrição, so those that share a CDA are met together. */
function emLote(lote: Lote): Job<LoteDeInscricoes, ResumoDoLote> {
  return {
    tipo: lote.tipo,
    queue: 'batches',
    permissao: lote.permissao,
    title: () => lote.titulo,
    initial: { feitos: 0, recusadas: 0, cursor: FIRST_ID },
    async run(run) {
      const todas = sql`inscricao_em_divida t where ${inscricoesDo(run.input.inscricoes)} and ${lote.pendentes}`;
      while (run.state.cursor !== null) {
        await run.chunk(async (act) => {
          const { state } = run;
          const total = state.cursor === FIRST_ID ? await act.count(todas) : undefined;
          const trecho = await act.query<Assento>(sql`
            select id, contribuinte_id, livro_id, numero, folha from ${todas} and contribuinte_id > ${state.cursor}
            order by contribuinte_id fetch first (${POR_TRECHO}::int) rows with ties`);
          const ultima = trecho.at(-1);
          if (!ultima) return { state: { ...state, cursor: null }, total };
          const { feitos, recusadas } = await lote.fazer(act, idsDe(trecho), run.input);
          return {
            state: { ...somarContagens(state, { feitos, recusadas: recusadas.length }), cursor: ultima.contribuinteId },
            processed: trecho.length,
            ocorrencias: await ocorrenciasDe(act, trecho, recusadas),
            total,
          };
        });
      }
    },
  };
}

export const emissaoDeCdas = emLote({
  tipo: 'emitirCdas',
  titulo: 'Emissão de CDAs',
  permissao: INSCREVER,
  pendentes: INSCRICAO_SEM_CDA,
  async fazer(act, ids) {
    const { cdaIds, recusadas } = await emitirCdas(act, ids);
    return { feitos: cdaIds.length, recusadas };
  },
});

export const emissaoDeTermos = emLote({
  tipo: 'emitirTermosDeInscricao',
  titulo: 'Emissão de termos de inscrição',
  permissao: INSCREVER,
  pendentes: INSCRICAO_SEM_TERMO,
  async fazer(act, ids) {
    const { documentoIds, recusadas } = await emitirTermosDeInscricao(act, ids);
    return { feitos: documentoIds.length, recusadas };
  },
});

/** CTN, art. 201, § 2º. It changes nothing: what to do about a defect is for a person to decide. */
export const revisaoDeLegalidade = emLote({
  tipo: 'revisarInscricoes',
  titulo: 'Revisão da legalidade de inscrições',
  permissao: INSCREVER,
  pendentes: sql`t.estornada_em is null and ${inscricaoTemSaldo(sql`t.id`)}`,
  async fazer(act, ids) {
    const defeitosDe = await loadAll(act, defeitosPorInscricao, ids);
    const recusadas = ids
      .map((inscricaoId) => ({ inscricaoId, motivo: defeitosDe(inscricaoId).join(' ') }))
      .filter(({ motivo }) => motivo);
    return { feitos: ids.length - recusadas.length, recusadas };
  },
});

export const estornoDeRemessa = emLote({
  tipo: 'estornarRemessa',
  titulo: 'Estorno das inscrições de uma remessa',
  permissao: CORRIGIR,
  pendentes: sql`t.estornada_em is null`,
  async fazer(act, ids, { motivo }) {
    const { estornadas, recusadas } = await estornarInscricoes(act, ids, garantido(motivo));
    return { feitos: estornadas, recusadas };
  },
});

export const LOTES_DE_INSCRICOES = [emissaoDeCdas, emissaoDeTermos, revisaoDeLegalidade, estornoDeRemessa];
