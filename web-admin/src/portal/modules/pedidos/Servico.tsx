import { Alert, Button, List, Text } from '@mantine/core';
import { IconKey, IconMapOff } from '@tabler/icons-react';
import { useState } from 'react';
import { Link, useLocation, useNavigate, useParams } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { Paragrafos } from '@/portal/Paragrafos';
import { useQuery } from '@/shared/api';
import { prazoPorExtenso } from '@/shared/processos';
import { useSession } from '@/shared/session';
import { Empty, isId, Loaded, Page, Section, useParam } from '@/shared/ui';
import { MeusClientes } from '../painel/conta.generated';
import { FormularioDoPedido } from './FormularioDoPedido';
import { Mensagem } from './Mensagem';
import { CatalogoDeServicos, MeuRascunho, type ServicoDoCatalogoFragment } from './pedidos.generated';

interface Props {
  servico: ServicoDoCatalogoFragment;
}

const AJUDA =
  'Ao enviar, você recebe um número de protocolo e acompanha o pedido pelo portal, em “Meus pedidos e processos”.';

function Requisitos({ servico: { descricao, instrucoes, documentos, prazo } }: Props) {
  return (
    <Section>
      <Text>{descricao}</Text>
      <Paragrafos>{instrucoes}</Paragrafos>
      {documentos.length > 0 && (
        <div>
          <Text size="sm" fw={600}>
            Tenha à mão
          </Text>
          <List size="sm">
            {documentos.map(({ nome, obrigatorio }) => (
              <List.Item key={nome}>{obrigatorio ? nome : `${nome} (opcional)`}</List.Item>
            ))}
          </List>
        </div>
      )}
      {prazo && <Text size="sm">Resposta prevista em até {prazoPorExtenso(prazo)}.</Text>}
    </Section>
  );
}

function SemVinculo() {
  const pedirAcesso = (
    <Button component={Link} to="/acessos">
      Pedir acesso
    </Button>
  );
  return (
    <Section>
      <Empty icon={IconKey} title="A sua conta ainda não pode fazer pedidos" action={pedirAcesso}>
        É preciso que ela esteja ligada a um CPF ou CNPJ, ou tenha uma procuração com o poder de fazer pedidos.
      </Empty>
    </Section>
  );
}

function Pedido({ servico }: Props) {
  // Only the draft that the page was opened with is read: saving puts another in the address, and the form stays as it is.
  const [id] = useState(useParam('rascunho', '', isId)[0]);
  const guardado = useQuery(MeuRascunho, { id }, { enabled: id !== '', once: true });
  return (
    <Loaded query={useQuery(MeusClientes, {})}>
      {({ representacoes }) => {
        const clientes = representacoes.filter(({ poderes }) => poderes.includes('peticionar'));
        if (clientes.length === 0) return <SemVinculo />;
        if (!id) return <FormularioDoPedido servico={servico} clientes={clientes} />;
        return (
          <Loaded query={guardado}>
            {({ rascunhosDePedido }) => {
              const rascunho = rascunhosDePedido.nodes.find(({ tipo }) => tipo === servico.codigo);
              return (
                <>
                  {!rascunho && <Alert color="yellow">Esse rascunho já foi enviado, descartado ou expirou.</Alert>}
                  <FormularioDoPedido servico={servico} clientes={clientes} rascunho={rascunho} />
                </>
              );
            }}
          </Loaded>
        );
      }}
    </Loaded>
  );
}

function ComoPedir({ servico }: Props) {
  const [eu, navigate, { pathname, search }] = [useSession().data, useNavigate(), useLocation()];
  if (eu === undefined) return null;
  if (!eu) {
    return (
      <Button component={Link} to={`/entrar?${String(new URLSearchParams({ volta: pathname + search }))}`}>
        Entrar para pedir
      </Button>
    );
  }
  if (servico.categoria === 'SERVICO') return <Pedido servico={servico} />;
  return (
    <Section>
      <Mensagem servico={servico} onSent={({ id }) => void navigate(`/processos/${id}`, { replace: true })} />
    </Section>
  );
}

export default function Servico() {
  const { codigo } = useParams();
  const query = useQuery(CatalogoDeServicos, {});
  const servico = query.data?.servicosDoPortal.find((um) => um.codigo === codigo);
  return (
    <Coluna>
      <Page title={servico?.nome ?? 'Serviço'} help={AJUDA} back={{ to: '/servicos', label: 'Serviços' }}>
        <Loaded query={query}>
          {() =>
            servico ? (
              <>
                <Requisitos servico={servico} />
                <ComoPedir servico={servico} />
              </>
            ) : (
              <Section>
                <Empty icon={IconMapOff} title="Este serviço não é oferecido pelo portal" />
              </Section>
            )
          }
        </Loaded>
      </Page>
    </Coluna>
  );
}
