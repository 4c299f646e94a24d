import { Registry } from '../../../platform/index.js';

export interface CausaDeExtincao {
  /** Stored, and never renamed. */
  readonly codigo: string;
  readonly nome: string;
  readonly fundamento: string;
}

/** Why a debt may be cancelled. A module adds its own through `registrations`. */
export const causasDeExtincao = new Registry<CausaDeExtincao>();

/** Payment (I and VII), offset (II), remission (IV) and prescription (V) are acts of their own. */
export const CAUSAS_DO_CTN: readonly CausaDeExtincao[] = [
  { codigo: 'decisao_administrativa', nome: 'Decisão administrativa irreformável', fundamento: 'CTN, art. 156, IX' },
  { codigo: 'decisao_judicial', nome: 'Decisão judicial passada em julgado', fundamento: 'CTN, art. 156, X' },
  { codigo: 'decadencia', nome: 'Decadência', fundamento: 'CTN, art. 156, V' },
  { codigo: 'transacao', nome: 'Transação', fundamento: 'CTN, art. 156, III' },
  { codigo: 'conversao_de_deposito', nome: 'Conversão de depósito em renda', fundamento: 'CTN, art. 156, VI' },
  { codigo: 'consignacao', nome: 'Consignação em pagamento', fundamento: 'CTN, art. 156, VIII' },
  { codigo: 'dacao', nome: 'Dação em pagamento de imóvel', fundamento: 'CTN, art. 156, XI' },
];
