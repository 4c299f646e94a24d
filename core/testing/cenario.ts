import { entradaInvalida, lerCampo, lerMes } from '../kernel/index.js';
import {
  type DadosDoMunicipio,
  encargosPadrao,
  INDICES,
  type Legislacao,
  parametrosDe,
  Regras,
  validarValor,
  type Vigencia,
  vigenciasPadrao,
} from '../legislacao/index.js';
import type { Cenario } from './casos.js';
import { lerDataDoCaso, semChavesEstranhas } from './entradas.js';

function vigenciasDe(legislacao: Legislacao, valores: NonNullable<Cenario['valores']>): Vigencia[] {
  const parametros = parametrosDe(legislacao);
  const codigos = parametros.map(({ codigo }) => codigo);
  semChavesEstranhas('valores', valores, codigos);
  const doCaso = parametros
    .filter(({ codigo }) => Object.hasOwn(valores, codigo))
    .map((parametro): Omit<Vigencia, 'id'> => ({
      parametro: parametro.codigo,
      inicio: '1900-01-01',
      fim: null,
      valor: validarValor(parametro, valores[parametro.codigo]),
      fundamento: 'Valor do caso de teste',
      exemplo: true,
    }));
  const padroes = vigenciasPadrao(legislacao).filter(({ parametro }) => !Object.hasOwn(valores, parametro));
  return [...padroes, ...doCaso].map((vigencia) => ({ id: `${vigencia.parametro}@${vigencia.inicio}`, ...vigencia }));
}

function mesesDe(indices: NonNullable<Cenario['indices']>): DadosDoMunicipio['indices'] {
  const codigos = INDICES.map(({ codigo }) => codigo);
  semChavesEstranhas('indices', indices, codigos);
  return codigos.flatMap((indice) =>
    Object.entries(indices[indice] ?? {}).map(([escrito, taxa]) => {
      const mes = lerMes(escrito);
      const variacao = lerCampo({ tipo: 'decimal', nome: 'indices', rotulo: escrito }, taxa);
      if (mes && variacao) return { indice, mes, variacao };
      throw entradaInvalida('indices', `Escreva cada mês e sua variação como em '2027-01': '0.33'.`);
    }),
  );
}

/** The rules of a town that has just been created, with the case's own values laid over them. */
export function regrasDe(legislacao: Legislacao, { valores = {}, indices = {}, feriados = [] }: Cenario = {}): Regras {
  return new Regras(legislacao, {
    vigencias: vigenciasDe(legislacao, valores),
    encargos: encargosPadrao(legislacao).map((regra, posicao) => ({ id: String(posicao), ...regra })),
    indices: mesesDe(indices),
    feriados: feriados.map((feriado) => lerDataDoCaso('feriados', feriado)),
  });
}
