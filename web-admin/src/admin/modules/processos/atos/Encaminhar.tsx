import { Group, NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { count } from '@/shared/format';
import { useAnexos } from '@/shared/pecas';
import { Loaded } from '@/shared/ui';
import { DialogoDoAto, Redacao, sobre, type AtoProps } from './Ato';
import { DestinosDoProcesso, EncaminharNoGabinete } from './atos.generated';

const POR_CARGA = 'carga';

export function Encaminhar({ processo, onClose }: AtoProps) {
  const encaminhar = useMutation(EncaminharNoGabinete);
  const destinos = useQuery(DestinosDoProcesso, { permissao: processo.etapa.permissao });
  const form = useForm({ initialValues: { setorId: processo.setor?.id ?? '', responsavelId: '', texto: '' } });
  const { anexos, enviando, campo } = useAnexos();
  const { setorId, responsavelId: quem, texto } = form.values;
  const porCarga = quem === POR_CARGA;
  const destino = { porCarga, setorId: setorId || null, responsavelId: porCarga || !quem ? null : quem };
  return (
    <DialogoDoAto
      title="Encaminhar"
      efeito="O processo muda de mãos, na mesma etapa e com o mesmo prazo. Os apensos vão com ele."
      submit="Encaminhar o processo"
      feito="Processo encaminhado."
      form={form}
      disabled={enviando || !destinos.data}
      onClose={onClose}
      onSubmit={() => encaminhar({ input: { ...sobre(processo), ...destino, texto, anexos } })}
    >
      <Loaded query={destinos}>
        {({ setoresDeTramitacao, servidores }) => (
          <Group grow align="start">
            <NativeSelect
              label="Setor"
              data={[
                ...(processo.setor ? [] : [{ value: '', label: 'Qualquer um' }]),
                ...setoresDeTramitacao.map(({ id, nome }) => ({ value: id, label: nome })),
              ]}
              {...form.getInputProps('setorId')}
              onChange={({ currentTarget }) => form.setValues({ setorId: currentTarget.value, responsavelId: '' })}
            />
            <NativeSelect
              label="Para quem"
              data={[
                { value: '', label: 'A caixa de entrada' },
                { value: POR_CARGA, label: 'Quem tiver menos processos' },
                ...servidores
                  .filter(({ setor }) => !setorId || setor?.id === setorId)
                  .map(({ id, nome, carga }) => ({
                    value: id,
                    label: `${nome} (${count(carga, 'processo', 'processos')})`,
                  })),
              ]}
              {...form.getInputProps('responsavelId')}
            />
          </Group>
        )}
      </Loaded>
      <Redacao
        label="Despacho"
        description="Opcional. O interessado não o vê."
        rows={4}
        {...form.getInputProps('texto')}
      />
      {campo()}
    </DialogoDoAto>
  );
}
