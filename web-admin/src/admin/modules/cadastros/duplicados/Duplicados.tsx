import { Button, Group, Text } from '@mantine/core';
import { IconSearch, IconUsersGroup } from '@tabler/icons-react';
import { Link } from 'react-router';
import { citar, documentoDe, type Pessoa } from '@/admin/pessoas';
import { useList, useMutation, useQuery } from '@/shared/api';
import { count, instant } from '@/shared/format';
import { TarefaProgress, useRefreshAtEnd } from '@/shared/TarefaProgress';
import {
  ActionButton,
  DataTable,
  Empty,
  notify,
  Page,
  PageLink,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  type Column,
} from '@/shared/ui';
import {
  DistinguirContribuintes,
  ListaDeDuplicidades,
  ProcurarDuplicidades,
  UltimaProcura,
  type FiltroDeDuplicidades,
  type ParFragment as Par,
} from './duplicados.generated';
import { Indicios } from './Indicios';

const CHANCES = { ALTA: ['Alta', 'green'], MEDIA: ['Média', 'yellow'], BAIXA: ['Baixa', 'gray'] } as const;

const GRUPOS = {
  alta: 'Chance alta',
  media: 'Chance média ou alta',
  distintos: 'Marcados como diferentes',
};
const FILTROS: Record<keyof typeof GRUPOS, FiltroDeDuplicidades> = {
  alta: { chanceMinima: 'ALTA' },
  media: { chanceMinima: 'MEDIA' },
  distintos: { distintos: true },
};

const pessoaColumn = (label: string, de: (par: Par) => Pessoa): Column<Par> => ({
  label,
  value: (par) => citar(de(par)),
  render: (par) => (
    <div>
      <PageLink to={`/contribuintes/${de(par).id}`} underline="hover" fw={550}>
        {de(par).nome}
      </PageLink>
      <Text size="xs" c="dimmed">
        {documentoDe(de(par))}
      </Text>
    </div>
  ),
});

function Acoes({ par: { um, outro }, distintos }: { par: Par; distintos: boolean }) {
  const distinguir = useMutation(DistinguirContribuintes);
  const [principal, duplicado] = outro.cpfCnpj && !um.cpfCnpj ? [outro, um] : [um, outro];

  async function toggle() {
    await distinguir({ input: { umId: um.id, outroId: outro.id, distintos: !distintos } });
    notify(distintos ? 'O par voltou à lista.' : 'O par foi para "Marcados como diferentes".');
  }

  return (
    <Group gap={4} wrap="nowrap" justify="flex-end">
      {!distintos && (
        <Button
          component={Link}
          to={`/duplicados/unificar?principal=${principal.id}&duplicado=${duplicado.id}`}
          size="xs"
          variant="default"
        >
          Comparar
        </Button>
      )}
      <ActionButton size="xs" variant="subtle" color="gray" action={toggle}>
        {distintos ? 'Desfazer' : 'São diferentes'}
      </ActionButton>
    </Group>
  );
}

const columnsFor = (distintos: boolean): Column<Par>[] => [
  pessoaColumn('Um cadastro', ({ um }) => um),
  pessoaColumn('O outro', ({ outro }) => outro),
  statusColumn('Chance', ({ chance }) => CHANCES[chance]),
  {
    label: 'Por quê',
    value: ({ indicios }) => indicios.map(({ texto }) => texto).join('. '),
    render: ({ indicios }) => <Indicios indicios={indicios} />,
  },
  { label: '', render: (par) => <Acoes par={par} distintos={distintos} /> },
];

export default function Duplicados() {
  const [busca, setBusca] = useParam('busca', '');
  const [grupo, porGrupo] = useChoice('grupo', 'Mostrar', GRUPOS, 'Todos a conferir');
  const filtro = { busca: busca || null, ...(grupo && FILTROS[grupo]) };
  const list = useList(ListaDeDuplicidades, { filtro }, ({ duplicidades }) => duplicidades);
  const procura = useQuery(UltimaProcura, {}).data?.procuraDeDuplicidades;
  useRefreshAtEnd(procura);
  const procurar = useMutation(ProcurarDuplicidades);
  const concluidaEm = procura?.estado === 'CONCLUIDA' && procura.encerradaEm;
  const running = procura?.estado === 'PENDENTE' || procura?.estado === 'EXECUTANDO';

  const [title, text] =
    busca || grupo
      ? ['Nenhum par encontrado', 'Mude a busca ou o filtro.']
      : concluidaEm
        ? ['Nenhum par a conferir', 'Procure de novo depois de cada importação.']
        : [
            'A lista ainda está vazia',
            'A procura compara os nomes, documentos, endereços e contatos de todos os contribuintes. Ela não muda cadastro algum.',
          ];

  return (
    <Page
      title="Cadastros duplicados"
      subtitle={
        concluidaEm &&
        `Última procura em ${instant(concluidaEm)}, entre ${count(procura.processados, 'contribuinte', 'contribuintes')}`
      }
      help={[
        'Estes pares parecem ser da mesma pessoa, os mais prováveis primeiro. Nada é unificado sem que você compare os dois e confirme.',
        'Nome igual não basta: há homônimos, e pais e filhos com o mesmo nome e endereço. Na dúvida, peça um documento. Um par marcado como diferente não volta nas próximas procuras.',
      ]}
      actions={
        <>
          <Button component={Link} to="/duplicados/unificar" variant="default">
            Escolher um par
          </Button>
          {!running && (
            <ActionButton leftSection={<IconSearch size={16} aria-hidden />} action={() => procurar({})}>
              Procurar duplicados
            </ActionButton>
          )}
        </>
      }
    >
      {procura && !concluidaEm && (
        <Section>
          <TarefaProgress id={procura.id} label="Comparando os cadastros" />
        </Section>
      )}
      <Section>
        <DataTable
          label="Pares de cadastros parecidos"
          rows={list}
          rowKey={({ id }) => id}
          columns={columnsFor(grupo === 'distintos')}
          exportAs="duplicados"
          filters={
            <>
              <SearchInput label="Nome, CPF ou CNPJ" value={busca} onChange={setBusca} />
              {porGrupo}
            </>
          }
          empty={
            <Empty icon={IconUsersGroup} title={title}>
              {text}
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
