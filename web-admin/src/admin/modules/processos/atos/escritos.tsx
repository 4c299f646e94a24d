import { Checkbox } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { DialogoDoAto, Redacao, sobre, type AtoProps } from './Ato';
import { DespacharNoGabinete, PeticionarNoGabinete } from './atos.generated';

export function Despachar({ processo, onClose }: AtoProps) {
  const despachar = useMutation(DespacharNoGabinete);
  const form = useForm({ initialValues: { texto: '', publico: false } });
  const { anexos, enviando, campo } = useAnexos();
  return (
    <DialogoDoAto
      title="Despachar"
      efeito="O processo fica onde está. Depois de registrado, o despacho não muda."
      submit="Registrar o despacho"
      feito="Despacho registrado."
      form={form}
      disabled={enviando}
      onClose={onClose}
      onSubmit={(valores) => despachar({ input: { ...sobre(processo), ...valores, anexos } })}
    >
      <Redacao label="Despacho" required data-autofocus {...form.getInputProps('texto')} />
      {campo()}
      <Checkbox
        label="Mostrar ao interessado"
        description={
          processo.visivel ? 'Ele é avisado, e vê o texto e os anexos.' : 'Ele o verá depois da primeira ciência.'
        }
        {...form.getInputProps('publico', { type: 'checkbox' })}
      />
    </DialogoDoAto>
  );
}

export function Peticionar({ processo, onClose }: AtoProps) {
  const juntar = useMutation(PeticionarNoGabinete);
  const form = useForm({ initialValues: { texto: '' } });
  const { anexos, enviando, campo } = useAnexos();
  return (
    <DialogoDoAto
      title="Juntar petição"
      efeito="Para o que o interessado entrega no atendimento. Ele vê a petição no portal."
      submit="Juntar"
      feito="Petição juntada."
      form={form}
      disabled={enviando}
      onClose={onClose}
      onSubmit={({ texto }) => juntar({ input: { ...sobre(processo), texto, anexos } })}
    >
      <Redacao label="O que ele pede ou informa" required data-autofocus {...form.getInputProps('texto')} />
      {campo()}
    </DialogoDoAto>
  );
}
