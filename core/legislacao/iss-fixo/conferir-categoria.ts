import { dataDe, entradaInvalida, tentar } from '../../kernel/index.js';
import { ChaveAusente } from '../parametros/tabela.js';
import type { Regras } from '../regras.js';
import { calcularIssFixo } from './calcular-iss-fixo.js';

/**
 * Only the town's formula knows which table holds its categories, so it is tried. Any other refusal, such as a year
 * with no law, is not the register's fault, and waits for the assessment.
 */
export function conferirCategoria(regras: Regras, categoria: string, exercicio: number): void {
  const ano = { exercicio, inicio: dataDe(exercicio, 1, 1), fim: dataDe(exercicio, 12, 31) };
  const falta = tentar(() => calcularIssFixo(regras, { ...ano, categoria, profissionais: 1, beneficios: [] }));
  if (!(falta instanceof ChaveAusente) || falta.chave !== categoria) return;
  const saida = falta.chaves.length > 0 ? `Use uma destas: ${falta.chaves.join(', ')}.` : 'Inclua-a nos parâmetros.';
  throw entradaInvalida('categoria', `O ISS fixo do município não tem a categoria "${categoria}". ${saida}`);
}
