import { Group, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { LinhaDoTempo } from '@/admin/historico';
import { useList, useMutation, useQuery } from '@/shared/api';
import { useCan, useToday } from '@/shared/session';
import { DateInput, Dialog, DialogButton, FormDialog, Loaded, notify } from '@/shared/ui';
import { EfeitoNoAtraso } from '../parametros/EfeitoNoAtraso';
import {
  EncerrarRegraDeEncargo,
  HistoricoDaRegraDeEncargo,
  RetirarRegraDeEncargo,
  SemARegraDeEncargo,
  type RegraListadaFragment as Regra,
} from './encargos.generated';
import { Motivo } from './Motivo';

interface Props {
  regra: Regra;
  onClose: () => void;
}

/** Ending and withdrawing differ only in the last day, which a withdrawal does not have. */
function SemARegra({ regra: { id, descricao }, retirada, onClose }: Props & { retirada?: boolean }) {
  const [encerrar, retirar] = [useMutation(EncerrarRegraDeEncargo), useMutation(RetirarRegraDeEncargo)];
  const form = useForm<{ fim: string; motivo: string }>({ initialValues: { fim: useToday(), motivo: '' } });
  const fim = retirada ? null : form.values.fim;
  const query = useQuery(SemARegraDeEncargo, { id, fim }, { enabled: fim !== '' });
  const efeito = query.data?.regraDeEncargo?.semEla;

  async function enviar({ motivo }: typeof form.values) {
    const input = { id, motivo: motivo || null };
    await (fim ? encerrar({ input: { ...input, fim } }) : retirar({ input }));
    notify(retirada ? 'Regra retirada.' : 'Regra encerrada.');
  }

  return (
    <FormDialog
      title={retirada ? 'Retirar a regra' : 'Encerrar a regra'}
      submit={retirada ? 'Retirar regra' : 'Encerrar regra'}
      size="xl"
      pinned
      danger={retirada}
      disabled={!efeito}
      form={form}
      onSubmit={enviar}
      onClose={onClose}
    >
      <Text size="sm">
        <strong>{descricao}.</strong>{' '}
        {retirada
          ? 'Os débitos em aberto serão calculados como se ela nunca tivesse valido.'
          : 'Ela segue valendo para os dias e os débitos que alcançar até o último dia.'}{' '}
        O que já foi pago não muda.
      </Text>
      {!retirada && <DateInput label="Último dia" required w={170} data-autofocus {...form.getInputProps('fim')} />}
      {efeito?.retroativa && <Motivo {...form.getInputProps('motivo')} />}
      {fim !== '' && <Loaded query={query}>{() => efeito && <EfeitoNoAtraso atrasos={efeito.atrasos} />}</Loaded>}
    </FormDialog>
  );
}

function Historico({ regra: { id }, onClose }: Props) {
  const list = useList(HistoricoDaRegraDeEncargo, { id }, ({ regraDeEncargo }) => regraDeEncargo?.historico);
  return (
    <Dialog title="Histórico da regra" size="lg" onClose={onClose}>
      <LinhaDoTempo id={id} list={list} />
    </Dialog>
  );
}

const BOTAO = { size: 'compact-sm', variant: 'subtle' } as const;

export function AcoesDaRegra({ regra }: { regra: Regra }) {
  const can = useCan();
  return (
    <Group gap={2} justify="flex-end" wrap="nowrap">
      {regra.situacao !== 'RETIRADA' && (
        <>
          <DialogButton {...BOTAO} dialog={(close) => <SemARegra regra={regra} onClose={close} />}>
            Encerrar
          </DialogButton>
          <DialogButton {...BOTAO} dialog={(close) => <SemARegra regra={regra} retirada onClose={close} />}>
            Retirar
          </DialogButton>
        </>
      )}
      {can('autoria.ler') && (
        <DialogButton {...BOTAO} dialog={(close) => <Historico regra={regra} onClose={close} />}>
          Histórico
        </DialogButton>
      )}
    </Group>
  );
}
