import { Anchor, Button, Group, Text } from '@mantine/core';
import { IconFolderOpen } from '@tabler/icons-react';
import { Link } from 'react-router';
import { Coluna } from '@/portal/Coluna';
import { useList } from '@/shared/api';
import { instant } from '@/shared/format';
import { Empty, Loaded, Page, Pager, SearchInput, Section, Status, useChoice, useParam } from '@/shared/ui';
import { MeusProcessos } from './meus-processos.generated';
import classes from './processos.module.css';
import { Rascunhos } from './Rascunhos';
import { comoEsta } from './situacao';

const AJUDA = [
  'Aqui estão os pedidos feitos no portal e no atendimento, e os processos de que a prefeitura já lhe deu ciência.',
  'Quem tem procuração vê os do cliente enquanto ela valer. As mensagens à ouvidoria e ao suporte são só da sua conta.',
];

const FILTROS = {
  aguardando: { situacao: 'AGUARDANDO_INTERESSADO' },
  abertos: { emCurso: true },
  concluidos: { emCurso: false },
} as const;

function Lista() {
  const [busca, setBusca] = useParam('busca', '');
  const [quais, escolha] = useChoice('quais', 'Situação', {
    aguardando: 'Aguardam você',
    abertos: 'Em andamento',
    concluidos: 'Concluídos',
  });
  const filtro = { busca: busca || undefined, ...(quais && FILTROS[quais]) };
  const lista = useList(MeusProcessos, { filtro }, ({ processos }) => processos, 10);
  const filtrada = Boolean(busca || quais);
  return (
    <Section>
      <Group align="flex-end" gap="xs">
        <SearchInput label="Número, assunto ou nome" value={busca} onChange={setBusca} />
        {escolha}
      </Group>
      <Loaded query={lista.query}>
        {() =>
          lista.rows.length === 0 ? (
            <Empty
              icon={IconFolderOpen}
              title={filtrada ? 'Nenhum processo assim' : 'Você ainda não fez nenhum pedido'}
            />
          ) : (
            <>
              <ul className={classes.lista}>
                {lista.rows.map((processo) => (
                  <li key={processo.id}>
                    <Group justify="space-between" gap={4}>
                      <Anchor component={Link} to={`/processos/${processo.id}`} fw={600}>
                        {processo.nomeDoTipo} nº {processo.numero}
                      </Anchor>
                      <Status of={comoEsta(processo)} />
                    </Group>
                    {processo.assunto !== processo.nomeDoTipo && <Text size="sm">{processo.assunto}</Text>}
                    <Text size="sm" c="dimmed">
                      {[processo.contribuinte?.nome, instant(processo.abertoEm)].filter(Boolean).join(' · ')}
                    </Text>
                  </li>
                ))}
              </ul>
              <Pager list={lista} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}

export default function Processos() {
  const novo = (
    <Button component={Link} to="/servicos">
      Fazer um pedido
    </Button>
  );
  return (
    <Coluna>
      <Page title="Meus pedidos e processos" help={AJUDA} actions={novo}>
        <Rascunhos />
        <Lista />
      </Page>
    </Coluna>
  );
}
