import { useCan } from '@/shared/session';

/** Whose page it is: a contribuinte's or an imóvel's. These are also the variables of the queries that serve both. */
export interface Sujeito {
  readonly id: string;
  readonly pessoa: boolean;
}

export const comoPedido = ({ id, pessoa }: Sujeito) => (pessoa ? { contribuinteId: id } : { imovelId: id });

/** Whichever of the two such a query gave. */
export const doSujeito = <Dados>(resultado: { contribuinte?: Dados | null; imovel?: Dados | null }) =>
  resultado.contribuinte ?? resultado.imovel ?? undefined;

/** For `@include`: one field that the role may not see would fail the whole query. */
export function useVisiveis() {
  const can = useCan();
  return {
    autoria: can('autoria.ler'),
    pessoas: can('contribuintes.ler'),
    imoveis: can('imoveis.ler'),
    debitos: can('debitos.ler'),
    guias: can('guias.ler'),
    pdfs: can('guias.baixar'),
    pagamentos: can('pagamentos.ler'),
    vias: can('documentos.entregar'),
  };
}
