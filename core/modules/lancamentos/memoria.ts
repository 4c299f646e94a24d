import type { Centavos, Data } from '../../kernel/index.js';
import { explicarMemoria, type Memoria, type MemoriaExplicada, type TipoDeBeneficio } from '../../legislacao/index.js';
import { DataScalar, DinheiroScalar, enumOf, field, INHERITED, output, type Context } from '../../platform/index.js';
import { regrasComHistoricoDe } from '../parametros/index.js';

@output('Um dado ou um passo de um cálculo.', INHERITED)
class LinhaDaMemoria {
  @field(() => String, 'O que é.')
  rotulo!: string;

  @field(() => String, 'O valor, escrito para pessoas.')
  valor!: string;
}

@output('O valor de um parâmetro que entrou em um cálculo.', INHERITED)
class ParametroDaMemoria {
  @field(() => String, 'O nome do parâmetro.')
  nome!: string;

  @field(() => String, 'O valor, escrito para pessoas. De uma tabela, só as linhas usadas.')
  valor!: string;

  @field(() => DataScalar, 'Desde quando esse valor vigorava.')
  inicio!: Data;

  @field(() => String, 'A norma que o fixa.')
  fundamento!: string;

  @field(() => Boolean, 'Se é um valor de exemplo.')
  exemplo!: boolean;
}

@output('Como se chegou a um valor, com os dados e as regras da época.', INHERITED)
export class MemoriaDeCalculo {
  @field(() => String, 'O nome e a versão da fórmula.')
  formula!: string;

  @field(() => String, 'A norma que a fórmula aplica.')
  fundamento!: string;

  @field(() => [LinhaDaMemoria], 'Os dados do cadastro.')
  entradas!: LinhaDaMemoria[];

  @field(() => [ParametroDaMemoria], 'Os valores da legislação.')
  parametros!: ParametroDaMemoria[];

  @field(() => [LinhaDaMemoria], 'As contas, em ordem.')
  passos!: LinhaDaMemoria[];
}

const TipoDeBeneficioEnum = enumOf<TipoDeBeneficio>('TipoDeBeneficio', 'Por que se paga menos.', {
  isencao: 'A lei dispensa o pagamento.',
  imunidade: 'A Constituição impede a cobrança.',
  reducao: 'A lei reduz o valor.',
});

@output('Um benefício fiscal aplicado a um cálculo.', INHERITED)
export class Beneficio {
  @field(() => TipoDeBeneficioEnum, 'A espécie.')
  tipo!: TipoDeBeneficio;

  @field(() => String, 'A norma que o concede.')
  fundamento!: string;

  @field(() => DinheiroScalar, 'O que o município deixa de receber.')
  renuncia!: Centavos;
}

export async function lerMemoria(context: Context, memoria: Memoria): Promise<MemoriaExplicada> {
  return explicarMemoria(await regrasComHistoricoDe(await context.tx()), memoria);
}
