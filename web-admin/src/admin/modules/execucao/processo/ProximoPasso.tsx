import { Alert, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DocumentoLink } from '@/shared/documentos';
import { money } from '@/shared/format';
import { useToday } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, notify } from '@/shared/ui';
import { CamposDoForo } from '../CamposDoForo';
import {
  AjuizarExecucao,
  EncaminharExecucao,
  PeticionarNaExecucao,
  type ExecucaoInteiraFragment as Execucao,
} from './processo.generated';

function Ajuizar({ execucao: { id: execucaoId, vara }, onClose }: { execucao: Execucao; onClose: () => void }) {
  const ajuizar = useMutation(AjuizarExecucao);
  const form = useForm({ initialValues: { processo: '', dia: useToday(), procuradorId: '', varaId: vara.id } });
  return (
    <FormDialog
      title="Registrar o ajuizamento"
      form={form}
      submit="Registrar"
      onSubmit={({ processo, dia, varaId }) =>
        ajuizar({ input: { execucaoId, processo, dia, varaId } }).then(() => notify('O ajuizamento foi registrado.'))
      }
      onClose={onClose}
    >
      <Text size="sm">
        As CDAs são conferidas de novo. Os débitos passam à fase de execução, com os encargos dela, e o devedor vê o
        número do processo no portal.
      </Text>
      <TextInput
        label="Número do processo"
        placeholder="0000000-00.0000.0.00.0000"
        required
        data-autofocus
        {...form.getInputProps('processo')}
      />
      <DateInput label="Dia do ajuizamento" required {...form.getInputProps('dia')} />
      <CamposDoForo form={form} soAVara />
    </FormDialog>
  );
}

function Passo({ title, texto, children }: { title: string; texto: ReactNode; children?: ReactNode }) {
  return (
    <Alert color="yellow" title={title} role="note">
      {texto}
      {children && (
        <Group gap="xs" mt="xs">
          {children}
        </Group>
      )}
    </Alert>
  );
}

function PorAjuizar({ execucao }: { execucao: Execucao }) {
  const encaminhar = useMutation(EncaminharExecucao);
  const { id: execucaoId, situacao, encaminhadaEm, devido, valorDaCausa } = execucao;
  const exigivel = situacao === 'EM_PREPARACAO' || situacao === 'ENCAMINHADA';
  const mudou =
    !encaminhadaEm &&
    devido.total !== valorDaCausa &&
    ` A dívida hoje é de ${money(devido.total)}: refaça a petição para atualizar o valor da causa.`;
  return (
    <Passo
      title={exigivel ? 'Falta ajuizar' : 'Esta dívida não deve mais ser ajuizada'}
      texto={
        exigivel ? (
          <>Protocole a petição no sistema do tribunal e registre aqui o número do processo.{mudou}</>
        ) : (
          'Ela foi paga, cancelada ou parcelada. Descarte a execução ou, se a petição já tinha sido protocolada, registre o ajuizamento com o seu dia.'
        )
      }
    >
      <DialogButton
        variant={exigivel ? 'filled' : 'default'}
        dialog={(close) => <Ajuizar execucao={execucao} onClose={close} />}
      >
        Registrar o ajuizamento
      </DialogButton>
      {situacao === 'EM_PREPARACAO' && (
        <Confirm
          label="Marcar como encaminhada"
          title="Marcar como encaminhada"
          size="sm"
          variant="default"
          done="A execução foi marcada como encaminhada."
          action={() => encaminhar({ input: { execucaoId } })}
        >
          Para a petição que foi ao fórum e ainda não tem número. As CDAs são conferidas de novo.
        </Confirm>
      )}
    </Passo>
  );
}

const PEDIDOS = {
  SUSPENSAO: {
    title: 'A dívida foi parcelada',
    texto: 'Peça a suspensão do processo enquanto o acordo for cumprido.',
    label: 'Pedir a suspensão',
    tipo: 'peticao_de_suspensao',
  },
  EXTINCAO: {
    title: 'Não há mais dívida, e o processo segue aberto',
    texto: 'Peça a extinção, e registre-a em Andamentos quando o juízo decidir.',
    label: 'Pedir a extinção',
    tipo: 'peticao_de_extincao',
  },
};

function APedir({ execucao, pedido }: { execucao: Execucao; pedido: keyof typeof PEDIDOS }) {
  const peticionar = useMutation(PeticionarNaExecucao);
  const { label, tipo, ...passo } = PEDIDOS[pedido];
  return (
    <Passo {...passo}>
      <Confirm
        label={label}
        title={label}
        size="sm"
        variant="default"
        done="A petição foi emitida."
        action={() => peticionar({ input: { execucaoId: execucao.id, pedido } })}
      >
        A petição sai assinada, para você protocolar no sistema do tribunal.
      </Confirm>
      <DocumentoLink documento={execucao.peticoes.findLast((peticao) => peticao.tipo === tipo)} />
    </Passo>
  );
}

/** What the suit asks of its procurador now, if anything. */
export function ProximoPasso({ execucao }: { execucao: Execucao }) {
  const { situacao, ajuizadaEm, descartadaEm } = execucao;
  if (descartadaEm || situacao === 'EXTINTA' || situacao === 'AJUIZADA') return null;
  if (!ajuizadaEm) return <PorAjuizar execucao={execucao} />;
  return <APedir execucao={execucao} pedido={situacao === 'EM_ACORDO' ? 'SUSPENSAO' : 'EXTINCAO'} />;
}
