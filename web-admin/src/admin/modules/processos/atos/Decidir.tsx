import { Alert, Fieldset, NativeSelect, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { request, useMutation } from '@/shared/api';
import { useAnexos } from '@/shared/pecas';
import { Perguntas, respostasIniciais, respostasParaEnviar, RESULTADOS_DO_PROCESSO } from '@/shared/processos';
import { Dialog, Form, notify } from '@/shared/ui';
import { mostrarOConflito, Redacao, sobre, type AtoProps } from './Ato';
import { DecidirNoGabinete } from './atos.generated';

type Resultado = keyof typeof RESULTADOS_DO_PROCESSO;

export const soSeResponde = ({ resultadosPossiveis }: AtoProps['processo']): boolean =>
  resultadosPossiveis.includes('RESPONDIDO');

export const defere = (resultado: string | null): boolean =>
  resultado === 'DEFERIDO' || resultado === 'PARCIALMENTE_DEFERIDO';

const mostrar = (elemento: HTMLElement | null) => elemento?.scrollIntoView({ block: 'center' });

function Previa({ frases }: { frases: readonly string[] }) {
  return (
    <Alert ref={mostrar} color="yellow" title="Ao confirmar, isto é executado, e o processo não pode ser reaberto">
      <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
        {frases.join('\n\n')}
      </Text>
    </Alert>
  );
}

/** A grant that carries out an effect is first rehearsed, and is sent only as it was shown. */
export function Decidir({ processo, onClose }: AtoProps) {
  const decidir = useMutation(DecidirNoGabinete);
  const responde = soSeResponde(processo);
  const form = useForm({
    initialValues: {
      resultado: responde ? 'RESPONDIDO' : '',
      texto: '',
      respostas: respostasIniciais(processo.efeito?.perguntas ?? []),
    },
  });
  const { anexos, enviando, campo } = useAnexos();
  const [ensaio, setEnsaio] = useState<{ de: string; frases: readonly string[] }>();

  const { resultado, texto } = form.values;
  const efeito = defere(resultado) ? processo.efeito : null;
  const respostas = efeito ? respostasParaEnviar(form.values.respostas) : [];
  const input = { ...sobre(processo), resultado: resultado as Resultado, texto, respostas, anexos };
  const de = JSON.stringify([resultado, respostas]);
  const previa = ensaio?.de === de ? ensaio.frases : undefined;

  async function enviar() {
    if (efeito && !previa) {
      const { decidirProcesso } = await request(DecidirNoGabinete, { input: { ...input, simular: true } });
      setEnsaio({ de, frases: decidirProcesso.efeito });
      return;
    }
    await decidir({ input });
    notify('Processo concluído.');
    onClose();
  }

  const confirmar = responde ? 'Enviar a resposta' : 'Confirmar a decisão';
  return (
    <Dialog title={responde ? 'Responder' : 'Decidir'} size="lg" onClose={onClose}>
      <Form
        form={form}
        submit={efeito && !previa ? 'Ver o efeito' : confirmar}
        disabled={enviando}
        onCancel={onClose}
        onSubmit={() => enviar().catch(mostrarOConflito)}
      >
        <Text size="sm">
          O processo é concluído, com termo de encerramento{processo.visivel && ', e o interessado recebe o texto'}.
        </Text>
        {!responde && (
          <NativeSelect
            label="Resultado"
            required
            data-autofocus
            data={[
              { value: '', label: 'Escolha' },
              ...processo.resultadosPossiveis.map((value) => ({ value, label: RESULTADOS_DO_PROCESSO[value][0] })),
            ]}
            {...form.getInputProps('resultado')}
          />
        )}
        <Redacao
          label={responde ? 'Resposta' : 'Fundamentos'}
          required
          data-autofocus
          {...form.getInputProps('texto')}
        />
        {efeito && (
          <Fieldset legend={efeito.nome}>
            <Stack gap="sm">
              <Text size="sm">{efeito.descricao}</Text>
              <Perguntas perguntas={efeito.perguntas} form={form} />
            </Stack>
          </Fieldset>
        )}
        {campo()}
        {previa && <Previa frases={previa} />}
      </Form>
    </Dialog>
  );
}
