import {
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
  /** At least the thirteen months before the note's. A month that is missing had nothing. */
  readonly faturamento: ReadonlyMap<Mes, FaturamentoDoMes>;
}

const FATOR_R = '0.28';
const TETO = 5;

/** A company under a year old has the average of its months, times twelve. */
function emDozeMeses({ abertura, faturamento }: OptanteDoSimples, mes: Mes, campo: keyof FaturamentoDoMes): Decimal {
  const meses = Math.min(12, mesesEntre(mesDe(abertura), mes));
  if (meses <= 0) return Decimal.ZERO;
  const anteriores = Array.from({ length: meses }, (_, atras) => faturamento.get(deslocarMes(mes, -1 - atras)));
  const total = somar(anteriores, (anterior) => anterior?.[campo] ?? 0n);
  return Decimal.deCentavos(total).vezes(12).divididoPor(meses, 2);
}

export function passouDoSublimite({ valor }: Calculo, optante: OptanteDoSimples, mes: Mes): boolean {
  return optante.acimaDoSublimite ?? emDozeMeses(optante, mes, 'receita').maiorQue(valor(sublimiteDoSimples));
}

/** The ISS's part of the effective rate (LC 123/2006, art. 18), in the two decimals that a note can carry. */
export function aliquotaDoSimples({ valor, passo }: Calculo, optante: OptanteDoSimples, mes: Mes): Decimal {
  const receita = passo('Receita bruta em doze meses', emDozeMeses(optante, mes, 'receita'));
  const temFolhaAlta = !receita.ehZero() && !emDozeMeses(optante, mes, 'folha').menorQue(receita.vezes(FATOR_R));
  const anexo = ANEXOS_DO_SIMPLES[optante.anexo === 'V' && temFolhaAlta ? 'III' : optante.anexo];
  // The last band has no ISS, so a company that may still pay it in the DAS stays in the one before.
  const faixa = receita.noMaximo(valor(sublimiteDoSimples));
  const nominal = valor(anexo.aliquota).para(faixa);
  const efetiva = faixa.ehZero()
    ? nominal
    : nominal.menos(valor(anexo.deducao).para(faixa).vezes(100).divididoPor(faixa, 10));
  passo('Alíquota efetiva do Simples', efetiva.arredondar(4), '%');
  return efetiva.vezes(valor(anexo.parteDoIss).para(faixa).porCento()).arredondar(2, 'meio-acima').noMaximo(TETO);
}
