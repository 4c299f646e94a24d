import { Anchor, Badge, Button, Group, Paper, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPaperclip } from '@tabler/icons-react';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { fileSize, instant } from '@/shared/format';
import { useCan } from '@/shared/session';
import { ActionButton, FormDialog } from '@/shared/ui';
import { DestacarAnotacao, RetirarAnotacao, type NotaFragment } from './anotacoes.generated';
import { AS_TYPED } from './assunto';

function Retirar({ id, onClose }: { id: string; onClose: () => void }) {
  const form = useForm({ initialValues: { motivo: '' } });
  const retirar = useMutation(RetirarAnotacao);
  return (
    <FormDialog
      title="Retirar anotação"
      submit="Retirar anotação"
      danger
      form={form}
      onClose={onClose}
      onSubmit={({ motivo }) => retirar({ input: { id, motivo } })}
    >
      <Text size="sm">
        O texto continua na lista, riscado, e os anexos deixam de poder ser baixados. Isto não se desfaz.
      </Text>
      <TextInput label="Motivo" required data-autofocus maxLength={500} {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Nota({ nota: { id, texto, alerta, ato, retirada, anexos } }: { nota: NotaFragment }) {
  const [retirando, setRetirando] = useState(false);
  const destacar = useMutation(DestacarAnotacao);
  const editable = useCan()('anotacoes.escrever') && !retirada;

  return (
    <Paper component="li" p="sm" bg={retirada ? 'gray.0' : undefined}>
      <Stack gap={6}>
        <Group gap="xs">
          <Text size="xs" c="dimmed">
            {instant(ato.praticadoEm)}, por {ato.autor}
          </Text>
          {alerta && <Badge color="yellow">Alerta</Badge>}
          {editable && (
            <Group gap={4} ml="auto">
              <ActionButton
                size="compact-xs"
                variant="subtle"
                action={() => destacar({ input: { id, alerta: !alerta } })}
              >
                {alerta ? 'Tirar do alerta' : 'Tornar alerta'}
              </ActionButton>
              <Button size="compact-xs" variant="subtle" color="red" onClick={() => setRetirando(true)}>
                Retirar
              </Button>
            </Group>
          )}
        </Group>
        <Text size="sm" style={AS_TYPED} {...(retirada && { td: 'line-through', c: 'dimmed' })}>
          {texto}
        </Text>
        {anexos.map((anexo) => (
          <Group key={anexo.id} gap={6} wrap="nowrap" fz="sm" c="dimmed" style={AS_TYPED}>
            <IconPaperclip size={16} aria-hidden />
            <span>
              {retirada ? (
                anexo.nome
              ) : (
                <Anchor href={anexo.url} download>
                  {anexo.nome}
                </Anchor>
              )}{' '}
              ({fileSize(anexo.tamanho)})
            </span>
          </Group>
        ))}
        {retirada && (
          <Text size="xs">
            Retirada em {instant(retirada.praticadoEm)}, por {retirada.autor}: {retirada.motivo}
          </Text>
        )}
      </Stack>
      {retirando && <Retirar id={id} onClose={() => setRetirando(false)} />}
    </Paper>
  );
}
