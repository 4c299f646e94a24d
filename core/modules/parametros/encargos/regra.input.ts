import { ID, Int } from 'type-graphql';
import type { Data } from '../../../kernel/index.js';
import type { Aplicacao, BaseDoEncargo, Encargo, Fase, Indice } from '../../../legislacao/index.js';
import { DataScalar, DecimalScalar, field, input, optional } from '../../../platform/index.js';
import { AplicacaoEnum, BaseEnum, EncargoEnum, FaseEnum } from './opcoes.js';

const MOTIVO = 'Por que se muda o passado. Exigido se a mudança alcança dias que já passaram.';

@input('Uma regra de encargo, a gravar ou em estudo.')
export class DefinirRegraDeEncargoInput {
  @field(() => EncargoEnum, 'O que se cobra.')
  encargo!: Encargo;

  @optional(() => String, 'O código de um tributo ou de uma receita do município. Se omitido, todos os tributos.')
  tributo?: string | null;

  @optional(() => FaseEnum, 'A fase a partir da qual vale. Se omitida, desde o vencimento.')
  fase?: Fase | null;

  @optional(() => Int, 'O primeiro exercício que alcança.')
  primeiroExercicio?: number | null;

  @optional(() => Int, 'O último.')
  ultimoExercicio?: number | null;

  @field(
    () => DataScalar,
    'Na correção e nos juros, o primeiro dia de atraso sob a regra. Nos demais encargos, ela alcança o débito que chega à sua fase deste dia em diante.',
  )
  inicio!: Data;

  @optional(() => DataScalar, 'O último dia.')
  fim?: Data | null;

  @optional(() => String, 'Em vez de um percentual: um índice de inflação, na correção, ou `selic`, nos juros.')
  indice?: Indice | null;

  @optional(() => DecimalScalar, 'Em pontos percentuais. Zero faz o encargo deixar de ser cobrado.')
  percentual?: string | null;

  @optional(() => AplicacaoEnum, 'Quando o percentual incide. Se omitida, `IMEDIATO`.')
  aplicacao?: Aplicacao | null;

  @optional(() => DataScalar, 'O dia a partir do qual incide, na aplicação `DATA_ESPECIFICA`.')
  dataEspecifica?: Data | null;

  @optional(() => Boolean, 'Se cada período incide também sobre os anteriores.')
  capitalizado?: boolean | null;

  @optional(() => DecimalScalar, 'O mais que a taxa pode somar, em pontos percentuais.')
  maximo?: string | null;

  @optional(() => BaseEnum, 'Se omitida, `CORRIGIDO`; nos honorários e nas custas, `LANCADO_E_ENCARGOS`.')
  base?: BaseDoEncargo | null;

  @field(() => String, 'A norma que fixa a regra.')
  fundamento!: string;

  @optional(() => String, MOTIVO)
  motivo?: string | null;
}

@input('Uma regra que nunca devia valer.')
export class RetirarRegraDeEncargoInput {
  @field(() => ID, 'A regra.')
  id!: string;

  @optional(() => String, MOTIVO)
  motivo?: string | null;
}

@input('Uma regra que deixa de valer.')
export class EncerrarRegraDeEncargoInput extends RetirarRegraDeEncargoInput {
  @field(() => DataScalar, 'O seu último dia.')
  fim!: Data;
}
