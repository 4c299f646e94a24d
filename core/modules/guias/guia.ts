import { ID, Int } from 'type-graphql';
import { agrupar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  optional,
  output,
  rowBy,
  sql,
  type Batch,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import type { Componente, Linha } from '../debitos/index.js';

export const VER_GUIAS = 'guias.ler';
/** A PDF shows the person, the property and the debts, which `VER_GUIAS` alone does not. */
export const BAIXAR_GUIAS = 'guias.baixar';
export const EMITIR_GUIAS = 'guias.emitir';
export const SEQUENCIA_DAS_GUIAS = 'guia';

const TIPOS = {
  cota_unica: 'Todas as parcelas de um carnê, com desconto até o vencimento.',
  parcela: 'Uma parcela de um carnê.',
  avulsa: 'Uma segunda via atualizada, ou vários débitos juntos.',
  parcelamento: 'Uma ou mais prestações de um parcelamento.',
};
const TipoEnum = enumOf('TipoDeGuia', 'Para que uma guia foi emitida.', TIPOS);

@output('Uma oferta que nunca muda: este valor quita estes débitos, até este dia.', VER_GUIAS)
export class Guia {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoEnum, 'Para que foi emitida.')
  tipo!: keyof typeof TIPOS;

  @optional(() => Int, 'O seu lugar no carnê; 0 é a cota única ou, em um parcelamento, a entrada.')
  parcela!: number | null;

  @field(() => DinheiroScalar, 'O valor a pagar.')
  valor!: Centavos;

  @field(() => DataScalar, 'Vale até este dia, ou até o dia útil seguinte.')
  vencimento!: Data;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidaEm!: Data;

  @field(() => [String], 'O que o contribuinte deve saber sobre os acréscimos.')
  avisos!: string[];

  @field(() => Boolean, 'Se saiu de valores ou de um convênio de exemplo.')
  exemplo!: boolean;

  numero!: bigint;
  carneId!: string | null;
  /** Whom it is addressed to, and whose credit an excess becomes. With nobody, the credit is the origin's. */
  contribuinteId!: string | null;
  origemId!: string | null;
  /** A guia of a carnê has its carnê's instead. */
  mensagemId!: string | null;
  atoId!: string;
}

export const numeroDe = ({ numero }: Pick<Guia, 'numero'>): string => String(numero).padStart(8, '0');

export const guiaPorId = rowBy<Guia>('guia');

export const guiaPorNumero = (tx: Tx, numero: string): Promise<Guia | undefined> =>
  tx.first(sql`select * from guia where numero = ${numero}`);

export type LinhaGuardada = [receita: string, componente: Componente, centavos: string];

export interface ItemDaGuia {
  readonly debitoId: string;
  readonly linhas: readonly Linha[];
}

export const itensPorGuia: Batch<string, ItemDaGuia[]> = async (tx, ids) => {
  const itens = await tx.query<{ guiaId: string; debitoId: string; linhas: LinhaGuardada[] }>(
    sql`select guia_id, debito_id, linhas from item_da_guia where guia_id = any(${ids}) order by guia_id, debito_id`,
  );
  const porGuia = agrupar(itens, ({ guiaId }) => guiaId);
  return ids.map((id) =>
    (porGuia.get(id) ?? []).map(({ debitoId, linhas }) => ({
      debitoId,
      linhas: linhas.map(([receita, componente, valor]) => ({ debitoId, receita, componente, valor: BigInt(valor) })),
    })),
  );
};

export const linhasDe = (itens: readonly ItemDaGuia[]): Linha[] => itens.flatMap(({ linhas }) => linhas);

export const emItens = (linhas: readonly Linha[]): ItemDaGuia[] =>
  [...agrupar(linhas, ({ debitoId }) => debitoId)].map(([debitoId, suas]) => ({ debitoId, linhas: suas }));

/** The ids of the guias that cover any debt `d` that meets a condition, as an array. */
export const guiasDosDebitos = (condicao: Sql): Sql =>
  sql`array(select i.guia_id from debito d join item_da_guia i on i.debito_id = d.id where ${condicao})`;
