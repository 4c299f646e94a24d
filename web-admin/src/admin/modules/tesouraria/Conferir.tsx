import { Alert, Fieldset, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useEffect, useEffectEvent } from 'react';
import { refreshAll, useMutation } from '@/shared/api';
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

type Leitura = Pick<BancoDoDiaFragment, 'convenioId' | 'liquido'> & { creditado: string; motivo: string };

/** A reading goes with the net that it was typed against, so a bank whose net has changed must be read again. */
const leiturasDe = (bancos: readonly BancoDoDiaFragment[], feitas: readonly Leitura[]): Leitura[] =>
  bancos.map(
    ({ convenioId, liquido }) =>
      feitas.find((uma) => uma.convenioId === convenioId && uma.liquido === liquido) ?? {
        convenioId,
        liquido,
        creditado: '',
        motivo: '',
      },
  );

export function Conferir({ resumo, hoje, onClose }: { resumo: Resumo; hoje: string; onClose: () => void }) {
  const fechar = useMutation(FecharDiaContabil);
  const { de: dia, conferencias: bancos } = resumo;
  const form = useForm({ initialValues: { conferencias: leiturasDe(bancos, []) } });
  const atualizar = useEffectEvent(() =>
    form.setValues({ conferencias: leiturasDe(bancos, form.values.conferencias) }),
  );
  useEffect(() => atualizar(), [bancos]);

  async function enviar({ conferencias }: typeof form.values) {
    await fechar({ input: { dia, conferencias } }).catch(async (error: unknown) => {
      // Money may have arrived meanwhile.
      await refreshAll();
      throw error;
    });
    notify(`${date(dia)} está fechado.`);
  }

  return (
    <FormDialog
      title={`Fechar ${date(dia)}`}
      size="lg"
      form={form}
      submit="Fechar o dia"
      onClose={onClose}
      onSubmit={enviar}
    >
      {form.values.conferencias.map(({ convenioId, liquido }, n) => {
        const banco = bancos.find((um) => um.convenioId === convenioId);
        const creditado = {
          label: 'Creditado no extrato',
          required: true,
          ...form.getInputProps(`conferencias.${n}.creditado`),
        };
        return (
          <Fieldset key={`${convenioId} ${liquido}`} legend={`${banco?.nome ?? ''}: ${money(liquido)} líquidos`}>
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
