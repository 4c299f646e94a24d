import { NativeSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import {
  DataTable,
  DialogButton,
  Empty,
  FormDialog,
  Loaded,
  NewButton,
  notify,
  optionsOf,
  Page,
  Section,
} from '@/shared/ui';
import { ReceitasDaTesouraria, SalvarReceitaPropria, type ReceitasDaTesourariaQuery } from './tesouraria.generated';

type Receita = ReceitasDaTesourariaQuery['receitas'][number];

const AJUDA =
  'As receitas que não são de nenhum tributo da legislação: transferências, preços públicos, cauções. Uma alteração só vale para os dias ainda abertos.';

const ESPECIES: Record<Receita['especie'], string> = {
  TRANSFERENCIA: 'Transferência de outro ente',
  EXTRAORCAMENTARIA: 'Ingresso extraorçamentário',
  OUTRA: 'Outra receita orçamentária',
  IMPOSTO: 'Imposto',
  TAXA: 'Taxa',
  CONTRIBUICAO: 'Contribuição',
};

const comPontos = (natureza?: string | null) =>
  natureza?.replace(/^(\d)(\d)(\d)(\d)(\d\d)(\d)/, '$1.$2.$3.$4.$5.$6.') ?? '';

function Formulario({ receita, onClose }: { receita?: Receita; onClose: () => void }) {
  const salvar = useMutation(SalvarReceitaPropria);
  const { codigo, nome = '', especie = 'TRANSFERENCIA' } = receita ?? {};
  const form = useForm({ initialValues: { nome, especie, natureza: comPontos(receita?.natureza) } });
  const temNatureza = form.values.especie !== 'EXTRAORCAMENTARIA';

  async function enviar({ natureza, ...campos }: typeof form.values) {
    await salvar({ input: { codigo, ...campos, natureza: temNatureza ? natureza : null } });
    notify('Receita salva.');
  }

  return (
    <FormDialog
      title={receita ? 'Alterar a receita' : 'Nova receita'}
      form={form}
      submit="Salvar"
      onSubmit={enviar}
      onClose={onClose}
    >
      <TextInput label="Nome" required maxLength={60} data-autofocus {...form.getInputProps('nome')} />
      <NativeSelect label="Espécie" data={optionsOf(ESPECIES)} {...form.getInputProps('especie')} />
      {temNatureza && (
        <TextInput
          label="Natureza de receita"
          description="Os oito dígitos do principal, que terminam em 1."
          required
          {...form.getInputProps('natureza')}
        />
      )}
    </FormDialog>
  );
}

const Alterar = (receita: Receita) => (
  <DialogButton
    size="compact-sm"
    variant="subtle"
    dialog={(fechar) => <Formulario receita={receita} onClose={fechar} />}
  >
    Alterar
  </DialogButton>
);

export default function Receitas() {
  const query = useQuery(ReceitasDaTesouraria, {});
  const [criando, setCriando] = useState(false);
  return (
    <Page
      title="Receitas do município"
      help={AJUDA}
      actions={<NewButton onClick={() => setCriando(true)}>Nova receita</NewButton>}
    >
      <Section>
        <Loaded query={query}>
          {({ receitas }) => (
            <DataTable
              label="Receitas"
              rows={receitas.filter(({ propria }) => propria)}
              rowKey={({ codigo }) => codigo}
              columns={[
                { label: 'Receita', value: ({ nome }) => nome },
                { label: 'Espécie', value: ({ especie }) => ESPECIES[especie] },
                { label: 'Natureza', value: ({ natureza }) => comPontos(natureza) },
                { label: '', render: Alterar },
              ]}
              empty={<Empty title="Nenhuma receita além das dos tributos" />}
            />
          )}
        </Loaded>
      </Section>
      {criando && <Formulario onClose={() => setCriando(false)} />}
    </Page>
  );
}
