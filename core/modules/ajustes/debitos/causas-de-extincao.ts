import { formatarData, somarMeses, type Data } from '../../../kernel/index.js';
import { Registry } from '../../../platform/index.js';
import type { Debito } from '../../debitos/index.js';

export interface CausaDeExtincao {
  /** Stored, and never renamed. */
  readonly codigo: string;
  readonly nome: string;
  readonly fundamento: string;
  /** What makes it unlikely for these debts, for whoever asks and whoever approves. */
  readonly ressalvas?: (debitos: readonly Debito[], dia: Data) => string[];
}

/** Why a debt may be cancelled. A module adds its own through `registrations`. */
export const causasDeExtincao = new Registry<CausaDeExtincao>();

const MESES_PARA_PRESCREVER = 60;

/** A warning only: the five years run from the final constitution, which may come before the due date. */
function cedoParaPrescrever(debitos: readonly Debito[], dia: Data): string[] {
  const recente = debitos.findLast(({ vencimento }) => somarMeses(vencimento, MESES_PARA_PRESCREVER) > dia);
  if (!recente) return [];
  return [
    `Atenção: há débito com vencimento em ${formatarData(recente.vencimento)}, e a prescrição leva cinco anos (CTN, art. 174).`,
  ];
}

/** Payment (I and VII), offset (II) and remission (IV) are acts of their own. */
export const CAUSAS_DO_CTN: readonly CausaDeExtincao[] = [
  { codigo: 'decisao_administrativa', nome: 'Decisão administrativa irreformável', fundamento: 'CTN, art. 156, IX' },
  { codigo: 'decisao_judicial', nome: 'Decisão judicial passada em julgado', fundamento: 'CTN, art. 156, X' },
  { codigo: 'prescricao', nome: 'Prescrição', fundamento: 'CTN, art. 156, V', ressalvas: cedoParaPrescrever },
  { codigo: 'decadencia', nome: 'Decadência', fundamento: 'CTN, art. 156, V' },
  { codigo: 'transacao', nome: 'Transação', fundamento: 'CTN, art. 156, III' },
  { codigo: 'conversao_de_deposito', nome: 'Conversão de depósito em renda', fundamento: 'CTN, art. 156, VI' },
  { codigo: 'consignacao', nome: 'Consignação em pagamento', fundamento: 'CTN, art. 156, VIII' },
  { codigo: 'dacao', nome: 'Dação em pagamento de imóvel', fundamento: 'CTN, art. 156, XI' },
];
