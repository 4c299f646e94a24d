import { Button } from '@mantine/core';
import { IconBuildingStore } from '@tabler/icons-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { atalhoDaEmpresa, useEmpresas, type EmpresaDoPortal } from '@/portal/empresa';
import { secoesDasEmpresas } from '@/portal/slots';
import { cpfCnpj } from '@/shared/format';
import { useSlot } from '@/shared/modules';
import { temOTexto } from '@/shared/tem-o-texto';
import { Boundary, Empty, Loaded, Page, SearchInput, Section } from '@/shared/ui';

const POUCAS = 6;

function Lista({ empresas }: { empresas: readonly EmpresaDoPortal[] }) {
  const [busca, setBusca] = useState('');
  const achadas = empresas.filter((uma) =>
    temOTexto(busca, uma.nome, uma.nomeFantasia, uma.inscricao, uma.cpfCnpj, cpfCnpj(uma.cpfCnpj)),
  );
  if (empresas.length === 0) {
    const pedir = (
      <Button component={Link} to="/acessos" variant="default">
        Pedir acesso a um CNPJ
      </Button>
    );
    return (
      <Section>
        <Empty icon={IconBuildingStore} title="Nenhuma empresa ligada à sua conta" action={pedir}>
          As notas dos serviços que você contratou ficam no seu painel.
        </Empty>
      </Section>
    );
  }
  return (
    <>
      {empresas.length > POUCAS && (
        <SearchInput label="Buscar por nome, CNPJ ou inscrição" flex="none" value={busca} onChange={setBusca} />
      )}
      {achadas.length === 0 && <Empty title="Nenhuma empresa com esse nome ou número" />}
      <Atalhos itens={achadas.map(atalhoDaEmpresa)} />
    </>
  );
}

export default function Empresas() {
  const { query, empresas } = useEmpresas();
  const secoes = useSlot(secoesDasEmpresas);
  return (
    <Page
      title="Empresas"
      help="Aqui estão as inscrições municipais dos CPFs e CNPJs ligados à sua conta, e as de quem lhe deu uma procuração."
    >
      <Loaded query={query}>
        {() => (
          <>
            <Lista empresas={empresas} />
            {secoes.map(({ label, Component }) => (
              <Boundary key={label}>
                <Component empresas={empresas} />
              </Boundary>
            ))}
          </>
        )}
      </Loaded>
    </Page>
  );
}
