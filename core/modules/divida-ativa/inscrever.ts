import { agrupar, anoDe, garantido, idsDe } from '../../kernel/index.js';
import { insertRows, loadAll, newId, takeNumbers, type Act } from '../../platform/index.js';
import {
  atualizar,
  emAtraso,
  faseDe,
  mudarFase,
  responsaveisPorLancamento,
  saldoPorDebito,
  totalDe,
  travarDebitos,
  type Debito,
} from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';

export interface Inscritos {
  readonly inscricaoIds: string[];
  /** Those that would not stand, each with why. */
  readonly devolvidos: { readonly debitoId: string; readonly motivo: string }[];
}

/** Checks, updates and inscribes one chunk of debts. */
export async function inscreverDebitos(act: Act, debitoIds: readonly string[]): Promise<Inscritos> {
  const [regras, debitos] = [await regrasDe(act), await travarDebitos(act, debitoIds)];
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(debitos));
  const responsaveisDe = await loadAll(
    act,
    responsaveisPorLancamento,
    debitos.map(({ lancamentoId }) => lancamentoId),
  );
  const devedorDe = (lancamentoId: string) => responsaveisDe(lancamentoId).find(({ encerradaEm }) => !encerradaEm);
  const defeitoDe = (debito: Debito) => {
    if (saldoDe(debito.id).length === 0) return 'O débito já foi pago ou cancelado.';
    if (faseDe(debito) !== 'exercicio') return 'O débito já está inscrito.';
    if (!emAtraso(regras, debito.vencimento, act.hoje)) return 'O prazo para pagar ainda não terminou.';
    return devedorDe(debito.lancamentoId) ? undefined : 'Não se sabe quem é o devedor.';
  };
  const devolvidos = debitos.flatMap((debito) => {
    const motivo = defeitoDe(debito);
    return motivo ? { debitoId: debito.id, motivo } : [];
  });
  const aceitos = debitos.filter((debito) => !defeitoDe(debito));
  const porLancamento = [...agrupar(aceitos, ({ lancamentoId }) => lancamentoId)];
  if (aceitos.length === 0) return { inscricaoIds: [], devolvidos };

  const ano = anoDe(act.hoje);
  const primeiro = await takeNumbers(act, `inscricao_em_divida:${ano}`, porLancamento.length);
  const inscricoes = porLancamento.map(([lancamentoId, seus], indice) => {
    const itens = seus.map((debito) => ({
      debitoId: debito.id,
      linhas: atualizar(regras, debito, saldoDe(debito.id), act.hoje).linhas,
    }));
    return {
      id: newId(),
      lancamentoId,
      contribuinteId: garantido(devedorDe(lancamentoId)).contribuinteId,
      atoId: act.atoId,
      ano,
      numero: primeiro + BigInt(indice),
      natureza: regras.ehReceitaPropria(garantido(seus[0]).tributo) ? 'nao_tributaria' : 'tributaria',
      valor: totalDe(itens.flatMap(({ linhas }) => linhas)),
      inscritaEm: act.hoje,
      itens,
    };
  });
  await insertRows(
    act,
    'inscricao_em_divida',
    inscricoes.map(({ itens, ...inscricao }) => inscricao),
  );
  await insertRows(
    act,
    'debito_inscrito',
    inscricoes.flatMap(({ id: inscricaoId, itens }) =>
      itens.map(({ debitoId, linhas }) => ({
        debitoId,
        inscricaoId,
        linhas: linhas.map(({ receita, componente, valor }) => [receita, componente, String(valor)]),
      })),
    ),
  );
  await mudarFase(act, idsDe(aceitos), 'divida_ativa');
  return { inscricaoIds: idsDe(inscricoes), devolvidos };
}
