import { IconFileInvoice } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useList } from '@/shared/api';
import { BaixarNotas } from '@/shared/iss/arquivos/BaixarNotas';
import { ExportarNotas } from '@/shared/iss/ExportarNotas';
import { Notas, type FiltroDeNfses, type NotaDaListaFragment } from '@/shared/iss/iss.generated';
import { COLUNAS_DA_NOTA, useFiltroDeNotas } from '@/shared/iss/listas';
import { DataTable, Empty } from '@/shared/ui';

export const NUMERO = { ...COLUNAS_DA_NOTA.numero, link: ({ id }: NotaDaListaFragment) => `/notas/${id}` };

/** `de` narrows the list beyond the common filters, and `filters` are the inputs that set it. */
export function TabelaDeNotas({ de, filters }: { de: FiltroDeNfses; filters: ReactNode }) {
  const { filtro, porBusca, outros } = useFiltroDeNotas('Número, RPS, chave, CPF ou CNPJ');
  const list = useList(Notas, { filtro: { ...filtro, ...de } }, ({ nfses }) => nfses);
  const { emissao, mes, prestador, tomador, valor, iss, situacao } = COLUNAS_DA_NOTA;
  const filtrada = [...Object.values(filtro), de.origem, de.recolhimento].some(Boolean);
  return (
    <DataTable
      label="Notas fiscais"
      rows={list}
      columns={[NUMERO, emissao, mes, prestador, tomador, valor, iss, situacao]}
      filters={
        <>
          {porBusca}
          {outros}
          {filters}
          <ExportarNotas list={list} ml="auto" />
          {list.rows.length > 0 && <BaixarNotas filtro={{ ...filtro, ...de }} />}
        </>
      }
      empty={
        <Empty icon={IconFileInvoice} title={filtrada ? 'Nenhuma nota com esses filtros' : 'Nenhuma nota ainda'} />
      }
    />
  );
}
