import { Box, Button, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconExternalLink } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { town } from '@/shared/town';
import { Form, Loaded, notify, Page, Section } from '@/shared/ui';
import { AlterarPortal, TextosAtuaisDoPortal, type TextosAtuaisDoPortalQuery } from './portal.generated';

const AJUDA = [
  'Estes textos são públicos e valem assim que forem publicados. Um campo vazio não aparece no portal.',
  'A LGPD (art. 23) manda divulgar a base legal do uso de dados pessoais e indicar um encarregado. O texto inicial é uma sugestão: peça à procuradoria que o revise.',
];

function Textos({ portal }: TextosAtuaisDoPortalQuery) {
  const alterar = useMutation(AlterarPortal);
  const vazios = Object.entries(portal).map(([campo, valor]) => [campo, valor ?? '']);
  const form = useForm({ initialValues: Object.fromEntries(vazios) as Record<keyof typeof portal, string> });

  async function publicar(input: typeof form.values) {
    await alterar({ input });
    notify('O portal foi atualizado.');
  }

  return (
    <Form form={form} submit="Publicar" onSubmit={publicar}>
      <Section title="Página inicial">
        <Textarea
          label="Aviso"
          description="Aparece em destaque até ser apagado. Serve para um prazo, um feriado ou um alerta de golpe."
          rows={2}
          maxLength={400}
          {...form.getInputProps('aviso')}
        />
      </Section>
      <Section title="Atendimento" description="No rodapé de todas as páginas do portal.">
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <TextInput label="Endereço" {...form.getInputProps('endereco')} />
          <TextInput label="Horário" placeholder="Segunda a sexta, das 8h às 14h" {...form.getInputProps('horario')} />
          <TextInput label="Telefone" type="tel" {...form.getInputProps('telefone')} />
          <TextInput label="E-mail" type="email" {...form.getInputProps('email')} />
        </SimpleGrid>
      </Section>
      <Section title="Privacidade (LGPD)" description="Na página “Privacidade” do portal.">
        <Textarea
          label="Base legal e finalidade"
          required
          rows={3}
          maxLength={2000}
          {...form.getInputProps('baseLegal')}
        />
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <TextInput label="Nome do encarregado" {...form.getInputProps('encarregado')} />
          <TextInput label="Contato do encarregado" {...form.getInputProps('contatoDoEncarregado')} />
        </SimpleGrid>
      </Section>
    </Form>
  );
}

export default function TextosDoPortal() {
  const textos = useQuery(TextosAtuaisDoPortal, {});
  const abrir = (
    <Button
      component="a"
      href={`/t/${town.slug}/`}
      target="_blank"
      variant="default"
      leftSection={<IconExternalLink size={16} aria-hidden />}
    >
      Ver o portal
    </Button>
  );
  return (
    <Box maw="56rem">
      <Page title="Portal do contribuinte" help={AJUDA} actions={abrir}>
        <Loaded query={textos}>{(dados) => <Textos {...dados} />}</Loaded>
      </Page>
    </Box>
  );
}
