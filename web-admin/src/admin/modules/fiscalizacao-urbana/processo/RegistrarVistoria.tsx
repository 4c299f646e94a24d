import { Checkbox, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { FormDialog, notify } from '@/shared/ui';
import { CamposDaVistoria, VISTORIA_EM_BRANCO, vistoriaDosValores } from '../vistoria/CamposDaVistoria';
import { useFotos } from '../vistoria/use-fotos';
import { RegistrarVistoriaUrbana } from './processo-urbano.generated';
import { useSobre, type DialogoProps } from './dialogo';

export function RegistrarVistoria({ fiscalizacao, onClose }: DialogoProps) {
  const registrar = useMutation(RegistrarVistoriaUrbana);
  const { processoId } = useSobre(fiscalizacao);
  const { campo, fotos, pendentes } = useFotos();
  const form = useForm({ initialValues: { vistoria: VISTORIA_EM_BRANCO, atendidaIds: [] as string[] } });
  const viu = form.values.vistoria.constatacao !== 'SEM_ACESSO';
  const abertas = fiscalizacao.medidas.filter(({ especie, encerradaEm }) => especie === 'NOTIFICACAO' && !encerradaEm);

  // No `passo`: what was seen stays true whoever moved the case meanwhile, and the photos must not be lost.
  async function enviar({ vistoria, atendidaIds }: typeof form.values) {
    await registrar({
      input: { processoId, vistoria: vistoriaDosValores(vistoria, fotos), atendidaIds: viu ? atendidaIds : [] },
    });
    notify('Vistoria registrada.');
  }

  return (
    <FormDialog
      title="Vistoria"
      size="lg"
      form={form}
      submit="Salvar vistoria"
      disabled={pendentes}
      onSubmit={enviar}
      onClose={onClose}
    >
      <CamposDaVistoria form={form} fotos={campo} />
      {viu && abertas.length > 0 && (
        <Checkbox.Group label="Encerrar como atendida" {...form.getInputProps('atendidaIds')}>
          <Stack mt={6} gap="sm">
            {abertas.map(({ id, titulo, providencia }) => (
              <Checkbox key={id} value={id} label={titulo} description={providencia} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
    </FormDialog>
  );
}
