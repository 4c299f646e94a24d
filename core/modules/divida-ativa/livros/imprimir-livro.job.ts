import { agrupar, garantido } from '../../../kernel/index.js';
import {
  A4_LANDSCAPE,
  letterheadSheets,
  nomeDoMunicipio,
  renderPdf,
  type Sheet,
} from '../../../platform/documents/index.js';
import { attachFile, PDF, read, sql, timbreOf, type Job, type Session, type Tx } from '../../../platform/index.js';
import { documentoPorId } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import type { Fundamentacao } from '../inscricoes/fundamentacao.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';
import { conteudoPorLivro, livroPorId, TERMOS_POR_FOLHA } from './livro.js';
import { capaDoLivro, folhaDoLivro, fundamentacoesDoLivro, tituloDoLivro, type TermoDoLivro } from './livro.pdf.js';
import { resumirInscricoes } from './resumo.js';

const TERMOS_POR_LEITURA = 100 * TERMOS_POR_FOLHA;

/** All but the termos themselves. Those inscribed after this are left out, so the summary agrees with the folhas. */
async function lerLivro(tx: Tx, id: string) {
  const livro = garantido((await livroPorId(tx, [id]))[0]);
  const [abertura, encerramento] = await documentoPorId(tx, [livro.aberturaId, livro.encerramentoId ?? []].flat());
  const fundamentacoes = await tx.query<{ id: string; teor: Fundamentacao }>(
    sql`select id, teor from fundamentacao where id in (select fundamentacao_id from inscricao_em_divida where livro_id = ${id}) order by id`,
  );
  return {
    livro,
    fundamentacoes,
    abertura: garantido(abertura).codigo,
    encerramento: encerramento?.codigo,
    resumo: await resumirInscricoes(tx, sql`t.livro_id = ${id}`),
    termos: garantido((await conteudoPorLivro(tx, [id]))[0]).termos,
    exemplo: (await tx.count(sql`inscricao_em_divida where livro_id = ${id} and exemplo`)) > 0,
  };
}

type Livro = Awaited<ReturnType<typeof lerLivro>>;

async function lerTermos(tx: Tx, { livro, termos, fundamentacoes }: Livro, depoisDe: number): Promise<TermoDoLivro[]> {
  const regras = await regrasDe(tx);
  const lidos = await tx.query<TermoDoLivro>(sql`
    select i.*, (select string_agg(d.parcela::text, ', ' order by d.parcela)
      from debito_inscrito x join debito d on d.id = x.debito_id where x.inscricao_id = i.id) as parcelas
    from inscricao_em_divida i
    where livro_id = ${livro.id} and numero > ${depoisDe} and numero <= ${Math.min(termos, depoisDe + TERMOS_POR_LEITURA)}
    order by numero`);
  return lidos.map((termo) =>
    Object.assign(termo, {
      nomeDoTributo: regras.nomeDoTributo(termo.tributo),
      nota: fundamentacoes.findIndex(({ id }) => id === termo.fundamentacaoId) + 1,
    }),
  );
}

async function* folhasDe(session: Session, livro: Livro): AsyncGenerator<Sheet> {
  yield { name: 'Capa', blocks: capaDoLivro(livro) };
  for (let lidos = 0; lidos < livro.termos; lidos += TERMOS_POR_LEITURA) {
    const termos = await read(session, (tx) => lerTermos(tx, livro, lidos));
    for (const [folha, seus] of agrupar(termos, (termo) => termo.folha))
      yield { name: `Folha ${folha}`, blocks: folhaDoLivro(seus) };
  }
  yield { name: 'Anexo', blocks: fundamentacoesDoLivro(livro.fundamentacoes.map(({ teor }) => teor)) };
}

export const imprimirLivro: Job<{ livroId: string; numero: bigint }, null> = {
  tipo: 'imprimirLivroDaDivida',
  queue: 'documents',
  permissao: VER_DIVIDA_ATIVA,
  title: ({ numero }) => `Livro nº ${numero} da dívida ativa, em PDF`,
  initial: null,
  async run(run) {
    const { session, input } = run;
    const livro = await read(session, (tx) => lerLivro(tx, input.livroId));
    const [timbre, title, paper] = [timbreOf(session), tituloDoLivro(livro.livro), A4_LANDSCAPE];
    await attachFile(
      run,
      { nome: `livro-da-divida-ativa-${input.numero}.pdf`, tipo: PDF, permissao: VER_DIVIDA_ATIVA },
      () =>
        renderPdf(
          { title, author: nomeDoMunicipio(timbre), paper },
          letterheadSheets({ timbre, paper, footer: title, exemplo: livro.exemplo }, folhasDe(session, livro)),
        ),
    );
  },
};
