import { createHash } from 'node:crypto';
import { ID } from 'type-graphql';
import { recusaDoValor } from '../../formats/febraban/index.js';
import { encontrado, garantido, idsDe, Recusa, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  emit,
  field,
  insertRows,
  loadAll,
  newId,
  output,
  rowBy,
  rowsBy,
  sql,
  type Act,
} from '../../platform/index.js';
import {
  debitosPorLancamento,
  origemPorId,
  recusasPorBloqueio,
  saldoPorDebito,
  totalDe,
  type Debito,
  type Linha,
  type Origem,
} from '../debitos/index.js';
import { linhasDaCotaUnica, travarLancamentos, type Lancamento } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { convenioQueEmite, type Convenio } from './convenio.js';
import { gravarGuias, type NovaGuia } from './gravar-guias.js';
import { emItens, VER_GUIAS, type Guia } from './guia.js';
import { escolherMeios } from './meio-de-cobranca.js';
import { escolherMensagem } from './mensagem.js';
import { renovarBoletos } from './reenviar-boletos.js';

@output('As guias de um lançamento: a cota única e as parcelas.', VER_GUIAS)
export class Carne {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidoEm!: Data;

  lancamentoId!: string;
  base!: string;
  mensagemId!: string | null;
}

export const carnePorId = rowBy<Carne>('carne');
export const carnesPorLancamento = rowsBy<Carne>('carne', 'lancamentoId');
export const guiasPorCarne = rowsBy<Guia>('guia', 'carneId', sql`parcela`);

/** A lançamento's carnê, or why it has none. */
export type Emissao = { lancamento: Lancamento } & ({ carne: Carne } | { carne: null; motivo: string });

/** Parcelas that are paid are left out, and with them the cota única. */
function guiasDe(lancamento: Lancamento, abertos: readonly Debito[], saldoDe: (id: string) => Linha[]) {
  const cotaUnica = linhasDaCotaUnica(lancamento, idsDe(abertos).flatMap(saldoDe));
  const { vencimento: primeiro } = garantido(abertos[0]);
  return [
    ...(cotaUnica
      ? [{ tipo: 'cota_unica' as const, parcela: 0, vencimento: primeiro, itens: emItens(cotaUnica) }]
      : []),
    ...abertos.map(({ id, parcela, vencimento }) => ({
      tipo: 'parcela' as const,
      parcela,
      vencimento,
      itens: emItens(saldoDe(id)),
    })),
  ];
}

function baseDe(
  { id, emissor, chavePix }: Convenio,
  contribuinteId: string | null,
  saldos: readonly Linha[],
  debitos: readonly Debito[],
): string {
  const partes = [
    id,
    emissor,
    chavePix,
    contribuinteId,
    ...saldos.map(({ debitoId, valor }) => `${debitoId} ${valor}`),
    ...debitos.flatMap(({ concessoes }) => concessoes.map(({ id, revogacaoId }) => `${id} ${revogacaoId}`)),
  ];
  return createHash('sha256').update(partes.join()).digest('base64url').slice(0, 22);
}

/** Each of these debts has its parcela among the guias, for its whole balance. */
const cobrem = (guias: readonly Guia[], debitos: readonly Debito[], saldoDe: (id: string) => Linha[]): boolean =>
  debitos.every(({ id, parcela, vencimento }) =>
    guias.some(
      (guia) => guia.parcela === parcela && guia.vencimento === vencimento && guia.valor === totalDe(saldoDe(id)),
    ),
  );

const TUDO_VENCIDO = 'As parcelas já venceram, e o banco não registra boleto vencido. Emita uma guia atualizada.';

/**
 * Gives each lançamento a carnê. It keeps the one that it has, codes and all, unless a balance, a concessão, the owner or the convênio
 * has changed. Boletos cost a fee and a wait, so their carnê also outlives the payment of a parcela. The caller has locked
 * the lançamentos, and they are in force.
 */
export async function emitirCarnes(
  act: Act,
  lancamentos: readonly Lancamento[],
  origemDe: (id: string) => Origem,
): Promise<Emissao[]> {
  const convenio = await convenioQueEmite(act);
  const ids = idsDe(lancamentos);
  const carnesDe = await loadAll(act, carnesPorLancamento, ids);
  const debitosDe = await loadAll(act, debitosPorLancamento, ids);
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(ids.flatMap(debitosDe)));
  const recusas = await recusasPorBloqueio(act, ids.flatMap(debitosDe), 'guia');
  const mensagemPara = await escolherMensagem(act);
  const destinoDe = ({ origemId }: Lancamento) => ({
    origemId,
    contribuinteId: origemDe(origemId).titular?.id ?? null,
  });
  const meioDe = await escolherMeios(act, convenio, lancamentos.map(destinoDe));
  const ultimos = convenio.modalidade === 'boleto' ? ids.flatMap((id) => carnesDe(id).at(-1) ?? []) : [];
  const guiasDoUltimo = await loadAll(act, guiasPorCarne, idsDe(ultimos));

  const mantidas: Guia[] = [];
  const novos: Carne[] = [];
  const guias: NovaGuia[] = [];
  const emissoes = lancamentos.map((lancamento): Emissao => {
    const { id: lancamentoId, exemplo, total } = lancamento;
    const abertos = debitosDe(lancamentoId).filter(({ id }) => saldoDe(id).length > 0);
    const [recusa] = [...abertos.flatMap((debito) => recusas.get(debito) ?? []), recusaDoValor(total)];
    if (recusa || abertos.length === 0)
      return { lancamento, carne: null, motivo: recusa?.message ?? 'Não há o que pagar.' };

    const destino = destinoDe(lancamento);
    const meio = meioDe(destino);
    if (meio instanceof Recusa) return { lancamento, carne: null, motivo: meio.message };
    const aCobrar = meio.pagador ? abertos.filter(({ vencimento }) => vencimento >= act.hoje) : abertos;
    if (aCobrar.length === 0) return { lancamento, carne: null, motivo: TUDO_VENCIDO };

    const saldos = meio.pagador ? [] : idsDe(abertos).flatMap(saldoDe);
    const base = baseDe(meio.convenio, destino.contribuinteId, saldos, debitosDe(lancamentoId));
    const ultimo = carnesDe(lancamentoId).at(-1);
    if (ultimo?.base === base && (!meio.pagador || cobrem(guiasDoUltimo(ultimo.id), aCobrar, saldoDe))) {
      if (meio.pagador) mantidas.push(...guiasDoUltimo(ultimo.id));
      return { lancamento, carne: ultimo };
    }
    const carne = { id: newId(), lancamentoId, emitidoEm: act.hoje, base, mensagemId: mensagemPara(lancamento) };
    novos.push(carne);
    guias.push(
      ...guiasDe(lancamento, aCobrar, saldoDe).map((guia) => ({
        ...guia,
        carneId: carne.id,
        ...destino,
        exemplo,
      })),
    );
    return { lancamento, carne };
  });

  await insertRows(
    act,
    'carne',
    novos.map((carne) => ({ ...carne, atoId: act.atoId })),
  );
  if (mantidas.length > 0) await renovarBoletos(act, mantidas);
  await gravarGuias(act, guias, convenio);
  await emit(
    act,
    'carne.emitido',
    novos.map(({ id, lancamentoId }) => ({ carneId: id, lancamentoId })),
  );
  return emissoes;
}

/** For the counter: the carnê of one lançamento. Gives its id. */
export async function emitirCarne(act: Act, lancamentoId: string): Promise<string> {
  const lancamento = encontrado((await travarLancamentos(act, [lancamentoId]))[0], 'o lançamento', 'lancamentoId');
  const recusar = (motivo: string) => new Recusa('OPERACAO_RECUSADA', motivo, 'lancamentoId');
  if (lancamento.cancelamentoId) throw recusar('O lançamento foi cancelado ou revisto.');
  if ((await regrasDe(act)).ehReceitaPropria(lancamento.tributo))
    throw recusar('Este lançamento não tem carnê. Emita uma guia.');
  const origemDe = await loadAll(act, origemPorId, [lancamento.origemId]);
  const emissao = garantido((await emitirCarnes(act, [lancamento], origemDe))[0]);
  if (!emissao.carne) throw recusar(emissao.motivo);
  return emissao.carne.id;
}
