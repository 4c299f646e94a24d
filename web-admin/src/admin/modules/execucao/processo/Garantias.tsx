import { Alert, Group, NativeSelect, Select, SimpleGrid, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconLock, IconPlus } from '@tabler/icons-react';
import { DialogoDeAjuste, useAjusteForm } from '@/admin/ajustes';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DateInput,
  DialogButton,
  Empty,
  Failure,
  FormDialog,
  MoneyInput,
  notify,
  optionsOf,
  statusColumn,
  type Column,
  type Standing,
} from '@/shared/ui';
import { CONDUZIR, CONVERTER, GARANTIAS } from '../palavras';
import {
  ContasDaConversao,
  ConverterDeposito,
  LiberarGarantia,
  RegistrarGarantia,
  type ExecucaoInteiraFragment as Execucao,
} from './processo.generated';

type Garantia = Execucao['garantias'][number];

const SITUACOES: Record<Garantia['situacao'], Standing> = {
  VIGENTE: ['Vigente', 'blue'],
  CONVERTIDA: ['Convertida em renda', 'green'],
  LIBERADA: ['Liberada', 'gray'],
  ANULADA: ['Anulada', 'gray'],
};

const COBERTURAS = {
  DEPOSITO: 'O depósito é integral: a dívida está suspensa (CTN, art. 151, II).',
  GARANTIA: 'O seguro ou a fiança cobre toda a dívida, que está suspensa (CTN, art. 151, X).',
  PENHORA: 'A execução está garantida: o devedor tem direito à certidão com efeito de negativa (CTN, art. 206).',
};
const INSUFICIENTES = 'As garantias não cobrem toda a dívida, que segue exigível.';

function NovaGarantia({ execucaoId, onClose }: { execucaoId: string; onClose: () => void }) {
  const registrar = useMutation(RegistrarGarantia);
  const form = useForm<Pick<Garantia, 'tipo' | 'dia' | 'valor' | 'descricao'>>({
    initialValues: { tipo: 'PENHORA', dia: '', valor: '', descricao: '' },
  });
  return (
    <FormDialog
      title="Nova garantia"
      form={form}
      submit="Registrar"
      onSubmit={(valores) =>
        registrar({ input: { execucaoId, ...valores } }).then(() => notify('A garantia foi registrada.'))
      }
      onClose={onClose}
    >
      <Text size="sm">
        O valor é comparado com a dívida do seu dia. Se a cobrir, um depósito, um seguro ou uma fiança a suspende; uma
        penhora só dá direito à certidão.
      </Text>
      <NativeSelect label="Espécie" data={optionsOf(GARANTIAS)} data-autofocus {...form.getInputProps('tipo')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <DateInput label="Dia" required {...form.getInputProps('dia')} />
        <MoneyInput label="Valor" required {...form.getInputProps('valor')} />
      </SimpleGrid>
      <Textarea
        label="Descrição"
        description="O bem, a conta judicial ou a apólice."
        required
        rows={2}
        maxLength={1000}
        {...form.getInputProps('descricao')}
      />
    </FormDialog>
  );
}

const CAIXA = 'caixa';

function Converter({ garantia, onClose }: { garantia: Garantia; onClose: () => void }) {
  const form = useAjusteForm({ valor: garantia.valor, conta: null as string | null });
  const contas = useQuery(ContasDaConversao, {});
  const convenios = (contas.data?.convenios ?? []).map(({ id, nome }) => ({ value: id, label: nome }));
  const { valor, conta } = form.values;
  const pedido =
    valor && conta ? { garantiaId: garantia.id, valor, convenioId: conta === CAIXA ? null : conta } : undefined;
  return (
    <DialogoDeAjuste
      title="Converter o depósito em renda"
      submit="Converter"
      operation={ConverterDeposito}
      form={form}
      pedido={pedido}
      onClose={onClose}
    >
      <Text size="sm">
        Faça-o quando o dinheiro chegar ao município. O rendimento da conta judicial não paga dívida, e entra pela
        tesouraria.
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <MoneyInput label="Parte do município" required {...form.getInputProps('valor')} />
        <Select
          label="Onde o dinheiro entrou"
          required
          data={[{ value: CAIXA, label: 'Caixa do município' }, ...convenios]}
          {...form.getInputProps('conta')}
        />
      </SimpleGrid>
      {contas.error && <Failure error={contas.error} />}
    </DialogoDeAjuste>
  );
}

function AtosDaGarantia({ garantia }: { garantia: Garantia }) {
  const [can, liberar] = [useCan(), useMutation(LiberarGarantia)];
  if (garantia.situacao !== 'VIGENTE') return null;
  return (
    <Group gap={4} justify="flex-end">
      {garantia.tipo === 'DEPOSITO' && can(CONVERTER) && (
        <DialogButton
          size="compact-sm"
          variant="subtle"
          dialog={(close) => <Converter garantia={garantia} onClose={close} />}
        >
          Converter em renda
        </DialogButton>
      )}
      {can(CONDUZIR) && (
        <Confirm
          label="Liberar"
          title="Liberar a garantia"
          reason="A decisão que a liberou, por exemplo."
          done="A garantia foi liberada."
          action={(motivo) => liberar({ input: { garantiaId: garantia.id, motivo } })}
        >
          Ela volta ao devedor. Se as outras não bastarem, a dívida volta hoje a ser exigível e a tornar positiva a
          certidão.
        </Confirm>
      )}
    </Group>
  );
}

const COLUNAS: Column<Garantia>[] = [
  { label: 'Dia', kind: 'date', value: ({ dia }) => dia },
  { label: 'Espécie', value: ({ tipo }) => GARANTIAS[tipo] },
  { label: 'Descrição', value: ({ descricao }) => descricao },
  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
  { label: '', render: (garantia) => <AtosDaGarantia garantia={garantia} /> },
];

export function Garantias({
  execucao: { id, garantias, cobertura, ajuizadaEm, extintaEm, devido },
}: {
  execucao: Execucao;
}) {
  const [conduz, emJuizo] = [useCan()(CONDUZIR), ajuizadaEm && !extintaEm];
  const garante =
    devido.total !== '0.00' && (cobertura ?? (emJuizo && garantias.some(({ situacao }) => situacao === 'VIGENTE')));
  return (
    <Stack>
      {garante && (
        <Alert color={cobertura ? 'green' : 'yellow'} p="sm" role="note">
          {cobertura ? COBERTURAS[cobertura] : INSUFICIENTES}
        </Alert>
      )}
      {conduz && emJuizo && (
        <DialogButton
          icon={IconPlus}
          w="fit-content"
          dialog={(close) => <NovaGarantia execucaoId={id} onClose={close} />}
        >
          Nova garantia
        </DialogButton>
      )}
      <DataTable
        label="Garantias"
        rows={garantias}
        rowKey={(garantia) => garantia.id}
        columns={COLUNAS}
        empty={
          <Empty icon={IconLock} title="Nenhuma garantia">
            Penhoras, depósitos, seguros e fianças são registrados depois do ajuizamento.
          </Empty>
        }
      />
    </Stack>
  );
}
