import { ID, Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import { DataScalar, DinheiroScalar, field, optional, output, rowBy } from '../../platform/index.js';

export const GERAR_REMESSAS = 'remessas.gerar';

@output('Um arquivo de instruções para o banco. O seu conteúdo nunca muda.', GERAR_REMESSAS)
export class Remessa {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => Int, 'O seu número sequencial no convênio.')
  nsa!: number;

  @field(() => DataScalar, 'O dia em que foi gerada.')
  data!: Data;

  @field(() => Int, 'Quantas instruções leva.')
  quantidade!: number;

  @field(() => DinheiroScalar, 'A soma das suas guias, qualquer que seja a instrução.')
  total!: Centavos;

  @optional(() => DataScalar, 'O dia do recibo do banco ou, sem ele, o da primeira resposta a um dos seus registros.')
  recebidaEm!: Data | null;

  convenioId!: string;
  arquivoId!: string;
  atoId!: string;
  recusaId!: string | null;
}

export const remessaPorId = rowBy<Remessa>('remessa');
