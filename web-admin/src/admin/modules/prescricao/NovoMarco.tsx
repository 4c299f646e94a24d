import { Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { idsDe } from '@core/kernel';
import { upload, useMutation, useQuery } from '@/shared/api';
import type { Uploaded } from '@/shared/api/upload';
import { DateInput, Failure, FileDrop, FormDialog, notify } from '@/shared/ui';
import { OpcoesDoMarco, RegistrarMarcoDaPrescricao, type CausaDoMarco } from './prescricao.generated';

export function NovoMarco({ debitoId, onClose }: { debitoId: string; onClose: () => void }) {
  const { data, error } = useQuery(OpcoesDoMarco, { id: debitoId });
  const abertos = idsDe(data?.debito?.lancamento.debitos.filter(({ saldo }) => saldo !== '0.00') ?? []);
  const causas = data?.causasDosMarcos.map(({ valor, rotulo }) => ({ value: valor, label: rotulo })) ?? [];
  const form = useForm({ initialValues: { causa: '', dia: '', referencia: '', todos: false } });
  const [prova, setProva] = useState<Uploaded>();
  const [enviando, setEnviando] = useState(false);
  const registrar = useMutation(RegistrarMarcoDaPrescricao);

  async function anexar(file: File, onProgress: (percent: number) => void) {
    setEnviando(true);
    const parameters = { finalidade: 'prova-da-prescricao' };
    setProva(await upload(file, { parameters, onProgress }).finally(() => setEnviando(false)));
  }

  async function salvar({ todos, causa, ...fato }: typeof form.values) {
    const debitoIds = todos ? abertos : [debitoId];
    await registrar({ input: { debitoIds, causa: causa as CausaDoMarco, ...fato, arquivoId: prova?.id } });
    notify('O fato foi registrado, e o prazo, recontado.');
  }

  return (
    <FormDialog
      title="Registrar um fato"
      size="lg"
      form={form}
      submit="Registrar"
      disabled={enviando}
      onSubmit={salvar}
      onClose={onClose}
    >
      <Text size="sm">
        Parcelamentos, protestos e execuções feitos aqui já contam sozinhos. Registre o que houve fora.
      </Text>
      {error && <Failure error={error} />}
      <NativeSelect
        label="O que houve"
        required
        data-autofocus
        data={[{ value: '', label: 'Escolha' }, ...causas]}
        {...form.getInputProps('causa')}
      />
      <DateInput label="Data do fato" required {...form.getInputProps('dia')} />
      <TextInput
        label="Documento ou processo que o prova"
        required
        maxLength={200}
        {...form.getInputProps('referencia')}
      />
      <FileDrop
        label="Anexar uma cópia"
        hint={prova ? `Anexado: ${prova.nome}` : 'PDF ou foto, com até 20 MB'}
        onFile={anexar}
      />
      {abertos.length > 1 && (
        <Checkbox
          label={`Vale para as ${abertos.length} parcelas em aberto deste lançamento`}
          {...form.getInputProps('todos', { type: 'checkbox' })}
        />
      )}
    </FormDialog>
  );
}
