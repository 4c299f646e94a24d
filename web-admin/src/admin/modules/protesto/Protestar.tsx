import { Alert, List, ScrollArea, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconRubberStamp } from '@tabler/icons-react';
import { useMutation, useQuery } from '@/shared/api';
import { count, money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, Loaded, notify } from '@/shared/ui';
import { ProtestarCdas, VerPreviaDoProtesto, type VerPreviaDoProtestoQuery } from './protestos.generated';

interface Props {
  cdaIds: readonly string[];
  onDone: () => void;
}

function Previa({ previaDoProtesto: { aptas, total, inaptas }, ligacaoComACra }: VerPreviaDoProtestoQuery) {
  if (!ligacaoComACra) return <Alert color="yellow">{inaptas[0]?.motivo}</Alert>;
  return (
    <>
      {aptas > 0 && (
        <Text size="sm">
          <b>{count(aptas, 'CDA vai', 'CDAs vão')}</b> a protesto, por {money(total)} em valores de hoje.{' '}
          {ligacaoComACra.canal === 'WEBSERVICE'
            ? 'No dia escolhido, a remessa segue sozinha.'
            : 'A partir do dia escolhido, gere a remessa na tela Protesto e leve-a à CRA.'}{' '}
          Dali até a resposta do cartório, os débitos não aceitam guia, parcelamento nem cancelamento.
        </Text>
      )}
      {inaptas.length > 0 && (
        <Alert color="yellow" title={count(inaptas.length, 'CDA fica de fora', 'CDAs ficam de fora')}>
          <ScrollArea.Autosize mah={220} viewportProps={{ tabIndex: 0 }}>
            <List size="sm" spacing={4}>
              {inaptas.map(({ numero, motivo }) => (
                <List.Item key={numero}>
                  <b>{numero}</b>: {motivo}
                </List.Item>
              ))}
            </List>
          </ScrollArea.Autosize>
        </Alert>
      )}
    </>
  );
}

function NovoLote({ cdaIds: marcadas, onDone, onClose }: Props & { onClose: () => void }) {
  const cdaIds = [...marcadas];
  const previa = useQuery(VerPreviaDoProtesto, { cdaIds }, { once: true });
  const protestar = useMutation(ProtestarCdas);
  const form = useForm({ initialValues: { enviarEm: useToday() } });

  async function agendar({ enviarEm }: typeof form.values) {
    const { lote } = (await protestar({ input: { cdaIds, enviarEm } })).protestarCdas;
    const titulos = count(lote?.partes[0]?.titulos ?? 0, 'título', 'títulos');
    notify(lote ? `Lote nº ${lote.numero} agendado, com ${titulos}.` : 'Nenhuma das CDAs continuava apta.');
    onDone();
  }

  return (
    <FormDialog
      title="Levar a protesto"
      size="lg"
      form={form}
      submit="Agendar o lote"
      disabled={!previa.data?.previaDoProtesto.aptas}
      onSubmit={agendar}
      onClose={onClose}
    >
      <Loaded query={previa}>{(dados) => <Previa {...dados} />}</Loaded>
      <DateInput
        label="Enviar em"
        description="Nesse dia as CDAs são conferidas de novo, e os valores, atualizados."
        required
        data-autofocus
        {...form.getInputProps('enviarEm')}
      />
    </FormDialog>
  );
}

export default function Protestar(props: Props) {
  return (
    <DialogButton
      icon={IconRubberStamp}
      disabled={props.cdaIds.length === 0}
      dialog={(fechar) => <NovoLote {...props} onClose={fechar} />}
    >
      Protestar
    </DialogButton>
  );
}
