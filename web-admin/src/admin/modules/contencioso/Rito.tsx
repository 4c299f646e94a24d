import { Alert, Checkbox, CloseButton, Fieldset, Group, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { PrazoFields, valoresDoPrazo } from '@/shared/processos';
import { AddButton, DateInput, Form, Loaded, MoneyInput, notify, Page, Section } from '@/shared/ui';
import { ConfigurarContencioso, RitoDoContencioso, type RitoDoContenciosoQuery } from './impugnacoes.generated';

const AJUDA = [
  'O que a lei do município diz do julgamento. Uma mudança vale para as decisões proferidas daqui em diante.',
  'Os prazos para impugnar, recorrer e pedir esclarecimento são os dos tipos de mensagem do DT-e. O setor e o prazo de cada etapa ficam no tipo de processo “Impugnação”.',
];

function Formulario({ rito }: { rito: RitoDoContenciosoQuery['ritoDoContencioso'] }) {
  const configurar = useMutation(ConfigurarContencioso);
  const form = useForm({
    initialValues: {
      duasInstancias: rito.duasInstancias,
      comReplica: rito.comReplica,
      prazoParaPagar: valoresDoPrazo(rito.prazoParaPagar),
      alcadas: rito.alcadas.map(({ inicio, valor, fundamento }) => ({ inicio, valor, fundamento })),
    },
  });
  return (
    <Form
      form={form}
      submit="Salvar"
      onSubmit={async ({ prazoParaPagar: prazo, ...resto }) => {
        await configurar({ input: { ...resto, prazoParaPagar: { ...prazo, dias: Number(prazo.dias) } } });
        notify('Rito salvo.');
      }}
    >
      <Checkbox
        label="Há segunda instância"
        description="Sem ela não há recurso, nem de ofício."
        {...form.getInputProps('duasInstancias', { type: 'checkbox' })}
      />
      <Checkbox
        label="Quem lavrou o auto faz a réplica antes do julgamento"
        description="Se não a fizer no prazo da etapa, o processo segue sem ela."
        {...form.getInputProps('comReplica', { type: 'checkbox' })}
      />
      <PrazoFields form={form} path="prazoParaPagar" label="Prazo para pagar após a decisão" required comRecesso />
      <Fieldset legend="Alçadas do recurso de ofício">
        <Stack gap="sm" align="start">
          <Text size="sm" c="dimmed">
            A decisão que exonera de mais principal do que a alçada do seu dia sobe sozinha à segunda instância. Sem
            nenhuma, isso nunca ocorre.
          </Text>
          {rito.alcadas.some(({ exemplo }) => exemplo) && (
            <Alert color="yellow" role="note">
              Há um valor de exemplo. Troque-o pelo da lei do município.
            </Alert>
          )}
          {form.values.alcadas.map((_alcada, indice) => (
            <Group key={indice} align="end" w="100%">
              <DateInput label="Desde" w="9rem" required {...form.getInputProps(`alcadas.${indice}.inicio`)} />
              <MoneyInput label="Alçada" w="11rem" required {...form.getInputProps(`alcadas.${indice}.valor`)} />
              <TextInput
                label="Fundamento legal"
                flex="1 1 14rem"
                required
                {...form.getInputProps(`alcadas.${indice}.fundamento`)}
              />
              <CloseButton
                mb={6}
                aria-label={`Tirar a ${indice + 1}ª alçada`}
                onClick={() => form.removeListItem('alcadas', indice)}
              />
            </Group>
          ))}
          <AddButton onClick={() => form.insertListItem('alcadas', { inicio: '', valor: '', fundamento: '' })}>
            Incluir alçada
          </AddButton>
        </Stack>
      </Fieldset>
    </Form>
  );
}

export default function Rito() {
  return (
    <Page title="Instâncias e alçadas" help={AJUDA} back={{ to: '/contencioso', label: 'Contencioso' }}>
      <Section>
        <Loaded query={useQuery(RitoDoContencioso, {})}>
          {({ ritoDoContencioso }) => <Formulario rito={ritoDoContencioso} />}
        </Loaded>
      </Section>
    </Page>
  );
}
