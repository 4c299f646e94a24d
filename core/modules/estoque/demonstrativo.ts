import {
  agrupar,
  compararParaPessoas,
  deslocarMes,
  entradaInvalida,
  formatarData,
  garantido,
  indexar,
  somar,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import type { DemonstrativoDoEstoque, MovimentoDoEstoque, ValorDoEstoque } from './demonstrativo.types.js';
import {
  BAIXAS,
  CANCELADOS,
  chavesDe,
  NOMES_DAS_NATUREZAS,
  PAGOS,
  SITUACOES,
  type Item,
  type LinhaDoMes,
} from './itens.js';

type Linha = Omit<LinhaDoMes, 'exercicio'>;

export interface MesGuardado {
  readonly mes: Mes;
  readonly dia: Data;
  readonly fechado: boolean;
  readonly exemplo: boolean;
}

/** The columns of the statement, in order. */
export const COLUNAS = {
  saldoAnterior: 'Saldo anterior',
  inscrito: 'Inscrito',
  atualizado: 'Atualizado',
  pago: 'Pago',
  cancelado: 'Cancelado',
  saldoFinal: 'Saldo final',
};

function valorDe(linhas: readonly Linha[], itens: readonly Item[]): ValorDoEstoque {
  const suas = linhas.filter(({ item }) => itens.includes(item));
  const [principal, acrescimos] = [somar(suas, (uma) => uma.principal), somar(suas, (uma) => uma.acrescimos)];
  return { principal, acrescimos, total: principal + acrescimos };
}

function movimentoDe(linhas: readonly Linha[], de: Mes, ate: Mes): Omit<MovimentoDoEstoque, 'nome'> {
  const entre = (primeiro: Mes, ultimo = primeiro) => linhas.filter(({ mes }) => primeiro <= mes && mes <= ultimo);
  const [noPeriodo, noFim] = [entre(de, ate), entre(ate)];
  const emAberto = (item: Item) => valorDe(noFim, [item]).total;
  return {
    saldoAnterior: valorDe(entre(deslocarMes(de, -1)), chavesDe(SITUACOES)),
    inscrito: valorDe(noPeriodo, ['inscrito']),
    atualizado: valorDe(noPeriodo, ['atualizado']),
    pago: valorDe(noPeriodo, chavesDe(PAGOS)),
    cancelado: valorDe(noPeriodo, chavesDe(CANCELADOS)),
    saldoFinal: valorDe(noFim, chavesDe(SITUACOES)),
    honorarios: valorDe(noPeriodo, ['honorarios']).total,
    baixas: chavesDe(BAIXAS)
      .map((tipo) => ({ tipo, nome: BAIXAS[tipo], valor: valorDe(noPeriodo, [tipo]) }))
      .filter(({ valor }) => valor.principal !== 0n || valor.acrescimos !== 0n),
    situacoes: {
      amigavel: emAberto('amigavel'),
      parcelado: emAberto('parcelado'),
      protestado: emAberto('protestado'),
      judicial: emAberto('judicial'),
    },
  };
}

/** The last digit of a natureza de receita is 3 for dívida ativa. */
const rubricaDe = (natureza?: string | null) =>
  natureza?.replace(/^(\d)(\d)(\d)(\d)(\d\d)(\d)\d$/, '$1.$2.$3.$4.$5.$6.3');

/** From what is stored, and so quick for any period. There is none if no month of it has been worked out. */
export async function demonstrativoDe(tx: Tx, de: Mes, pedido: Mes): Promise<DemonstrativoDoEstoque | undefined> {
  if (pedido < de) throw entradaInvalida('ate', `O período termina em ${formatarData(pedido)}, antes de começar.`);
  const meses = await tx.query<MesGuardado>(
    sql`select * from mes_do_estoque where mes between ${de} and ${pedido} order by mes`,
  );
  const ultimo = meses.at(-1);
  if (!ultimo) return undefined;
  const { mes: ate, dia, fechado } = ultimo;
  const linhas = await tx.query<Linha>(sql`
    select mes, natureza, receita, item, sum(principal)::bigint as principal, sum(acrescimos)::bigint as acrescimos
    from linha_do_estoque where mes between ${deslocarMes(de, -1)} and ${ate}
      and (mes >= ${de} or item = any(${chavesDe(SITUACOES)}))
    group by mes, natureza, receita, item order by natureza desc`);
  const regras = await regrasDe(tx);
  const codigos = await tx.query<{ codigo: string; natureza: string | null }>(
    sql`select codigo, natureza from receita`,
  );
  const [codigoDe, porNatureza] = [
    indexar(codigos, ({ codigo }) => codigo),
    [...agrupar(linhas, (uma) => uma.natureza)],
  ];

  const receitas = porNatureza.flatMap(([natureza, daNatureza]) =>
    [...agrupar(daNatureza, ({ receita }) => receita)]
      .map(([receita, suas]) => ({
        nome: regras.nomeDaReceita(receita),
        natureza,
        rubrica: rubricaDe(codigoDe.get(receita)?.natureza),
        ...movimentoDe(suas, de, ate),
      }))
      .sort((uma, outra) => compararParaPessoas(`${uma.rubrica} ${uma.nome}`, `${outra.rubrica} ${outra.nome}`)),
  );
  return {
    de,
    ate,
    dia,
    fechado,
    exemplo: meses.some(({ exemplo }) => exemplo),
    receitas,
    naturezas: porNatureza.map(([natureza, suas]) => ({
      nome: NOMES_DAS_NATUREZAS[natureza],
      natureza,
      ...movimentoDe(suas, de, ate),
    })),
    meses: meses.map(({ mes }) => ({ nome: formatarData(mes), mes, ...movimentoDe(linhas, mes, mes) })),
    total: { nome: 'Total', ...movimentoDe(linhas, de, ate) },
  };
}

export const nomeDaNatureza = ({ natureza }: MovimentoDoEstoque): string => NOMES_DAS_NATUREZAS[garantido(natureza)];
