import { Group, Radio, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Paragrafos } from '@/portal/Paragrafos';
import { useMutation } from '@/shared/api';
import { Form, notify, Section } from '@/shared/ui';
import { AvaliarPeloPortal, type ProcessoParaMimFragment } from './meus-processos.generated';

/** From 1 to 5. */
const NOTAS = ['Péssimo', 'Ruim', 'Regular', 'Bom', 'Ótimo'];

export function Avaliacao({ processo, podeAgir }: { processo: ProcessoParaMimFragment; podeAgir: boolean }) {
  const avaliar = useMutation(AvaliarPeloPortal);
  const form = useForm({
    initialValues: { nota: '', comentario: '' },
    validate: { nota: (nota) => (nota ? null : 'Escolha uma nota.') },
  });
  if (processo.nota) {
    return (
      <Section title="A sua avaliação">
        <Text>
          {NOTAS[processo.nota - 1]} (nota {processo.nota} de {NOTAS.length})
        </Text>
        <Paragrafos>{processo.comentario}</Paragrafos>
      </Section>
    );
  }
  if (!podeAgir) return null;
  return (
    <Section title="Como foi o atendimento?" description="A avaliação não muda a decisão, e não vale como recurso.">
      <Form
        form={form}
        submit="Enviar a avaliação"
        onSubmit={async ({ nota, comentario }) => {
          await avaliar({ input: { processoId: processo.id, nota: Number(nota), comentario } });
          notify('Obrigado pela avaliação.');
        }}
      >
        <Radio.Group label="Nota" {...form.getInputProps('nota')}>
          <Group gap="md" my="xs">
            {NOTAS.map((rotulo, indice) => (
              <Radio key={rotulo} value={String(indice + 1)} label={rotulo} />
            ))}
          </Group>
        </Radio.Group>
        <Textarea label="Comentário" rows={2} maxLength={1000} {...form.getInputProps('comentario')} />
      </Form>
    </Section>
  );
}
