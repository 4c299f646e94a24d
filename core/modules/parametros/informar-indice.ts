import {
  deslocarMes,
  entradaInvalida,
  formatarData,
  garantido,
  lerCampo,
  mesDe,
  type Mes,
} from '../../kernel/index.js';
import type { Indice } from '../../legislacao/index.js';
import type { Act } from '../../platform/index.js';
import { IndiceMensal } from './parametros.entity.js';
import { regrasDe } from './regras.js';

const VARIACAO = {
  nome: 'variacao',
  rotulo: 'Variação',
  tipo: 'decimal',
  minimo: '-20',
  maximo: '100',
  obrigatorio: true,
} as const;

/** Adds the next month of a series, or corrects one that it has. */
export async function informarIndice(act: Act, input: { indice: string; mes: Mes; variacao: string }): Promise<void> {
  const { mes } = input;
  const indice = input.indice as Indice;
  const serie = (await regrasDe(act)).serie(indice);
  const proximo = deslocarMes(serie.ultimoMes, 1);
  const primeiro = garantido(serie.meses[0]).mes;
  if (mes >= mesDe(act.hoje)) throw entradaInvalida('mes', `O mês ${formatarData(mes)} ainda não terminou.`);
  if (mes < primeiro) throw entradaInvalida('mes', `A série começa em ${formatarData(primeiro)}.`);
  if (mes > proximo)
    throw entradaInvalida('mes', `A série ficaria com uma lacuna. Informe antes ${formatarData(proximo)}.`);

  const variacao = garantido(lerCampo(VARIACAO, input.variacao));
  const atual = await act.em.findOne(IndiceMensal, { indice, mes });
  if (atual) atual.variacao = variacao;
  else act.em.create(IndiceMensal, { indice, mes, variacao });
}
