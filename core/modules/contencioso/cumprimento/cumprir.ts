// What a final decision does to the ledger.
import { formatarReais, garantido, idsDe, somar, somarDias } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import { dispensar, type TipoDeAjuste } from '../../ajustes/index.js';
import {
  baixasPorDebito,
  concessoesEm,
  faseDe,
  recusasPorBloqueio,
  responsaveisPorLancamento,
  totalDe,
  type Linha,
} from '../../debitos/index.js';
import { instrucaoPorLancamento, instruirLancamento } from '../../divida-ativa/index.js';
import { cancelarLancamentos, notificacoesPorLancamento, notificar, relancar } from '../../lancamentos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { numeroDoProcesso, type Processo } from '../../processos/index.js';
import type { Exigido, ObjetoImpugnado } from '../impugnacao.js';
import type { Julgado, ValorJulgado } from '../julgamento/julgamento.js';
import { tetoDe } from '../julgamento/merito.js';
import { chaveDoValor, nomeDoLancamento, travarLancados, type Lancado } from '../lancados.js';
import { JULGAR_EM_PRIMEIRA } from '../permissoes.js';
import { cortesDe, reduzido } from './reduzir.js';

export interface Reducao extends Exigido {
  readonly processo: string;
  /** As they were judged. A revision meanwhile may have changed what is assessed. */
  readonly valores: readonly ValorJulgado[];
}

export function reducaoDe(processo: Processo, objeto: ObjetoImpugnado, julgado: Julgado | undefined): Reducao {
  const { origemId, tributo, fatoGerador } = objeto;
  return { origemId, tributo, fatoGerador, valores: julgado?.valores ?? [], processo: numeroDoProcesso(processo) };
}

interface Corte extends Lancado {
  readonly cortes: readonly Linha[];
  readonly revisavel: boolean;
}

/** Not if its module keeps it equal to other records, a hold bars it, or a protest or a suit stands on its CDA. */
async function ehRevisavel(act: Act, { semRevisao, debitos }: Lancado): Promise<boolean> {
  if (semRevisao || debitos.map(faseDe).some((fase) => fase === 'protesto' || fase === 'execucao')) return false;
  return (await recusasPorBloqueio(act, debitos, 'cancelamento')).size === 0;
}

/** An extinction leaves the lançamento whole, so what an earlier one took must not be taken again. */
const semOJaExtinto = ({ debitos }: Lancado, cortes: readonly Linha[]): Linha[] =>
  cortes
    .map((corte) => {
      const concessoes = concessoesEm(garantido(debitos.find(({ id }) => id === corte.debitoId)));
      const extinto = somar(concessoes, (uma) => BigInt(uma.tipo === 'extincao' ? (uma.tetos[corte.receita] ?? 0) : 0));
      return { ...corte, valor: corte.valor - extinto };
    })
    .filter(({ valor }) => valor > 0n);

export const cortesPara = ({ valores }: Reducao, { lancamento, linhas, semRevisao }: Lancado): Linha[] =>
  cortesDe(linhas, (receita, lancado) =>
    tetoDe({ chave: chaveDoValor(lancamento, receita), lancado, semRevisao }, valores),
  );

async function planejar(act: Act, reducao: Reducao): Promise<Corte[]> {
  const plano = [];
  for (const lancado of await travarLancados(act, reducao)) {
    const todos = cortesPara(reducao, lancado);
    if (todos.length === 0) continue;
    const revisavel = await ehRevisavel(act, lancado);
    plano.push({ ...lancado, revisavel, cortes: revisavel ? todos : semOJaExtinto(lancado, todos) });
  }
  return plano.filter(({ cortes }) => cortes.length > 0);
}

async function descrever(act: Act, { lancamento, debitos, cortes, revisavel }: Corte): Promise<string> {
  const [total, resto] = [formatarReais(lancamento.total), lancamento.total - totalDe(cortes)];
  const pago = somar(await baixasPorDebito(act, idsDe(debitos)), (baixas) => baixas.pago);
  const frases = [
    `${nomeDoLancamento(await regrasDe(act), lancamento)}:`,
    revisavel && resto === 0n && `o lançamento de ${total} é cancelado (CTN, art. 145).`,
    revisavel && resto > 0n && `o lançamento é revisto de ${total} para ${formatarReais(resto)} (CTN, art. 145).`,
    !revisavel &&
      `o lançamento de ${total} não admite revisão, e ${formatarReais(totalDe(cortes))} dele são extintos (CTN, art. 156, IX).`,
    revisavel && debitos.some((um) => faseDe(um) === 'divida_ativa') && 'A inscrição em dívida ativa perde o efeito.',
    pago > 0n && `Já foram pagos ${formatarReais(pago)}, e o que passar do devido vira crédito.`,
  ];
  return frases.filter(Boolean).join(' ');
}

/** The new lançamento is the rest of the old one, and so has its debtors, its notice and its legal basis. */
async function rever(act: Act, corte: Corte, processo: string): Promise<void> {
  const { lancamento, cortes } = corte;
  const responsaveis = (await responsaveisPorLancamento(act, [lancamento.id]))
    .flat()
    .flatMap(({ contribuinteId, papel, inicio, encerradaEm }) =>
      encerradaEm ? [] : { contribuinteId, papel, inicio },
    );
  await cancelarLancamentos(act, [lancamento]);
  if (totalDe(cortes) === lancamento.total) return;
  const origem = `Valor mantido pela decisão definitiva do processo nº ${processo}`;
  const ids = await relancar(act, [reduzido(await regrasDe(act), corte, cortes, { origem, responsaveis })]);
  for (const notificacao of (await notificacoesPorLancamento(act, [lancamento.id])).flat())
    await notificar(act, ids, notificacao);
  const [instrucao] = await instrucaoPorLancamento(act, [lancamento.id]);
  if (instrucao) await instruirLancamento(act, { ...instrucao, lancamentoId: garantido(ids[0]) });
}

export const cumprimentoDeDecisao: TipoDeAjuste<Reducao, void> = {
  codigo: 'cumprimento_de_decisao',
  nome: 'Cumprimento de decisão administrativa',
  permissao: JULGAR_EM_PRIMEIRA,
  jaDecidido: true,
  async avaliar(act, reducao) {
    const [plano, efeito] = [await planejar(act, reducao), [] as string[]];
    for (const corte of plano) efeito.push(await descrever(act, corte));
    const debito = plano.flatMap(({ debitos }) => idsDe(debitos));
    return { valor: somar(plano, ({ cortes }) => totalDe(cortes)), efeito, alvos: { debito } };
  },
  async aplicar(act, reducao, ajuste) {
    for (const corte of await planejar(act, reducao)) {
      // It was never owed, so the extinction comes before any payment, and what that overpaid is credit.
      const desde = somarDias(corte.lancamento.fatoGerador < act.hoje ? corte.lancamento.fatoGerador : act.hoje, -1);
      if (corte.revisavel) await rever(act, corte, reducao.processo);
      else await dispensar(act, ajuste.id, 'extincao', corte.cortes, desde);
    }
  },
  desfazer: 'Uma decisão administrativa definitiva não se desfaz (CTN, art. 156, IX).',
};
