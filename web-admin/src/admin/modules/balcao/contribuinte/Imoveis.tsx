import { IconHome } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty } from '@/shared/ui';
import { ImoveisDoContribuinte } from './contribuinte.generated';

export function Imoveis({ id }: { id: string }) {
  const lista = useList(ImoveisDoContribuinte, { id }, ({ contribuinte }) => contribuinte?.imoveis);
  return (
    <DataTable
      label="Imóveis"
      rows={lista}
      rowKey={(imovel) => imovel.id}
      exportAs="imoveis"
      columns={[
        {
          label: 'Inscrição',
          kind: 'code',
          value: ({ inscricao }) => inscricao,
          link: (imovel) => `/imoveis/${imovel.id}`,
        },
        { label: 'Endereço', value: ({ endereco, ativo }) => (ativo ? endereco : `${endereco} (inativo)`) },
        { label: 'Terreno (m²)', kind: 'number', value: ({ areaTerreno }) => areaTerreno },
        { label: 'Construção (m²)', kind: 'number', value: ({ areaConstruida }) => areaConstruida },
      ]}
      empty={
        <Empty icon={IconHome} title="Nenhum imóvel em seu nome">
          Os débitos de um imóvel que já foi seu continuam na aba Débitos, se ainda responde por eles.
        </Empty>
      }
    />
  );
}
