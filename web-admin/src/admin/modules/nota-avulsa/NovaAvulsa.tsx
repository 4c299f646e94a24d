import { Box } from '@mantine/core';
import { useForm } from '@mantine/form';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { CamposDaDps, dpsDosValores, valoresDaDps } from '@/shared/iss';
import { COMO_FUNCIONA } from '@/shared/nota-avulsa/situacao';
import { useRascunho } from '@/shared/nota-avulsa/use-avulsa';
import { Form, Page, Section } from '@/shared/ui';

export default function NovaAvulsa() {
  const form = useForm({ initialValues: { ...valoresDaDps(), contribuinteId: null as Pessoa | null } });
  const { pedir } = useRascunho('/notas-avulsas');
  const salvar = (valores: typeof form.values) =>
    pedir({ contribuinteId: valores.contribuinteId?.id })(dpsDosValores(valores));
  return (
    <Page title="Nova nota avulsa" help={COMO_FUNCIONA} back={{ to: '/notas-avulsas', label: 'Notas avulsas' }}>
      <Box maw="45rem">
        <Section>
          <Form form={form} submit="Salvar o rascunho" onSubmit={salvar}>
            <PessoaInput
              label="Prestador"
              description="Quem não tem inscrição municipal ganha uma, de prestador avulso."
              required
              creatable
              {...form.getInputProps('contribuinteId')}
            />
            <CamposDaDps form={form} semRps />
          </Form>
        </Section>
      </Box>
    </Page>
  );
}
