import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { comoEstaODocumento } from '@/shared/fiscalizacao';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { useCan } from '@/shared/session';
import { DataTable, DialogButton, Empty, FormDialog, notify, Section, statusColumn, type Column } from '@/shared/ui';
import { EscolhaDeDocumentos } from '../documentos';
import { Receber } from '../Receber';
import type { Ordem } from './ordem';
import { DevolverDocumentos } from './processo.generated';

type Documento = Ordem['documentos'][number];

const COLUNAS: Column<Documento>[] = [
  { label: 'Documento', value: ({ nome }) => nome },
  { label: 'Prazo', kind: 'date', value: ({ exigencia }) => exigencia?.prazoAte },
  { label: 'Meio', value: ({ recebidoEm, emPapel }) => recebidoEm && (emPapel ? 'Papel' : 'Eletrônico') },
  statusColumn('Situação', (documento: Documento) => comoEstaODocumento(documento)),
];

function Devolver({ processoId, retidos, onClose }: { processoId: string; retidos: Documento[]; onClose: () => void }) {
  const devolver = useMutation(DevolverDocumentos);
  const form = useForm({
    initialValues: { processoId, documentoIds: retidos.map(({ id }) => id), portador: '', observacoes: '' },
  });
  return (
    <FormDialog
      title="Devolver documentos"
      form={form}
      submit="Emitir o termo de devolução"
      onSubmit={(input) =>
        devolver({ input }).then(() => notify('O termo de devolução está nos andamentos, para assinar.'))
      }
      onClose={onClose}
    >
      <EscolhaDeDocumentos label="Documentos" documentos={retidos} {...form.getInputProps('documentoIds')} />
      <TextInput label="Quem retirou" required maxLength={120} data-autofocus {...form.getInputProps('portador')} />
      <TextInput label="Observações" maxLength={500} {...form.getInputProps('observacoes')} />
    </FormDialog>
  );
}

export function Documentos({ ordem, processo }: { ordem: Ordem; processo: ProcessoAberto }) {
  const [{ processoId, emCurso, emMaos }, can] = [processo, useCan()];
  const pendentes = ordem.documentos.filter(({ recebidoEm }) => !recebidoEm);
  const retidos = ordem.documentos.filter(({ emPapel, devolvidoEm }) => emPapel && !devolvidoEm);
  const botoes = (
    <>
      {emCurso && ordem.iniciadaEm && can('fiscalizacao.receber') && (
        <DialogButton
          size="xs"
          dialog={(close) => <Receber processoId={processoId} pendentes={pendentes} onClose={close} />}
        >
          Receber documentos
        </DialogButton>
      )}
      {emMaos && retidos.length > 0 && (
        <DialogButton
          size="xs"
          dialog={(close) => <Devolver processoId={processoId} retidos={retidos} onClose={close} />}
        >
          Devolver documentos
        </DialogButton>
      )}
    </>
  );
  return (
    <Section title="Documentos do contribuinte" actions={botoes}>
      <DataTable
        label="Documentos do contribuinte"
        rows={ordem.documentos}
        columns={COLUNAS}
        rowKey={({ id }) => id}
        empty={<Empty title="Nenhum documento pedido ou recebido" />}
      />
    </Section>
  );
}
