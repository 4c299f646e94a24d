import { NativeSelect, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPlus, IconTimeline } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DateInput,
  DialogButton,
  Empty,
  FormDialog,
  notify,
  optionsOf,
  Status,
  type Column,
} from '@/shared/ui';
import { ANDAMENTOS, CONDUZIR, GARANTIAS } from '../palavras';
import {
  AnularAndamentoDaExecucao,
  RegistrarAndamentoDaExecucao,
  type ExecucaoInteiraFragment as Execucao,
} from './processo.generated';

type Andamento = Execucao['andamentos'][number];
type Tipo = keyof typeof ANDAMENTOS;

const NOMES = { AJUIZAMENTO: 'Ajuizamento', ...GARANTIAS, ...ANDAMENTOS };

const ART_40 =
  'Abre um ano de suspensão e, depois dele, os cinco da prescrição (Lei 6.830/80, art. 40). Informe o dia em que o município soube.';
const EXTINGUE =
  'Encerra a execução e libera as CDAs. A dívida que houver não é cancelada: volta à fase anterior, sem os encargos da execução.';

const EFEITOS: Partial<Record<Tipo, string>> = {
  DESPACHO_DE_CITACAO: 'Interrompe a prescrição (CTN, art. 174).',
  DEVEDOR_NAO_ENCONTRADO: ART_40,
  BENS_NAO_ENCONTRADOS: ART_40,
  SENTENCA: 'Depois dela, as CDAs não podem mais ser substituídas (Lei 6.830/80, art. 2º, § 8º).',
  EXTINCAO: EXTINGUE,
  EXTINCAO_SEM_DEVEDOR_OU_BENS: EXTINGUE,
};

function NovoAndamento({ execucaoId, onClose }: { execucaoId: string; onClose: () => void }) {
  const registrar = useMutation(RegistrarAndamentoDaExecucao);
  const form = useForm<{ tipo: Tipo; dia: string; descricao: string }>({
    initialValues: { tipo: 'DESPACHO_DE_CITACAO', dia: '', descricao: '' },
  });
  const { tipo } = form.values;
  return (
    <FormDialog
      title="Novo andamento"
      form={form}
      submit="Registrar"
      onSubmit={(valores) =>
        registrar({ input: { execucaoId, ...valores } }).then(() => notify('O andamento foi registrado.'))
      }
      onClose={onClose}
    >
      <NativeSelect label="O que houve" data={optionsOf(ANDAMENTOS)} data-autofocus {...form.getInputProps('tipo')} />
      {EFEITOS[tipo] && <Text size="sm">{EFEITOS[tipo]}</Text>}
      <DateInput label="Dia" required {...form.getInputProps('dia')} />
      <Textarea
        label="Descrição"
        required={tipo === 'OUTRO' || tipo === 'EXTINCAO'}
        rows={3}
        maxLength={1000}
        {...form.getInputProps('descricao')}
      />
    </FormDialog>
  );
}

function Anular({ id: andamentoId, tipo, motivoDaAnulacao }: Andamento) {
  const anular = useMutation(AnularAndamentoDaExecucao);
  if (motivoDaAnulacao) return null;
  return (
    <Confirm
      label="Anular"
      title={`Anular: ${NOMES[tipo]}`}
      danger
      reason="Fica na lista, ao lado do andamento."
      done="O andamento foi anulado."
      action={(motivo) => anular({ input: { andamentoId, motivo } })}
    >
      Só para o que foi lançado por engano. Os seus efeitos sobre a prescrição, a fase e as garantias são desfeitos.
    </Confirm>
  );
}

const COLUNAS: Column<Andamento>[] = [
  { label: 'Dia', kind: 'date', value: ({ dia }) => dia },
  { label: 'Andamento', value: ({ tipo }) => NOMES[tipo] },
  { label: 'Descrição', value: ({ descricao }) => descricao },
  {
    label: 'Anulação',
    value: ({ motivoDaAnulacao }) => motivoDaAnulacao,
    render: ({ motivoDaAnulacao }) =>
      motivoDaAnulacao && (
        <>
          <Status of={['Anulado', 'gray']} /> {motivoDaAnulacao}
        </>
      ),
  },
];

export function Andamentos({ execucao: { id, andamentos, ajuizadaEm, extintaEm } }: { execucao: Execucao }) {
  const conduz = useCan()(CONDUZIR);
  return (
    <Stack>
      {conduz && ajuizadaEm && !extintaEm && (
        <DialogButton
          icon={IconPlus}
          w="fit-content"
          dialog={(close) => <NovoAndamento execucaoId={id} onClose={close} />}
        >
          Novo andamento
        </DialogButton>
      )}
      <DataTable
        label="Andamentos"
        rows={andamentos.toReversed()}
        rowKey={(andamento) => andamento.id}
        columns={conduz ? [...COLUNAS, { label: '', render: (andamento) => <Anular {...andamento} /> }] : COLUNAS}
        empty={
          <Empty icon={IconTimeline} title="Nenhum andamento">
            O primeiro é o ajuizamento.
          </Empty>
        }
      />
    </Stack>
  );
}
