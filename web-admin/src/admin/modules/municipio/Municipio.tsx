import { Alert, Button, ColorInput, Group, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconRefresh } from '@tabler/icons-react';
import { corLegivel, lerCor } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { useIsAdministrator } from '@/shared/session';
import { town } from '@/shared/town';
import { Form, Loaded, notify, Page, Section } from '@/shared/ui';
import { Brasao } from './Brasao';
import { AlterarMunicipio, MunicipioEditavel, type DadosDoMunicipioFragment as Dados } from './municipio.generated';
import { Previa } from './Previa';

const AJUDA = [
  'O nome, o órgão e o brasão encabeçam o portal e todos os documentos. A cor é a do portal e destas telas. Os PDFs já gerados não mudam.',
  'O endereço público vai nos QR codes impressos. Se ele mudar, mantenha o antigo redirecionando para o novo.',
];

const SUGESTOES = ['#17568f', '#0f5f8c', '#0b6b6b', '#1d6b45', '#5a6b1d', '#9a4a0b', '#8c2a3a', '#6b2d84', '#343d49'];

function problemaDaCor(texto: string): string | null {
  const cor = lerCor(texto);
  if (!cor) return 'Use um código como #17568f.';
  return corLegivel(cor) === cor ? null : 'Texto branco não se lê bem sobre esta cor.';
}

function Edicao({ dados }: { dados: Dados }) {
  const alterar = useMutation(AlterarMunicipio);
  const administrador = useIsAdministrator();
  const { nome, orgao, enderecoPublico, cor } = dados;
  const form = useForm({
    initialValues: { nome, orgao, enderecoPublico, cor },
    validate: { cor: problemaDaCor },
    validateInputOnChange: ['cor'],
  });
  const escolhida = lerCor(form.values.cor) ?? cor;
  const legivel = corLegivel(escolhida);

  async function gravar(valores: typeof form.values) {
    const endereco = valores.enderecoPublico.trim();
    // Left as it is, the address goes on following the installation's.
    await alterar({
      input: { ...valores, enderecoPublico: endereco === enderecoPublico ? undefined : endereco || null },
    });
    notify('Dados do município salvos.');
  }

  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
      <Section title="Nome e cor">
        <Form form={form} submit="Salvar" onSubmit={gravar}>
          <TextInput label="Nome do município" required maxLength={60} {...form.getInputProps('nome')} />
          <TextInput
            label="Órgão"
            description="Quem assina os documentos."
            required
            maxLength={80}
            {...form.getInputProps('orgao')}
          />
          <TextInput
            label="Endereço público"
            description={`Por onde o contribuinte chega ao portal. ${administrador ? 'Em branco, vale o da instalação.' : 'Só um administrador o altera.'}`}
            readOnly={!administrador}
            variant={administrador ? undefined : 'filled'}
            inputMode="url"
            {...form.getInputProps('enderecoPublico')}
          />
          <ColorInput
            label="Cor"
            required
            swatches={SUGESTOES}
            swatchesPerRow={SUGESTOES.length}
            withEyeDropper={false}
            fixOnBlur={false}
            {...form.getInputProps('cor')}
          />
          {legivel !== escolhida && (
            <Group>
              <Button color={legivel} size="xs" onClick={() => form.setFieldValue('cor', legivel)}>
                Usar este tom mais escuro
              </Button>
            </Group>
          )}
        </Form>
      </Section>
      <Stack>
        <Brasao brasao={dados.brasao} />
        <Section title="Como fica">
          <Previa {...dados} {...form.values} cor={legivel} />
        </Section>
      </Stack>
    </SimpleGrid>
  );
}

export default function Municipio() {
  const query = useQuery(MunicipioEditavel, {});
  const dados = query.data?.municipio;
  const mudou = dados && (['nome', 'cor', 'brasao'] as const).some((campo) => dados[campo] !== town[campo]);
  return (
    <Page title="Município e brasão" help={AJUDA}>
      {mudou && (
        <Alert color="blue" py="xs">
          <Group justify="space-between">
            O portal e os novos documentos já mudaram. Esta janela muda ao ser recarregada.
            <Button
              variant="default"
              size="xs"
              leftSection={<IconRefresh size={14} aria-hidden />}
              onClick={() => location.reload()}
            >
              Recarregar
            </Button>
          </Group>
        </Alert>
      )}
      <Loaded query={query}>{({ municipio }) => <Edicao dados={municipio} />}</Loaded>
    </Page>
  );
}
