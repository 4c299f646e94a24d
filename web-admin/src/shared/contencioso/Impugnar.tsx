import { Alert, NativeSelect } from '@mantine/core';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { indexar } from '@core/kernel';
import { useMutation } from '../api';
import { date } from '../format';
import { useToday } from '../session';
import { town } from '../town';
import { notify } from '../ui';
import { ApresentarImpugnacao, type LancamentoImpugnavelFragment } from './contencioso.generated';
import { DialogoDePeticao } from './DialogoDePeticao';

const SUSPENDE =
  'A cobrança do que for impugnado fica suspensa até a decisão definitiva. Os juros seguem correndo, e o débito pode ser pago, mas não parcelado.';

function Efeito({ prazoAte }: { prazoAte: string | null }) {
  const hoje = useToday();
  if (prazoAte && prazoAte < hoje) {
    return (
      <Alert color="yellow" role="note">
        O prazo acabou em {date(prazoAte)}. A impugnação é recebida, mas só suspende a cobrança se o julgador a admitir.
      </Alert>
    );
  }
  return (
    <Alert role="note">
      {prazoAte && `O prazo vai até ${date(prazoAte)}. `}
      {SUSPENDE}
    </Alert>
  );
}

interface Props extends Pick<ComponentProps<typeof DialogoDePeticao>, 'title' | 'escolha' | 'onClose'> {
  prazoAte: string | null;
  contribuinteId?: string;
  /** If omitted, `escolha` has an auto's items. */
  lancamentoId?: string;
  children?: ReactNode;
}

export function Impugnar({ prazoAte, contribuinteId, lancamentoId, children, ...dialogo }: Props) {
  const [apresentar, navigate] = [useMutation(ApresentarImpugnacao), useNavigate()];
  return (
    <DialogoDePeticao
      {...dialogo}
      submit="Apresentar a impugnação"
      label="Razões"
      comData={town.area === 'admin'}
      enviar={async (peticao, { ids, dia }) => {
        const oQue = lancamentoId ? { lancamentoId } : { itemIds: ids };
        const input = { ...peticao, ...oQue, contribuinteId, apresentadaEm: dia || undefined };
        const { tempestiva, processo } = (await apresentar({ input })).apresentarImpugnacao.impugnacao;
        notify(`Impugnação recebida ${tempestiva ? 'no' : 'fora do'} prazo: processo nº ${processo.numero}.`);
        await navigate(`/processos/${processo.id}`);
      }}
    >
      {children}
      <Efeito prazoAte={prazoAte} />
    </DialogoDePeticao>
  );
}

interface DeUmLancamento extends Pick<Props, 'contribuinteId' | 'children' | 'onClose'> {
  /** The first comes chosen. Those of one auto's item are one option. */
  lancamentos: readonly LancamentoImpugnavelFragment[];
}

export function ImpugnarLancamento({ lancamentos, children, ...resto }: DeUmLancamento) {
  const opcoes = [...indexar(lancamentos, ({ impugnavel }) => impugnavel.descricao).values()];
  const [id, setId] = useState(opcoes[0]?.id);
  const prazoAte = opcoes.find((um) => um.id === id)?.impugnavel.prazoAte ?? null;
  return (
    <Impugnar {...resto} title="Impugnar um lançamento" lancamentoId={id} prazoAte={prazoAte}>
      <NativeSelect
        label="O que impugnar"
        description="A impugnação alcança todas as parcelas do lançamento."
        data={opcoes.map((um) => ({ value: um.id, label: um.impugnavel.descricao }))}
        value={id}
        onChange={({ currentTarget }) => setId(currentTarget.value)}
      />
      {children}
    </Impugnar>
  );
}
