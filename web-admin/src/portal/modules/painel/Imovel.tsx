import { Anchor, Group, NativeSelect } from '@mantine/core';
import { IconCalculator } from '@tabler/icons-react';
import { Link, useParams } from 'react-router';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useQuery } from '@/shared/api';
import { FichaDoImovel } from '@/shared/FichaDoImovel';
import { money } from '@/shared/format';
import { Memoria } from '@/shared/Memoria';
import { Empty, Loaded, Section, useParam } from '@/shared/ui';
import { CalculosDoImovel, FichaDoCliente } from './cliente.generated';
import { DebitoAutomatico } from './DebitoAutomatico';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';
import { SeForSeu } from '@/portal/SeForSeu';

function Calculo({ id }: { id: string }) {
  const [escolhido, escolher] = useParam('calculo', '');
  return (
    <Section title="Como o imposto foi calculado">
      <Loaded query={useQuery(CalculosDoImovel, { id })}>
        {({ imovel }) => {
          const todos = imovel?.lancamentos.nodes ?? [];
          const atual = todos.find((um) => um.id === escolhido) ?? todos[0];
          if (!atual) return <Empty icon={IconCalculator} title="Ainda não há imposto lançado neste nome" />;
          return (
            <>
              <Group align="flex-end" gap="xs">
                <NativeSelect
                  label="Ano"
                  value={atual.id}
                  data={todos.map((um) => ({
                    value: um.id,
                    label: `${um.descricao}: ${money(um.total)}`,
                  }))}
                  onChange={({ currentTarget }) => escolher(currentTarget.value)}
                />
                {atual.carne?.pdf && <AbrirPdf href={atual.carne.pdf}>Abrir o carnê</AbrirPdf>}
              </Group>
              <Memoria memoria={atual.memoria} explicacao={atual.explicacao} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Ficha({ id: contribuinteId, pode }: Cliente) {
  const { imovelId: id = '' } = useParams();
  return (
    <SeForSeu query={useQuery(FichaDoCliente, { id })} senao="Este imóvel não está neste nome">
      {(imovel) => (
        <>
          <Section>
            <FichaDoImovel imovel={imovel} />
            {pode('peticionar') && (
              <Anchor
                component={Link}
                to={`/servicos/revisao_do_iptu?contribuinte=${contribuinteId}&imovel=${id}`}
                fz="sm"
              >
                Algum dado está errado? Peça a revisão
              </Anchor>
            )}
          </Section>
          {pode('debitos') && <DebitoAutomatico id={id} encerra={pode('debito_automatico')} />}
          {pode('debitos') && <Calculo id={id} />}
        </>
      )}
    </SeForSeu>
  );
}

export default function Imovel() {
  return (
    <PaginaDoCliente
      title="Ficha do imóvel"
      poder="cadastro"
      acima={{ secao: 'imoveis', label: 'Imóveis' }}
      help="O IPTU é calculado com estes dados. Se algum estiver errado, peça a revisão, com um documento que mostre o certo."
    >
      {(cliente) => <Ficha {...cliente} />}
    </PaginaDoCliente>
  );
}
