import { Anchor, Button, Group } from '@mantine/core';
import { useState } from 'react';
import { Link, useParams } from 'react-router';
import { Registro } from '@/admin/Registro';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { instant } from '@/shared/format';
import { useCan } from '@/shared/session';
import { Facts, Page, Section, Status } from '@/shared/ui';
import { Tentativas } from '../entradas/Tentativas';
import { byAuthor } from '../filters';
import { FormularioDeUsuario } from './FormularioDeUsuario';
import { Identidades } from './Identidades';
import { Seguranca } from './Seguranca';
import { rolesOf, standingOf, type Usuario } from './usuario';
import { AlterarContaDoPortal, LerUsuario, OpcoesDoUsuario, SalvarUsuario } from './usuarios.generated';

const HELP = [
  'Toda mudança vale na hora, até para quem já está conectado, e fica na auditoria.',
  'Antes de desbloquear alguém ou de retirar a verificação em duas etapas, confirme que é a própria pessoa quem pede.',
];

function Ativacao({ usuario: { id, login, nome, ativo, servidor } }: { usuario: Usuario }) {
  const [salvar, alterar] = [useMutation(SalvarUsuario), useMutation(AlterarContaDoPortal)];
  const label = ativo ? 'Desativar' : 'Reativar';
  return (
    <Confirm
      size="sm"
      variant="default"
      label={label}
      title={`${label} ${servidor ? 'o usuário' : 'a conta'}`}
      danger={ativo}
      reason={servidor ? undefined : 'Fica na auditoria.'}
      done={ativo ? 'O acesso foi retirado.' : 'O acesso foi devolvido.'}
      action={(motivo) =>
        servidor ? salvar({ input: { login, ativo: !ativo } }) : alterar({ input: { id, ativo: !ativo, motivo } })
      }
    >
      {nome}{' '}
      {ativo
        ? 'perde o acesso agora, em todos os aparelhos. O que fez continua registrado.'
        : 'volta a poder entrar como antes.'}
    </Confirm>
  );
}

function Rastros({ usuario }: { usuario: Usuario }) {
  const can = useCan();
  const acessos = new URLSearchParams({ situacao: 'TODOS', busca: usuario.email ?? usuario.nome });
  const links = [
    { permission: 'auditoria.ler', to: `/auditoria?${byAuthor(usuario)}`, label: 'O que fez' },
    { permission: 'consultas.ler', to: `/consultas?${byAuthor(usuario)}`, label: 'Que dados viu' },
    ...(usuario.servidor
      ? []
      : [{ permission: 'representacao.ler', to: `/pedidos-de-acesso?${String(acessos)}`, label: 'Acessos e pedidos' }]),
  ].filter(({ permission }) => can(permission));
  return (
    <Group gap="md" fz="sm">
      {links.map(({ to, label }) => (
        <Anchor key={to} component={Link} to={to}>
          {label}
        </Anchor>
      ))}
    </Group>
  );
}

function Ficha({ usuario }: { usuario: Usuario }) {
  const { nome, servidor, ultimoAcessoEm } = usuario;
  const opcoes = useQuery(OpcoesDoUsuario, {}).data;
  const [editing, setEditing] = useState(false);
  return (
    <Page
      title={nome}
      help={HELP}
      subtitle={<Status of={standingOf(usuario)} />}
      back={servidor ? { to: '/usuarios', label: 'Usuários' } : { to: '/contas-do-portal', label: 'Contas do portal' }}
      actions={
        <>
          <Ativacao usuario={usuario} />
          {servidor && (
            <Button disabled={!opcoes} onClick={() => setEditing(true)}>
              Editar
            </Button>
          )}
        </>
      }
    >
      <Section>
        <Facts
          items={[
            { label: 'Usuário', value: servidor && usuario.login },
            { label: 'E-mail', value: usuario.email, wide: true },
            { label: 'Setor', value: usuario.setor?.nome },
            { label: 'Papéis', value: servidor && (rolesOf(usuario, opcoes) || 'Nenhum') },
            { label: 'Última entrada', value: ultimoAcessoEm ? instant(ultimoAcessoEm) : 'Nunca entrou' },
          ]}
        />
        <Rastros usuario={usuario} />
      </Section>
      <Seguranca usuario={usuario} invites={Boolean(opcoes?.canaisDeEnvio.email)} />
      <Identidades usuario={usuario} meios={servidor ? (opcoes?.meiosDeEntrar ?? []) : []} />
      <Section title="Entradas">
        <Tentativas usuarioId={usuario.id} />
      </Section>
      {editing && opcoes && <FormularioDeUsuario usuario={usuario} opcoes={opcoes} onClose={() => setEditing(false)} />}
    </Page>
  );
}

/** A member of staff or a citizen's account. */
export default function PaginaDoUsuario() {
  const { id = '' } = useParams();
  return (
    <Registro
      query={useQuery(LerUsuario, { id })}
      pick={({ usuario }) => usuario}
      titulos={['Usuário', 'Usuário não encontrado']}
    >
      {(usuario) => <Ficha usuario={usuario} />}
    </Registro>
  );
}
