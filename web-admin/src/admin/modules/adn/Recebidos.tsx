import { Group } from '@mantine/core';
import { IconCloudDownload } from '@tabler/icons-react';
import { request, useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { ActionButton, DataTable, Empty, notify, saveFile, Section, statusColumn, useChoice } from '@/shared/ui';
import {
  ListarDocumentosDoAdn,
  ReexaminarDocumentoDoAdn,
  SincronizarComOAdn,
  XmlDoDocumentoDoAdn,
  type DocumentoNacionalFragment,
} from './adn.generated';
import { rotulosDe, SEGUNDOS_ENTRE_LEITURAS } from './palavras';

const SITUACOES = {
  COM_ERRO: ['Com erro', 'red'],
  PENDENTE: ['A examinar', 'blue'],
  AGUARDANDO: ['Aguardando', 'yellow'],
  ESCRITURADO: ['Nos livros', 'green'],
  IGNORADO: ['Fora dos livros', 'gray'],
} as const;

function Acoes({ documento: { id, chave, situacao } }: { documento: DocumentoNacionalFragment }) {
  const reexaminar = useMutation(ReexaminarDocumentoDoAdn);
  async function baixar() {
    const { documentoDoAdn } = await request(XmlDoDocumentoDoAdn, { id });
    saveFile(`${chave ?? 'documento'}.xml`, documentoDoAdn?.xml ?? '', 'application/xml');
  }
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      {situacao === 'COM_ERRO' && (
        <ActionButton
          size="xs"
          variant="default"
          action={() =>
            reexaminar({ input: { documentoId: id } }).then(() => notify('O documento será examinado de novo.'))
          }
        >
          Reexaminar
        </ActionButton>
      )}
      <ActionButton size="xs" variant="default" action={baixar}>
        XML
      </ActionButton>
    </Group>
  );
}

export function Recebidos({ buscando }: { buscando: boolean }) {
  const sincronizar = useMutation(SincronizarComOAdn);
  const [situacao, filtro] = useChoice('recebido', 'Situação do documento', rotulosDe(SITUACOES), 'Todas');
  const lista = useList(
    ListarDocumentosDoAdn,
    { situacao },
    (dados) => dados.documentosDoAdn,
    10,
    SEGUNDOS_ENTRE_LEITURAS,
  );
  const deNovo = buscando && (
    <Confirm
      label="Buscar tudo de novo"
      title="Buscar desde o primeiro documento"
      done="A busca vai recomeçar."
      action={() => sincronizar({ input: { desdeOInicio: true } })}
    >
      Serve para quando falta uma nota. Nada entra duas vezes, mas os documentos novos esperam a releitura terminar.
    </Confirm>
  );
  return (
    <Section
      title="Recebidos"
      description="Notas e eventos emitidos fora, que dizem respeito ao município."
      actions={deNovo}
    >
      <DataTable
        label="Recebidos"
        rows={lista}
        rowKey={({ id }) => id}
        filters={filtro}
        exportAs="recebidos-do-adn"
        columns={[
          { label: 'Documento', value: ({ descricao }) => descricao, link: ({ nfse }) => nfse && `/notas/${nfse.id}` },
          { label: 'NSU', kind: 'code', value: ({ nsu }) => nsu },
          { label: 'Recebido em', kind: 'instant', value: ({ recebidoEm }) => recebidoEm },
          statusColumn<DocumentoNacionalFragment>('Situação', (documento) => SITUACOES[documento.situacao]),
          { label: 'Observação', value: ({ observacao }) => observacao },
          { label: '', render: (documento) => <Acoes documento={documento} /> },
        ]}
        empty={<Empty icon={IconCloudDownload} title="Nenhum documento recebido" />}
      />
    </Section>
  );
}
