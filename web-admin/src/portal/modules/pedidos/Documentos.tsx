import type { useAnexos } from '@/shared/pecas';

export interface DocumentoPedido {
  readonly nome: string;
  readonly obrigatorio: boolean;
}

/** A place for each document that was asked for, and one for whatever else. */
export function Documentos({
  pedidos,
  anexos,
}: {
  pedidos: readonly DocumentoPedido[];
  anexos: ReturnType<typeof useAnexos>;
}) {
  return (
    <>
      {pedidos.map(({ nome, obrigatorio }) =>
        anexos.campo({
          rotulo: nome,
          hint: `${obrigatorio ? 'Obrigatório' : 'Opcional'}. PDF ou fotos, com até 25 MB cada`,
        }),
      )}
      {anexos.campo({ label: pedidos.length > 0 ? 'Outros arquivos' : 'Anexar arquivos' })}
    </>
  );
}
