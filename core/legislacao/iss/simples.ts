import {
  anoDe,
  Decimal,
  deslocarMes,
  mesDe,
  mesesEntre,
  somar,
  type Centavos,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import type { Calculo } from '../memoria.js';
import { ANEXOS_DO_SIMPLES, sublimiteDoSimples } from './parametros.js';

export type AnexoDoSimples = keyof typeof ANEXOS_DO_SIMPLES;

export interface FaturamentoDoMes {
  readonly receita: Centavos;
  readonly folha: Centavos;
}

/** What the register knows of a Simples company. */
export interface OptanteDoSimples {
  readonly anexo: AnexoDoSimples;
  /** The Receita Federal's word, where staff have entered it. With `null`, the revenue decides. */
  readonly acimaDoSublimite: boolean | null;
  readonly abertura: Data;
  /** From January of the year before the note's, and at least thirteen months back. A month that is missing had nothing. */
  readonly faturamento: ReadonlyMap<Mes, FaturamentoDoMes>;
}

const FATOR_R = '0.28';
/** Up to this much over the sublimit, the ISS stays in the DAS until the year ends. */
const TOLERANCIA = '1.2';

function totalDe(
  { faturamento }: OptanteDoSimples,
  ultimo: Mes,
  meses: number,
  campo: keyof FaturamentoDoMes,
): Decimal {
  const faturados = Array.from({ length: meses }, (_, atras) => faturamento.get(deslocarMes(ultimo, -atras)));
  return Decimal.deCentavos(somar(faturados, (faturado) => faturado?.[campo] ?? 0n));
}

/** A company under a year old has the average of its earlier months, times twelve; in its first, that month's own. */
function emDozeMeses(optante: OptanteDoSimples, mes: Mes, campo: keyof FaturamentoDoMes): Decimal {
  const meses = Math.min(12, mesesEntre(mesDe(optante.abertura), mes));
  if (meses <= 0) return totalDe(optante, mes, 1, campo).vezes(12);
  return totalDe(optante, deslocarMes(mes, -1), meses, campo).vezes(12).divididoPor(meses, 2);
}

/** Whether a calendar year's revenue up to `ultimo` passes the limit, which is pro rata in the year of opening. */
function excede(optante: OptanteDoSimples, ultimo: Mes, limite: Decimal): boolean {
  const ano = anoDe(ultimo);
  const mesesNoAno = Math.min(12, mesesEntre(mesDe(optante.abertura), `${ano}-12`) + 1);
  const receita = totalDe(optante, ultimo, Number(ultimo.slice(5)), 'receita');
  return mesesNoAno > 0 && receita.vezes(12).maiorQue(limite.vezes(mesesNoAno));
}

/** It goes by the calendar year, not by twelve months: from the next year or, past the tolerance, the next month (LC 123/2006, art. 20). */
export function passouDoSublimite({ valor }: Calculo, optante: OptanteDoSimples, mes: Mes): boolean {
  if (optante.acimaDoSublimite !== null) return optante.acimaDoSublimite;
  const sublimite = valor(sublimiteDoSimples);
  return (
    excede(optante, `${anoDe(mes) - 1}-12`, sublimite) ||
    excede(optante, deslocarMes(mes, -1), sublimite.vezes(TOLERANCIA))
  );
}

/** The ISS's part of the effective rate (LC 123/2006, art. 18), before any rounding or cap. */
export function aliquotaDoSimples({ valor, passo }: Calculo, optante: OptanteDoSimples, mes: Mes): Decimal {
  const receita = passo('Receita bruta em doze meses', emDozeMeses(optante, mes, 'receita'));
  const folha = emDozeMeses(optante, mes, 'folha');
  const temFolhaAlta = !folha.ehZero() && !folha.menorQue(receita.vezes(FATOR_R));
  const anexo = ANEXOS_DO_SIMPLES[optante.anexo === 'V' && temFolhaAlta ? 'III' : optante.anexo];
  // The last band has no ISS, so a company that may still pay it in the DAS stays in the one before.
  const faixa = receita.noMaximo(valor(sublimiteDoSimples));
  const nominal = valor(anexo.aliquota).para(faixa);
  const efetiva = faixa.ehZero()
    ? nominal
    : nominal.menos(valor(anexo.deducao).para(faixa).vezes(100).divididoPor(receita, 10));
  passo('Alíquota efetiva do Simples', efetiva.arredondar(4), '%');
  return passo('Parte do ISS', efetiva.vezes(valor(anexo.parteDoIss).para(faixa).porCento()).arredondar(6), '%');
}
