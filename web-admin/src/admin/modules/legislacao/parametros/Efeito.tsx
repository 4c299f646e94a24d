import { Checkbox, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { useMutation } from '@/shared/api';
import { date } from '@/shared/format';
import { useCan, useToday } from '@/shared/session';
import { Form, notify, Section } from '@/shared/ui';
import type { SimularParametroInput, VereditoFragment } from './efeito.generated';
import { EfeitoNoAtraso } from './EfeitoNoAtraso';
import { EfeitoNoIptu } from './EfeitoNoIptu';
import { EfeitoNoIss } from './EfeitoNoIss';
import { DefinirParametro, type ParametroFragment } from './parametros.generated';
import { Veredito } from './Veredito';

export interface Estudo {
  input: SimularParametroInput & { fundamento: string; publicadaEm: string };
  veredito: VereditoFragment;
}

function Salvar({ input, veredito: { retroativa, substitui, anterioridade } }: Estudo) {
  const definir = useMutation(DefinirParametro);
  const navigate = useNavigate();
  const hoje = useToday();
  const antesDoPrazo = Boolean(anterioridade?.violacoes.length);
  const form = useForm({
    initialValues: { motivo: '', cienteDaAnterioridade: false },
    validate: {
      cienteDaAnterioridade: (ciente) =>
        antesDoPrazo && !ciente ? 'Marque para salvar, ou mude a data de início.' : null,
    },
  });

  async function gravar({ motivo, cienteDaAnterioridade }: typeof form.values) {
    await definir({ input: { ...input, motivo: motivo || null, cienteDaAnterioridade } });
    notify(`Valor salvo. Vale a partir de ${date(input.inicio)}.`);
    await navigate(`/parametros/${input.parametro}`);
  }

  if (input.publicadaEm > hoje)
    return (
      <Text size="sm">
        Isto é só um estudo: a norma ainda não foi publicada. Volte para salvar o valor depois da publicação.
      </Text>
    );
  return (
    <Form form={form} submit="Salvar valor" danger={antesDoPrazo} onSubmit={gravar}>
      <Text size="sm">
        Os cálculos passam a usar o novo valor a partir de {date(input.inicio)}.{' '}
        {substitui && 'Ele toma o lugar do que começa nesse dia, que fica guardado. '}O que já foi lançado não muda.
      </Text>
      {retroativa && (
        <Textarea
          label="Motivo"
          description="O valor alcança dias que já passaram. Diga por quê: isso fica na auditoria."
          required
          maxLength={500}
          maw={640}
          {...form.getInputProps('motivo')}
        />
      )}
      {antesDoPrazo && (
        <Checkbox
          label="Estou ciente de que o aumento começa antes do prazo da Constituição"
          description="A ciência fica registrada com o seu nome."
          {...form.getInputProps('cienteDaAnterioridade', { type: 'checkbox' })}
        />
      )}
    </Form>
  );
}

/** What the value would do, and only then the button that saves it. */
export function Efeito({ parametro: { papel, tributo }, estudo }: { parametro: ParametroFragment; estudo: Estudo }) {
  const can = useCan();
  const inicio = useRef<HTMLDivElement>(null);
  useEffect(() => {
    inicio.current?.focus({ preventScroll: true });
    inicio.current?.scrollIntoView({ block: 'center' });
  }, [estudo]);

  const { input, veredito } = estudo;
  const doIptu = (tributo ?? 'iptu') === 'iptu' && papel !== 'MORA' && papel !== 'NACIONAL';
  return (
    <>
      <Stack ref={inicio} tabIndex={-1} gap="xs" style={{ outline: 0 }}>
        <Veredito veredito={veredito} deMora={papel === 'MORA'} anual={tributo !== 'iss'} />
      </Stack>
      {doIptu && can('imoveis.ler') && can('lancamentos.ler') && <EfeitoNoIptu input={input} papel={papel} />}
      {veredito.iss.length > 0 && <EfeitoNoIss alteradas={veredito.iss} />}
      {veredito.atrasos.length > 0 && <EfeitoNoAtraso atrasos={veredito.atrasos} />}
      <Section title="Salvar">
        <Salvar {...estudo} />
      </Section>
    </>
  );
}
