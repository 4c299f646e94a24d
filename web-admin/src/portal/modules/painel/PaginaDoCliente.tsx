import { NativeSelect, Paper, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLocation, useNavigate, useParams } from 'react-router';
import { Bloqueado } from '@/portal/Bloqueado';
import { SemAcesso, SemOPoder } from '@/portal/SemAcesso';
import { refreshAll, useQuery, useSubscription } from '@/shared/api';
import { cpfCnpj, date } from '@/shared/format';
import { Loaded, Page } from '@/shared/ui';
import { PagamentoDoCliente } from './cliente.generated';
import { MeusClientes, type ClienteFragment } from './conta.generated';

export interface Cliente {
  readonly id: string;
  readonly nome: string;
  readonly cpfCnpj: string;
  /** The address of their overview. The other screens are under it. */
  readonly inicio: string;
  readonly pode: (poder: string) => boolean;
}

export const descrever = ({ contribuinte, validaAte }: ClienteFragment): string =>
  [cpfCnpj(contribuinte.cpfCnpj ?? ''), ...(validaAte ? [`Procuração até ${date(validaAte)}`] : [])].join(' · ');

/** The screens that every client has, and so are kept when switching. */
const SECAO = /^\/painel\/[^/]+(\/(debitos|parcelamentos|imoveis|pagamentos|notas|documentos))?/;

function Troca({ atual, clientes }: { atual: string; clientes: readonly ClienteFragment[] }) {
  const navigate = useNavigate();
  const secao = SECAO.exec(useLocation().pathname)?.[1] ?? '';
  return (
    <Paper p="xs" bg="town.0">
      <NativeSelect
        label="Em nome de"
        maw={480}
        value={atual}
        data={clientes.map(({ contribuinte }) => ({ value: contribuinte.id, label: contribuinte.nome }))}
        onChange={({ currentTarget }) => void navigate(`/painel/${currentTarget.value}${secao}`)}
      />
    </Paper>
  );
}

interface Props {
  /** If omitted, this is the overview, which is headed by the name. */
  title?: string;
  help: string | readonly string[];
  /** The power that it takes. */
  poder?: string;
  /** The screen above it, if that is not the overview. */
  acima?: { secao: string; label: string };
  children: (cliente: Cliente) => ReactNode;
}

/** The frame of every screen about one contribuinte. It follows their payments, and closes as soon as access ends. */
export function PaginaDoCliente({ title, help, poder, acima, children }: Props) {
  const { contribuinteId: id = '' } = useParams();
  const query = useQuery(MeusClientes, {});
  const atual = query.data?.representacoes.find(({ contribuinte }) => contribuinte.id === id);
  const pode = (qual: string) => atual?.poderes.includes(qual) ?? false;
  useSubscription(PagamentoDoCliente, pode('debitos') ? { id } : null, () => void refreshAll());
  const inicio = `/painel/${id}`;

  function tela() {
    if (!atual) {
      return (
        <SemAcesso title="Você não tem acesso a este contribuinte" to="/painel">
          Se tinha uma procuração, ela venceu ou foi revogada.
        </SemAcesso>
      );
    }
    if (poder && !pode(poder)) return <SemOPoder to={inicio} />;
    const { nome } = atual.contribuinte;
    if (atual.bloqueadaPor) return <Bloqueado nome={nome} mensagem={atual.bloqueadaPor} />;
    const back = acima ? { to: `${inicio}/${acima.secao}`, label: acima.label } : { to: inicio, label: 'Painel' };
    const varios = (query.data?.representacoes.length ?? 0) > 1;
    const subtitle = title ? !varios && nome : descrever(atual);
    return (
      <Page title={title ?? nome} help={help} subtitle={subtitle} back={title ? back : undefined}>
        {children({ id, nome, cpfCnpj: atual.contribuinte.cpfCnpj ?? '', inicio, pode })}
      </Page>
    );
  }

  return (
    <Stack>
      <Loaded query={query}>
        {({ representacoes }) => (
          <>
            {atual && representacoes.length > 1 && <Troca atual={id} clientes={representacoes} />}
            {tela()}
          </>
        )}
      </Loaded>
    </Stack>
  );
}
