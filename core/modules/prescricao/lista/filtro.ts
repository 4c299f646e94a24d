import { ID, Int } from 'type-graphql';
import { entradaInvalida, somarDias, type Centavos, type Data } from '../../../kernel/index.js';
import type { Fase } from '../../../legislacao/index.js';
import { allOf, DinheiroScalar, input, optional, sql, when, type Sql } from '../../../platform/index.js';
import { FaseEnum, lancamentosDoContribuinte } from '../../debitos/index.js';
import type { SituacaoDaPrescricao } from '../prazo.js';
import { SituacaoEnum } from '../prescricao.js';
import { DIAS_A_FRENTE } from './apurar-prazos.js';

@input('Que débitos da lista de prescrição considerar.')
export class FiltroDePrescricoes {
  @optional(() => SituacaoEnum, 'Como estão hoje. A lista não tem os de prazo parado.')
  situacao?: SituacaoDaPrescricao | null;

  @optional(() => Int, `Só os que ainda não prescreveram e têm até tantos dias, no máximo ${DIAS_A_FRENTE}.`)
  emAteDias?: number | null;

  @optional(() => String, 'O código do tributo.')
  tributo?: string | null;

  @optional(() => Int, 'O exercício.')
  exercicio?: number | null;

  @optional(() => FaseEnum, 'Até onde a cobrança chegou.')
  fase?: Fase | null;

  @optional(() => DinheiroScalar, 'O menor valor, com os acréscimos.')
  valorMinimo?: Centavos | null;

  @optional(() => ID, 'Quem responde por eles.')
  contribuinteId?: string | null;
}

/** `situacaoEm`, for the row of `prazo_de_prescricao` named `t`. */
export const situacaoDoPrazo = (hoje: Data): Sql => sql`
  case when t.ultimo_dia >= ${hoje} then 'correndo' when t.ultimo_dia_na_duvida < ${hoje} then 'consumada'
    else 'em_duvida' end`;

function emAte(dias: number, hoje: Data): Sql {
  if (dias < 0 || dias > DIAS_A_FRENTE) throw entradaInvalida('emAteDias', `Use de 0 a ${DIAS_A_FRENTE} dias.`);
  return sql`t.ultimo_dia between ${hoje} and ${somarDias(hoje, dias)}`;
}

export const condicaoDe = (filtro: FiltroDePrescricoes | null | undefined, hoje: Data): Sql =>
  allOf([
    when(filtro?.situacao, (situacao) => sql`${situacaoDoPrazo(hoje)} = ${situacao}`),
    when(filtro?.emAteDias, (dias) => emAte(dias, hoje)),
    when(filtro?.tributo, (tributo) => sql`t.tributo = ${tributo.toLowerCase()}`),
    when(filtro?.exercicio, (exercicio) => sql`t.exercicio = ${exercicio}::int`),
    when(filtro?.fase, (fase) => sql`t.fase = ${fase}`),
    when(filtro?.valorMinimo, (valor) => sql`t.valor >= ${valor}`),
    when(filtro?.contribuinteId, (id) => sql`t.lancamento_id = any(${lancamentosDoContribuinte(id)})`),
  ]);
