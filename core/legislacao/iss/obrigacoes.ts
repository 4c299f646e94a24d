import { dataDe, deslocarMes, anoDe, somarDias, type Data, type Mes } from '../../kernel/index.js';
import { Anotador } from '../memoria.js';
import { defeitoDe, executar } from '../norma.js';
import type { Regras } from '../regras.js';
import { ISS, VERSOES_ABRASF, type ObrigacoesDoIss } from './formula.js';

const PRAZOS = ['diaDoVencimento', 'diasParaCancelar', 'diasParaSubstituir', 'diasParaContestar'] as const;

export const temIss = (regras: Regras): boolean => regras.legislacao.tributos.some(({ codigo }) => codigo === ISS);

export function obrigacoesDoIss(regras: Regras, data: Data): ObrigacoesDoIss {
  const formula = regras.formula(ISS, data);
  const obrigacoes = executar(formula, () => formula.obrigacoes(new Anotador(regras, data)));
  const errado = PRAZOS.find((prazo) => !Number.isSafeInteger(obrigacoes[prazo]) || obrigacoes[prazo] < 0);
  if (errado) throw defeitoDe(formula, `${errado} deve ser um inteiro, de zero em diante.`);
  if (!VERSOES_ABRASF.includes(obrigacoes.versaoAbrasf))
    throw defeitoDe(formula, `versaoAbrasf deve ser ${VERSOES_ABRASF.join(', ')}.`);
  return obrigacoes;
}

export const primeiroDiaDe = (mes: Mes): Data => dataDe(anoDe(mes), Number(mes.slice(5)), 1);

export const ultimoDiaDe = (mes: Mes): Data => somarDias(primeiroDiaDe(deslocarMes(mes, 1)), -1);

/** When a month's ISS falls due. A day that the next month lacks is its last. */
export function vencimentoDoIss(regras: Regras, mes: Mes): Data {
  const { diaDoVencimento } = obrigacoesDoIss(regras, ultimoDiaDe(mes));
  const [dia, ultimo] = [somarDias(ultimoDiaDe(mes), Math.max(1, diaDoVencimento)), ultimoDiaDe(deslocarMes(mes, 1))];
  return dia < ultimo ? dia : ultimo;
}
