import { Checkbox, NativeSelect, PasswordInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { ActionButton, FormDialog, notify, optionsOf } from '@/shared/ui';
import { LerChaveDoServidor, SalvarFonteDeRetornos, type FonteFragment } from './coleta.generated';

const TIPOS = { PASTA: 'Em uma pasta do servidor do Erário', SFTP: 'Em um servidor SFTP' };
const INTERVALOS: Record<number, string> = {
  5: '5 minutos',
  15: '15 minutos',
  60: '1 hora',
  360: '6 horas',
  1440: '1 dia',
};

export const intervaloDe = (minutos: number): string => INTERVALOS[minutos] ?? `${minutos} min`;

export function FormularioDeFonte({ fonte, onClose }: { fonte?: FonteFragment; onClose: () => void }) {
  const salvar = useMutation(SalvarFonteDeRetornos);
  const lerChave = useMutation(LerChaveDoServidor);
  const { id, nome = '', tipo = 'PASTA', pasta = '', intervaloEmMinutos = 15, ativa = true } = fonte ?? {};
  const form = useForm({
    initialValues: {
      ...{ nome, tipo, pasta, ativa, senha: '', chavePrivada: '' },
      servidor: fonte?.servidor ?? '',
      porta: String(fonte?.porta ?? 22),
      usuario: fonte?.usuario ?? '',
      chaveDoServidor: fonte?.chaveDoServidor ?? '',
      intervaloEmMinutos: String(intervaloEmMinutos),
      avisar: fonte?.avisar.join(', ') ?? '',
    },
    validate: { porta: (porta) => (/^\d{1,5}$/.test(porta) ? null : 'Use um número, como 22.') },
  });
  const sftp = form.values.tipo === 'SFTP';
  const intervalos = [...new Set([...Object.keys(INTERVALOS).map(Number), intervaloEmMinutos])];

  async function enviar({ porta, intervaloEmMinutos: minutos, avisar, ...campos }: typeof form.values) {
    const emails = avisar.split(/[\s,;]+/).filter(Boolean);
    await salvar({
      input: { id, ...campos, porta: Number(porta), intervaloEmMinutos: Number(minutos), avisar: emails },
    });
    notify('Fonte salva.');
  }

  async function perguntar() {
    const input = { servidor: form.values.servidor, porta: Number(form.values.porta) || null };
    form.setFieldValue('chaveDoServidor', (await lerChave({ input })).lerChaveDoServidor.chaveDoServidor);
  }

  return (
    <FormDialog
      title={fonte ? 'Editar fonte' : 'Nova fonte'}
      size="lg"
      form={form}
      submit="Salvar"
      onSubmit={enviar}
      onClose={onClose}
    >
      <SimpleGrid cols={{ sm: 2 }}>
        <TextInput
          label="Nome"
          placeholder="Banco do Brasil"
          required
          maxLength={80}
          data-autofocus
          {...form.getInputProps('nome')}
        />
        <NativeSelect label="Onde buscar" data={optionsOf(TIPOS)} {...form.getInputProps('tipo')} />
      </SimpleGrid>
      {sftp && (
        <>
          <SimpleGrid cols={{ sm: 2 }}>
            <TextInput label="Servidor" required {...form.getInputProps('servidor')} />
            <TextInput label="Porta" required inputMode="numeric" {...form.getInputProps('porta')} />
            <TextInput label="Usuário" required autoComplete="off" {...form.getInputProps('usuario')} />
            <PasswordInput
              label="Senha"
              placeholder={fonte?.servidor ? 'A que está guardada' : undefined}
              autoComplete="new-password"
              {...form.getInputProps('senha')}
            />
          </SimpleGrid>
          <Textarea
            label="Chave privada"
            description="Só se o banco pede uma. A senha acima passa a ser a que a abre."
            rows={2}
            spellCheck={false}
            {...form.getInputProps('chavePrivada')}
          />
          <div>
            <TextInput
              label="Chave do servidor"
              description="Confira-a com o banco. Se ela mudar, o Erário não se conecta."
              placeholder="SHA256:"
              required

              {...form.getInputProps('chaveDoServidor')}
            />
            <ActionButton size="xs" mt="xs" variant="default" disabled={!form.values.servidor} action={perguntar}>
              Perguntar ao servidor
            </ActionButton>
          </div>
        </>
      )}
      <SimpleGrid cols={{ sm: 2 }}>
        <TextInput
          label="Pasta"
          placeholder={sftp ? '/retornos' : 'banco-do-brasil'}
          required
          {...form.getInputProps('pasta')}
        />
        <NativeSelect
          label="Visitar a cada"
          data={intervalos.map((minutos) => ({ value: String(minutos), label: intervaloDe(minutos) }))}
          {...form.getInputProps('intervaloEmMinutos')}
        />
      </SimpleGrid>
      <TextInput
        label="Avisar por e-mail"
        description="De arquivo recusado, retorno que falta ou fonte fora do ar. Separe os endereços por vírgula."
        {...form.getInputProps('avisar')}
      />
      {fonte && <Checkbox label="Ativa" {...form.getInputProps('ativa', { type: 'checkbox' })} />}
    </FormDialog>
  );
}
