import { IconUsersGroup } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useQuery } from '@/shared/api';
import {
  DataTable,
  Empty,
  NewButton,
  Page,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
} from '@/shared/ui';
import { FormularioDeUsuario } from './FormularioDeUsuario';
import { pathOf, rolesOf, standingOf, useOrder } from './usuario';
import { ListarUsuarios, OpcoesDoUsuario } from './usuarios.generated';

const HELP = [
  'Cada servidor tem o seu usuário, e tudo o que faz fica em seu nome. O que ele pode fazer é a soma dos seus papéis.',
  'Um usuário nunca é excluído, para que a auditoria continue completa. Desative quem sair da prefeitura.',
];

export default function Usuarios() {
  const [creating, setCreating] = useState(false);
  const opcoes = useQuery(OpcoesDoUsuario, {}).data;
  const [busca, setBusca] = useParam('busca', '');
  const [ordem, setOrdem] = useOrder('NOME');
  const [papel, papelInput] = useChoice(
    'papel',
    'Papel',
    Object.fromEntries(opcoes?.papeis.map(({ codigo, nome }) => [codigo, nome]) ?? []),
  );
  const [setorId, setorInput] = useChoice(
    'setor',
    'Setor',
    Object.fromEntries(opcoes?.setores.map(({ id, nome }) => [id, nome]) ?? []),
  );
  const [ativo, ativoInput] = useChoice('ativo', 'Situação', { sim: 'Ativos', nao: 'Desativados' });
  const filtro = { busca, papel, setorId, ativo: ativo && ativo === 'sim' };
  const list = useList(ListarUsuarios, { filtro, ordem }, ({ usuarios }) => usuarios);

  return (
    <Page
      title="Usuários"
      help={HELP}
      actions={
        <NewButton disabled={!opcoes} onClick={() => setCreating(true)}>
          Novo usuário
        </NewButton>
      }
    >
      <Section>
        <DataTable
          label="Usuários"
          rows={list}
          rowKey={({ id }) => id}
          exportAs="usuarios"
          order={{ value: ordem, onChange: setOrdem }}
          filters={
            <>
              <SearchInput label="Nome, usuário ou e-mail" value={busca} onChange={setBusca} />
              {papelInput}
              {setorInput}
              {ativoInput}
            </>
          }
          columns={[
            { label: 'Nome', value: ({ nome }) => nome, link: pathOf, order: 'NOME' },
            { label: 'Usuário', value: ({ login }) => login, order: 'LOGIN' },
            { label: 'Papéis', value: (usuario) => rolesOf(usuario, opcoes) },
            { label: 'Setor', value: ({ setor }) => setor?.nome },
            { label: 'Última entrada', kind: 'instant', value: ({ ultimoAcessoEm }) => ultimoAcessoEm },
            statusColumn('Situação', standingOf),
          ]}
          empty={
            <Empty icon={IconUsersGroup} title="Nenhum usuário encontrado">
              Mude a busca ou os filtros, ou crie um usuário.
            </Empty>
          }
        />
      </Section>
      {creating && opcoes && <FormularioDeUsuario opcoes={opcoes} onClose={() => setCreating(false)} />}
    </Page>
  );
}
