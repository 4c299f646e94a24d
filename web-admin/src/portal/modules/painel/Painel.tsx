import { IconBriefcase, IconUser } from '@tabler/icons-react';
import { useState } from 'react';
import { Navigate } from 'react-router';
import { Atalhos } from '@/portal/Atalhos';
import { useQuery } from '@/shared/api';
import { temOTexto } from '@/shared/tem-o-texto';
import { Empty, Loaded, Page, SearchInput } from '@/shared/ui';
import Acessos from './Acessos';
import { MeusClientes, type ClienteFragment } from './conta.generated';
import { Convites, DaConta } from './DaConta';
import { descrever } from './PaginaDoCliente';

const POUCOS = 6;

function Escolha({ clientes }: { clientes: readonly ClienteFragment[] }) {
  const [busca, setBusca] = useState('');
  const achados = clientes.filter((um) =>
    temOTexto(busca, um.contribuinte.nome, um.contribuinte.cpfCnpj, descrever(um)),
  );
  return (
    <Page
      title="Em nome de quem?"
      help="Aqui estão os CPFs e CNPJs ligados à sua conta e os de quem lhe deu uma procuração. Cada cliente vê o que você faz e consulta em nome dele."
    >
      <Convites />
      {clientes.length > POUCOS && (
        <SearchInput label="Buscar por nome, CPF ou CNPJ" flex="none" value={busca} onChange={setBusca} />
      )}
      {achados.length === 0 && <Empty title="Ninguém com esse nome ou número" />}
      <Atalhos
        itens={achados.map((um) => ({
          to: `/painel/${um.contribuinte.id}`,
          icon: um.validaAte ? IconBriefcase : IconUser,
          titulo: um.contribuinte.nome,
          texto: descrever(um),
        }))}
      />
      <DaConta />
    </Page>
  );
}

export default function Painel() {
  return (
    <Loaded query={useQuery(MeusClientes, {})}>
      {({ representacoes: clientes }) => {
        const [primeiro, segundo] = clientes;
        if (!primeiro) return <Acessos primeiro />;
        return segundo ? (
          <Escolha clientes={clientes} />
        ) : (
          <Navigate to={`/painel/${primeiro.contribuinte.id}`} replace />
        );
      }}
    </Loaded>
  );
}
