import { Checkbox, Fieldset, Stack, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useAnexos } from '../pecas';
import { DateInput, FormDialog } from '../ui';

export interface Peticao {
  readonly texto: string;
  readonly anexos: ReturnType<typeof useAnexos>['anexos'];
}

interface Props {
  title: string;
  submit: string;
  /** Of its text. */
  label: string;
  opcional?: boolean;
  danger?: boolean;
  /** What it may be about. A single one needs no ticking. */
  escolha?: { legend: string; opcoes: readonly { id: string; descricao: string }[] };
  /** Asks for the day of a paper's protocol. */
  comData?: boolean;
  /** What will happen. */
  children: ReactNode;
  enviar: (peticao: Peticao, extras: { ids: string[]; dia: string }) => Promise<unknown>;
  onClose: () => void;
}

/** Anything that is written into a dispute, with its attachments. */
export function DialogoDePeticao({ label, opcional, escolha, comData, children, enviar, ...dialogo }: Props) {
  const form = useForm({ initialValues: { texto: '', apresentadaEm: '' } });
  const { anexos, enviando, campo } = useAnexos();
  const [ids, setIds] = useState(escolha?.opcoes.length === 1 ? escolha.opcoes.map(({ id }) => id) : []);
  return (
    <FormDialog
      {...dialogo}
      size="lg"
      form={form}
      disabled={enviando || (escolha && ids.length === 0)}
      onSubmit={({ texto, apresentadaEm }) => enviar({ texto, anexos }, { ids, dia: apresentadaEm })}
    >
      {children}
      {escolha && (
        <Fieldset legend={escolha.legend}>
          <Checkbox.Group value={ids} onChange={setIds} aria-label={escolha.legend}>
            <Stack gap="sm">
              {escolha.opcoes.map(({ id, descricao }) => (
                <Checkbox key={id} value={id} label={descricao} />
              ))}
            </Stack>
          </Checkbox.Group>
        </Fieldset>
      )}
      {comData && (
        <DateInput
          label="Dia do protocolo"
          description="Só se o papel foi entregue antes de hoje."
          {...form.getInputProps('apresentadaEm')}
        />
      )}
      <Textarea
        label={label}
        required={!opcional}
        autosize
        minRows={opcional ? 2 : 5}
        {...form.getInputProps('texto')}
      />
      {campo()}
    </FormDialog>
  );
}
