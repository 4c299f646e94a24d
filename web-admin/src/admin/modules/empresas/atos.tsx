import { Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { ehEstabelecida } from '@/shared/empresas';
import { useToday } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, notify } from '@/shared/ui';
import { MotivoInput } from '../cadastros/partes';
import {
  AutorizarNfse,
  BaixarEmpresa,
  DesautorizarNfse,
  ReativarEmpresa,
  SuspenderEmpresa,
  type CadastroDaEmpresaFragment as Empresa,
} from './cadastro.generated';
import { SemRecalculo } from './SemRecalculo';

const COM_MOTIVO = { size: 'sm', variant: 'default', reason: 'Fica no histórico, com o seu nome.' } as const;

interface Dialogo {
  empresaId: string;
  onClose: () => void;
}

function Autorizar({ empresaId, onClose }: Dialogo) {
  const autorizar = useMutation(AutorizarNfse);
  const form = useForm({ initialValues: { desde: useToday() } });
  return (
    <FormDialog
      title="Autorizar a emitir NFS-e"
      submit="Autorizar"
      form={form}
      onClose={onClose}
      onSubmit={({ desde }) => autorizar({ input: { empresaId, desde } }).then(() => notify('Emissão autorizada.'))}
    >
      <DateInput
        label="Desde"
        description="Poderá emitir, pelo portal e pelo próprio sistema, notas das competências desse mês em diante."
        required
        data-autofocus
        {...form.getInputProps('desde')}
      />
    </FormDialog>
  );
}

export function Autorizacao({ empresa: { id: empresaId, autorizadaDesde, situacao, tipo } }: { empresa: Empresa }) {
  const retirar = useMutation(DesautorizarNfse);
  if (autorizadaDesde) {
    return (
      <Confirm
        {...COM_MOTIVO}
        label="Retirar a autorização"
        title="Retirar a autorização para emitir NFS-e"
        done="Autorização retirada."
        action={(motivo) => retirar({ input: { empresaId, motivo } })}
      >
        A empresa deixa de emitir notas agora, pelo portal e pelo próprio sistema. As já emitidas continuam valendo.
      </Confirm>
    );
  }
  if (situacao !== 'ATIVA' || !ehEstabelecida(tipo)) return null;
  return (
    <DialogButton variant="filled" dialog={(close) => <Autorizar empresaId={empresaId} onClose={close} />}>
      Autorizar NFS-e
    </DialogButton>
  );
}

function Baixar({ empresaId, onClose }: Dialogo) {
  const baixar = useMutation(BaixarEmpresa);
  const form = useForm({ initialValues: { encerramento: useToday(), motivo: '' } });
  return (
    <FormDialog
      title="Baixar a inscrição"
      submit="Baixar a inscrição"
      danger
      form={form}
      onClose={onClose}
      onSubmit={(valores) => baixar({ input: { empresaId, ...valores } }).then(() => notify('Inscrição baixada.'))}
    >
      <Text size="sm">A empresa deixa de emitir notas. O que ela deve continua devido.</Text>
      <DateInput label="Último dia de atividade" required data-autofocus {...form.getInputProps('encerramento')} />
      <SemRecalculo desde={form.values.encerramento} />
      <MotivoInput label="Motivo" {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function Situacao({ empresa: { id: empresaId, situacao } }: { empresa: Empresa }) {
  const [suspender, reativar] = [useMutation(SuspenderEmpresa), useMutation(ReativarEmpresa)];
  return (
    <>
      {situacao === 'ATIVA' ? (
        <Confirm
          {...COM_MOTIVO}
          key="suspender"
          label="Suspender"
          title="Suspender a inscrição"
          done="Inscrição suspensa."
          action={(motivo) => suspender({ input: { empresaId, motivo } })}
        >
          A empresa não emite notas até ser reativada. O que ela deve continua devido.
        </Confirm>
      ) : (
        <Confirm
          {...COM_MOTIVO}
          key="reativar"
          label="Reativar"
          title="Reativar a inscrição"
          done="Inscrição reativada."
          action={(motivo) => reativar({ input: { empresaId, motivo } })}
        >
          A inscrição volta a ficar ativa, com o regime e a autorização para emitir que tinha.
        </Confirm>
      )}
      {situacao !== 'BAIXADA' && (
        <DialogButton dialog={(close) => <Baixar empresaId={empresaId} onClose={close} />}>Dar baixa</DialogButton>
      )}
    </>
  );
}
