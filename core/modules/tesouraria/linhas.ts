import { comparar, somarDias, type Data } from '../../kernel/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { bancosDe, type Banco } from './bancos.js';
import { chaveDe, classificar, type Classificacao } from './classificar.js';
import { OPERACOES } from './operacoes.js';
import type { Periodo } from './periodo.js';
import { planoDeContas, type Contas } from './plano-de-contas.js';
import { somasDoRazao, type Dias, type Soma } from './somas-do-razao.js';

/** What every summary and export is made of. An open day's are worked out; a closed day's were stored. */
export type Linha = Soma & Classificacao & Contas & Omit<Banco, 'nome'>;

/** The days after `fechado`, within the period if one is given. */
export function diasAbertos(fechado: Data | null, { de, ate }: Partial<Periodo> = {}): Dias {
  const primeiro = fechado && (!de || de <= fechado) ? somarDias(fechado, 1) : de;
  return sql`dia_contabil between ${primeiro ?? '-infinity'} and ${ate ?? 'infinity'}`;
}

const ORDEM = Object.keys(OPERACOES);

const posicaoDe = (linha: Linha): string =>
  [linha.dia, ORDEM.indexOf(linha.operacao), linha.banco, linha.convenio, linha.natureza ?? '9', linha.rubrica]
    .concat(linha.componente === 'principal' ? '' : (linha.componente ?? ''))
    .join(' ');

const emOrdem = (linhas: Linha[]): Linha[] =>
  linhas
    .map((linha) => ({ linha, posicao: posicaoDe(linha) }))
    .sort((a, b) => comparar(a.posicao, b.posicao))
    .map(({ linha }) => linha);

export async function linhasAbertas(tx: Tx, dias: Dias): Promise<Linha[]> {
  const [somas, plano, bancoDe] = [
    await tx.query<Soma>(somasDoRazao(dias)),
    await planoDeContas(tx),
    await bancosDe(tx),
  ];
  return emOrdem(
    somas.map((soma) => {
      const classificacao = classificar(soma, plano);
      const { banco, convenio, exemplo } = bancoDe(soma.convenioId);
      return { ...soma, ...classificacao, ...plano.contasDe(chaveDe(classificacao)), banco, convenio, exemplo };
    }),
  );
}

export async function linhasFechadas(tx: Tx, { de, ate }: Periodo): Promise<Linha[]> {
  return emOrdem(
    await tx.query<Linha>(sql`select * from linha_fechada where dia between ${de} and ${ate} order by id`),
  );
}
