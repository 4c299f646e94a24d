// Opening and closing livros, and numbering their termos and folhas.
import { anoDe, Decimal, encontrado, formatarReais, garantido, Recusa } from '../../../kernel/index.js';
import {
  insertRows,
  newId,
  recordChanges,
  sql,
  takeNumbers,
  takeTurn,
  updateRows,
  type Act,
} from '../../../platform/index.js';
import { emitirDocumentos, type TipoDeDocumento } from '../../modelos/index.js';
import { NATUREZAS, type Natureza } from '../natureza.js';
import { assinaturaDe } from '../papeis.js';
import { conteudoPorLivro, livroPorId, TERMOS_POR_FOLHA, type LivroDaDivida } from './livro.js';
import { termoDeAbertura, termoDeEncerramento, type DadosDaAbertura } from './termos-do-livro.js';

export const SEQUENCIA_DOS_LIVROS = 'livro_da_divida';
export const sequenciaDoLivro = (livroId: string): string => `termo_de_inscricao:${livroId}`;

type Capa = Pick<LivroDaDivida, 'id' | 'numero' | 'ano' | 'natureza'>;

async function lavrar<Extra extends Record<string, string>>(
  act: Act,
  tipo: TipoDeDocumento<DadosDaAbertura & Extra>,
  { id, numero, ano, natureza }: Capa,
  extra: Extra,
): Promise<string> {
  const capa = { livro: String(numero), ano: String(ano), natureza: NATUREZAS[natureza] };
  const novo = {
    assuntoId: id,
    contribuinteId: null,
    titulo: `${tipo.nome} nº ${numero}`,
    dados: { ...capa, ...(await assinaturaDe(act)), ...extra },
    resumo: [{ rotulo: 'Livro', valor: `Dívida ${capa.natureza} de ${ano}` }],
    exemplo: false,
  };
  return garantido((await emitirDocumentos(act, tipo, [novo]))[0]);
}

async function abrir(act: Act, natureza: Natureza): Promise<Capa> {
  const capa = { id: newId(), numero: await takeNumbers(act, SEQUENCIA_DOS_LIVROS), ano: anoDe(act.hoje), natureza };
  const aberturaId = await lavrar(act, termoDeAbertura, capa, {});
  await insertRows(act, 'livro_da_divida', [{ ...capa, aberturaId, abertoEm: act.hoje, atoId: act.atoId }]);
  return capa;
}

async function encerrar(act: Act, livro: Capa): Promise<void> {
  const { termos, folhas, estornados, valor } = garantido((await conteudoPorLivro(act, [livro.id]))[0]);
  const contagem = (quantos: number) => Decimal.de(quantos).formatar();
  const encerramentoId = await lavrar(act, termoDeEncerramento, livro, {
    termos: contagem(termos),
    folhas: contagem(folhas),
    estornados: contagem(estornados),
    valor_total: formatarReais(valor),
  });
  await updateRows(act, 'livro_da_divida', [{ id: livro.id, encerramentoId, encerradoEm: act.hoje }]);
  await recordChanges(act, [
    { assunto: 'livro_da_divida', assuntoId: livro.id, antes: {}, depois: { encerradoEm: act.hoje } },
  ]);
}

/** The next termos of a nature's open livro. A year's first inscription closes last year's livro and opens another. */
export async function reservarTermos(
  act: Act,
  natureza: Natureza,
  quantos: number,
): Promise<{ livro: Capa; termoDe: (indice: number) => { numero: bigint; folha: number } }> {
  await takeTurn(act, SEQUENCIA_DOS_LIVROS);
  const aberto = await act.first<Capa>(
    sql`select * from livro_da_divida where natureza = ${natureza} and encerrado_em is null`,
  );
  const serve = aberto?.ano === anoDe(act.hoje);
  if (aberto && !serve) await encerrar(act, aberto);
  const livro = serve ? aberto : await abrir(act, natureza);
  const primeiro = Number(await takeNumbers(act, sequenciaDoLivro(livro.id), quantos));
  return {
    livro,
    termoDe: (indice) => ({
      numero: BigInt(primeiro + indice),
      folha: Math.ceil((primeiro + indice) / TERMOS_POR_FOLHA),
    }),
  };
}

/** The next inscription of its nature opens another. */
export async function encerrarLivro(act: Act, livroId: string): Promise<void> {
  await takeTurn(act, SEQUENCIA_DOS_LIVROS);
  const livro = encontrado((await livroPorId(act, [livroId]))[0], 'o livro', 'livroId');
  if (livro.encerradoEm) throw new Recusa('OPERACAO_RECUSADA', 'O livro já está encerrado.', 'livroId');
  await encerrar(act, livro);
}
