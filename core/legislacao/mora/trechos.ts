// Which of the staff's rules holds over each part of a delay.
import { distintos, somarDias, type Data } from '../../kernel/index.js';
import { ordemDaFase, type MudancaDeFase } from './fases.js';
import { nomeiaExercicios, type RegraDeEncargo } from './regra-de-encargo.js';

export interface Periodo {
  readonly vencimento: Data;
  readonly pagamento: Data;
  /** As `fasesAlcancadas` gives them. */
  readonly fases: readonly MudancaDeFase[];
}

/** The days after `de`, up to `ate`. With no rule, the plugin's holds. */
export interface Trecho {
  readonly regra: RegraDeEncargo | undefined;
  readonly de: Data;
  readonly ate: Data;
}

/** The later phase first; then the rule that names the tributo; then the one that names exercícios. */
export const porPrecedencia = (uma: RegraDeEncargo, outra: RegraDeEncargo): number =>
  ordemDaFase(outra.fase) - ordemDaFase(uma.fase) ||
  Number(outra.tributo !== null) - Number(uma.tributo !== null) ||
  Number(nomeiaExercicios(outra)) - Number(nomeiaExercicios(uma));

/** The day on which the debt reached the rule's phase, or skipped past it. */
export function alcancadaEm({ fase }: RegraDeEncargo, { vencimento, fases }: Periodo): Data | undefined {
  if (fase === 'exercicio') return vencimento;
  return fases.find((mudanca) => ordemDaFase(mudanca.fase) >= ordemDaFase(fase))?.desde;
}

export const cobre = ({ inicio, fim }: RegraDeEncargo, dia: Data): boolean => inicio <= dia && (!fim || dia <= fim);

/** For a charge that one rule gives whole. `regras` come by precedence. */
export const regraDoPeriodo = (regras: readonly RegraDeEncargo[], periodo: Periodo): RegraDeEncargo | undefined =>
  regras.find((regra) => {
    const dia = alcancadaEm(regra, periodo);
    return dia && cobre(regra, dia);
  });

/** For a charge that runs day by day. `regras` come by precedence. */
export function trechosDe(regras: readonly RegraDeEncargo[], periodo: Periodo): Trecho[] {
  const { vencimento, pagamento } = periodo;
  if (regras.length === 0) return [{ regra: undefined, de: vencimento, ate: pagamento }];
  const cortes = regras
    .flatMap((regra) => [alcancadaEm(regra, periodo), somarDias(regra.inicio, -1), regra.fim])
    .flatMap((dia) => (dia && vencimento < dia && dia < pagamento ? dia : []));
  const trechos: Trecho[] = [];
  for (const ate of [...distintos(cortes).sort(), pagamento]) {
    const regra = regras.find((uma) => cobre(uma, ate) && (alcancadaEm(uma, periodo) ?? ate) < ate);
    const anterior = trechos.at(-1);
    if (anterior && anterior.regra === regra) trechos.splice(-1, 1, { ...anterior, ate });
    else trechos.push({ regra, de: anterior?.ate ?? vencimento, ate });
  }
  return trechos;
}
