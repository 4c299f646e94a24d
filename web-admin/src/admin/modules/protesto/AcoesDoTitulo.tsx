import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { useToday } from '@/shared/session';
import { DateInput, DialogButton, FormDialog, notify } from '@/shared/ui';
import {
  PedirAoCartorio,
  RegistrarOcorrenciaDoProtesto,
  type PedirAoCartorioInput,
  type RegistrarOcorrenciaDoProtestoInput,
  type VerProtestoQuery,
} from './protestos.generated';

export type Titulo = NonNullable<VerProtestoQuery['protesto']>;

interface Acao {
  readonly tipo: PedirAoCartorioInput['tipo'];
  readonly label: string;
  readonly efeito: string;
}

const AGENDADO: Acao[] = [
  { tipo: 'DESISTENCIA', label: 'Tirar do lote', efeito: 'O título não será enviado. A CDA pode ir em outro lote.' },
];
const NO_CARTORIO: Acao[] = [
  {
    tipo: 'DESISTENCIA',
    label: 'Desistir',
    efeito:
      'Pede ao cartório que devolva o título sem protestá-lo. Os débitos seguem bloqueados até ele responder, e o pedido pode chegar tarde.',
  },
  {
    tipo: 'AUTORIZA_DESISTENCIA',
    label: 'Autorizar a retirada',
    efeito:
      'Deixa que o devedor retire o título, pagando as custas no cartório. Se ele não o fizer a tempo, o protesto é lavrado.',
  },
];
const PROTESTADO: Acao[] = [
  {
    tipo: 'AUTORIZA_CANCELAMENTO',
    label: 'Dar anuência',
    efeito:
      'Emite a carta de anuência e autoriza o devedor a cancelar o protesto, pagando as custas. A dívida não muda. Quando ela é quitada, isto acontece sozinho.',
  },
  {
    tipo: 'CANCELAMENTO',
    label: 'Cancelar protesto indevido',
    efeito:
      'A própria prefeitura pede o cancelamento. Quando o cartório confirmar, os débitos voltam à fase de dívida ativa, e o protesto deixa de contar para a prescrição.',
  },
];

const OCORRENCIAS: Record<RegistrarOcorrenciaDoProtestoInput['ocorrencia'], readonly [rotulo: string, efeito: string]> =
  {
    PROTESTADO: [
      'Foi protestado',
      'Os débitos são liberados e passam à fase de protesto. A prescrição recomeça nesse dia.',
    ],
    RETIRADO: ['Foi retirado', 'Os débitos são liberados, e a CDA pode ir a protesto de novo.'],
    DEVOLVIDO: ['Foi devolvido', 'Os débitos são liberados, e a CDA pode ir a protesto de novo.'],
    SUSTADO: ['A Justiça o sustou', 'Os débitos ficam bloqueados até a decisão.'],
    SUSTACAO_REVOGADA: ['A sustação foi revogada', 'O título volta à situação em que estava.'],
    SUSTADO_EM_DEFINITIVO: [
      'A Justiça o sustou em definitivo',
      'Os débitos são liberados, e esta CDA não poderá mais ser protestada.',
    ],
    CANCELADO: ['O protesto foi cancelado', 'O título é encerrado. A dívida, se houver, continua.'],
  };

function acoesDe({ situacao, protestadoEm, pedidos }: Titulo): Acao[] {
  if (situacao === 'AGENDADO') return AGENDADO;
  if (!['ENVIADO', 'NO_CARTORIO', 'SUSTADO', 'PROTESTADO'].includes(situacao)) return [];
  const feitos = pedidos
    .filter((pedido) => ['AGUARDANDO', 'ENVIADO'].includes(pedido.situacao))
    .map(({ tipo }) => tipo);
  return (protestadoEm ? PROTESTADO : NO_CARTORIO).filter(({ tipo }) => !feitos.includes(tipo));
}

function NovaOcorrencia({
  titulo: { id: protestoId, ocorrenciasQueCabem },
  onClose,
}: {
  titulo: Titulo;
  onClose: () => void;
}) {
  const registrar = useMutation(RegistrarOcorrenciaDoProtesto);
  const form = useForm({
    initialValues: { ocorrencia: ocorrenciasQueCabem[0] ?? 'RETIRADO', dia: useToday(), motivo: '' },
  });
  return (
    <FormDialog
      title="Registrar uma ocorrência"
      form={form}
      submit="Registrar"
      onSubmit={(valores) =>
        registrar({ input: { protestoId, ...valores } }).then(() => notify('Ocorrência registrada.'))
      }
      onClose={onClose}
    >
      <Text size="sm">Só para o que nenhum retorno trouxe, e não se desfaz. Um pagamento entra por baixa manual.</Text>
      <NativeSelect
        label="O que aconteceu"
        description={OCORRENCIAS[form.values.ocorrencia][1]}
        data={ocorrenciasQueCabem.map((value) => ({ value, label: OCORRENCIAS[value][0] }))}
        data-autofocus
        {...form.getInputProps('ocorrencia')}
      />
      <DateInput label="Em que dia" required {...form.getInputProps('dia')} />
      <TextInput
        label="Como se soube"
        description="O ofício, a certidão ou o processo."
        required
        maxLength={500}
        {...form.getInputProps('motivo')}
      />
    </FormDialog>
  );
}

export function AcoesDoTitulo({ titulo }: { titulo: Titulo }) {
  const pedir = useMutation(PedirAoCartorio);
  return (
    <>
      {acoesDe(titulo).map(({ tipo, label, efeito }) => (
        <Confirm
          key={label}
          label={label}
          title={`${label}: CDA nº ${titulo.numeroDoTitulo}`}
          size="sm"
          variant="default"
          reason="Fica na história do título."
          done={titulo.situacao === 'AGENDADO' ? 'O título saiu do lote.' : 'O pedido vai no próximo arquivo.'}
          action={(motivo) => pedir({ input: { protestoId: titulo.id, tipo, motivo } })}
        >
          {efeito}
        </Confirm>
      ))}
      {titulo.ocorrenciasQueCabem.length > 0 && (
        <DialogButton dialog={(fechar) => <NovaOcorrencia titulo={titulo} onClose={fechar} />}>
          Registrar ocorrência
        </DialogButton>
      )}
    </>
  );
}
