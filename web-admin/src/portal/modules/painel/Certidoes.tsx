import { Alert, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconFileCertificate } from '@tabler/icons-react';
import { useState } from 'react';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useList, useMutation, useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { DataTable, Dialog, DialogButton, Empty, Form, Section } from '@/shared/ui';
import {
  CertidaoPeloPainel,
  CertidoesDoCliente,
  ImoveisDoCliente,
  type CertidaoPeloPainelMutation,
} from './cliente.generated';
import { COLUNA_DO_IMOVEL } from './coluna-do-imovel';
import type { Cliente } from './PaginaDoCliente';

const TIPOS = {
  NEGATIVA: { nome: 'Negativa', cor: 'green', texto: 'Não há nenhum débito.' },
  POSITIVA_COM_EFEITO_DE_NEGATIVA: {
    nome: 'Positiva com efeito de negativa',
    cor: 'green',
    texto: 'Há débitos, mas nenhum em atraso e exigível. Ela vale como uma negativa.',
  },
  POSITIVA: { nome: 'Positiva', cor: 'yellow', texto: 'Há débitos em atraso. Depois de pagá-los, emita outra.' },
};

function NovaCertidao({ cliente: { id, nome }, onClose }: { cliente: Cliente; onClose: () => void }) {
  const emitir = useMutation(CertidaoPeloPainel);
  const imoveis = useQuery(ImoveisDoCliente, { id, first: 200 }).data?.contribuinte?.imoveis.nodes ?? [];
  const form = useForm({ initialValues: { imovelId: '', finalidade: '' } });
  const [emitida, setEmitida] = useState<CertidaoPeloPainelMutation['emitirCertidao']['certidao']>();

  async function enviar({ imovelId, finalidade }: typeof form.values) {
    const input = { finalidade, ...(imovelId ? { imovelId } : { contribuinteId: id }) };
    setEmitida((await emitir({ input })).emitirCertidao.certidao);
  }

  return (
    <Dialog title={emitida ? `Certidão nº ${emitida.numero}` : 'Emitir certidão'} onClose={onClose}>
      {emitida ? (
        <Stack>
          <Alert color={TIPOS[emitida.tipo].cor} title={TIPOS[emitida.tipo].nome}>
            {TIPOS[emitida.tipo].texto} Válida até {date(emitida.validaAte)}.
          </Alert>
          <AbrirPdf href={emitida.pdf} variant="filled">
            Abrir a certidão
          </AbrirPdf>
        </Stack>
      ) : (
        <Form form={form} submit="Emitir" onSubmit={enviar} onCancel={onClose}>
          <NativeSelect
            label="Certidão de"
            data-autofocus
            data={[
              { value: '', label: nome },
              ...imoveis.map((um) => ({ value: um.id, label: `Imóvel: ${um.endereco} (${um.inscricao})` })),
            ]}
            {...form.getInputProps('imovelId')}
          />
          <TextInput
            label="Finalidade (opcional)"
            description="Sai impressa na certidão."
            maxLength={120}
            {...form.getInputProps('finalidade')}
          />
        </Form>
      )}
    </Dialog>
  );
}

export function Certidoes(cliente: Cliente) {
  return (
    <Section>
      <DialogButton
        variant="filled"
        w={{ base: '100%', xs: 'fit-content' }}
        dialog={(close) => <NovaCertidao cliente={cliente} onClose={close} />}
      >
        Emitir certidão
      </DialogButton>
      <DataTable
        label="Certidões"
        rows={useList(CertidoesDoCliente, { id: cliente.id }, ({ contribuinte }) => contribuinte?.certidoes, 10)}
        columns={[
          { label: 'Certidão', value: ({ tipo, numero }) => `${TIPOS[tipo].nome}, nº\u00a0${numero}` },
          COLUNA_DO_IMOVEL,
          { label: 'Válida até', kind: 'date', value: ({ validaAte }) => validaAte },
          {
            label: '',
            render: ({ pdf }) => (
              <AbrirPdf href={pdf} size="sm">
                Abrir
              </AbrirPdf>
            ),
          },
        ]}
        empty={<Empty icon={IconFileCertificate} title="Nenhuma certidão emitida" />}
      />
    </Section>
  );
}
