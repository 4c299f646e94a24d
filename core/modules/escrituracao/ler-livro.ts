import { garantido, mesDe, type Mes } from '../../kernel/index.js';
import type { Parte } from '../../legislacao/index.js';
import { read, sql, type Session, type ShowRecords, type Sql, type Tx } from '../../platform/index.js';
import type { EmpresaIdentificada } from '../empresas/index.js';
import {
  chaveDoMes,
  encerramentosPorMes,
  estadoDe,
  somasPorMes,
  tomadasPor,
  type SituacaoDaDeclaracao,
  type SomasDoMes,
} from '../iss/index.js';
import { teorDe, type Nfse } from '../nfse/index.js';
import { USA_EXEMPLO } from './notas.dataset.js';

const NOTAS_POR_LEITURA = 500;

export interface Livro {
  readonly session: Session;
  readonly show: ShowRecords;
  readonly empresa: EmpresaIdentificada;
  readonly meses: readonly Mes[];
}

type Situacao = 'Normal' | 'Cancelada' | 'Substituída';

interface Entrada {
  readonly id: string;
  readonly situacao: Situacao;
}

export interface Linha {
  readonly nota: Nfse;
  readonly situacao: Situacao;
  readonly outraParte: Parte | null | undefined;
  /** What it adds to the month: nothing, once cancelled. `aRecolher` is the ISS that this company owes for it. */
  readonly valores: Readonly<Record<'valorServicos' | 'base' | 'iss' | 'aRecolher', bigint>>;
}

export type Secao = 'prestados' | 'tomados' | 'intermediados';

export interface MesDoLivro {
  readonly mes: Mes;
  /** `inativa`: an empty month before the inscrição opened or after it closed, which nobody has to declare. */
  readonly situacao: SituacaoDaDeclaracao | 'inativa';
  readonly retificacoes: number;
  readonly somas: SomasDoMes;
}

/** The notes `n` of each section. An intermediary's are only those whose ISS it withheld. */
function secoesDe(empresaId: string): [Secao, Sql][] {
  const tomadas = tomadasPor(sql`${empresaId}::uuid`);
  return [
    ['prestados', sql`n.empresa_id = ${empresaId}`],
    ['tomados', tomadas],
    [
      'intermediados',
      sql`n.devedora_id = ${empresaId} and n.empresa_id is distinct from n.devedora_id and ${tomadas} is not true`,
    ],
  ];
}

export async function usaExemplo(tx: Tx, empresaId: string, meses: readonly Mes[]): Promise<boolean> {
  for (const [, condicao] of secoesDe(empresaId))
    if (await tx.first(sql`select from nfse n where ${condicao} and n.mes = any(${meses}) and ${USA_EXEMPLO} limit 1`))
      return true;
  return false;
}

/** No connection is held while a slow client takes them. */
async function* lerLinhas(
  { session, show, empresa }: Livro,
  secao: Secao,
  entradas: readonly Entrada[],
): AsyncGenerator<Linha[]> {
  for (let inicio = 0; inicio < entradas.length; inicio += NOTAS_POR_LEITURA) {
    const trecho = entradas.slice(inicio, inicio + NOTAS_POR_LEITURA);
    const notas = await read(session, (tx) =>
      tx.query<Nfse>(sql`
        select n.* from unnest(${trecho.map(({ id }) => id)}::uuid[]) with ordinality e (id, ordem)
        join nfse n on n.id = e.id order by e.ordem`),
    );
    await show('Nfse', notas);
    yield notas.map((nota, posicao) => {
      const { situacao } = garantido(trecho[posicao]);
      const { prestador, dps } = teorDe(nota);
      const { valorServicos, base, iss } = situacao === 'Normal' ? nota : { valorServicos: 0n, base: 0n, iss: 0n };
      const valores = { valorServicos, base, iss, aRecolher: nota.devedoraId === empresa.id ? iss : 0n };
      return { nota, situacao, valores, outraParte: secao === 'prestados' ? dps.tomador : prestador };
    });
  }
}

/**
 * A month's figures, and which notes it has and whether each stands, are read at one instant. The rest of a note never
 * changes, so the lines add up to the figures however much later they are read.
 */
export function lerMesDoLivro(livro: Livro, mes: Mes) {
  const doMes = { empresaId: livro.empresa.id, mes };
  return read(livro.session, async (tx) => {
    const [[somas] = []] = await somasPorMes(tx, [chaveDoMes(doMes)]);
    const [encerramentos = []] = await encerramentosPorMes(tx, [chaveDoMes(doMes)]);
    const { situacao } = await estadoDe(tx, doMes);
    const secoes = [];
    for (const [secao, condicao] of secoesDe(doMes.empresaId)) {
      const entradas = await tx.query<Entrada>(sql`
        select n.id, case when n.cancelamento_id is null then 'Normal'
          when exists (select from nfse s where s.substitui_id = n.id) then 'Substituída' else 'Cancelada' end as situacao
        from nfse n where ${condicao} and n.mes = ${mes} order by n.emitida_em, n.numero, n.id`);
      if (entradas.length > 0)
        secoes.push({ secao, quantas: entradas.length, trechos: lerLinhas(livro, secao, entradas) });
    }
    const { abertura, encerramento } = livro.empresa;
    const emAtividade = mesDe(abertura) <= mes && (!encerramento || mes <= mesDe(encerramento));
    const resumo: MesDoLivro = {
      mes,
      situacao: situacao === 'aberta' && !emAtividade && secoes.length === 0 ? 'inativa' : situacao,
      somas: garantido(somas),
      retificacoes: Math.max(0, encerramentos.length - 1),
    };
    return { resumo, secoes };
  });
}
