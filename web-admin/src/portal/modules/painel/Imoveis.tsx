import { IconHome } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty, Section } from '@/shared/ui';
import { ImoveisDoCliente } from './cliente.generated';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';

function Lista({ id, inicio }: Cliente) {
  return (
    <Section>
      <DataTable
        label="Imóveis"
        rows={useList(ImoveisDoCliente, { id }, ({ contribuinte }) => contribuinte?.imoveis)}
        columns={[
          { label: 'Endereço', value: (imovel) => imovel.endereco, link: (imovel) => `${inicio}/imoveis/${imovel.id}` },
          { label: 'Inscrição', kind: 'code', value: (imovel) => imovel.inscricao },
          { label: 'Terreno (m²)', kind: 'number', value: (imovel) => imovel.areaTerreno },
          { label: 'Construção (m²)', kind: 'number', value: (imovel) => imovel.areaConstruida },
        ]}
        empty={
          <Empty icon={IconHome} title="Nenhum imóvel neste nome">
            Se falta algum, leve a escritura ou o contrato à prefeitura para atualizar o cadastro.
          </Empty>
        }
        exportAs="imoveis"
      />
    </Section>
  );
}

export default function Imoveis() {
  return (
    <PaginaDoCliente
      title="Imóveis"
      poder="cadastro"
      help="São os imóveis que estão hoje neste nome no cadastro da prefeitura. Um imóvel vendido sai da lista, mas o que ainda for devido por ele continua em Débitos."
    >
      {(cliente) => <Lista {...cliente} />}
    </PaginaDoCliente>
  );
}
