// What a disputed thing comes to in the ledger now, after any revision.
import { agrupar, garantido, idsDe, somar, type Centavos } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { loadAll, sql, type Act, type Batch, type Tx } from '../../platform/index.js';
import { ehMulta } from '../autos/index.js';
import {
  debitosPorLancamento,
  especiesDeOrigem,
  periodoDe,
  principalLancado,
  totalDe,
  travarDebitos,
  type Debito,
  type Linha,
} from '../debitos/index.js';
import { travarLancamentos, type Lancamento } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { objetoPorId, type Exigido } from './impugnacao.js';
import type { ValorLancado } from './julgamento/merito.js';

export interface Lancado {
  readonly lancamento: Lancamento;
  readonly debitos: readonly Debito[];
  /** The principal of each debt and receita, paid or not. */
  readonly linhas: readonly Linha[];
  /** Its module keeps it equal to other records. */
  readonly semRevisao: boolean;
}

const ehDe = ({ origemId, tributo, fatoGerador }: Exigido, lancamento: Lancamento) =>
  lancamento.origemId === origemId &&
  (!tributo || (lancamento.tributo === tributo && lancamento.fatoGerador === fatoGerador));

/** The lançamentos in force of each, by period and with a fine last, in a fixed number of statements. */
export async function lerLancados(tx: Tx, exigidos: readonly Exigido[]): Promise<Lancado[][]> {
  const dasOrigens = await tx.query<Lancamento>(sql`
    select * from lancamento where origem_id = any(${exigidos.map(({ origemId }) => origemId)}) and cancelamento_id is null
    order by fato_gerador, tributo`);
  dasOrigens.sort((um, outro) => Number(ehMulta(um)) - Number(ehMulta(outro)));
  const seus = exigidos.map((exigido) => dasOrigens.filter((lancamento) => ehDe(exigido, lancamento)));
  const debitosDe = await loadAll(tx, debitosPorLancamento, idsDe(seus.flat()));
  const linhasDe = await loadAll(tx, principalLancado, idsDe(idsDe(seus.flat()).flatMap(debitosDe)));
  return seus.map((lancamentos) =>
    lancamentos.map((lancamento) => {
      const debitos = debitosDe(lancamento.id);
      const especie = especiesDeOrigem.of(tx.app).find(({ tipo }) => tipo === lancamento.origemTipo);
      return {
        lancamento,
        debitos,
        linhas: idsDe(debitos).flatMap(linhasDe),
        semRevisao: especie?.semRevisao ?? false,
      };
    }),
  );
}

export const debitosDos = (lancados: readonly Lancado[]): Debito[] => lancados.flatMap(({ debitos }) => debitos);

export const totalDos = (lancados: readonly Lancado[]): Centavos =>
  somar(lancados, ({ lancamento }) => lancamento.total);

/** The same for one, with its lançamentos and debts locked. */
export async function travarLancados(act: Act, exigido: Exigido): Promise<Lancado[]> {
  const ler = async () => garantido((await lerLancados(act, [exigido]))[0]);
  const vistos = await ler();
  const travados = await travarLancamentos(act, idsDe(vistos.map(({ lancamento }) => lancamento)));
  // A revision may have taken their place while this waited.
  if (travados.some(({ cancelamentoId }) => cancelamentoId)) return travarLancados(act, exigido);
  await travarDebitos(act, idsDe(debitosDos(vistos)));
  return ler();
}

export const chaveDoValor = ({ tributo, fatoGerador }: Lancamento, receita: string): string =>
  `${tributo}:${fatoGerador}:${receita}`;

export const nomeDoLancamento = (regras: Regras, lancamento: Lancamento): string =>
  comOPeriodo(regras.nomeDoTributo(lancamento.tributo), lancamento);

const comOPeriodo = (nome: string, lancamento: Lancamento) =>
  ehMulta(lancamento) ? nome : `${nome} ${periodoDe(lancamento)}`;

/** What a judge rules on: each receita of each lançamento. */
export const valoresDos = (regras: Regras, lancados: readonly Lancado[]): ValorLancado[] =>
  lancados.flatMap(({ lancamento, linhas, semRevisao }) =>
    [...agrupar(linhas, ({ receita }) => receita)].map(([receita, suas]) => ({
      chave: chaveDoValor(lancamento, receita),
      descricao: comOPeriodo(regras.nomeDaReceita(receita), lancamento),
      multa: ehMulta(lancamento),
      lancado: totalDe(suas),
      semRevisao,
    })),
  );

export const valoresPorObjeto: Batch<string, ValorLancado[]> = async (tx, ids) => {
  const [regras, objetos] = [await regrasDe(tx), (await objetoPorId(tx, ids)).map((um) => garantido(um))];
  return (await lerLancados(tx, objetos)).map((lancados) => valoresDos(regras, lancados));
};
