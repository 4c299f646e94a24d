import { Box, Button, Code, Group, PasswordInput, SimpleGrid, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconDownload } from '@tabler/icons-react';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { QrCode } from '@/shared/pagamento/QrCode';
import { town } from '@/shared/town';
import { Dialog, Form, saveFile } from '@/shared/ui';
import { CodeInput } from './CodeInput';
import { AtivarSegundoFator, PrepararSegundoFator, type PrepararSegundoFatorMutation } from './segundo-fator.generated';

type Key = PrepararSegundoFatorMutation['prepararSegundoFator'];

interface Step<Result> {
  onDone: (result: Result) => void;
  onCancel: () => void;
}

function ConfirmarSenha({ onDone, onCancel }: Step<Key>) {
  const form = useForm({ initialValues: { senha: '' } });
  const preparar = useMutation(PrepararSegundoFator);
  const send = async (input: typeof form.values) => onDone((await preparar({ input })).prepararSegundoFator);
  return (
    <Form form={form} submit="Continuar" onSubmit={send} onCancel={onCancel}>
      <Text size="sm">Tenha à mão o celular, com um aplicativo autenticador instalado.</Text>
      <PasswordInput
        label="Senha"
        required
        data-autofocus
        autoComplete="current-password"
        {...form.getInputProps('senha')}
      />
    </Form>
  );
}

function LerChave({ chave, uri, onDone, onCancel }: Key & Step<readonly string[]>) {
  const form = useForm({ initialValues: { codigo: '' } });
  const ativar = useMutation(AtivarSegundoFator);
  const send = async (input: typeof form.values) =>
    onDone((await ativar({ input })).ativarSegundoFator.codigosDeRecuperacao);
  return (
    <Form form={form} submit="Ativar" onSubmit={send} onCancel={onCancel}>
      <Text size="sm">No aplicativo, acrescente uma conta e aponte a câmera para este QR code.</Text>
      <Box w={200} mx="auto">
        <QrCode text={uri} label="QR code para o aplicativo autenticador" />
      </Box>
      <Text size="sm">
        Sem câmera, digite a chave:
        <Code display="block" mt={4} p={6} ta="center" fz="sm">
          {chave.replace(/.{4}(?!$)/g, '$& ')}
        </Code>
      </Text>
      <CodeInput
        autoFocus
        inputMode="numeric"
        description="Os seis dígitos que o aplicativo passa a mostrar."
        {...form.getInputProps('codigo')}
      />
    </Form>
  );
}

function GuardarCodigos({ codigos, onClose }: { codigos: readonly string[]; onClose: () => void }) {
  const text = [`Códigos de recuperação: tributos de ${town.nome}. Cada um vale uma vez.`, '', ...codigos, ''];
  return (
    <Stack gap="md">
      <Text size="sm">
        <b>A verificação está ativa.</b> Se perder o celular, cada um destes códigos permite entrar uma vez. Guarde-os
        agora, longe do celular: eles não serão mostrados de novo.
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing={6}>
        {codigos.map((codigo) => (
          <Code key={codigo} p={6} ta="center" fz="sm">
            {codigo}
          </Code>
        ))}
      </SimpleGrid>
      <Group gap="xs">
        <Button
          autoFocus
          leftSection={<IconDownload size={16} aria-hidden />}
          onClick={() => saveFile('codigos-de-recuperacao.txt', text.join('\r\n'), 'text/plain')}
        >
          Baixar os códigos
        </Button>
        <Button variant="default" onClick={onClose}>
          Já guardei
        </Button>
      </Group>
    </Stack>
  );
}

export function AtivarDuasEtapas({ onClose }: { onClose: () => void }) {
  const [key, setKey] = useState<Key>();
  const [codigos, setCodigos] = useState<readonly string[]>();
  return (
    <Dialog title={codigos ? 'Códigos de recuperação' : 'Ativar a verificação em duas etapas'} onClose={onClose}>
      {!key && <ConfirmarSenha onDone={setKey} onCancel={onClose} />}
      {key && !codigos && <LerChave {...key} onDone={setCodigos} onCancel={onClose} />}
      {codigos && <GuardarCodigos codigos={codigos} onClose={onClose} />}
    </Dialog>
  );
}
