import { Decimal, formatarData, somarDias, type Data } from '../../../kernel/index.js';
import {
  cobre,
  comoSeCobra,
  correPorTrechos,
  DESDE_O_REAL,
  MULTA_MAXIMA_EM_PONTOS,
  seRepete,
  type RegraDeEncargo,
  type Regras,
} from '../../../legislacao/index.js';
import { comMoraPropria, compararAtrasos, DIAS_DE_ATRASO, type AtrasoDeExemplo } from '../atrasos-de-exemplo.js';
import { encargosDepois, type MudancaDeEncargos } from './mudanca.js';

/** A sample debt of a later phase reaches it this long after it falls due. */
export const DIAS_ATE_A_FASE = 90;
const DIAS_EM_OUTRA_FASE = [120, 365, 730, 1460];

/** Months to come have no indices. So these debts are paid today, as if the rules of the day that changes had always held. */
export function atrasosSobARegra(regras: Regras, mudanca: MudancaDeEncargos, hoje: Data): AtrasoDeExemplo[] {
  const { tributo, fase, primeiroExercicio, ultimoExercicio } = mudanca.regra;
  const desdeSempre = (encargos: readonly RegraDeEncargo[]) =>
    regras.comEncargos(
      encargos
        .filter((regra) => cobre(regra, mudanca.desde))
        .map((regra) => ({
          ...regra,
          inicio: DESDE_O_REAL,
          fim: null,
          dataEspecifica: regra.dataEspecifica && DESDE_O_REAL,
        })),
    );
  const datas = (fase === 'exercicio' ? DIAS_DE_ATRASO : DIAS_EM_OUTRA_FASE).map((dias) => ({
    vencimento: somarDias(hoje, -dias),
    pagamento: hoje,
    exercicio: primeiroExercicio ?? ultimoExercicio ?? undefined,
    fases: [{ fase, desde: somarDias(hoje, DIAS_ATE_A_FASE - dias) }],
  }));
  const ensaio = { antes: desdeSempre(regras.encargos), depois: desdeSempre(encargosDepois(regras, mudanca)), datas };
  return compararAtrasos(ensaio, tributo ? [tributo] : comMoraPropria(regras.legislacao));
}

function avisoDaMulta(regra: RegraDeEncargo): string | false {
  const teto = `A multa nunca passa de ${MULTA_MAXIMA_EM_PONTOS}% do valor corrigido (STF, Tema 816)`;
  const acima = (pontos: string) => Decimal.de(pontos).maiorQue(MULTA_MAXIMA_EM_PONTOS);
  if (regra.base === 'encargos' || Decimal.de(regra.percentual).ehZero()) return false;
  if (acima(regra.percentual)) return `${teto}: este percentual será reduzido a esse teto.`;
  return seRepete(regra) && (!regra.maximo || acima(regra.maximo)) && `${teto}: ao chegar a ele, deixa de crescer.`;
}

/** What its author should know before a new rule is saved. None of it bars the rule. */
export function avisosDaRegra({ nova }: MudancaDeEncargos, atrasos: readonly AtrasoDeExemplo[]): string[] {
  if (!nova) return [];
  const { encargo, fase } = nova;
  const cobrados = atrasos.filter(({ depois }) => depois.semTeto[encargo === 'juros' ? 'juros' : 'correcao'] > 0n);
  return [
    encargo === 'multa' && avisoDaMulta(nova),
    correPorTrechos(encargo) &&
      cobrados.length > 0 &&
      cobrados.every(({ depois }) => depois.tetoAplicado) &&
      'Em todos os atrasos de exemplo, a correção e os juros passam da SELIC e são reduzidos a ela (STF, Tema 1217).',
    (encargo === 'honorarios' || encargo === 'custas') &&
      fase === 'exercicio' &&
      'Este encargo seria cobrado desde o primeiro dia de atraso, antes da inscrição em dívida ativa. Confira a fase.',
  ].filter((aviso) => aviso !== false);
}

/** What a new rule does to those that it meets. */
export function consequenciasDaRegra({ nova, retiradas, encerradas }: MudancaDeEncargos): string[] {
  if (!nova) return [];
  const vespera = formatarData(somarDias(nova.inicio, -1));
  return [
    ...retiradas.map((regra) => `Toma o lugar da regra "${comoSeCobra(regra)}", que é retirada.`),
    ...encerradas.map((regra) => `A regra "${comoSeCobra(regra)}" passa a terminar em ${vespera}.`),
  ];
}
