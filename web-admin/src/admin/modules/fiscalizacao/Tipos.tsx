import { Checkbox, Group, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPlus } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { prazoDosValores, PrazoFields, prazoPorExtenso, valoresDoPrazo } from '@/shared/processos';
import {
  DataTable,
  DecimalInput,
  DialogButton,
  Empty,
  FormDialog,
  Loaded,
  notify,
  Page,
  Section,
  statusColumn,
  type Column,
} from '@/shared/ui';
import { garantido } from '@core/kernel';
import { linhasDe } from './documentos';
import {
  DefinirMatriculaDoAuditor,
  OpcoesDaFiscalizacao,
  SalvarTipoDeFiscalizacao,
  type OpcoesDaFiscalizacaoQuery,
  type TipoDeFiscalizacaoFragment as Tipo,
} from './fiscalizacao.generated';

const AJUDA = [
  'O tipo dá a cada nova ordem de serviço o seu período, os seus prazos, os documentos a pedir e o que ela bloqueia. As ordens já emitidas ficam com os bloqueios que tinham.',
  'Auditor é quem tem a permissão de conduzir ordens de serviço, dada em Administração. A matrícula sai nos termos.',
];

function DialogoDoTipo({ tipo, onClose }: { tipo?: Tipo; onClose: () => void }) {
  const salvar = useMutation(SalvarTipoDeFiscalizacao);
  const form = useForm({
    initialValues: {
      ...{ nome: '', ativo: true, bloqueiaDeclaracoes: true, bloqueiaGuias: false, ...tipo },
      maximoDeAuditores: String(tipo?.maximoDeAuditores ?? 2),
      mesesDoPeriodo: String(tipo?.mesesDoPeriodo ?? 12),
      documentos: tipo?.documentos.join('\n') ?? '',
      prazo: valoresDoPrazo(tipo?.prazo),
      prazoDosDocumentos: valoresDoPrazo(tipo?.prazoDosDocumentos),
    },
  });
  const caixa = (nome: keyof Tipo) => form.getInputProps(nome, { type: 'checkbox' });

  async function enviar(valores: typeof form.values) {
    const input = {
      ...valores,
      maximoDeAuditores: Number(valores.maximoDeAuditores),
      mesesDoPeriodo: Number(valores.mesesDoPeriodo),
      documentos: linhasDe(valores.documentos),
      prazo: garantido(prazoDosValores(valores.prazo)),
      prazoDosDocumentos: garantido(prazoDosValores(valores.prazoDosDocumentos)),
    };
    await salvar({ input });
    notify('Tipo salvo.');
  }

  return (
    <FormDialog
      title={tipo?.nome ?? 'Novo tipo de fiscalização'}
      size="lg"
      form={form}
      submit="Salvar o tipo"
      onSubmit={enviar}
      onClose={onClose}
    >
      <TextInput label="Nome" required maxLength={80} data-autofocus {...form.getInputProps('nome')} />
      <Group grow align="start">
        <DecimalInput
          label="Período usual"
          places={0}
          suffix="meses"
          required
          {...form.getInputProps('mesesDoPeriodo')}
        />
        <DecimalInput label="Máximo de auditores" places={0} required {...form.getInputProps('maximoDeAuditores')} />
      </Group>
      <PrazoFields form={form} path="prazo" label="Prazo para concluir" required />
      <PrazoFields form={form} path="prazoDosDocumentos" label="Prazo para os documentos" required />
      <Textarea
        label="Documentos que costuma pedir"
        description="Um por linha."
        rows={4}
        {...form.getInputProps('documentos')}
      />
      <Checkbox label="Bloqueia as declarações e as notas do período" {...caixa('bloqueiaDeclaracoes')} />
      <Checkbox
        label="Bloqueia as guias dos débitos do período"
        description="Enquanto durar a fiscalização, eles não são pagos, parcelados nem levados adiante na cobrança, e os acréscimos correm."
        {...caixa('bloqueiaGuias')}
      />
      <Checkbox label="Ativo: aceita novas ordens" {...caixa('ativo')} />
    </FormDialog>
  );
}

const COLUNAS_DOS_TIPOS: Column<Tipo>[] = [
  { label: 'Tipo', value: ({ nome }) => nome },
  { label: 'Meses', kind: 'number', value: ({ mesesDoPeriodo }) => mesesDoPeriodo },
  { label: 'Auditores', kind: 'number', value: ({ maximoDeAuditores }) => maximoDeAuditores },
  { label: 'Prazo', value: ({ prazo }) => prazoPorExtenso(prazo) },
  {
    label: 'Bloqueia',
    value: (tipo) =>
      [tipo.bloqueiaDeclaracoes && 'Declarações', tipo.bloqueiaGuias && 'Guias'].filter(Boolean).join(', ') || 'Nada',
  },
  statusColumn('Situação', ({ ativo }: Tipo) => (ativo ? ['Ativo', 'green'] : ['Desativado', 'gray'])),
  {
    label: '',
    render: (tipo) => (
      <DialogButton
        size="compact-sm"
        variant="subtle"
        dialog={(close) => <DialogoDoTipo tipo={tipo} onClose={close} />}
      >
        Editar
      </DialogButton>
    ),
  },
];

type Auditor = OpcoesDaFiscalizacaoQuery['servidores'][number];

function Matricula({ auditor, onClose }: { auditor: Auditor; onClose: () => void }) {
  const definir = useMutation(DefinirMatriculaDoAuditor);
  const form = useForm({ initialValues: { servidorId: auditor.id, matricula: auditor.matricula ?? '' } });
  return (
    <FormDialog
      title={auditor.nome}
      form={form}
      submit="Salvar a matrícula"
      onSubmit={(input) => definir({ input })}
      onClose={onClose}
    >
      <TextInput label="Matrícula" maxLength={30} data-autofocus {...form.getInputProps('matricula')} />
    </FormDialog>
  );
}

const COLUNAS_DOS_AUDITORES: Column<Auditor>[] = [
  { label: 'Auditor', value: ({ nome }) => nome },
  { label: 'Matrícula', kind: 'code', value: ({ matricula }) => matricula },
  {
    label: '',
    render: (auditor) => (
      <DialogButton
        size="compact-sm"
        variant="subtle"
        dialog={(close) => <Matricula auditor={auditor} onClose={close} />}
      >
        Definir a matrícula
      </DialogButton>
    ),
  },
];

export default function Tipos() {
  const novo = (
    <DialogButton variant="filled" icon={IconPlus} dialog={(close) => <DialogoDoTipo onClose={close} />}>
      Novo tipo
    </DialogButton>
  );
  return (
    <Page title="Tipos de fiscalização" help={AJUDA} actions={novo}>
      <Loaded query={useQuery(OpcoesDaFiscalizacao, {})}>
        {({ tiposDeFiscalizacao, servidores }) => (
          <>
            <Section>
              <DataTable
                label="Tipos"
                rows={tiposDeFiscalizacao}
                columns={COLUNAS_DOS_TIPOS}
                rowKey={({ id }) => id}
                empty={<Empty title="Nenhum tipo" />}
              />
            </Section>
            <Section title="Auditores">
              <DataTable
                label="Auditores"
                rows={servidores}
                columns={COLUNAS_DOS_AUDITORES}
                rowKey={({ id }) => id}
                empty={
                  <Empty title="Nenhum auditor">Dê a alguém o papel de fiscal de tributos, em Administração.</Empty>
                }
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
