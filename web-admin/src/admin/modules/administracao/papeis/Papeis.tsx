import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DataTable, Loaded, NewButton, Page, Section } from '@/shared/ui';
import { ExcluirPapel, ListarPapeis } from './papeis.generated';
import { ADMIN, among, holdsAll, type Papel, type Permissao } from './permissoes';

const HELP = [
  'Um papel é um conjunto de permissões, dado a usuários e a tokens. O menu de cada um mostra só o que os seus papéis permitem.',
  'Só se exclui um papel que ninguém tem. O de administrador pode tudo e não muda.',
];

const extentOf = ({ permissoes }: Papel, todas: readonly Permissao[]) =>
  holdsAll(permissoes) ? 'Todas' : `${among(todas, permissoes).length} de ${todas.length}`;

function Excluir({ papel: { id, codigo, nome, totalDeUsuarios, totalDeTokens } }: { papel: Papel }) {
  const excluir = useMutation(ExcluirPapel);
  if (codigo === ADMIN || totalDeUsuarios + totalDeTokens > 0) return null;
  return (
    <Confirm
      label="Excluir"
      title="Excluir o papel"
      danger
      done="Papel excluído."
      action={() => excluir({ input: { id } })}
    >
      Ninguém tem o papel {nome}, e por isso ninguém perde acesso.
    </Confirm>
  );
}

export default function Papeis() {
  return (
    <Page title="Papéis" help={HELP} actions={<NewButton to="/papeis/novo">Novo papel</NewButton>}>
      <Section>
        <Loaded query={useQuery(ListarPapeis, {})}>
          {({ papeis, permissoes }) => (
            <DataTable
              label="Papéis"
              rows={papeis}
              rowKey={({ id }) => id}
              exportAs="papeis"
              columns={[
                { label: 'Papel', value: ({ nome }) => nome, link: ({ id }) => `/papeis/${id}` },
                { label: 'Permissões', value: (papel) => extentOf(papel, permissoes) },
                {
                  label: 'Usuários',
                  kind: 'number',
                  value: ({ totalDeUsuarios }) => totalDeUsuarios,
                  link: ({ codigo, totalDeUsuarios }) => (totalDeUsuarios ? `/usuarios?papel=${codigo}` : null),
                },
                { label: 'Tokens', kind: 'number', value: ({ totalDeTokens }) => totalDeTokens },
                { label: '', render: (papel) => <Excluir papel={papel} /> },
              ]}
              empty={null}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
