import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPlus } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Empty, FormDialog, notify, optionsOf, Section } from '@/shared/ui';
import { MaskedInput } from '@/shared/ui/MaskedInput';
import { COLUNAS, ESPECIES, NATUREZA, type Receita } from './receita';
import { SalvarReceitaPropria } from './tributos.generated';

function Formulario({ receita, onClose }: { receita?: Receita; onClose: () => void }) {
  const salvar = useMutation(SalvarReceitaPropria);
  const form = useForm({
    initialValues: {
      nome: receita?.nome ?? '',
      especie: receita?.especie ?? 'TAXA',
      natureza: receita?.natureza ?? '',
    },
  });
  const noOrcamento = form.values.especie !== 'EXTRAORCAMENTARIA';
  async function gravar({ natureza, ...campos }: typeof form.values) {
    await salvar({ input: { codigo: receita?.codigo, ...campos, natureza: noOrcamento ? natureza : null } });
    notify('Receita salva.');
  }
  return (
    <FormDialog
      title={receita ? 'Alterar a receita' : 'Nova receita'}
      submit="Salvar"
      form={form}
      onSubmit={gravar}
      onClose={onClose}
    >
      <TextInput label="Nome" required maxLength={60} data-autofocus {...form.getInputProps('nome')} />
      <NativeSelect label="Espécie" data={optionsOf(ESPECIES)} {...form.getInputProps('especie')} />
      {noOrcamento && (
        <MaskedInput
          mask={NATUREZA}
          label="Natureza de receita"
          required
          inputMode="numeric"
          {...form.getInputProps('natureza')}
        />
      )}
    </FormDialog>
  );
}

export function NovaReceita() {
  const can = useCan();
  return (
    can('receitas.alterar') && (
      <DialogButton icon={IconPlus} dialog={(fechar) => <Formulario onClose={fechar} />}>
        Nova receita
      </DialogButton>
    )
  );
}

const ALTERAR = {
  label: '',
  render: (receita: Receita) => (
    <DialogButton dialog={(fechar) => <Formulario receita={receita} onClose={fechar} />}>Alterar</DialogButton>
  ),
};

export function ReceitasProprias({ receitas }: { receitas: readonly Receita[] }) {
  const altera = useCan()('receitas.alterar');
  return (
    <Section
      title="Outras receitas"
      description="As que não são de um tributo acima, como transferências e o que os órgãos cobram"
      actions={<NovaReceita />}
    >
      <DataTable
        label="Outras receitas"
        rows={receitas}
        rowKey={({ codigo }) => codigo}
        columns={altera ? [...COLUNAS, ALTERAR] : COLUNAS}
        empty={<Empty title="O município ainda não criou nenhuma" />}
      />
    </Section>
  );
}
