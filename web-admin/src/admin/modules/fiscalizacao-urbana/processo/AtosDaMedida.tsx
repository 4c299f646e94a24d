import { Button, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Link } from 'react-router';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useCan } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, notify } from '@/shared/ui';
import { Autuar } from './Autuar';
import {
  EncerrarMedidaUrbana,
  ProrrogarNotificacaoUrbana,
  type DesfechoDaMedidaUrbana,
  type MedidaDoFiscalFragment,
} from './processo-urbano.generated';
import { useSobre, type DialogoProps } from './dialogo';

type Props = Pick<DialogoProps, 'fiscalizacao'> & { medida: MedidaDoFiscalFragment };

const QUEM_LE = 'O responsável o lerá.';

function Prorrogar({ fiscalizacao, medida, onClose }: Props & DialogoProps) {
  const prorrogar = useMutation(ProrrogarNotificacaoUrbana);
  const sobre = useSobre(fiscalizacao);
  const form = useForm({ initialValues: { ate: '', motivo: '' } });
  return (
    <FormDialog
      title={`Prorrogar a ${medida.titulo}`}
      form={form}
      submit="Prorrogar"
      onClose={onClose}
      onSubmit={(valores) =>
        prorrogar({ input: { ...sobre, medidaId: medida.id, ...valores } }).then(() => notify('Prazo prorrogado.'))
      }
    >
      <DateInput label="Novo último dia" required data-autofocus {...form.getInputProps('ate')} />
      <TextInput label="Motivo" description={QUEM_LE} required maxLength={500} {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

export function AtosDaMedida({ fiscalizacao, medida }: Props) {
  const can = useCan();
  const encerrar = useMutation(EncerrarMedidaUrbana);
  const { id: medidaId, titulo, especie, situacao, cienteEm, prazoAte, andamento } = medida;
  const { id: processoId, passo } = fiscalizacao.processo;
  const fim = (desfecho: DesfechoDaMedidaUrbana) =>
    ({
      ...{ title: titulo, size: 'sm', variant: 'default', reason: QUEM_LE },
      action: (motivo: string) => encerrar({ input: { processoId, passo, medidaId, desfecho, motivo } }),
    }) as const;

  return (
    <Group gap="xs">
      {!cienteEm && andamento.comunicacao && can('dte.enviar') && (
        <Button component={Link} to={`/dte/${andamento.comunicacao.id}`} size="sm" variant="default">
          Registrar a ciência
        </Button>
      )}
      {situacao === 'VENCIDA' && can('autos.lavrar') && (
        <DialogButton
          size="sm"
          dialog={(close) => <Autuar fiscalizacao={fiscalizacao} notificacao={medida} onClose={close} />}
        >
          Multar por descumprimento
        </DialogButton>
      )}
      {especie === 'NOTIFICACAO' ? (
        <Confirm label="Dar por atendida" done="Notificação encerrada." {...fim('ATENDIDA')}>
          A notificação se encerra sem multa, e o responsável é avisado. Se você foi ao local, prefira registrar a
          vistoria.
        </Confirm>
      ) : (
        <Confirm label="Levantar" done="Medida levantada." {...fim('LEVANTADA')}>
          O local fica liberado a partir de hoje, e o responsável recebe o termo de levantamento. As multas não mudam.
        </Confirm>
      )}
      {prazoAte && (
        <DialogButton
          size="sm"
          dialog={(close) => <Prorrogar fiscalizacao={fiscalizacao} medida={medida} onClose={close} />}
        >
          Prorrogar
        </DialogButton>
      )}
      <Confirm label="Cancelar a emissão" danger done="Emissão cancelada." {...fim('CANCELADA')}>
        Para o que não devia ter sido emitido. O papel fica sem efeito, o número não é reaproveitado e o responsável é
        avisado.
      </Confirm>
    </Group>
  );
}
