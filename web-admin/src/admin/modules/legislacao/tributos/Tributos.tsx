import { Anchor, Button, Fieldset, Grid, Text, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPencil } from '@tabler/icons-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { useMutation, useQuery } from '@/shared/api';
import { DataTable, Facts, FormDialog, Loaded, notify, Page, Section } from '@/shared/ui';
import { MaskedInput } from '@/shared/ui/MaskedInput';
import { COLUNAS, NATUREZA } from './receita';
import { ReceitasProprias } from './ReceitasProprias';
import { AlterarTributo, TributosEReceitas, type TributoEditavelFragment as Tributo } from './tributos.generated';

const AJUDA = [
  'Um tributo é o que se lança e se cobra em conjunto. As receitas são as linhas da cobrança, cada uma com a sua natureza na contabilidade.',
  'Os nomes daqui vão nos carnês, guias, extratos e relatórios, e nenhuma atualização do sistema os desfaz. Confira as naturezas com a contabilidade do município.',
  'Criar um tributo ou mudar a sua fórmula depende de quem mantém o sistema. Os números ficam em Parâmetros.',
];

function Editar({ tributo, onClose }: { tributo: Tributo; onClose: () => void }) {
  const alterar = useMutation(AlterarTributo);
  const form = useForm({
    initialValues: {
      ...tributo,
      receitas: tributo.receitas.map(({ codigo, nome, natureza }) => ({ codigo, nome, natureza })),
    },
  });
  const gravar = (input: typeof form.values) => alterar({ input }).then(() => notify('Tributo alterado.'));
  return (
    <FormDialog
      title={`Editar ${tributo.sigla}`}
      submit="Salvar"
      size="lg"
      form={form}
      onSubmit={gravar}
      onClose={onClose}
    >
      <Grid>
        <Grid.Col span={{ base: 12, xs: 9 }}>
          <TextInput label="Nome" required maxLength={80} data-autofocus {...form.getInputProps('nome')} />
        </Grid.Col>
        <Grid.Col span={{ base: 12, xs: 3 }}>
          <TextInput label="Abreviatura" required maxLength={12} {...form.getInputProps('sigla')} />
        </Grid.Col>
      </Grid>
      <Textarea
        label="Fundamento legal"
        description="Sai na capa do carnê."
        required
        maxLength={300}
        {...form.getInputProps('fundamento')}
      />
      {tributo.receitas.map(({ codigo, nome }, posicao) => (
        <Fieldset key={codigo} legend={nome}>
          <Grid>
            <Grid.Col span={{ base: 12, xs: 7 }}>
              <TextInput
                label="Nome da receita"
                required
                maxLength={60}
                {...form.getInputProps(`receitas.${posicao}.nome`)}
              />
            </Grid.Col>
            <Grid.Col span={{ base: 12, xs: 5 }}>
              <MaskedInput
                mask={NATUREZA}
                label="Natureza de receita"
                required
                inputMode="numeric"
                {...form.getInputProps(`receitas.${posicao}.natureza`)}
              />
            </Grid.Col>
          </Grid>
        </Fieldset>
      ))}
    </FormDialog>
  );
}

function UmTributo({ tributo }: { tributo: Tributo }) {
  const [editando, setEditando] = useState(false);
  const editar = (
    <Button variant="default" leftSection={<IconPencil size={16} aria-hidden />} onClick={() => setEditando(true)}>
      Editar
    </Button>
  );
  return (
    <Section title={tributo.sigla} description={tributo.nome} actions={editar}>
      <Facts items={[{ label: 'Fundamento legal', value: tributo.fundamento, wide: true }]} />
      <DataTable label={`Receitas de ${tributo.sigla}`} rows={tributo.receitas} columns={COLUNAS} empty={null} />
      <Text size="sm" c="dimmed">
        Alíquotas, descontos, multa e juros ficam em{' '}
        <Anchor component={Link} to="/parametros">
          Parâmetros
        </Anchor>
        .
      </Text>
      {editando && <Editar tributo={tributo} onClose={() => setEditando(false)} />}
    </Section>
  );
}

export default function Tributos() {
  const query = useQuery(TributosEReceitas, {});
  return (
    <Page title="Tributos e receitas" help={AJUDA}>
      <Loaded query={query}>
        {({ tributos, receitas }) => (
          <>
            {tributos.map((tributo) => (
              <UmTributo key={tributo.codigo} tributo={tributo} />
            ))}
            <ReceitasProprias receitas={receitas.filter(({ propria }) => propria)} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
