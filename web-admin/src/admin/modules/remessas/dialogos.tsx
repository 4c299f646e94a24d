import { Checkbox, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { somarDias } from '@core/kernel';
import { useMutation } from '@/shared/api';
import { useToday } from '@/shared/session';
import { DateInput, FormDialog, notify } from '@/shared/ui';
import { oQueAguarda } from './fila';
import {
  DefinirProximoNsa,
  GerarRemessa,
  RecusarRemessa,
  type FilaDeRemessaFragment,
  type RemessaListadaFragment,
} from './remessas.generated';

const DIAS_SUGERIDOS = 30;

interface DaFila {
  fila: FilaDeRemessaFragment;
  onClose: () => void;
}

export function NovaRemessa({ fila, onClose, onStart }: DaFila & { onStart: (tarefaId: string) => void }) {
  const hoje = useToday();
  const gerar = useMutation(GerarRemessa);
  const sugeridos = {
    vencimentoDe: somarDias(hoje, 1) as string,
    vencimentoAte: somarDias(hoje, DIAS_SUGERIDOS) as string,
  };
  const form = useForm({ initialValues: sugeridos });
  async function enviar(vencimentos: typeof sugeridos) {
    const input = { convenioId: fila.convenio.id, ...(fila.porVencimento && vencimentos) };
    onStart((await gerar({ input })).gerarRemessa.tarefa.id);
  }
  return (
    <FormDialog
      title={`Remessa nº ${fila.proximoNsa}: ${fila.convenio.nome}`}
      form={form}
      submit="Gerar o arquivo"
      onClose={onClose}
      onSubmit={enviar}
    >
      <Text size="sm">
        {fila.porVencimento
          ? 'O arquivo pede as parcelas em aberto que vencem neste período e ainda não foram pedidas, e leva os cancelamentos que aguardam. Respeite a antecedência que o contrato com o banco exige.'
          : `O arquivo leva tudo o que aguarda: ${oQueAguarda(fila)}.`}
      </Text>
      {fila.porVencimento && (
        <Group grow align="start">
          <DateInput label="Vencimentos de" required data-autofocus {...form.getInputProps('vencimentoDe')} />
          <DateInput label="Até" required {...form.getInputProps('vencimentoAte')} />
        </Group>
      )}
    </FormDialog>
  );
}

export function Numeracao({ fila, onClose }: DaFila) {
  const definir = useMutation(DefinirProximoNsa);
  const form = useForm({
    initialValues: { nsa: String(fila.proximoNsa) },
    validate: { nsa: (nsa) => (/^\d{1,6}$/.test(nsa.trim()) ? null : 'Use até seis algarismos.') },
  });
  return (
    <FormDialog
      title={`Numeração: ${fila.convenio.nome}`}
      form={form}
      submit="Salvar"
      onClose={onClose}
      onSubmit={({ nsa }) =>
        definir({ input: { convenioId: fila.convenio.id, nsa: Number(nsa) } }).then(() => notify('Numeração salva.'))
      }
    >
      <TextInput
        label="Número da próxima remessa (NSA)"
        description="O banco recusa um arquivo fora de sequência. Se o convênio vem de outro sistema, continue de onde ele parou."
        inputMode="numeric"
        required
        data-autofocus
        {...form.getInputProps('nsa')}
      />
    </FormDialog>
  );
}

export function Recusa({ remessa: { id, nsa }, onClose }: { remessa: RemessaListadaFragment; onClose: () => void }) {
  const recusar = useMutation(RecusarRemessa);
  const form = useForm({ initialValues: { motivo: '', mesmoNumero: true } });
  return (
    <FormDialog
      title={`O banco recusou a remessa nº ${nsa}?`}
      form={form}
      submit="Registrar a recusa"
      danger
      onClose={onClose}
      onSubmit={(valores) =>
        recusar({ input: { id, ...valores } }).then(() =>
          notify('As instruções voltaram a aguardar. Gere outra remessa.'),
        )
      }
    >
      <Text size="sm">
        As suas instruções voltam a aguardar, e saem na próxima remessa. Faça isso só se o banco recusou o arquivo
        inteiro, ou se ele nunca será enviado: se o banco o aceitou, receberá tudo duas vezes.
      </Text>
      <TextInput label="Motivo" required maxLength={500} data-autofocus {...form.getInputProps('motivo')} />
      <Checkbox
        label={`O banco espera de novo o nº ${nsa}`}
        {...form.getInputProps('mesmoNumero', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}
