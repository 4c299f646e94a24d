import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconCloudUpload } from '@tabler/icons-react';
import { useList, useMutation } from '@/shared/api';
import { count } from '@/shared/format';
import {
  ActionButton,
  DataTable,
  DialogButton,
  Empty,
  FormDialog,
  notify,
  Section,
  statusColumn,
  useChoice,
} from '@/shared/ui';
import { ListarEnviosAoAdn, ReenviarAoAdn, type EnvioNacionalFragment } from './adn.generated';
import { rotulosDe, SEGUNDOS_ENTRE_LEITURAS, SITUACOES_DO_ENVIO } from './palavras';

const TIPOS = {
  NOTA: 'Nota',
  CANCELAMENTO: 'Cancelamento da nota',
  SUBSTITUICAO: 'Substituição da nota',
  PEDIDO_DE_CANCELAMENTO: 'Pedido sobre a nota',
  DEFERIMENTO: 'Pedido deferido da nota',
  INDEFERIMENTO: 'Pedido indeferido da nota',
  CANCELAMENTO_DE_OFICIO: 'Cancelamento de ofício da nota',
  CADASTRO: 'Inscrição',
};

/** The national rules that a missing or unknown NBS code breaks. */
const PEDEM_NBS = ['E0316', 'E0318'];

function useReenviar() {
  const reenviar = useMutation(ReenviarAoAdn);
  return async (input: { envioId?: string; nbs?: string }) => {
    const { reenviarAoAdn } = await reenviar({ input });
    notify(`${count(reenviarAoAdn.reenviados, 'documento voltou', 'documentos voltaram')} à fila.`);
  };
}

function InformarNbs({ envioId, onClose }: { envioId: string; onClose: () => void }) {
  const reenviar = useReenviar();
  const form = useForm({ initialValues: { nbs: '' } });
  return (
    <FormDialog
      title="Informar o código NBS"
      form={form}
      submit="Reenviar"
      onSubmit={({ nbs }) => reenviar({ envioId, nbs })}
      onClose={onClose}
    >
      <TextInput
        label="Código NBS"
        description="Os nove dígitos do serviço, que o prestador sabe dizer. Vão só para o ADN: a nota não muda."
        required
        data-autofocus
        {...form.getInputProps('nbs')}
      />
    </FormDialog>
  );
}

function Reenvio({ envio: { id, situacao, erros } }: { envio: EnvioNacionalFragment }) {
  const reenviar = useReenviar();
  if (situacao !== 'REJEITADO' && situacao !== 'SEM_RESPOSTA') return null;
  return erros.some(({ codigo }) => PEDEM_NBS.includes(codigo ?? '')) ? (
    <DialogButton size="xs" dialog={(fechar) => <InformarNbs envioId={id} onClose={fechar} />}>
      Informar NBS
    </DialogButton>
  ) : (
    <ActionButton size="xs" variant="default" action={() => reenviar({ envioId: id })}>
      Reenviar
    </ActionButton>
  );
}

export function Envios({ parados }: { parados: number }) {
  const reenviar = useReenviar();
  const [situacao, filtro] = useChoice('envio', 'Situação do envio', rotulosDe(SITUACOES_DO_ENVIO), 'Todas');
  const variaveis = { situacoes: situacao && [situacao] };
  const lista = useList(ListarEnviosAoAdn, variaveis, (dados) => dados.enviosAoAdn, 10, SEGUNDOS_ENTRE_LEITURAS);
  return (
    <Section
      title="Enviados"
      description="Um evento só segue depois que a sua nota é entregue."
      actions={
        parados > 1 && (
          <ActionButton variant="default" action={() => reenviar({})}>
            Reenviar todos
          </ActionButton>
        )
      }
    >
      <DataTable
        label="Enviados"
        rows={lista}
        rowKey={({ id }) => id}
        filters={filtro}
        exportAs="envios-ao-adn"
        columns={[
          {
            label: 'Documento',
            value: ({ tipo, nfse, empresa }) => `${TIPOS[tipo]} ${nfse?.numero ?? empresa?.inscricao ?? ''}`,
            link: ({ nfse, empresa }) => (nfse ? `/notas/${nfse.id}` : empresa && `/empresas/${empresa.id}`),
          },
          { label: 'Prestador', value: ({ nfse }) => nfse?.prestador.nome },
          { label: 'Na fila desde', kind: 'instant', value: ({ criadoEm }) => criadoEm },
          statusColumn<EnvioNacionalFragment>('Situação', (envio) => SITUACOES_DO_ENVIO[envio.situacao]),
          {
            label: 'Causa',
            value: ({ erros }) =>
              erros.map(({ codigo, descricao }) => (codigo ? `${codigo}: ${descricao}` : descricao)).join(' '),
          },
          { label: '', render: (envio) => <Reenvio envio={envio} /> },
        ]}
        empty={<Empty icon={IconCloudUpload} title="Nenhum envio" />}
      />
    </Section>
  );
}
