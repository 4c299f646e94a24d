import { Anchor, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconFiles } from '@tabler/icons-react';
import { upload, useList, useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import {
  DataTable,
  DialogButton,
  Empty,
  FileDrop,
  FormDialog,
  notify,
  statusColumn,
  useChoice,
  type Column,
  type Standing,
} from '@/shared/ui';
import {
  ListarArquivosDaCra,
  ProcessarArquivoDaCra,
  RecusarArquivoDaCra,
  type ArquivoTrocadoFragment as Arquivo,
} from './cra.generated';
import { ARQUIVOS } from './palavras';
import type { TrabalhoProps } from './Trabalho';

const SITUACOES: Record<Arquivo['situacao'], Standing> = {
  GERADO: ['Gerado', 'blue'],
  PENDENTE: ['A enviar', 'blue'],
  SEM_RESPOSTA: ['Sem resposta', 'red'],
  ACEITO: ['Aceito', 'green'],
  PARCIAL: ['Aceito em parte', 'yellow'],
  RECUSADO: ['Recusado', 'red'],
  RECEBIDO: ['Recebido', 'gray'],
};

function Recusa({
  arquivo: { id, nome, tipo, comarcasSemResposta },
  onClose,
}: {
  arquivo: Arquivo;
  onClose: () => void;
}) {
  const recusar = useMutation(RecusarArquivoDaCra);
  const form = useForm({ initialValues: { comarca: '', motivo: '' } });
  const comarcas = comarcasSemResposta.map(({ valor, rotulo }) => ({ value: valor, label: `Só ${rotulo}` }));
  return (
    <FormDialog
      title={`A CRA não ficou com ${nome}`}
      form={form}
      submit="Registrar a recusa"
      danger
      onSubmit={({ comarca, motivo }) =>
        recusar({ input: { id, motivo, comarca: comarca || null } }).then(() => notify('Recusa registrada.'))
      }
      onClose={onClose}
    >
      <Text size="sm">
        {tipo === 'REMESSA'
          ? 'Os débitos são liberados, e as CDAs podem ir em outro lote. Confira antes no site da CRA: se a remessa chegou, o devedor pode ser protestado com os débitos livres.'
          : 'Os pedidos voltam a aguardar, e vão no próximo arquivo.'}
      </Text>
      {tipo === 'REMESSA' && (
        <NativeSelect
          label="O que foi recusado"
          data={[{ value: '', label: 'A remessa inteira' }, ...comarcas]}
          {...form.getInputProps('comarca')}
        />
      )}
      <TextInput label="O que a CRA disse" required maxLength={500} data-autofocus {...form.getInputProps('motivo')} />
    </FormDialog>
  );
}

function Recusar(arquivo: Arquivo) {
  const { tipo, situacao, comarcasSemResposta } = arquivo;
  const emDuvida =
    tipo === 'REMESSA' ? comarcasSemResposta.length > 0 : ['GERADO', 'PENDENTE', 'SEM_RESPOSTA'].includes(situacao);
  if (!useCan()('protestos.gerir') || !emDuvida) return null;
  return (
    <DialogButton
      size="compact-sm"
      variant="subtle"
      color="red"
      dialog={(fechar) => <Recusa arquivo={arquivo} onClose={fechar} />}
    >
      Foi recusado
    </DialogButton>
  );
}

const COLUNAS: Column<Arquivo>[] = [
  {
    label: 'Arquivo',
    value: ({ nome }) => nome,
    render: ({ nome, arquivo }) => (
      <Anchor href={arquivo.url} fw={550} inherit>
        {nome}
      </Anchor>
    ),
  },
  { label: 'Tipo', value: ({ tipo }) => ARQUIVOS[tipo] },
  { label: 'Dia', kind: 'date', value: ({ data }) => data },
  { label: 'Títulos', kind: 'number', value: ({ titulos }) => titulos },
  { label: 'Valor', kind: 'money', value: ({ total }) => total },
  statusColumn('Situação', ({ situacao }) => SITUACOES[situacao]),
  { label: 'Observação', value: ({ mensagem }) => mensagem },
  { label: '', render: (arquivo) => <Recusar {...arquivo} /> },
];

export function Arquivos({ onTrabalho }: { onTrabalho: (trabalho: TrabalhoProps) => void }) {
  const [tipo, campo] = useChoice<Arquivo['tipo']>('tipo', 'Tipo', ARQUIVOS);
  const processar = useMutation(ProcessarArquivoDaCra);

  async function receber(file: File, onProgress: (percent: number) => void) {
    const { id: arquivoId } = await upload(file, { parameters: { finalidade: 'resposta-da-cra' }, onProgress });
    const { tarefa } = (await processar({ input: { arquivoId } })).processarArquivoDaCra;
    onTrabalho({ id: tarefa.id, titulo: file.name });
  }

  return (
    <Stack>
      {useCan()('protestos.receber') && (
        <FileDrop
          label="Enviar confirmações e retornos"
          hint="Em XML ou texto, em qualquer ordem. Um arquivo repetido nada muda."
          multiple
          onFile={receber}
        />
      )}
      <DataTable
        label="Arquivos"
        rows={useList(ListarArquivosDaCra, { filtro: { tipo } }, ({ arquivosDaCra }) => arquivosDaCra)}
        rowKey={({ id }) => id}
        columns={COLUNAS}
        filters={campo}
        exportAs="arquivos-da-cra"
        empty={
          <Empty icon={IconFiles} title={tipo ? 'Nenhum arquivo desse tipo' : 'Nenhum arquivo foi trocado com a CRA'} />
        }
      />
    </Stack>
  );
}
