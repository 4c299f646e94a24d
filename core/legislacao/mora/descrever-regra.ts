// A rule of charges in plain pt-BR.
import { Decimal, formatarData, garantido } from '../../kernel/index.js';
import { INDICES } from '../indices/indices.js';
import type { Fase } from './fases.js';
import {
  correPorTrechos,
  seRepete,
  type Aplicacao,
  type BaseDoEncargo,
  type Encargo,
  type RegraDeEncargo,
} from './regra-de-encargo.js';

export const NOMES_DOS_ENCARGOS: Record<Encargo, string> = {
  correcao: 'Correção monetária',
  multa: 'Multa de mora',
  juros: 'Juros de mora',
  honorarios: 'Honorários advocatícios',
  custas: 'Custas processuais',
};

/** Completes "o débito …". */
export const DEBITO_NA_FASE: Record<Fase, string> = {
  exercicio: 'vencido',
  divida_ativa: 'inscrito em dívida ativa',
  protesto: 'levado a protesto',
  execucao: 'ajuizado',
};

const QUANDO: Record<Aplicacao, string> = {
  imediato: 'uma só vez',
  data_especifica: 'uma só vez',
  virada_do_mes: 'a cada virada do mês',
  fracao_do_mes: 'por mês ou fração',
  mes_apos_30_dias: 'a cada 30 dias completos',
  taxa_diaria: 'ao dia',
};

const SOBRE: Record<BaseDoEncargo, string> = {
  lancado: 'o valor lançado',
  corrigido: 'o valor corrigido',
  lancado_e_encargos: 'o valor lançado e os encargos',
  encargos: 'os encargos',
};

const pontos = (percentual: string) => `${Decimal.de(percentual).formatar()}%`;

export const semOEncargo = (encargo: Encargo): string => `Sem ${NOMES_DOS_ENCARGOS[encargo].toLowerCase()}`;

function taxaDe(regra: RegraDeEncargo): string {
  const { encargo, indice, percentual, aplicacao, dataEspecifica, capitalizado, base } = regra;
  const sobre = `sobre ${SOBRE[base]}`;
  if (indice === 'selic') return `pela SELIC, somada mês a mês, com 1% no mês do pagamento, ${sobre}`;
  if (indice) return `pela variação acumulada do ${garantido(INDICES.find(({ codigo }) => codigo === indice)).nome}`;
  const quando = QUANDO[aplicacao] + (dataEspecifica ? ` a partir de ${formatarData(dataEspecifica)}` : '');
  if (!seRepete(regra)) return `de ${pontos(percentual)} ${sobre}, ${quando}`;
  const simples = encargo === 'juros' ? ', sem capitalização' : '';
  return `de ${pontos(percentual)} ${quando}${capitalizado ? ', com capitalização' : simples}, ${sobre}`;
}

/** `Multa de mora de 0,33% ao dia, sobre o valor corrigido, até o máximo de 20%`. */
export function comoSeCobra(regra: RegraDeEncargo): string {
  const { encargo, indice, percentual, maximo } = regra;
  if (!indice && Decimal.de(percentual).ehZero()) return semOEncargo(encargo);
  return `${NOMES_DOS_ENCARGOS[encargo]} ${taxaDe(regra)}${maximo ? `, até o máximo de ${pontos(maximo)}` : ''}`;
}

function exerciciosDe({ primeiroExercicio: primeiro, ultimoExercicio: ultimo }: RegraDeEncargo): string {
  if (primeiro && ultimo)
    return primeiro === ultimo ? `, só no exercício de ${primeiro}` : `, nos exercícios de ${primeiro} a ${ultimo}`;
  if (primeiro) return `, do exercício de ${primeiro} em diante`;
  return ultimo ? `, até o exercício de ${ultimo}` : '';
}

/** Which debts and days it reaches, as a sentence. */
export function ondeVale(regra: RegraDeEncargo): string {
  const { encargo, fase, inicio, fim } = regra;
  const datas = fim ? `de ${formatarData(inicio)} a ${formatarData(fim)}` : `a partir de ${formatarData(inicio)}`;
  const depois = fase === 'exercicio' ? '' : `, depois de o débito ser ${DEBITO_NA_FASE[fase]}`;
  const alcance = correPorTrechos(encargo)
    ? `os dias de atraso ${datas}${depois}`
    : `o débito ${DEBITO_NA_FASE[fase]} ${datas}`;
  return `Vale para ${alcance}${exerciciosDe(regra)}.`;
}
