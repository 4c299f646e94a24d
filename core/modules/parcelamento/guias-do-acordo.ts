import { agrupar, garantido, idsDe, type Data } from '../../kernel/index.js';
import { insertRows, loadAll, sql, type Act } from '../../platform/index.js';
import { totalDe, type Linha } from '../debitos/index.js';
import { convenioQueEmite, emItens, gravarGuias, quaisSairamDoAcordo } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { prestacoesPorGuia } from './acordos.js';
import { andamentoPorParcelamento, type PrestacaoComResto } from './andamento.js';
import { lerPrestacoes, parcelamentoPorId, type Parcelamento } from './parcelamento.js';
import { acrescimosEm, linhasAPagar } from './resto.js';

const juntas = (linhas: readonly Linha[]): Linha[] =>
  [...agrupar(linhas, ({ debitoId, receita, componente }) => [debitoId, receita, componente].join()).values()].map(
    (iguais) => ({
      ...garantido(iguais[0]),
      valor: totalDe(iguais),
    }),
  );

/** One guia for each list of open instalments, at what they cost on its due date. The caller has locked the debts. */
export async function emitirGuiasDoAcordo(
  act: Act,
  { contribuinteId, termos }: Parcelamento,
  pedidos: readonly { readonly prestacoes: readonly PrestacaoComResto[]; readonly vencimento: Data }[],
): Promise<string[]> {
  const regras = await regrasDe(act);
  const cobradas = pedidos.map(({ prestacoes, vencimento }) =>
    prestacoes.map((prestacao) => ({
      prestacao,
      acrescimos: acrescimosEm(regras, termos, prestacao, totalDe(prestacao.resto), vencimento),
    })),
  );
  const guias = await gravarGuias(
    act,
    pedidos.map(({ prestacoes, vencimento }, indice) => ({
      tipo: 'parcelamento',
      parcela: prestacoes.length === 1 ? prestacoes[0]?.numero : null,
      vencimento,
      contribuinteId,
      origemId: null,
      exemplo: regras.temExemploEm(act.hoje),
      itens: emItens(
        juntas(
          garantido(cobradas[indice]).flatMap(({ prestacao, acrescimos }) => linhasAPagar(prestacao.resto, acrescimos)),
        ),
      ),
    })),
    await convenioQueEmite(act),
  );
  await insertRows(
    act,
    'prestacao_da_guia',
    guias.flatMap(({ id: guiaId }, indice) =>
      garantido(cobradas[indice]).map(({ prestacao, acrescimos }) => ({
        prestacaoId: prestacao.id,
        guiaId,
        amortizacao: totalDe(prestacao.resto),
        ...acrescimos,
      })),
    ),
  );
  return idsDe(guias);
}

/** Its agreement was rescinded, or some of what it asks for has been paid another way. */
export const guiasQueSairam = quaisSairamDoAcordo.handler(async (tx, { ids, semEfeito }) => {
  const cobradas = (await prestacoesPorGuia(tx, ids)).flat();
  const prestacoes = await lerPrestacoes(tx, sql`id = any(${cobradas.map(({ prestacaoId }) => prestacaoId)})`);
  const acordos = prestacoes.map(({ parcelamentoId }) => parcelamentoId);
  const [parcelamentoDe, andamentoDe] = [
    await loadAll(tx, parcelamentoPorId, acordos),
    await loadAll(tx, andamentoPorParcelamento, acordos),
  ];
  const emVigor = [...new Set(acordos)].filter((id) => !parcelamentoDe(id).rescindidoEm);
  const restos = new Map(emVigor.flatMap(andamentoDe).map(({ id, resto }) => [id, totalDe(resto)]));
  for (const { guiaId, prestacaoId, amortizacao } of cobradas)
    if (restos.get(prestacaoId) !== amortizacao) semEfeito.add(guiaId);
});
