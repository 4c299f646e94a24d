import { ID } from 'type-graphql';
import type { Centavos, Data, Mes } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, MesScalar, optional, output } from '../../platform/index.js';

/** What a company pays of the Simples shows its turnover, so partners who see payments do not see this. */
export const VER_SIMPLES = 'simples.ler';

@output('O ISS de um DAS do Simples Nacional, como o DAF607 o informou.', VER_SIMPLES)
export class DasPago {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'O número do DAS.')
  numero!: string;

  @field(() => String, 'O CNPJ de quem pagou, que pode não estar no cadastro.')
  cnpj!: string;

  @field(() => MesScalar, 'O período de apuração.')
  competencia!: Mes;

  @optional(() => DataScalar, 'O vencimento.')
  vencimento!: Data | null;

  @field(() => DataScalar, 'O dia do pagamento.')
  pagoEm!: Data;

  @field(() => DinheiroScalar, 'O imposto.')
  principal!: Centavos;

  @field(() => DinheiroScalar, 'A multa.')
  multa!: Centavos;

  @field(() => DinheiroScalar, 'Os juros.')
  juros!: Centavos;

  @field(() => DinheiroScalar, 'O DAS inteiro, com os tributos da União e do estado.')
  valorDoDas!: Centavos;

  @field(() => String, 'O banco em que foi pago.')
  banco!: string;

  retornoId!: string;
  nsr!: number;
  marca!: string;
}
