// Keeps each apuração's lançamento equal to what the apuração comes to.
import { isDeepStrictEqual } from 'node:util';
import {
  agrupar,
  anoDe,
  escreverDinheiro,
  formatarData,
  idsDe,
  indexar,
  somar,
  type Centavos,
} from '../../kernel/index.js';
import {
  ISS,
  primeiroDiaDe,
  RECEITA_DO_ISS_PROPRIO,
  RECEITA_DO_ISS_RETIDO,
  vencimentoDoIss,
  type Memoria,
  type Parcela,
} from '../../legislacao/index.js';
import { Hook, loadAll, sql, updateRows, type Act, type Tx } from '../../platform/index.js';
import { debitosPorLancamento, recusasPorBloqueio, travarDebitos } from '../debitos/index.js';
import { empresaPorId } from '../empresas/index.js';
import {
  cancelarLancamentos,
  comunicarLancamentos,
  relancar,
  travarLancamentos,
  type Lancamento,
  type NovoLancamento,
} from '../lancamentos/index.js';
import { teorDe, type Nfse } from '../nfse/index.js';
import { regrasDe } from '../parametros/index.js';
import { lancamentoPorApuracao, ORIGEM_APURACAO, type Apuracao } from './apuracao.js';

/** What an apuração comes to. With no receitas, nothing. */
export interface Apurado {
  readonly apuracao: Apuracao;
  readonly base: Centavos;
  readonly receitas: Parcela['receitas'];
  readonly memoria: Memoria;
  readonly exemplo: boolean;
}

const PARTES = [
  { recolhimento: 'prestador', receita: RECEITA_DO_ISS_PROPRIO, servicos: 'serviços prestados', iss: 'ISS próprio' },
  {
    recolhimento: 'retido',
    receita: RECEITA_DO_ISS_RETIDO,
    servicos: 'serviços tomados com retenção',
    iss: 'ISS retido',
  },
  {
    recolhimento: 'suspenso',
    receita: RECEITA_DO_ISS_PROPRIO,
    servicos: 'serviços com o ISS suspenso',
    iss: 'ISS suspenso',
  },
] as const;

/** The notes of one item, which share a rate. `teor` is that of one of them. */
type Soma = Nfse & { apuracaoId: string; notas: number };

function apuradoDe(apuracao: Apuracao, somas: readonly Soma[]): Apurado {
  const partes = PARTES.flatMap((parte) => {
    const suas = somas.filter(({ recolhimento }) => recolhimento === parte.recolhimento);
    const notas = suas.reduce((total, soma) => total + soma.notas, 0);
    return notas > 0
      ? { ...parte, notas, base: somar(suas, ({ base }) => base), valor: somar(suas, ({ iss }) => iss) }
      : [];
  });
  const passos = partes.flatMap(({ servicos, iss, base, valor }): Memoria['passos'] => [
    [`Base de cálculo dos ${servicos}`, escreverDinheiro(base)],
    [`${iss}, somado nota a nota`, escreverDinheiro(valor)],
  ]);
  return {
    apuracao,
    base: somar(partes, ({ base }) => base),
    receitas: partes.map(({ receita, valor }) => ({ receita, valor })),
    exemplo: somas.some((soma) => teorDe(soma).tributacao.exemplo),
    memoria: {
      formula: ['apuracao', `Soma do ISS destacado em notas fiscais de ${formatarData(apuracao.mes)}`, 1],
      entradas: [],
      campos: Object.fromEntries(partes.map(({ servicos, notas }) => [`Notas de ${servicos}`, String(notas)])),
      valores: [],
      passos,
    },
  };
}

export async function somarNotas(tx: Tx, apuracoes: readonly Apuracao[]): Promise<Apurado[]> {
  const somas = await tx.query<Soma>(sql`
    select s.*, (select teor from nfse where id = s.uma) from (
      select x.apuracao_id, n.recolhimento, count(*)::int as notas, sum(n.base)::bigint as base, sum(n.iss)::bigint as iss,
        min(n.id::text)::uuid as uma
      from nota_apurada x join nfse n on n.id = x.nfse_id
      where x.apuracao_id = any(${idsDe(apuracoes)}) and n.cancelamento_id is null
      group by x.apuracao_id, n.recolhimento, n.item) s`);
  const somasDe = agrupar(somas, ({ apuracaoId }) => apuracaoId);
  return apuracoes.map((apuracao) => apuradoDe(apuracao, somasDe.get(apuracao.id) ?? []));
}

async function comoLancamentos(tx: Tx, apurados: readonly Apurado[]): Promise<NovoLancamento[]> {
  const regras = await regrasDe(tx);
  const ids = apurados.map(({ apuracao }) => apuracao.empresaId);
  const empresaDe = await loadAll(tx, empresaPorId, ids);
  return apurados.map(({ apuracao: { id, mes, empresaId }, base, receitas, memoria, exemplo }) => {
    const [valor, inicio] = [somar(receitas, (receita) => receita.valor), primeiroDiaDe(mes)];
    return {
      tributo: ISS,
      exercicio: anoDe(mes),
      competencia: mes,
      fatoGerador: inicio,
      origemTipo: ORIGEM_APURACAO,
      origemId: id,
      baseDeCalculo: base,
      imposto: valor,
      total: valor,
      exemplo,
      descontos: null,
      beneficio: null,
      memoria,
      parcelas: [{ numero: 1, vencimento: vencimentoDoIss(regras, mes), valor, receitas }],
      responsaveis: [{ contribuinteId: empresaDe(empresaId).contribuinteId, papel: 'contribuinte', inicio }],
    };
  });
}

/** A substitute that changes no figure leaves the lançamento, and so its guia, as they are. */
const confere = (lancamento: Lancamento | undefined, { receitas, memoria }: Apurado): boolean =>
  lancamento
    ? lancamento.total === somar(receitas, ({ valor }) => valor) &&
      isDeepStrictEqual(lancamento.memoria.passos, memoria.passos)
    : receitas.length === 0;

/** The ids of the apurações whose lançamento a hold keeps from being revised. */
async function bloqueadas(act: Act, lancamentos: readonly Lancamento[]): Promise<Set<string>> {
  if (lancamentos.length === 0) return new Set();
  await travarLancamentos(act, idsDe(lancamentos));
  const debitos = await travarDebitos(act, idsDe((await debitosPorLancamento(act, idsDe(lancamentos))).flat()));
  return new Set([...(await recusasPorBloqueio(act, debitos, 'cancelamento')).keys()].map(({ origemId }) => origemId));
}

/** Runs with the apurações that have just got a debt. */
export const apuracoesLancadas = new Hook<readonly Apuracao[]>();

/**
 * Assesses what is new, and revises what changed, so that payments, holds and remissions follow. It refuses nothing: an
 * apuração under a hold is marked to be revised later. The caller has locked them, and has checked that new ones are in time.
 */
export async function lancarApuracoes(act: Act, apurados: readonly Apurado[]): Promise<void> {
  const atuais = await lancamentoPorApuracao(
    act,
    apurados.map(({ apuracao }) => apuracao.id),
  );
  const mudados = apurados.filter((apurado, indice) => !confere(atuais[indice], apurado));
  const mudadoDe = indexar(mudados, ({ apuracao }) => apuracao.id);
  const superados = atuais.flatMap((atual) => (atual && mudadoDe.has(atual.origemId) ? atual : []));
  const aRever = await bloqueadas(act, superados);

  const aCancelar = superados.filter(({ origemId }) => !aRever.has(origemId));
  if (aCancelar.length > 0) await cancelarLancamentos(act, aCancelar);
  const aLancar = mudados.filter(({ apuracao, receitas }) => receitas.length > 0 && !aRever.has(apuracao.id));
  const lancamentoIds = await relancar(act, await comoLancamentos(act, aLancar));
  const lancadas = aLancar.map(({ apuracao }) => apuracao);
  if (lancadas.length > 0) await apuracoesLancadas.run(act, lancadas);
  // What the company declared needs no notice (STJ, Súmula 436).
  await comunicarLancamentos(
    act,
    lancamentoIds.filter((_, indice) => aLancar[indice]?.apuracao.especie === 'estimativa'),
  );
  await updateRows(
    act,
    'apuracao',
    apurados.flatMap(({ apuracao }) => {
      const marca = { id: apuracao.id, aRever: aRever.has(apuracao.id) };
      return marca.aRever === apuracao.aRever ? [] : marca;
    }),
  );
}

/** Two acts may each cancel a note of one apuração. The second adds it up only after the first has committed. */
export async function reverApuracoes(act: Act, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const apuracoes = await act.query<Apuracao>(
    sql`select * from apuracao where id = any(${ids}) order by id for no key update`,
  );
  await lancarApuracoes(act, await somarNotas(act, apuracoes));
}
