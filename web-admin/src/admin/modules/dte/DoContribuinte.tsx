import { Group, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { AderirAoDte, SairDoDte, type AdesaoAoDteFragment } from '@/shared/dte/dte.generated';
import { date, phone } from '@/shared/format';
import { PecaLink } from '@/shared/pecas';
import { useCan } from '@/shared/session';
import { DialogButton, Facts, FormDialog, Loaded, NewButton, notify, PhoneInput } from '@/shared/ui';
import { DteDoContribuinte } from './mensagens.generated';
import { TabelaDeMensagens } from './TabelaDeMensagens';

interface Props {
  contribuinteId: string;
}

function NovaAdesao({ contribuinteId, onClose }: Props & { onClose: () => void }) {
  const form = useForm({ initialValues: { fundamento: '', email: '', celular: '' } });
  const aderir = useMutation(AderirAoDte);
  return (
    <FormDialog
      title="Adesão ao DT-e"
      form={form}
      submit="Registrar a adesão"
      onClose={onClose}
      onSubmit={(dados) => aderir({ input: { contribuinteId, ...dados } }).then(() => notify('Adesão registrada.'))}
    >
      <TextInput
        label="Fundamento"
        description="A lei que obriga a aderir, ou o termo assinado em papel."
        required
        data-autofocus
        {...form.getInputProps('fundamento')}
      />
      <TextInput label="E-mail para os avisos" type="email" {...form.getInputProps('email')} />
      <PhoneInput label="Celular para os avisos" {...form.getInputProps('celular')} />
      <Text size="sm">
        As notificações enviadas de hoje em diante têm-se por lidas com o passar dos dias. O contribuinte não pode
        encerrar esta adesão pelo portal.
      </Text>
    </FormDialog>
  );
}

function Encerrar({ contribuinteId }: Props) {
  const sair = useMutation(SairDoDte);
  return (
    <Confirm
      label="Encerrar a adesão"
      title="Encerrar a adesão ao DT-e?"
      size="sm"
      variant="default"
      reason="Fica no histórico do contribuinte."
      done="Adesão encerrada."
      action={(motivo) => sair({ input: { contribuinteId, motivo } })}
    >
      As novas mensagens deixam de se ter por lidas com o passar dos dias. As já enviadas seguem com os seus prazos.
    </Confirm>
  );
}

function Adesao({ contribuinteId, adesao }: Props & { adesao?: AdesaoAoDteFragment | null }) {
  const can = useCan();
  const aderir = (
    <DialogButton dialog={(close) => <NovaAdesao contribuinteId={contribuinteId} onClose={close} />}>
      Registrar adesão
    </DialogButton>
  );
  return (
    <>
      {adesao ? (
        <Facts
          items={[
            { label: 'Usa o DT-e desde', value: date(adesao.inicio) },
            { label: 'Adesão', value: adesao.fundamento ?? 'Feita no portal' },
            { label: 'E-mail para os avisos', value: adesao.email },
            { label: 'Celular para os avisos', value: adesao.celular && phone(adesao.celular) },
            { label: 'Termo', value: <PecaLink peca={adesao.termo} />, wide: true },
          ]}
        />
      ) : (
        <Text size="sm">Não aderiu ao DT-e. Só há ciência se abrir a mensagem, ou se a receber por outro meio.</Text>
      )}
      <Group gap="xs">
        {can('dte.enviar') && (
          <NewButton variant="default" to={`/dte/nova?para=${contribuinteId}`}>
            Nova mensagem
          </NewButton>
        )}
        {can('dte.gerir') && (adesao ? <Encerrar contribuinteId={contribuinteId} /> : aderir)}
      </Group>
    </>
  );
}

export default function DoContribuinte({ contribuinteId }: Props) {
  return (
    <Stack>
      <Loaded query={useQuery(DteDoContribuinte, { id: contribuinteId })}>
        {({ contribuinte }) => <Adesao contribuinteId={contribuinteId} adesao={contribuinte?.adesaoAoDte} />}
      </Loaded>
      <TabelaDeMensagens filtro={{ contribuinteId }} />
    </Stack>
  );
}
