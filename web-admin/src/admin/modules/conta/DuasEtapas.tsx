import { Badge, Button, PasswordInput, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import type { ContaFragment } from '@/shared/conta/conta.generated';
import { count, instant } from '@/shared/format';
import { FormDialog, notify, Section } from '@/shared/ui';
import { AtivarDuasEtapas } from './AtivarDuasEtapas';
import { CodeInput } from './CodeInput';
import { DesativarSegundoFator } from './segundo-fator.generated';

const FEW_CODES = 2;

function Desativar({ onClose }: { onClose: () => void }) {
  const form = useForm({ initialValues: { senha: '', codigo: '' } });
  const desativar = useMutation(DesativarSegundoFator);
  return (
    <FormDialog
      title="Desativar a verificação em duas etapas"
      form={form}
      submit="Desativar"
      danger
      onSubmit={(input) => desativar({ input }).then(() => notify('Verificação desativada.'))}
      onClose={onClose}
    >
      <Text size="sm">A senha passará a bastar para entrar, e os códigos de recuperação deixarão de valer.</Text>
      <PasswordInput
        label="Senha"
        required
        data-autofocus
        autoComplete="current-password"
        {...form.getInputProps('senha')}
      />
      <CodeInput description="Do aplicativo, ou um de recuperação." {...form.getInputProps('codigo')} />
    </FormDialog>
  );
}

export function DuasEtapas({ conta: { segundoFator } }: { conta: ContaFragment }) {
  const [dialog, setDialog] = useState<'ativar' | 'desativar'>();
  const close = () => setDialog(undefined);
  return (
    <Section
      title="Verificação em duas etapas"
      description="Além da senha, pede um código que só o seu celular mostra."
      actions={<Badge color={segundoFator ? 'green' : 'gray'}>{segundoFator ? 'Ativa' : 'Desativada'}</Badge>}
    >
      {segundoFator && (
        <Text size="sm">
          Ativada em {instant(segundoFator.ativadoEm)}. Você tem{' '}
          {count(segundoFator.codigosRestantes, 'código', 'códigos')} de recuperação.
          {segundoFator.codigosRestantes <= FEW_CODES && <b> Para ter novos, desative-a e ative-a de novo.</b>}
        </Text>
      )}
      <Button variant="default" w="fit-content" onClick={() => setDialog(segundoFator ? 'desativar' : 'ativar')}>
        {segundoFator ? 'Desativar a verificação' : 'Ativar a verificação'}
      </Button>
      {dialog === 'ativar' && <AtivarDuasEtapas onClose={close} />}
      {dialog === 'desativar' && <Desativar onClose={close} />}
    </Section>
  );
}
