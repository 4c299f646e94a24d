import { List, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { request } from '@/shared/api';
import type { ContaFragment } from '@/shared/conta/conta.generated';
import { startAfresh } from '@/shared/session';
import { DialogButton, FormDialog, Section } from '@/shared/ui';
import { EncerrarConta } from './dados.generated';
import { OwnPasswordInput } from './fields';
import type { TrocaProps } from './Trocas';

function Pergunta({ conta: { temSenha }, onClose }: TrocaProps) {
  const form = useForm({ initialValues: { senha: '' } });
  const close = (input: typeof form.values) =>
    request(EncerrarConta, { input }).then(() => startAfresh('entrar?conta=encerrada'));
  return (
    <FormDialog title="Encerrar a conta" form={form} submit="Encerrar de vez" danger onSubmit={close} onClose={onClose}>
      <List size="sm" spacing="xs" pr="md">
        <List.Item>Você sai de todos os aparelhos, e perde o acesso a todos os CPFs e CNPJs da conta.</List.Item>
        <List.Item>Acabam as procurações que você deu por ela e as que aceitou.</List.Item>
        <List.Item>Os débitos, o cadastro na prefeitura e o registro do que a conta fez continuam.</List.Item>
      </List>
      <Text size="sm" fw={600}>
        Isto não pode ser desfeito. Uma nova conta terá de provar de novo quem você é.
      </Text>
      {temSenha && <OwnPasswordInput data-autofocus {...form.getInputProps('senha')} />}
    </FormDialog>
  );
}

export function Encerramento({ conta }: { conta: ContaFragment }) {
  return (
    <Section title="Encerrar a conta" description="Sem conta, você ainda tira a segunda via e a certidão.">
      <DialogButton w="fit-content" c="red" dialog={(close) => <Pergunta conta={conta} onClose={close} />}>
        Encerrar a conta
      </DialogButton>
    </Section>
  );
}
