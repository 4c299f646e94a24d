import { Checkbox, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { cpfCnpj } from '@/shared/format';
import { DataTable, DialogButton, Form, FormDialog, Loaded, notify, Page, Section, type Column } from '@/shared/ui';
import {
  ConfigurarDividaAtiva,
  ConfigurarInscricaoDoTributo,
  RegrasDaInscricao,
  type RegrasDaInscricaoQuery,
} from './divida-ativa.generated';

type Configuracao = RegrasDaInscricaoQuery['configuracaoDaDividaAtiva'];
type Tributo = Configuracao['tributos'][number];

const AJUDA =
  'Estas escolhas valem para o que for inscrito ou certificado daqui em diante. Uma receita própria só é inscrita com um fundamento legal, dado aqui ou em cada lançamento.';

function Autoridade({ configuracao: { autoridade, cargo, cnpjsDoMunicipio } }: { configuracao: Configuracao }) {
  const configurar = useMutation(ConfigurarDividaAtiva);
  const form = useForm({
    initialValues: {
      autoridade: autoridade ?? '',
      cargo: cargo ?? '',
      cnpjsDoMunicipio: cnpjsDoMunicipio.map(cpfCnpj).join(', '),
    },
  });

  async function salvar(valores: typeof form.values) {
    await configurar({
      input: { ...valores, cnpjsDoMunicipio: valores.cnpjsDoMunicipio.split(/[\s,;]+/).filter(Boolean) },
    });
    notify('Regras salvas.');
  }

  return (
    <Section title="Autoridade e município">
      <Form form={form} submit="Salvar" onSubmit={salvar}>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <TextInput label="Quem autentica termos e CDAs" maxLength={100} {...form.getInputProps('autoridade')} />
          <TextInput label="Cargo" maxLength={100} {...form.getInputProps('cargo')} />
        </SimpleGrid>
        <TextInput
          label="CNPJs do município"
          description="Separados por vírgula. Nada se inscreve contra eles nem contra as suas filiais."
          {...form.getInputProps('cnpjsDoMunicipio')}
        />
      </Form>
    </Section>
  );
}

function AlterarTributo({
  regra: { tributo, nome, inscrever, exigeProcesso, fundamento },
  onClose,
}: {
  regra: Tributo;
  onClose: () => void;
}) {
  const configurar = useMutation(ConfigurarInscricaoDoTributo);
  const form = useForm({ initialValues: { inscrever, exigeProcesso, fundamento: fundamento ?? '' } });
  return (
    <FormDialog
      title={`Inscrição de ${nome}`}
      form={form}
      submit="Salvar a regra"
      onClose={onClose}
      onSubmit={(valores) => configurar({ input: { tributo, ...valores } }).then(() => notify('Regra salva.'))}
    >
      <Checkbox label="Pode ser inscrito em dívida ativa" {...form.getInputProps('inscrever', { type: 'checkbox' })} />
      <Checkbox
        label="Exige o número do processo administrativo"
        {...form.getInputProps('exigeProcesso', { type: 'checkbox' })}
      />
      <Textarea
        label="Fundamento legal"
        description="Em branco, vale o da legislação instalada."
        rows={3}
        maxLength={500}
        {...form.getInputProps('fundamento')}
      />
    </FormDialog>
  );
}

const COLUNAS: Column<Tributo>[] = [
  { label: 'Tributo ou receita', value: ({ nome }) => nome },
  { label: 'Inscreve', value: ({ inscrever }) => (inscrever ? 'Sim' : 'Não') },
  { label: 'Exige processo', value: ({ exigeProcesso }) => (exigeProcesso ? 'Sim' : 'Não') },
  { label: 'Fundamento próprio', value: ({ fundamento }) => fundamento },
  {
    label: '',
    render: (regra) => (
      <DialogButton
        size="compact-sm"
        variant="subtle"
        dialog={(fechar) => <AlterarTributo regra={regra} onClose={fechar} />}
      >
        Alterar
      </DialogButton>
    ),
  },
];

export default function Regras() {
  const query = useQuery(RegrasDaInscricao, {});
  return (
    <Page title="Regras da inscrição" help={AJUDA}>
      <Loaded query={query}>
        {({ configuracaoDaDividaAtiva: configuracao }) => (
          <>
            <Autoridade configuracao={configuracao} />
            <Section title="Por tributo">
              <DataTable
                label="Inscrição por tributo"
                rows={configuracao.tributos}
                rowKey={({ tributo }) => tributo}
                columns={COLUNAS}
                empty={null}
              />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
