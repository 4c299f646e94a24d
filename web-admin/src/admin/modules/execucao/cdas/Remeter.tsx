import { Button, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState } from 'react';
import { useMutation } from '@/shared/api';
import { count } from '@/shared/format';
import { DataTable, Dialog, Form, notify } from '@/shared/ui';
import { RemeterAProcuradoria, type CdaQueFicouDeForaFragment as Recusada } from './cdas.generated';

export function Remeter({ cdaIds, onDone, onClose }: { cdaIds: string[]; onDone: () => void; onClose: () => void }) {
  const remeter = useMutation(RemeterAProcuradoria);
  const form = useForm({ initialValues: { observacao: '' } });
  const [recusadas, setRecusadas] = useState<readonly Recusada[]>();

  function terminar() {
    onClose();
    onDone();
  }

  async function enviar({ observacao }: typeof form.values) {
    const { remessa, recusadas } = (await remeter({ input: { cdaIds, observacao } })).remeterAProcuradoria;
    if (remessa) notify(`A remessa nº ${remessa.numero} foi enviada, com ${count(remessa.quantidade, 'CDA', 'CDAs')}.`);
    if (recusadas.length > 0) setRecusadas(recusadas);
    else terminar();
  }

  if (recusadas) {
    return (
      <Dialog title={`${count(recusadas.length, 'CDA ficou', 'CDAs ficaram')} de fora`} size="lg" onClose={terminar}>
        <Stack align="stretch">
          <DataTable
            label="CDAs que ficaram de fora"
            rows={recusadas}
            columns={[
              { label: 'CDA', kind: 'code', value: ({ cda }) => cda.numero },
              { label: 'Por quê', value: ({ motivo }) => motivo },
            ]}
            empty={null}
          />
          <Button variant="default" w="fit-content" onClick={terminar}>
            Entendi
          </Button>
        </Stack>
      </Dialog>
    );
  }
  return (
    <Dialog title="Remeter à procuradoria" onClose={onClose}>
      <Form form={form} submit={`Remeter ${count(cdaIds.length, 'CDA', 'CDAs')}`} onSubmit={enviar} onCancel={onClose}>
        <Text size="sm">
          A procuradoria aceita cada CDA ou a devolve com o motivo. As pagas, suspensas, prescritas ou já remetidas
          ficam de fora.
        </Text>
        <TextInput label="Observação" maxLength={500} data-autofocus {...form.getInputProps('observacao')} />
      </Form>
    </Dialog>
  );
}
