import { Checkbox, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { prazoDosValores, PrazoFields, valoresDoPrazo } from '@/shared/processos';
import { FormDialog, notify, optionsOf } from '@/shared/ui';
import { SalvarTipoDeMensagem, type TipoDeMensagemFragment } from './tipos.generated';

const CORES = { CINZA: 'Cinza', AZUL: 'Azul', VERDE: 'Verde', AMARELO: 'Amarelo', VERMELHO: 'Vermelho' };

const valoresDe = (tipo?: TipoDeMensagemFragment) => ({
  nome: tipo?.nome ?? '',
  cor: tipo?.cor ?? 'AZUL',
  fundamento: tipo?.fundamento ?? '',
  decurso: valoresDoPrazo(tipo?.decurso),
  prazo: valoresDoPrazo(tipo?.prazo),
  ativo: tipo?.ativo ?? true,
  porSistemas: tipo?.porSistemas ?? false,
  exigeCiencia: tipo?.exigeCiencia ?? false,
  exigeCertificado: tipo?.exigeCertificado ?? false,
  aceitaResposta: tipo?.aceitaResposta ?? true,
  bloqueiaPortal: tipo?.bloqueiaPortal ?? false,
});

export function EditorDoTipo({ tipo, onClose }: { tipo?: TipoDeMensagemFragment; onClose: () => void }) {
  const form = useForm({ initialValues: valoresDe(tipo) });
  const salvar = useMutation(SalvarTipoDeMensagem);
  const caixa = (campo: string) => form.getInputProps(campo, { type: 'checkbox' });

  async function enviar({ decurso, prazo, exigeCertificado, ...valores }: typeof form.values) {
    const daCiencia = { decurso: prazoDosValores(decurso), prazo: prazoDosValores(prazo), exigeCertificado };
    await salvar({ input: { id: tipo?.id, ...valores, ...(valores.exigeCiencia && daCiencia) } });
    notify('Tipo de mensagem salvo.');
  }

  return (
    <FormDialog
      title={tipo?.nome ?? 'Novo tipo de mensagem'}
      size="lg"
      form={form}
      submit="Salvar o tipo"
      onClose={onClose}
      onSubmit={enviar}
    >
      <Group grow align="start">
        <TextInput label="Nome" required maxLength={60} data-autofocus {...form.getInputProps('nome')} />
        <NativeSelect label="Cor" data={optionsOf(CORES)} {...form.getInputProps('cor')} />
      </Group>
      <Checkbox label="Exige ciência, com termo" disabled={tipo?.doSistema} {...caixa('exigeCiencia')} />
      {form.values.exigeCiencia && (
        <>
          <PrazoFields form={form} path="decurso" label="Tem-se por lida em" comRecesso />
          <PrazoFields form={form} path="prazo" label="Prazo depois da ciência" comRecesso />
          <TextInput label="Fundamento dos prazos" {...form.getInputProps('fundamento')} />
          <Checkbox
            label="Só abre com certificado digital ou gov.br"
            description="Marque só se o portal oferece um desses meios de entrar."
            {...caixa('exigeCertificado')}
          />
        </>
      )}
      <Stack gap="xs">
        <Checkbox label="Aceita resposta" {...caixa('aceitaResposta')} />
        <Checkbox label="Bloqueia o portal até ser aberta" {...caixa('bloqueiaPortal')} />
        {!tipo?.doSistema && <Checkbox label="Outros sistemas podem enviar" {...caixa('porSistemas')} />}
        {!tipo?.doSistema && <Checkbox label="Em uso" {...caixa('ativo')} />}
      </Stack>
      <Text size="sm" c="dimmed">
        As mensagens já enviadas não mudam.
      </Text>
    </FormDialog>
  );
}
