import { Alert, Anchor, Group, List } from '@mantine/core';
import { IconBuildingBank, IconFileExport } from '@tabler/icons-react';
import { useList, useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { TarefaProgress } from '@/shared/TarefaProgress';
import {
  DataTable,
  DialogButton,
  Empty,
  isId,
  Loaded,
  Page,
  Section,
  statusColumn,
  useParam,
  type Standing,
} from '@/shared/ui';
import { Ocorrencias } from '../tarefas/Ocorrencias';
import { NovaRemessa, Numeracao, Recusa } from './dialogos';
import { oQueAguarda } from './fila';
import {
  ListarFilasDeRemessa,
  ListarRemessas,
  RemessasDaTarefa,
  type FilaDeRemessaFragment as Fila,
  type RemessaListadaFragment as Remessa,
} from './remessas.generated';

const AJUDA = [
  'A remessa é o arquivo que diz ao banco que boletos registrar ou baixar, e que parcelas debitar em conta. O Erário a gera; quem a envia é você, pelo site ou pelo programa do banco, na ordem dos números.',
  'Um arquivo perdido pode ser baixado de novo, igual. Se o banco recusar um arquivo inteiro, registre a recusa e gere outro.',
];
const PEQUENO = { size: 'compact-sm', variant: 'subtle' } as const;

function situacaoDa({ recusada, recebidaEm }: Remessa): Standing {
  if (recusada) return ['Recusada', 'red'];
  return recebidaEm ? ['Recebida pelo banco', 'green'] : ['Gerada', 'blue'];
}

const Arquivo = ({ arquivo: { nome, url } }: Remessa) => (
  <Anchor href={url} download={nome} inherit>
    {nome}
  </Anchor>
);

function Resultado({ id }: { id: string }) {
  return (
    <Loaded query={useQuery(RemessasDaTarefa, { id })}>
      {({ tarefa }) => {
        const remessas = tarefa?.remessa?.remessas ?? [];
        if (tarefa?.estado !== 'CONCLUIDA' || remessas.some(({ recusada }) => recusada)) return null;
        if (remessas.length === 0)
          return <Alert color="blue">Não havia o que enviar, e nenhum número foi gasto.</Alert>;
        return (
          <Alert
            color="green"
            title={remessas.length > 1 ? 'Envie estes arquivos ao banco, nesta ordem' : 'Envie este arquivo ao banco'}
          >
            <List size="sm">
              {remessas.map((remessa) => (
                <List.Item key={remessa.id}>
                  <Arquivo {...remessa} />: {count(remessa.quantidade, 'instrução', 'instruções')},{' '}
                  {money(remessa.total)}
                </List.Item>
              ))}
            </List>
          </Alert>
        );
      }}
    </Loaded>
  );
}

function Filas({ filas, onStart }: { filas: readonly Fila[]; onStart: (tarefaId: string) => void }) {
  const acoes = (fila: Fila) => (
    <Group gap={4} justify="end" wrap="nowrap">
      <DialogButton {...PEQUENO} dialog={(fechar) => <Numeracao fila={fila} onClose={fechar} />}>
        Numeração
      </DialogButton>
      <DialogButton
        size="compact-sm"
        variant="filled"
        disabled={!fila.porVencimento && !oQueAguarda(fila)}
        dialog={(fechar) => <NovaRemessa fila={fila} onClose={fechar} onStart={onStart} />}
      >
        Gerar remessa
      </DialogButton>
    </Group>
  );
  return (
    <DataTable
      label="O que aguarda"
      rows={filas}
      rowKey={({ convenio }) => convenio.id}
      columns={[
        { label: 'Convênio', value: ({ convenio }) => `${convenio.nome}, nº ${convenio.numero}` },
        { label: 'Aguardando', value: (fila) => oQueAguarda(fila) || 'Nada' },
        { label: 'Próximo número', kind: 'number', value: ({ proximoNsa }) => proximoNsa },
        { label: '', render: acoes },
      ]}
      empty={
        <Empty icon={IconBuildingBank} title="Nenhum convênio usa remessas">
          Elas servem aos convênios de boleto e de débito automático, que um administrador cadastra.
        </Empty>
      }
    />
  );
}

const Recusar = (remessa: Remessa) =>
  !remessa.recusada &&
  !remessa.recebidaEm && (
    <DialogButton {...PEQUENO} dialog={(fechar) => <Recusa remessa={remessa} onClose={fechar} />}>
      O banco recusou
    </DialogButton>
  );

export default function Remessas() {
  const [tarefaId, setTarefaId] = useParam('tarefa', '', isId);
  const filas = useQuery(ListarFilasDeRemessa, {});
  const geradas = useList(ListarRemessas, {}, ({ remessas }) => remessas);
  return (
    <Page title="Remessas" subtitle="Os arquivos que dizem ao banco o que cobrar" help={AJUDA}>
      {tarefaId && (
        <TarefaProgress id={tarefaId} label="Gerando a remessa">
          <Resultado id={tarefaId} />
          <Ocorrencias tarefaId={tarefaId} />
        </TarefaProgress>
      )}
      <Section title="O que aguarda">
        <Loaded query={filas}>{({ filasDeRemessa }) => <Filas filas={filasDeRemessa} onStart={setTarefaId} />}</Loaded>
      </Section>
      <Section title="Remessas geradas">
        <DataTable
          label="Remessas geradas"
          rows={geradas}
          rowKey={({ id }) => id}
          exportAs="remessas"
          columns={[
            { label: 'Arquivo', value: ({ arquivo }) => arquivo.nome, render: Arquivo },
            { label: 'Convênio', value: ({ convenio }) => convenio.nome },
            { label: 'Número', kind: 'number', value: ({ nsa }) => nsa },
            { label: 'Gerada em', kind: 'date', value: ({ data }) => data },
            { label: 'Instruções', kind: 'number', value: ({ quantidade }) => quantidade },
            { label: 'Total', kind: 'money', value: ({ total }) => total },
            statusColumn('Situação', situacaoDa),
            { label: '', render: Recusar },
          ]}
          empty={<Empty icon={IconFileExport} title="Nenhuma remessa até agora" />}
        />
      </Section>
    </Page>
  );
}
