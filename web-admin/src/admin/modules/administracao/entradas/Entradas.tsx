import { Tabs, Text } from '@mantine/core';
import { IconDevices } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DataTable, Empty, Page, Section, useChoice, useParam } from '@/shared/ui';
import { AREAS } from '../words';
import { HOW, WHO } from './columns';
import { DesconectarSessao, ListarConectados } from './entradas.generated';
import { Tentativas } from './Tentativas';

const HELP = [
  'Cada tentativa de entrar fica registrada, dê certo ou não. Muitas falhas de um mesmo endereço, ou um "código errado" que o servidor não reconhece, indicam que alguém tenta usar uma conta alheia.',
  'Conectado é quem entrou nas últimas 12 horas e ainda não saiu.',
];

function Conectados() {
  const [area, areaInput] = useChoice('area', 'Área', AREAS, 'Todas');
  const encerrar = useMutation(DesconectarSessao);
  return (
    <DataTable
      label="Conectados agora"
      rows={useList(ListarConectados, { area }, ({ sessoesAbertas }) => sessoesAbertas)}
      rowKey={({ id }) => id}
      exportAs="conectados"
      filters={areaInput}
      columns={[
        ...WHO,
        { label: 'Desde', kind: 'instant', value: ({ criadaEm }) => criadaEm },
        ...HOW,
        {
          label: '',
          render: ({ id, atual, usuario, aparelho }) =>
            atual ? (
              <Text size="sm" c="dimmed">
                Você, agora
              </Text>
            ) : (
              <Confirm
                label="Desconectar"
                title="Desconectar o aparelho"
                done="Aparelho desconectado."
                action={() => encerrar({ input: { id } })}
              >
                {usuario.nome} terá de entrar de novo neste aparelho ({aparelho}).
              </Confirm>
            ),
        },
      ]}
      empty={<Empty icon={IconDevices} title="Ninguém está conectado" />}
    />
  );
}

export default function Entradas() {
  const [aba, setAba] = useParam('aba', 'tentativas', (given) => given === 'conectados');
  return (
    <Page title="Quem entrou" help={HELP}>
      <Section>
        <Tabs value={aba} onChange={setAba}>
          <Tabs.List mb="md">
            <Tabs.Tab value="tentativas">Entradas e tentativas</Tabs.Tab>
            <Tabs.Tab value="conectados">Conectados agora</Tabs.Tab>
          </Tabs.List>
          <Tabs.Panel value="tentativas">
            <Tentativas />
          </Tabs.Panel>
          <Tabs.Panel value="conectados">
            <Conectados />
          </Tabs.Panel>
        </Tabs>
      </Section>
    </Page>
  );
}
