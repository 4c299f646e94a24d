import { distintos, garantido } from '../../kernel/index.js';
import type { Dado } from '../../platform/documents/index.js';
import { field, INHERITED, output, Registry, type Batch, type Tx } from '../../platform/index.js';
import type { Contribuinte, Endereco } from '../contribuintes/index.js';

/** The `tipo` of one of the `especiesDeOrigem`. */
export type TipoDeOrigem = string;

@output('Aquilo sobre que se lança, como um imóvel ou o documento de um órgão, só pelo que o identifica.', INHERITED)
export class ResumoDaOrigem {
  @field(() => String, 'A espécie, para programas: `imovel`, `documento_de_orgao`. Outras podem surgir.')
  tipo!: TipoDeOrigem;

  @field(() => String, 'A espécie, para pessoas: `Imóvel`.')
  especie!: string;

  @field(() => String, 'O número pelo qual é conhecida: de um imóvel, a inscrição.')
  numero!: string;

  @field(() => String, 'O que a distingue, em uma linha: de um imóvel, o endereço.')
  descricao!: string;
}

/** An origin as papers show it. */
export interface Origem {
  readonly referencia: Dado;
  readonly local: string;
  /** Whom papers are addressed to today; `undefined` when the owner is unknown. */
  readonly titular: Contribuinte | undefined;
  readonly entrega: Omit<Endereco, 'tipo'> | undefined;
  /** Where the thing itself stands, if it is a place. */
  readonly lugar?: Omit<Endereco, 'tipo'>;
  /** Its tax is the one that the taxpayer declared, and so needs no notice (STJ, Súmula 436). */
  readonly declarada?: boolean;
  /** The case in which its amount was set, and the law behind what is no tributo, as a CDA must cite them. */
  readonly processo?: string;
  readonly fundamento?: string;
}

/** A kind of thing on which something is assessed. Statements, guias and certidões know origins only through this. */
export interface EspecieDeOrigem<Registro = unknown> {
  readonly tipo: TipoDeOrigem;
  readonly nome: string;
  /** Its module keeps its lançamento equal to records of its own, so a decision extinguishes part of it, and never revises it. */
  readonly semRevisao?: true;
  /** `undefined` for an id of another kind. */
  readonly porId: Batch<string, Registro | undefined>;
  resumir(registro: Registro): Pick<ResumoDaOrigem, 'numero' | 'descricao'>;
  paraImpressos(tx: Tx, registros: readonly Registro[]): Promise<Origem[]>;
}

export const especiesDeOrigem = new Registry<EspecieDeOrigem>();

/** Ids are unique across kinds, so each kind in turn is asked for those that are still missing. */
function deCadaEspecie<Valor>(
  ler: (tx: Tx, especie: EspecieDeOrigem, registros: unknown[]) => Valor[] | Promise<Valor[]>,
): Batch<string, Valor> {
  return async (tx, ids) => {
    const achadas = new Map<string, Valor | undefined>();
    for (const especie of especiesDeOrigem.of(tx.app)) {
      const faltam = distintos(ids).filter((id) => !achadas.has(id));
      if (faltam.length === 0) break;
      const registros = await especie.porId(tx, faltam);
      const seus = faltam.flatMap((id, indice) => (registros[indice] ? { id, registro: registros[indice] } : []));
      if (seus.length === 0) continue;
      const valores = await ler(
        tx,
        especie,
        seus.map(({ registro }) => registro),
      );
      seus.forEach(({ id }, indice) => achadas.set(id, valores[indice]));
    }
    return ids.map((id) => garantido(achadas.get(id), 'the origin'));
  };
}

export const origemPorId = deCadaEspecie((tx, especie, registros) => especie.paraImpressos(tx, registros));

export const resumoDaOrigemPorId = deCadaEspecie<ResumoDaOrigem>((_tx, especie, registros) =>
  registros.map((registro) => ({ tipo: especie.tipo, especie: especie.nome, ...especie.resumir(registro) })),
);
