import {
  agrupar,
  comparar,
  distintos,
  formatarData,
  garantido,
  mesDe,
  somar,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { ENCARGOS } from '../../legislacao/index.js';
import { DataScalar, DinheiroScalar, field, INHERITED, optional, output, type Tx } from '../../platform/index.js';
import { ultimoDiaFechado } from '../debitos/index.js';
import { descreverClassificacao, formatarNatureza } from './classificar.js';
import { Conferencia, conferenciasAbertas, conferenciasFechadas, ValoresDoBanco } from './conferencia.js';
import { diasAbertos, linhasAbertas, linhasFechadas, type Linha } from './linhas.js';
import { OPERACOES, TOTAL_DA_OPERACAO } from './operacoes.js';
import { exigirAteUmAno, type Periodo } from './periodo.js';
import { VER_TESOURARIA } from './permissoes.js';
import { semConta } from './plano-de-contas.js';

@output('O dinheiro de um banco, de um dia, de um mês ou do período todo.', INHERITED)
export class TotalDaTesouraria extends ValoresDoBanco {
  @field(() => String, 'O que o distingue na sua lista: o convênio, `2027-04-10` ou `2027-04`.')
  chave!: string;

  @field(() => String, 'O mesmo, para ler.')
  nome!: string;
}

@output('O que entrou em uma receita, nos créditos ou no não identificado.', INHERITED)
export class TotalDaReceita {
  @field(() => String, 'O nome, no último dia do período em que teve movimento.')
  nome!: string;

  @optional(() => String, 'A natureza de receita do principal, com pontos.')
  natureza!: string | null;

  @field(() => Boolean, 'Se é receita orçamentária, ao contrário de uma caução, de um crédito ou do não identificado.')
  orcamentaria!: boolean;

  @field(() => DinheiroScalar, 'O que os bancos e o caixa receberam.')
  bruto!: Centavos;

  @field(() => DinheiroScalar, 'O que foi estornado.')
  estornos!: Centavos;

  @field(() => DinheiroScalar, 'O que veio de outra linha, ou foi para outra: identificado, reaplicado ou compensado.')
  remanejado!: Centavos;

  @field(() => DinheiroScalar, 'Bruto − estornos + remanejado, que é também principal + acréscimos − descontos.')
  total!: Centavos;

  @field(() => DinheiroScalar, 'O principal, antes dos descontos.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'Correção, juros e multa. Os honorários e as custas têm as suas próprias linhas.')
  acrescimos!: Centavos;

  @field(() => DinheiroScalar, 'Os descontos, como o da cota única.')
  descontos!: Centavos;

  @field(() => DinheiroScalar, 'A parte do total que veio da dívida ativa.')
  dividaAtiva!: Centavos;
}

@output('O que foi restituído ou perdoado, e por isso não está no que os bancos creditam.', INHERITED)
class TotalForaDoBanco {
  @field(() => String, 'Restituição, remissão, anistia, desconto de parcelamento ou resíduo perdoado.')
  operacao!: string;

  @field(() => String, 'A receita, ou os créditos.')
  nome!: string;

  @field(() => DinheiroScalar, 'Quanto; negativo se mais foi desfeito do que feito.')
  valor!: Centavos;
}

@output('A tesouraria em um período, por dia contábil. O que é de dia fechado nunca muda.', VER_TESOURARIA)
export class ResumoDaTesouraria {
  @field(() => DataScalar, 'O primeiro dia.')
  de!: Data;

  @field(() => DataScalar, 'O último.')
  ate!: Data;

  @field(() => Boolean, 'Se todos os seus dias estão fechados.')
  fechado!: boolean;

  @optional(() => DataScalar, 'O último dia que o município fechou.')
  fechadoAte!: Data | null;

  @field(() => TotalDaTesouraria, 'O período todo.')
  total!: TotalDaTesouraria;

  @field(() => [TotalDaTesouraria], 'Por convênio.')
  bancos!: TotalDaTesouraria[];

  @field(() => [TotalDaTesouraria], 'Por dia que teve movimento.')
  dias!: TotalDaTesouraria[];

  @field(() => [TotalDaTesouraria], 'Por mês que teve movimento.')
  meses!: TotalDaTesouraria[];

  @field(() => [Conferencia], 'Por dia e convênio.')
  conferencias!: Conferencia[];

  @field(() => [TotalDaReceita], 'Por receita. Somam bruto − estornos, pois as tarifas não são de nenhuma.')
  receitas!: TotalDaReceita[];

  @field(() => [TotalForaDoBanco], 'As restituições e as renúncias.')
  foraDoBanco!: TotalForaDoBanco[];

  @field(() => [String], 'O que teve movimento e não tem conta do PCASP.')
  semConta!: string[];

  linhas!: readonly Linha[];
}

function totalDe(chave: string, nome: string, conferencias: readonly Conferencia[]): TotalDaTesouraria {
  const de = (campo: keyof ValoresDoBanco) => somar(conferencias, (uma) => uma[campo] ?? 0n);
  const conferidas = conferencias.filter(({ atoId }) => atoId).length;
  return {
    ...{ chave, nome, bruto: de('bruto'), estornos: de('estornos'), tarifas: de('tarifas'), liquido: de('liquido') },
    creditado: conferidas === conferencias.length ? de('creditado') : null,
    diferenca: conferidas > 0 ? de('diferenca') : null,
  };
}

const contaNaReceita = ({ operacao }: Linha) =>
  operacao !== 'tarifa' && ['banco', 'remanejado'].includes(TOTAL_DA_OPERACAO[operacao]);

const rubricaDe = ({ rubrica, natureza }: Linha) =>
  `${natureza ? natureza.slice(0, 7) : rubrica.startsWith('(') ? 'Z' : 'A'} ${rubrica}`;

/** Budgetary receitas first, by natureza. `linhas` come in the order of their days. */
export function porReceita(linhas: readonly Linha[]): TotalDaReceita[] {
  const grupos = [...agrupar(linhas.filter(contaNaReceita), rubricaDe)].sort(([a], [b]) => comparar(a, b));
  return grupos.map(([, suas]) => {
    const { nome, natureza } = garantido(suas.at(-1));
    const onde = (vale: (linha: Linha) => boolean) => somar(suas.filter(vale), ({ valor }) => valor);
    const total = onde(() => true);
    const acrescimos = onde(({ componente }) => ENCARGOS.some((encargo) => encargo === componente));
    const descontos = -onde(({ componente }) => componente === 'desconto');
    return {
      ...{ nome, total, acrescimos, descontos, principal: total - acrescimos + descontos },
      natureza: natureza && formatarNatureza(`${natureza.slice(0, 7)}1`),
      orcamentaria: natureza !== null,
      bruto: onde(({ operacao }) => operacao === 'recebimento'),
      estornos: -onde(({ operacao }) => operacao === 'estorno'),
      remanejado: onde(({ operacao }) => TOTAL_DA_OPERACAO[operacao] === 'remanejado'),
      dividaAtiva: onde(({ dividaAtiva }) => dividaAtiva),
    };
  });
}

function foraDoBanco(linhas: readonly Linha[]): TotalForaDoBanco[] {
  const fora = linhas.filter((linha) => linha.operacao !== 'tarifa' && !contaNaReceita(linha));
  const grupos = [...agrupar(fora, (linha) => `${linha.operacao} ${rubricaDe(linha)}`)];
  return grupos
    .sort(([a], [b]) => comparar(a, b))
    .map(([, suas]) => {
      const { operacao, nome } = garantido(suas.at(-1));
      const valor = somar(suas, (linha) => linha.valor);
      return { operacao: OPERACOES[operacao], nome, valor: operacao === 'restituicao' ? -valor : valor };
    });
}

export const nomesSemConta = (linhas: readonly Linha[]): string[] =>
  distintos(linhas.filter(semConta).map(descreverClassificacao)).sort(comparar);

export async function resumoDe(tx: Tx, periodo: Periodo): Promise<ResumoDaTesouraria> {
  exigirAteUmAno(periodo);
  const fechadoAte = await ultimoDiaFechado(tx);
  const fechado = fechadoAte !== null && periodo.ate <= fechadoAte;
  const abertos = diasAbertos(fechadoAte, periodo);
  const linhas = (await linhasFechadas(tx, periodo)).concat(fechado ? [] : await linhasAbertas(tx, abertos));
  const conferencias = await conferenciasFechadas(tx, periodo);
  if (!fechado) conferencias.push(...(await conferenciasAbertas(tx, abertos)));

  const noTempo = (chaveDe: (dia: Data) => Parameters<typeof formatarData>[0]) => {
    const suas = agrupar(conferencias, ({ dia }) => chaveDe(dia));
    const chaves = distintos([...linhas, ...conferencias].map(({ dia }) => chaveDe(dia))).sort(comparar);
    return chaves.map((chave) => totalDe(chave, formatarData(chave), suas.get(chave) ?? []));
  };
  return {
    ...{ de: periodo.de, ate: periodo.ate, fechado, fechadoAte, conferencias, linhas },
    total: totalDe('total', 'Total', conferencias),
    bancos: [...agrupar(conferencias, ({ convenioId }) => convenioId ?? 'caixa')]
      .map(([chave, suas]) => totalDe(chave, garantido(suas.at(-1)).nome, suas))
      .sort((a, b) => comparar(a.nome, b.nome)),
    dias: noTempo((dia) => dia),
    meses: noTempo(mesDe),
    receitas: porReceita(linhas),
    foraDoBanco: foraDoBanco(linhas),
    semConta: nomesSemConta(linhas),
  };
}
