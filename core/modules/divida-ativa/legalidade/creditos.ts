import { agrupar, garantido, idsDe, indexar } from '../../../kernel/index.js';
import type { Regras } from '../../../legislacao/index.js';
import { loadAll, sql, type Tx } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import {
  origemPorId,
  responsaveisPorLancamento,
  saldoPorDebito,
  type Debito,
  type Linha,
  type Origem,
  type Responsavel,
} from '../../debitos/index.js';
import type { Lancamento } from '../../lancamentos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { configuracaoDaDivida, inscricaoDoTributo, type InscricaoDoTributo } from '../configuracao.js';
import { obrigadoDe, type Obrigado } from '../devedores.js';
import type { Natureza } from '../natureza.js';

export interface EmAberto {
  readonly debito: Debito;
  readonly saldo: readonly Linha[];
}

type Lancado = Pick<Lancamento, 'id' | 'tributo' | 'exercicio' | 'fatoGerador' | 'origemId' | 'exemplo'> & {
  readonly notificado: boolean;
  readonly processo: string | null;
  readonly fundamento: string | null;
};

/** A lançamento's open debts, with all that a termo or a CDA says of them and that the legality check looks at. */
export interface Credito extends Lancado {
  /** By parcela, and never empty. */
  readonly abertos: readonly EmAberto[];
  readonly origem: Origem;
  /** The contribuintes, then their successors. */
  readonly obrigados: readonly Obrigado[];
  readonly natureza: Natureza;
  readonly regra: InscricaoDoTributo;
}

const QUALIDADES: Record<Responsavel['papel'], string> = {
  contribuinte: 'Contribuinte',
  sucessor: 'Sucessor (CTN, art. 130)',
};

/** The tributo's own, that of the formula in force on the day of the taxable event, and that of each levy billed with it. */
function fundamentoDoPlugin(
  regras: Regras,
  { tributo: codigo, fatoGerador }: Lancado,
  abertos: readonly EmAberto[],
): string | null {
  const tributo = regras.legislacao.tributos.find((um) => um.codigo === codigo);
  if (!tributo) return null;
  const juntas = tributo.receitas.filter(
    ({ codigo, especie }) =>
      especie !== tributo.receitas[0]?.especie &&
      abertos.some(({ saldo }) => saldo.some(({ receita }) => receita === codigo)),
  );
  if (juntas.some(({ fundamento }) => !fundamento)) return null;
  const formula = tributo.formulas.find(
    ({ inicio, fim }) => inicio <= fatoGerador && fatoGerador <= (fim ?? fatoGerador),
  );
  // The formula's often repeats the last article that the tributo's cites.
  const daFormula = formula?.fundamento ?? '';
  const normas = tributo.fundamento
    .split('; ')
    .filter((norma) => !daFormula.startsWith(`${norma}.`) && norma !== daFormula);
  const frases = [
    [...normas, daFormula].filter(Boolean).join('; '),
    ...juntas.map(({ nome, fundamento = '' }) => `${nome}: ${fundamento}`),
  ];
  return frases.map((frase) => frase.replace(/\.?$/, '.')).join(' ');
}

/** One for each lançamento that has a balance among these debts, in id order, in a fixed number of statements. */
export async function lerCreditos(tx: Tx, debitos: readonly Debito[]): Promise<Credito[]> {
  const saldoDe = await loadAll(tx, saldoPorDebito, idsDe(debitos));
  const abertos = debitos
    .map((debito) => ({ debito, saldo: saldoDe(debito.id) }))
    .filter(({ saldo }) => saldo.length > 0);
  if (abertos.length === 0) return [];
  const abertosDe = agrupar(abertos, ({ debito }) => debito.lancamentoId);
  const lancados = await tx.query<Lancado>(sql`
    select l.id, l.tributo, l.exercicio, l.fato_gerador, l.origem_id, l.exemplo, i.processo, i.fundamento,
      (select true from notificacao where lancamento_id = l.id limit 1) is not null as notificado
    from lancamento l left join instrucao_do_lancamento i on i.lancamento_id = l.id
    where l.id = any(${[...abertosDe.keys()]}) order by l.id`);

  const responsaveisDe = await loadAll(tx, responsaveisPorLancamento, idsDe(lancados));
  const atuaisDe = (id: string) => responsaveisDe(id).filter(({ encerradaEm }) => !encerradaEm);
  const pessoaIds = idsDe(lancados).flatMap((id) => atuaisDe(id).map(({ contribuinteId }) => contribuinteId));
  const pessoaDe = await loadAll(tx, contribuintePorId, pessoaIds);
  const origemDe = await loadAll(
    tx,
    origemPorId,
    lancados.map(({ origemId }) => origemId),
  );
  const [regras, configuracao] = [await regrasDe(tx), await configuracaoDaDivida.read(tx)];

  return lancados.map((lancado) => {
    const [origem, regra] = [origemDe(lancado.origemId), inscricaoDoTributo(configuracao, lancado.tributo)];
    const seus = garantido(abertosDe.get(lancado.id));
    const todos = atuaisDe(lancado.id)
      .sort((um, outro) => Number(um.papel === 'sucessor') - Number(outro.papel === 'sucessor'))
      .map(({ contribuinteId, papel }) => obrigadoDe(pessoaDe(contribuinteId), QUALIDADES[papel], origem));
    // Two records of one owner may have been merged since.
    const primeiros = indexar(todos.toReversed(), ({ contribuinteId }) => contribuinteId);
    return {
      ...lancado,
      processo: lancado.processo ?? origem.processo ?? null,
      fundamento:
        lancado.fundamento ??
        regra.fundamento ??
        fundamentoDoPlugin(regras, lancado, seus) ??
        origem.fundamento ??
        null,
      abertos: seus.sort((um, outro) => um.debito.parcela - outro.debito.parcela),
      obrigados: todos.filter((obrigado) => primeiros.get(obrigado.contribuinteId) === obrigado),
      natureza: regras.ehTributario(lancado.tributo) ? 'tributaria' : 'nao_tributaria',
      origem,
      regra,
    };
  });
}
