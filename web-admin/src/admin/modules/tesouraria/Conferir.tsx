import { Alert, Fieldset, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { date, money } from '@/shared/format';
import { DecimalInput, FormDialog, MoneyInput, notify } from '@/shared/ui';
import type { Resumo } from './Quadros';
import { FecharDiaContabil, type BancoDoDiaFragment } from './tesouraria.generated';

function Procure({ creditos, duvidosos, repetidos }: BancoDoDiaFragment) {
  const partes = creditos.map(({ em, valor }) => `${money(valor)} ${em ? `em ${date(em)}` : 'sem data de crédito'}`);
  return (
    <Text size="sm">
      {partes.length > 0 && `Procure no extrato: ${partes.join('; ')}.`}
      {duvidosos !== '0.00' && ` Inclui ${money(duvidosos)} que podem repetir outro pagamento, e contam até a decisão.`}
      {repetidos !== '0.00' && ` Não inclui ${money(repetidos)} que o banco informou de novo e já tinham contado.`}
    </Text>
  );
}

export function Conferir({ resumo, hoje, onClose }: { resumo: Resumo; hoje: string; onClose: () => void }) {
  const fechar = useMutation(FecharDiaContabil);
  const { de: dia, conferencias: bancos } = resumo;
  // The amounts on screen when it opened go with the request, so money that arrives meanwhile is not signed for unseen.
  const lidas = bancos.map(({ convenioId, liquido }) => ({ convenioId, liquido, creditado: '', motivo: '' }));
  const form = useForm({ initialValues: { conferencias: lidas } });
  return (
    <FormDialog
      title={`Fechar ${date(dia)}`}
      size="lg"
      form={form}
      submit="Fechar o dia"
      onClose={onClose}
      onSubmit={({ conferencias }) =>
        fechar({ input: { dia, conferencias } }).then(() => notify(`${date(dia)} está fechado.`))
      }
    >
      {form.values.conferencias.map(({ convenioId, liquido }, n) => {
        const banco = bancos.find((um) => um.convenioId === convenioId);
        const creditado = {
          label: 'Creditado no extrato',
          required: true,
          ...form.getInputProps(`conferencias.${n}.creditado`),
        };
        return (
          <Fieldset key={n} legend={`${banco?.nome ?? ''}: ${money(liquido)} líquidos`}>
            <Stack gap="xs">
              {banco && <Procure {...banco} />}
              <SimpleGrid cols={{ sm: 2 }}>
                {liquido.startsWith('-') ? (
                  <DecimalInput places={2} negative {...creditado} />
                ) : (
                  <MoneyInput {...creditado} />
                )}
                <TextInput
                  label="Motivo, se há diferença"
                  maxLength={500}
                  {...form.getInputProps(`conferencias.${n}.motivo`)}
                />
              </SimpleGrid>
            </Stack>
          </Fieldset>
        );
      })}
      <Alert color="yellow">
        Um dia fechado não se reabre, e os anteriores se fecham com ele.
        {dia === hoje && ' O que ainda entrar hoje contará amanhã.'}
      </Alert>
    </FormDialog>
  );
}
