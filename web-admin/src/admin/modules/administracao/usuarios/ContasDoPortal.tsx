import { IconUserCircle } from '@tabler/icons-react';
import { useList } from '@/shared/api';
import { DataTable, Empty, Page, SearchInput, Section, statusColumn, useChoice, useParam } from '@/shared/ui';
import { pathOf, standingOf, useOrder, type Usuario } from './usuario';
import { ListarContasDoPortal } from './usuarios.generated';

const HELP = [
  'Os cidadãos criam as próprias contas no portal. Ter uma conta não mostra os dados de ninguém: isso depende de um vínculo ou de uma procuração.',
  'Abra uma conta para desbloqueá-la, desconectá-la ou, se houver suspeita de uso indevido, desativá-la.',
];

const waysIn = ({ temSenha, identidades }: Usuario) =>
  [...(temSenha ? ['Senha'] : []), ...identidades.map(({ meio }) => meio)].join(', ');

export default function ContasDoPortal() {
  const [busca, setBusca] = useParam('busca', '');
  const [ordem, setOrdem] = useOrder('RECENTES');
  const [ativo, ativoInput] = useChoice('ativo', 'Situação', { sim: 'Ativas', nao: 'Desativadas' }, 'Todas');
  const filtro = { busca: busca || undefined, ativo: ativo && ativo === 'sim' };
  const list = useList(ListarContasDoPortal, { filtro, ordem }, ({ contasDoPortal }) => contasDoPortal);

  return (
    <Page title="Contas do portal" help={HELP}>
      <Section>
        <DataTable
          label="Contas do portal"
          rows={list}
          rowKey={({ id }) => id}
          exportAs="contas-do-portal"
          order={{ value: ordem, onChange: setOrdem }}
          filters={
            <>
              <SearchInput label="Nome, e-mail ou CPF" value={busca} onChange={setBusca} />
              {ativoInput}
            </>
          }
          columns={[
            { label: 'Nome', value: ({ nome }) => nome, link: pathOf, order: 'NOME' },
            { label: 'E-mail', value: ({ email }) => email, order: 'LOGIN' },
            { label: 'Entra com', value: waysIn },
            { label: 'Última entrada', kind: 'instant', value: ({ ultimoAcessoEm }) => ultimoAcessoEm },
            statusColumn('Situação', standingOf),
          ]}
          empty={
            <Empty icon={IconUserCircle} title="Nenhuma conta encontrada">
              As contas aparecem aqui assim que o cidadão confirma o e-mail ou entra por um provedor.
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
