import { Alert, Checkbox, List, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useNavigate } from 'react-router';
import { citar } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { Form, notify, Section } from '@/shared/ui';
import { MotivoInput } from '../partes';
import type { Previa } from './Comparacao';
import { UnificarContribuintes } from './duplicados.generated';

export function Decisao({ previa: { principal, duplicado, avisos } }: { previa: Previa }) {
  const form = useForm({
    initialValues: { motivo: '', ciente: avisos.length === 0 },
    validate: { ciente: (ciente) => (ciente ? null : 'Marque para continuar.') },
  });
  const unificar = useMutation(UnificarContribuintes);
  const navigate = useNavigate();
  const leave = () => void navigate('/duplicados');

  async function save({ motivo }: typeof form.values) {
    await unificar({ input: { principalId: principal.id, duplicadoId: duplicado.id, motivo } });
    notify(`Cadastros unificados em ${principal.nome}.`);
    leave();
  }

  return (
    <Section title="Unificar">
      <Form form={form} submit="Unificar cadastros" danger onSubmit={save} onCancel={leave}>
        <Text size="sm">
          Tudo o que é de <b>{citar(duplicado)}</b> passa a ser de <b>{citar(principal)}</b>. Os dados descartados ficam
          só no histórico. <b>Isto não se desfaz.</b>
        </Text>
        {avisos.length > 0 && (
          <>
            <Alert color="yellow" icon={<IconAlertTriangle aria-hidden />} title="Pense duas vezes">
              <List size="sm" spacing={4}>
                {avisos.map((aviso) => (
                  <List.Item key={aviso}>{aviso}</List.Item>
                ))}
              </List>
            </Alert>
            <Checkbox
              label="Li os avisos e conferi que é a mesma pessoa"
              {...form.getInputProps('ciente', { type: 'checkbox' })}
            />
          </>
        )}
        <MotivoInput
          label="Como você sabe que é a mesma pessoa"
          placeholder="Conferido no RG e na escritura"
          {...form.getInputProps('motivo')}
        />
      </Form>
    </Section>
  );
}
