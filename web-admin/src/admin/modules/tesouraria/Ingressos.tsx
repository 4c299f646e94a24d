import { Alert, NativeSelect, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useList, useMutation, useQuery } from '@/shared/api';
import { money } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import {
  DataTable,
  DateInput,
  DialogButton,
  Empty,
  FormDialog,
  MoneyInput,
  NewButton,
  notify,
  Page,
  PageLink,
  SearchInput,
  Section,
  statusColumn,
  useChoice,
  useParam,
  usePeriod,
} from '@/shared/ui';
import {
  ContasDoIngresso,
  EstornarIngresso,
  LancarIngresso,
  ListarIngressos,
  ReceitasDaTesouraria,
  type ListarIngressosQuery,
} from './tesouraria.generated';

type Ingresso = ListarIngressosQuery['ingressos']['nodes'][number];

const AJUDA =
  'Lance aqui o que entra sem guia e fora dos retornos, como o FPM ou uma caução. O ingresso conta no dia contábil que está aberto. Se houve engano, estorne-o e lance outro.';

const useReceitasProprias = () => useQuery(ReceitasDaTesouraria, {}).data?.receitas.filter(({ propria }) => propria);

function NovoIngresso({ onClose }: { onClose: () => void }) {
  const lancar = useMutation(LancarIngresso);
  const receitas = useReceitasProprias();
  const convenios = useQuery(ContasDoIngresso, {}).data?.convenios ?? [];
  const form = useForm({
    initialValues: {
      receita: '',
      valor: '',
      recebidoEm: useToday(),
      documento: '',
      motivo: '',
      convenioId: '',
    },
  });
  const opcoes = receitas?.map(({ codigo, nome }) => ({ value: codigo, label: nome })) ?? [];
  const escolhida = receitas?.find(({ codigo }) => codigo === form.values.receita);
  const contas = convenios.map(({ id, nome, numero }) => ({ value: id, label: `${nome}, convênio ${numero}` }));

  async function enviar({ convenioId, ...campos }: typeof form.values) {
    await lancar({ input: { ...campos, convenioId: convenioId || null } });
    notify('Ingresso lançado.');
  }

  return (
    <FormDialog title="Novo ingresso" size="lg" form={form} submit="Lançar" onSubmit={enviar} onClose={onClose}>
      {receitas?.length === 0 && (
        <Alert color="blue">
          Antes, cadastre a receita em <PageLink to="/receitas">Receitas do município</PageLink>.
        </Alert>
      )}
      <NativeSelect label="Receita" required data-autofocus data={['', ...opcoes]} {...form.getInputProps('receita')} />
      <SimpleGrid cols={{ sm: 2 }}>
        <MoneyInput label="Valor" required {...form.getInputProps('valor')} />
        <DateInput label="Recebido em" required {...form.getInputProps('recebidoEm')} />
        <TextInput
          label="Documento"
          placeholder="Aviso de crédito 123"
          required
          maxLength={60}
          {...form.getInputProps('documento')}
        />
        <NativeSelect
          label="Onde entrou"
          data={[{ value: '', label: 'Caixa e contas da prefeitura' }, ...contas]}
          {...form.getInputProps('convenioId')}
        />
      </SimpleGrid>
      <TextInput label="Motivo" required maxLength={500} {...form.getInputProps('motivo')} />
      {escolhida && form.values.valor && (
        <Alert color="yellow" role="status">
          {money(form.values.valor)} entram em {escolhida.nome}, no dia contábil que está aberto. Um engano só se desfaz
          por estorno.
        </Alert>
      )}
    </FormDialog>
  );
}

function Estorno({ ingresso: { id, valor, receita }, onClose }: { ingresso: Ingresso; onClose: () => void }) {
  const form = useAjusteForm({});
  return (
    <DialogoDeAjuste
      title="Estornar o ingresso"
      submit="Estornar o ingresso"
      danger
      operation={EstornarIngresso}
      form={form}
      pedido={{ pagamentoId: id }}
      onClose={onClose}
    >
      <Text size="sm">
        {money(valor)} saem de {receita.nome} no dia contábil que está aberto.
      </Text>
    </DialogoDeAjuste>
  );
}

export default function Ingressos() {
  const lanca = useCan()('ingressos.lancar');
  const [criando, setCriando] = useState(false);
  const [periodo, porPeriodo] = usePeriod('Recebidos de');
  const nomes = Object.fromEntries(useReceitasProprias()?.map(({ codigo, nome }) => [codigo, nome]) ?? []);
  const [receita, porReceita] = useChoice('receita', 'Receita', nomes, 'Todas');
  const [documento, setDocumento] = useParam('documento', '');
  const lista = useList(
    ListarIngressos,
    { ...periodo, receita, documento: documento || null },
    ({ ingressos }) => ingressos,
  );
  const estorna = useCan()('pagamentos.corrigir');
  const acoes = (ingresso: Ingresso) =>
    estorna &&
    !ingresso.estornado && (
      <DialogButton size="xs" dialog={(close) => <Estorno ingresso={ingresso} onClose={close} />}>
        Estornar
      </DialogButton>
    );
  return (
    <Page
      title="Ingressos sem guia"
      subtitle="Transferências e ingressos extraorçamentários"
      help={AJUDA}
      actions={lanca && <NewButton onClick={() => setCriando(true)}>Novo ingresso</NewButton>}
    >
      <Section>
        <DataTable
          label="Ingressos"
          rows={lista}
          rowKey={({ id }) => id}
          filters={
            <>
              <SearchInput label="Buscar pelo documento" value={documento} onChange={setDocumento} />
              {porReceita}
              {porPeriodo}
            </>
          }
          exportAs="ingressos"
          columns={[
            { label: 'Receita', value: ({ receita }) => receita.nome },
            { label: 'Recebido em', kind: 'date', value: ({ recebidoEm }) => recebidoEm },
            {
              label: 'Dia contábil',
              kind: 'date',
              value: ({ diaContabil }) => diaContabil,
              link: ({ diaContabil }) => `/fechamento?dia=${diaContabil}`,
            },
            { label: 'Documento', kind: 'code', value: ({ documento }) => documento },
            { label: 'Motivo', value: ({ ato }) => ato.motivo },
            { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
            statusColumn<Ingresso>('Situação', ({ estornado }) =>
              estornado ? ['Estornado', 'gray'] : ['Lançado', 'green'],
            ),
            { label: '', render: acoes },
          ]}
          empty={<Empty title="Nenhum ingresso" />}
        />
      </Section>
      {criando && <NovoIngresso onClose={() => setCriando(false)} />}
    </Page>
  );
}
