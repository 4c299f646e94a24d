import { NativeSelect } from '@mantine/core';
import { useForm } from '@mantine/form';
import { garantido } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { prazoPorExtenso } from '@/shared/processos';
import { DialogoDoAto, Redacao, sobre, type AtoProps } from './Ato';
import { AvancarNoGabinete } from './atos.generated';

type Etapa = AtoProps['processo']['etapas'][number];

export function etapasEmVolta({ etapas, etapa }: AtoProps['processo']) {
  const atual = etapas.findIndex(({ codigo }) => codigo === etapa.codigo);
  return { anteriores: etapas.slice(0, atual), seguinte: etapas[atual + 1] };
}

function paraOndeVai({ setor, porCarga, prazo }: Etapa): string {
  const [quem, caixa] = setor ? [` em ${setor.nome}`, `de ${setor.nome}`] : ['', 'de quem pode agir na etapa'];
  const destino = porCarga ? `quem tiver menos processos${quem}` : `a caixa ${caixa}`;
  return `O processo vai para ${destino}${prazo ? `, com prazo de ${prazoPorExtenso(prazo)}` : ''}.`;
}

export function Avancar({ processo, onClose }: AtoProps) {
  const avancar = useMutation(AvancarNoGabinete);
  const form = useForm({ initialValues: { texto: '' } });
  const { anexos, enviando, campo } = useAnexos();
  const seguinte = garantido(etapasEmVolta(processo).seguinte);
  return (
    <DialogoDoAto
      title={`Enviar para "${seguinte.nome}"`}
      efeito={paraOndeVai(seguinte)}
      submit="Enviar o processo"
      feito="Processo enviado."
      form={form}
      disabled={enviando}
      onClose={onClose}
      onSubmit={({ texto }) => avancar({ input: { ...sobre(processo), texto, anexos } })}
    >
      <Redacao
        label="Despacho"
        description="Opcional. O interessado não o vê."
        data-autofocus
        {...form.getInputProps('texto')}
      />
      {campo()}
    </DialogoDoAto>
  );
}

export function Devolver({ processo, onClose }: AtoProps) {
  const devolver = useMutation(AvancarNoGabinete);
  const { anteriores } = etapasEmVolta(processo);
  const form = useForm({ initialValues: { etapa: garantido(anteriores.at(-1)).codigo, texto: '' } });
  const { anexos, enviando, campo } = useAnexos();
  return (
    <DialogoDoAto
      title="Devolver a uma etapa anterior"
      efeito={paraOndeVai(garantido(anteriores.find(({ codigo }) => codigo === form.values.etapa)))}
      submit="Devolver o processo"
      feito="Processo devolvido."
      form={form}
      disabled={enviando}
      onClose={onClose}
      onSubmit={(valores) => devolver({ input: { ...sobre(processo), ...valores, anexos } })}
    >
      <NativeSelect
        label="Etapa"
        data={anteriores.map(({ codigo, nome }) => ({ value: codigo, label: nome }))}
        {...form.getInputProps('etapa')}
      />
      <Redacao
        label="Motivo"
        description="O interessado não o vê."
        required
        data-autofocus
        {...form.getInputProps('texto')}
      />
      {campo()}
    </DialogoDoAto>
  );
}
