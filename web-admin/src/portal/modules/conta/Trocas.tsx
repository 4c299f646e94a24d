import { Anchor, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useMutation, useQuery } from '@/shared/api';
import type { ContaFragment } from '@/shared/conta/conta.generated';
import { CanaisDeEnvio } from '@/shared/conta/entrada.generated';
import { OUTBOX_ADDRESS, WithMail } from '@/shared/conta/mail';
import { phone } from '@/shared/format';
import { Dialog, Form, FormDialog, Loaded, notify, PhoneInput } from '@/shared/ui';
import { AlterarNome, ConfirmarTroca, TrocarCelular, TrocarEmail } from './dados.generated';
import { CodeInput, NameInput, OwnPasswordInput } from './fields';

export interface TrocaProps {
  conta: ContaFragment;
  onClose: () => void;
}

export function NovoNome({ conta: { nome }, onClose }: TrocaProps) {
  const form = useForm({ initialValues: { nome } });
  const alterar = useMutation(AlterarNome);
  const save = (input: typeof form.values) => alterar({ input }).then(() => notify('Nome alterado.'));
  return (
    <FormDialog title="Alterar o nome" form={form} submit="Salvar o nome" onSubmit={save} onClose={onClose}>
      <NameInput
        description="Só o da conta. O das guias e certidões é corrigido no atendimento da prefeitura."
        data-autofocus
        {...form.getInputProps('nome')}
      />
    </FormDialog>
  );
}

interface CodigoProps {
  troca: string;
  /** Where the code went. */
  children: ReactNode;
  onDone: () => void;
  onBack: () => void;
}

function Codigo({ troca, children, onDone, onBack }: CodigoProps) {
  const form = useForm({ initialValues: { codigo: '' } });
  const confirmar = useMutation(ConfirmarTroca);
  const save = ({ codigo }: typeof form.values) => confirmar({ input: { troca, codigo } }).then(onDone);
  return (
    <Form form={form} submit="Confirmar a troca" onSubmit={save} onCancel={onBack}>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {children}
      </Text>
      <CodeInput label="Código de seis dígitos" autoFocus {...form.getInputProps('codigo')} />
    </Form>
  );
}

export function NovoEmail({ conta: { temSenha }, onClose }: TrocaProps) {
  const form = useForm({ initialValues: { email: '', senha: '' } });
  const trocar = useMutation(TrocarEmail);
  const [troca, setTroca] = useState<string | null>();
  const send = async (input: typeof form.values) => setTroca((await trocar({ input })).trocarEmail.troca);

  function done() {
    notify('E-mail trocado. Use o novo para entrar.');
    onClose();
  }

  return (
    <Dialog title="Trocar o e-mail" onClose={onClose}>
      <WithMail>
        {({ demonstracao }) =>
          troca ? (
            <Codigo troca={troca} onDone={done} onBack={() => setTroca(null)}>
              Sem fechar esta página, veja a mensagem para <b>{form.values.email}</b>.{' '}
              {demonstracao ? (
                <Anchor href={OUTBOX_ADDRESS} target="_blank" inherit>
                  Abrir a caixa de saída
                </Anchor>
              ) : (
                'Se não chegar, olhe a pasta de spam.'
              )}
            </Codigo>
          ) : (
            <Form form={form} submit="Enviar o código" onSubmit={send} onCancel={onClose}>
              <TextInput
                label="Novo e-mail"
                description="Ele receberá um código, e passará a ser o seu login."
                type="email"
                required
                autoFocus
                autoComplete="email"
                {...form.getInputProps('email')}
              />
              {temSenha && <OwnPasswordInput {...form.getInputProps('senha')} />}
              <Text size="sm">Feita a troca, os seus outros aparelhos são desconectados.</Text>
            </Form>
          )
        }
      </WithMail>
    </Dialog>
  );
}

export function NovoCelular({ conta, onClose }: TrocaProps) {
  const form = useForm({ initialValues: { celular: conta.celular ?? '' } });
  const trocar = useMutation(TrocarCelular);
  const [troca, setTroca] = useState<string | null>();

  function done() {
    notify('Celular salvo.');
    onClose();
  }

  async function send(input: typeof form.values) {
    const pendente = (await trocar({ input })).trocarCelular.troca;
    if (pendente) setTroca(pendente);
    else done();
  }

  return (
    <Dialog title="Trocar o celular" onClose={onClose}>
      <Loaded query={useQuery(CanaisDeEnvio, {})}>
        {({ canaisDeEnvio: { sms } }) =>
          troca ? (
            <Codigo troca={troca} onDone={done} onBack={() => setTroca(null)}>
              O código foi por SMS para <b>{phone(form.values.celular)}</b>.
            </Codigo>
          ) : (
            <Form form={form} submit={sms ? 'Enviar o código' : 'Salvar o celular'} onSubmit={send} onCancel={onClose}>
              <PhoneInput
                label="Celular"
                description={`Com DDD. ${sms ? 'Ele receberá um código por SMS.' : 'Deixe em branco para retirá-lo.'}`}
                required={sms}
                autoFocus
                autoComplete="tel-national"
                {...form.getInputProps('celular')}
              />
            </Form>
          )
        }
      </Loaded>
    </Dialog>
  );
}
