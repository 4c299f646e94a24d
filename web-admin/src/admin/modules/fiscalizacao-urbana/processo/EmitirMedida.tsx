import { Alert, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { localPorExtenso } from '@/shared/fiscalizacao-urbana';
import { prazoDosValores, PrazoFields, valoresDoPrazo } from '@/shared/processos';
import { Dialog, Form, Loaded, notify } from '@/shared/ui';
import { Entrega, entregaDosValores, SEM_ENTREGA } from './Entrega';
import { EmitirMedidaUrbana, OpcoesDaMedidaUrbana, type OpcoesDaMedidaUrbanaQuery } from './processo-urbano.generated';
import { ultimaVistoria, useSobre, type DialogoProps } from './dialogo';

export const ESPECIES = {
  NOTIFICACAO: {
    verbo: 'Notificar',
    submit: 'Emitir notificação',
    feito: 'Notificação emitida.',
    efeito: 'O prazo corre a partir da ciência.',
  },
  EMBARGO: {
    verbo: 'Embargar',
    submit: 'Embargar a obra',
    feito: 'Obra embargada.',
    efeito: 'A obra para desde já, até você levantar o embargo.',
  },
  INTERDICAO: {
    verbo: 'Interditar',
    submit: 'Interditar o local',
    feito: 'Local interditado.',
    efeito: 'O local fecha desde já, até você levantar a interdição. Nunca se interdita para cobrar tributo.',
  },
};

type Props = DialogoProps & { especie: keyof typeof ESPECIES };

function Formulario({
  especie,
  fiscalizacao,
  onClose,
  infracoes,
  tiposDeComunicacao,
}: Props & OpcoesDaMedidaUrbanaQuery) {
  const emitir = useMutation(EmitirMedidaUrbana);
  const sobre = useSobre(fiscalizacao);
  const { submit, feito, efeito } = ESPECIES[especie];
  const comPrazo = especie === 'NOTIFICACAO';
  const form = useForm({
    initialValues: {
      infracao: '',
      fundamento: '',
      irregularidade: ultimaVistoria(fiscalizacao)?.andamento.texto ?? '',
      providencia: '',
      prazo: valoresDoPrazo(tiposDeComunicacao.find(({ codigo }) => codigo === 'notificacao_urbana')?.prazo),
      entrega: SEM_ENTREGA,
    },
  });
  const infracao = infracoes.find(({ codigo }) => codigo === form.values.infracao);

  async function enviar({ prazo, entrega, fundamento, irregularidade, providencia }: typeof form.values) {
    const input = {
      ...{ ...sobre, especie, irregularidade, providencia },
      ...(infracao ? { infracao: infracao.codigo } : { fundamento }),
      prazo: comPrazo ? prazoDosValores(prazo) : null,
      entrega: entregaDosValores(entrega),
    };
    await emitir({ input });
    notify(feito);
    onClose();
  }

  return (
    <Form form={form} submit={submit} danger={!comPrazo} onSubmit={enviar} onCancel={onClose}>
      <NativeSelect
        label="Infração"
        description={infracao?.fundamento}
        data={[
          { value: '', label: 'Outra: vou citar a lei' },
          ...infracoes.map(({ codigo, nome }) => ({ value: codigo, label: nome })),
        ]}
        {...form.getInputProps('infracao')}
      />
      {!infracao && (
        <TextInput label="Dispositivo legal" required maxLength={500} {...form.getInputProps('fundamento')} />
      )}
      <Textarea label="Irregularidade" required rows={3} maxLength={4000} {...form.getInputProps('irregularidade')} />
      <Textarea
        label="O que deve ser feito"
        required
        rows={2}
        maxLength={2000}
        {...form.getInputProps('providencia')}
      />
      {comPrazo && <PrazoFields form={form} path="prazo" label="Prazo" required />}
      <Entrega form={form} />
      <Alert color={comPrazo ? 'blue' : 'red'} role="note">
        Para {fiscalizacao.processo.contribuinte?.nome}, em {localPorExtenso(fiscalizacao)}. {efeito} O papel recebe um
        número, e o seu texto não muda mais.
      </Alert>
    </Form>
  );
}

export function EmitirMedida(props: Props) {
  return (
    <Dialog title={ESPECIES[props.especie].verbo} size="lg" onClose={props.onClose}>
      <Loaded query={useQuery(OpcoesDaMedidaUrbana, {})}>{(opcoes) => <Formulario {...props} {...opcoes} />}</Loaded>
    </Dialog>
  );
}
