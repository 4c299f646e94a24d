import { IconKey } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { instant } from '@/shared/format';
import { useCan } from '@/shared/session';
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
  type Standing,
} from '@/shared/ui';
import { TwoLines } from '../Cells';
import { byAuthor } from '../filters';
import { ListarPapeis } from '../papeis/papeis.generated';
import { among } from '../papeis/permissoes';
import { NovoToken } from './NovoToken';
import { ListarTokens, RevogarToken, type ListarTokensQuery } from './tokens.generated';

type Token = ListarTokensQuery['tokens']['nodes'][number];

const HELP = [
  'Um token é a senha de outro sistema, como o da contabilidade. Crie um para cada sistema, com o menor papel que lhe baste.',
  'Revogue os que não são mais usados, e qualquer um cujo segredo possa ter vazado.',
];

function standingOf({ valido, revogadoEm }: Token): Standing {
  if (valido) return ['Válido', 'green'];
  return [revogadoEm ? 'Revogado' : 'Vencido', 'gray'];
}

function Revogar({ token: { id, nome, usadoEm } }: { token: Token }) {
  const revogar = useMutation(RevogarToken);
  return (
    <Confirm
      label="Revogar"
      title="Revogar o token"
      danger
      done="Token revogado."
      action={() => revogar({ input: { id } })}
    >
      {nome} perde o acesso agora, e isso não se desfaz.{' '}
      {usadoEm ? `Foi usado pela última vez em ${instant(usadoEm)}.` : 'Nunca foi usado.'}
    </Confirm>
  );
}

export default function Tokens() {
  const can = useCan();
  const [creating, setCreating] = useState(false);
  const roles = useQuery(ListarPapeis, {}).data;
  const [busca, setBusca] = useParam('busca', '');
  const [valido, validoInput] = useChoice('valido', 'Situação', { sim: 'Válidos', nao: 'Vencidos e revogados' });
  const list = useList(ListarTokens, { filtro: { busca, valido: valido && valido === 'sim' } }, ({ tokens }) => tokens);
  const roleOf = ({ papel }: Token) => roles?.papeis.find(({ codigo }) => codigo === papel)?.nome ?? papel;
  const scopeOf = ({ escopo }: Token) =>
    escopo &&
    `Só: ${
      among(roles?.permissoes ?? [], escopo)
        .map(({ descricao }) => descricao)
        .join('; ') || 'nada'
    }`;

  return (
    <Page
      title="Tokens de API"
      help={HELP}
      actions={
        <NewButton disabled={!roles} onClick={() => setCreating(true)}>
          Novo token
        </NewButton>
      }
    >
      <Section>
        <DataTable
          label="Tokens de API"
          rows={list}
          rowKey={({ id }) => id}
          exportAs="tokens"
          filters={
            <>
              <SearchInput label="Nome do token" value={busca} onChange={setBusca} />
              {validoInput}
            </>
          }
          columns={[
            {
              label: 'Token',
              value: ({ nome }) => nome,
              link: (token) => (can('auditoria.ler') ? `/auditoria?${byAuthor(token)}` : null),
            },
            {
              label: 'Papel',
              value: (token) => [roleOf(token), scopeOf(token)].filter(Boolean).join('. '),
              render: (token) => <TwoLines note={scopeOf(token)}>{roleOf(token)}</TwoLines>,
            },
            { label: 'Criado em', kind: 'instant', value: ({ criadoEm }) => criadoEm },
            { label: 'Vale até', kind: 'instant', value: ({ expiraEm, revogadoEm }) => revogadoEm ?? expiraEm },
            { label: 'Último uso', kind: 'instant', value: ({ usadoEm }) => usadoEm },
            statusColumn('Situação', standingOf),
            { label: '', render: (token) => token.valido && <Revogar token={token} /> },
          ]}
          empty={
            <Empty icon={IconKey} title="Nenhum token encontrado">
              Só é preciso um quando outro sistema vai ler ou alterar dados daqui.
            </Empty>
          }
        />
      </Section>
      {creating && roles && <NovoToken {...roles} onClose={() => setCreating(false)} />}
    </Page>
  );
}
