import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { DialogButton, FormDialog, Loaded, notify } from '@/shared/ui';
import { CamposDoForo } from '../CamposDoForo';
import {
  AlterarExecucao,
  ApensarExecucao,
  DescartarExecucao,
  ExecucoesDoMesmoDevedor,
  RefazerPeticao,
  type ExecucaoInteiraFragment as Execucao,
} from './processo.generated';

interface Dialogo {
  execucao: Execucao;
  onClose: () => void;
}

const foroAtual = ({ procurador, vara }: Execucao) => ({ procuradorId: procurador.id, varaId: vara.id });

function Refazer({ execucao, onClose }: Dialogo) {
  const [form, refazer] = [useForm({ initialValues: foroAtual(execucao) }), useMutation(RefazerPeticao)];
  return (
    <FormDialog
      title="Refazer a petição"
      size="lg"
      form={form}
      submit="Emitir a nova petição"
      onSubmit={(foro) =>
        refazer({ input: { execucaoId: execucao.id, ...foro } }).then(() => notify('A nova petição foi emitida.'))
      }
      onClose={onClose}
    >
      <Text size="sm">
        A petição atual fica sem efeito. A nova traz os valores de hoje e a última versão de cada CDA; as que foram
        pagas, suspensas ou prescreveram saem da execução.
      </Text>
      <CamposDoForo form={form} />
    </FormDialog>
  );
}

function Alterar({ execucao, onClose }: Dialogo) {
  const form = useForm({ initialValues: { ...foroAtual(execucao), processo: execucao.processo ?? '' } });
  const alterar = useMutation(AlterarExecucao);
  return (
    <FormDialog
      title="Alterar a execução"
      size="lg"
      form={form}
      submit="Salvar"
      onSubmit={(valores) =>
        alterar({ input: { execucaoId: execucao.id, ...valores } }).then(() => notify('A execução foi alterada.'))
      }
      onClose={onClose}
    >
      <TextInput label="Número do processo" required data-autofocus {...form.getInputProps('processo')} />
      <CamposDoForo form={form} />
    </FormDialog>
  );
}

function Apensar({ execucao: { id: execucaoId, contribuinte, principal }, onClose }: Dialogo) {
  const form = useForm({ initialValues: { principalId: principal?.id ?? '' } });
  const [apensar, doDevedor] = [
    useMutation(ApensarExecucao),
    useQuery(ExecucoesDoMesmoDevedor, { id: contribuinte.id }),
  ];
  return (
    <FormDialog
      title="Apensar a outra execução"
      form={form}
      submit="Salvar"
      onSubmit={({ principalId }) =>
        apensar({ input: { execucaoId, principalId: principalId || null } }).then(() =>
          notify('O apensamento foi atualizado.'),
        )
      }
      onClose={onClose}
    >
      <Text size="sm">
        Os valores das execuções que correm juntas se somam para o limite da Resolução CNJ 547/2024. Os andamentos
        continuam sendo registrados em cada uma.
      </Text>
      <Loaded query={doDevedor}>
        {({ execucoesFiscais }) => (
          <NativeSelect
            label="Processo principal"
            description="Entre os que correm contra este devedor."
            data={[
              { value: '', label: 'Nenhum: corre sozinha' },
              ...execucoesFiscais.nodes.flatMap(({ id, processo, extintaEm }) =>
                processo && id !== execucaoId && (!extintaEm || id === principal?.id)
                  ? { value: id, label: processo }
                  : [],
              ),
            ]}
            {...form.getInputProps('principalId')}
          />
        )}
      </Loaded>
    </FormDialog>
  );
}

export function Atos({ execucao }: { execucao: Execucao }) {
  const descartar = useMutation(DescartarExecucao);
  if (execucao.descartadaEm ?? execucao.extintaEm) return null;
  if (execucao.ajuizadaEm) {
    return (
      <>
        <DialogButton dialog={(close) => <Alterar execucao={execucao} onClose={close} />}>Alterar</DialogButton>
        {execucao.apensas.length === 0 && (
          <DialogButton dialog={(close) => <Apensar execucao={execucao} onClose={close} />}>Apensar</DialogButton>
        )}
      </>
    );
  }
  return (
    <>
      <DialogButton dialog={(close) => <Refazer execucao={execucao} onClose={close} />}>Refazer a petição</DialogButton>
      <Confirm
        label="Descartar"
        title="Descartar a execução"
        size="sm"
        danger
        reason="Fica no histórico."
        done="A execução foi descartada."
        action={(motivo) => descartar({ input: { execucaoId: execucao.id, motivo } })}
      >
        A petição fica sem efeito, e as CDAs voltam à lista das que podem ser executadas. A dívida não muda.
      </Confirm>
    </>
  );
}
