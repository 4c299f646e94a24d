import { Alert, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useEffect, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { request, useMutation, useQuery } from '@/shared/api';
import { useToday } from '@/shared/session';
import { Form, Loaded, notify, Page, Section } from '@/shared/ui';
import { EfeitoNoAtraso } from '../parametros/EfeitoNoAtraso';
import { CamposDaRegra } from './CamposDaRegra';
import {
  AlvosDeEncargos,
  DefinirRegraDeEncargo,
  SimularRegraDeEncargo,
  type DefinirRegraDeEncargoInput,
  type EfeitoDaRegraFragment,
} from './encargos.generated';
import { formularioVazio, regraDe, type Formulario } from './formulario';
import { Motivo } from './Motivo';

const AJUDA = [
  'Nada é salvo até você ver o efeito e confirmar. Para deixar de cobrar um encargo, inclua uma regra de 0%.',
  'A nova regra substitui a que começa no mesmo dia para os mesmos débitos, e encerra na véspera a anterior que não tem fim.',
  'Os débitos de exemplo são pagos hoje, como se a regra sempre tivesse valido. Os de uma fase posterior chegam a ela 90 dias depois de vencer.',
];

interface Estudo {
  input: DefinirRegraDeEncargoInput;
  efeito: EfeitoDaRegraFragment;
}

/** What the rule would do, and only then the button that saves it. */
function Efeito({ input, efeito }: Estudo) {
  const definir = useMutation(DefinirRegraDeEncargo);
  const navigate = useNavigate();
  const form = useForm({ initialValues: { motivo: '' } });
  const inicio = useRef<HTMLDivElement>(null);
  useEffect(() => {
    inicio.current?.focus({ preventScroll: true });
    inicio.current?.scrollIntoView({ block: 'center' });
  }, [efeito]);

  async function gravar({ motivo }: typeof form.values) {
    await definir({ input: { ...input, motivo: motivo || null } });
    notify('Regra salva.');
    await navigate('/encargos');
  }

  return (
    <>
      <Stack ref={inicio} tabIndex={-1} gap="xs" style={{ outline: 0 }}>
        <Alert color="blue" title={efeito.descricao} role="note">
          {[efeito.alcance, ...efeito.consequencias].join(' ')}
        </Alert>
        {efeito.avisos.map((aviso) => (
          <Alert key={aviso} color="yellow" role="note">
            {aviso}
          </Alert>
        ))}
      </Stack>
      {efeito.atrasos.length > 0 && <EfeitoNoAtraso atrasos={efeito.atrasos} />}
      <Section title="Salvar">
        <Form form={form} submit="Salvar regra" onSubmit={gravar}>
          <Text size="sm">
            Os débitos em aberto passam a segui-la. O que já foi pago e as guias já emitidas não mudam.
          </Text>
          {efeito.retroativa && <Motivo {...form.getInputProps('motivo')} />}
        </Form>
      </Section>
    </>
  );
}

const anoOuNada = (ano: string) => (/^(\d{4})?$/.test(ano) ? null : 'Use o ano com quatro dígitos.');

export default function NovaRegra() {
  const form = useForm<Formulario>({
    initialValues: formularioVazio(useToday()),
    validate: { primeiroExercicio: anoOuNada, ultimoExercicio: anoOuNada },
  });
  const [estudo, setEstudo] = useState<Estudo>();

  async function estudar(valores: Formulario) {
    const input = regraDe(valores);
    setEstudo({ input, efeito: (await request(SimularRegraDeEncargo, { input })).simularRegraDeEncargo });
  }

  // What is saved is always what was seen: any edit takes the effect away.
  const visto = JSON.stringify(estudo?.input) === JSON.stringify(regraDe(form.values));
  return (
    <Page title="Nova regra de encargo" back={{ to: '/encargos', label: 'Encargos' }} help={AJUDA}>
      <Section>
        <Loaded query={useQuery(AlvosDeEncargos, {})}>
          {(alvos) => (
            <Form form={form} submit="Ver o efeito" onSubmit={estudar}>
              <CamposDaRegra form={form} alvos={alvos} />
            </Form>
          )}
        </Loaded>
      </Section>
      {estudo && visto && <Efeito {...estudo} />}
    </Page>
  );
}
