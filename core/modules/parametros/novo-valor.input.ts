import type { Data } from '../../kernel/index.js';
import { DataScalar, field, input, JsonScalar, optional } from '../../platform/index.js';

@input('Um novo valor para um parâmetro.')
abstract class NovoValorInput {
  @field(() => String, 'O código do parâmetro.')
  parametro!: string;

  @field(() => DataScalar, 'O primeiro dia. Se outra vigência começa nesse dia, esta a substitui.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último dia, se a lei o fixa.')
  fim?: Data | null;

  @field(
    () => JsonScalar,
    'O valor, na forma que o `tipo` do parâmetro descreve. Frações vão em texto, com ponto decimal e sem separador de milhar: `"1200.50"`. `"1.200"` é 1,2.',
  )
  valor!: unknown;

  @optional(() => DataScalar, 'Quando a norma foi publicada. Sem ela, um aumento não é gravado.')
  publicadaEm?: Data | null;

  @optional(() => String, 'O código de um índice, se o valor só repõe a inflação. O que passar dele é aumento.')
  indexador?: string | null;
}

@input('Um valor em estudo.')
export class SimularParametroInput extends NovoValorInput {
  @optional(() => String, 'A norma, para a memória de cálculo.')
  fundamento?: string | null;
}

@input('Um valor a gravar.')
export class DefinirParametroInput extends NovoValorInput {
  @field(() => String, 'A norma que fixa o valor.')
  fundamento!: string;

  @optional(() => String, 'Por que se muda o passado. Exigido se o valor alcança dias que já passaram.')
  motivo?: string | null;

  @optional(() => Boolean, 'Grava mesmo um aumento que começa antes do prazo. O aviso fica na vigência e na auditoria.')
  cienteDaAnterioridade?: boolean | null;
}
