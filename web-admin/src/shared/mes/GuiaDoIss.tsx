import { Alert, Stack, Text } from '@mantine/core';
import { useEffect, useState } from 'react';
import { distintos } from '@core/kernel';
import { refreshAll, useMutation, useQuery } from '../api';
import { PainelDePagamento } from '../pagamento';
import { Dialog, Loaded } from '../ui';
import { EmitirGuiaDoIss, GuiaDoIssAPagar, type EmitirGuiaDoIssInput } from './mes.generated';

const SEGUNDOS_ENTRE_CONSULTAS = 5;

interface Aberta {
  readonly id: string;
  readonly avisos?: readonly string[];
}

function GuiaDoIss({ id, avisos = [], onClose }: Aberta & { onClose: () => void }) {
  const query = useQuery(GuiaDoIssAPagar, { id });
  const situacao = query.data?.guia?.situacao;
  const aguarda = situacao === 'A_VENCER' || situacao === 'AGUARDANDO_BANCO';
  useQuery(GuiaDoIssAPagar, { id }, { enabled: aguarda, every: SEGUNDOS_ENTRE_CONSULTAS });
  // The month behind the dialog is paid too.
  useEffect(() => {
    if (situacao === 'PAGA') void refreshAll();
  }, [situacao]);
  return (
    <Dialog title="Guia do ISS" size="lg" onClose={onClose}>
      <Loaded query={query}>
        {({ guia }) =>
          guia && (
            <Stack gap="sm">
              <Text size="sm">
                <b>{guia.contribuinte?.nome}</b> ·{' '}
                {distintos(guia.debitos.map(({ descricao }) => descricao)).join(', ')}
              </Text>
              {avisos.map((aviso) => (
                <Alert key={aviso} color="blue" p="xs" role="note">
                  {aviso}
                </Alert>
              ))}
              <PainelDePagamento guia={guia} />
              {guia.avisos.map((aviso) => (
                <Text key={aviso} size="sm" c="dimmed">
                  {aviso}
                </Text>
              ))}
            </Stack>
          )
        }
      </Loaded>
    </Dialog>
  );
}

/** Issues or opens a guia, and gives the dialog that shows how to pay it. */
export function useGuiaDoIss() {
  const [aberta, abrir] = useState<Aberta>();
  const emitirGuia = useMutation(EmitirGuiaDoIss);
  async function emitir(input: EmitirGuiaDoIssInput) {
    const { guia, avisos } = (await emitirGuia({ input })).emitirGuiaDoIss;
    abrir({ id: guia.id, avisos });
  }
  return { emitir, abrir, dialogo: aberta && <GuiaDoIss {...aberta} onClose={() => abrir(undefined)} /> };
}

export type GuiasDoIss = ReturnType<typeof useGuiaDoIss>;
