import { MultiSelect, NativeSelect, SimpleGrid } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPlus } from '@tabler/icons-react';
import { useNavigate } from 'react-router';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useMutation, useQuery } from '@/shared/api';
import { useCan, useSession } from '@/shared/session';
import { Dialog, DialogButton, Form, Loaded, notify } from '@/shared/ui';
import { OpcoesDaFiscalizacao, type OpcoesDaFiscalizacaoQuery } from '../fiscalizacao.generated';
import { EmitirOrdemDeServico, InscricoesAFiscalizar } from './ordens.generated';
import { CamposDosTermos, opcoesDeAuditores, termosIniciais, termosParaEnviar } from './termos';

const SEM_INSCRICAO = 'nenhuma';

function Formulario(props: { opcoes: OpcoesDaFiscalizacaoQuery; empresaId?: string; onClose: () => void }) {
  const { opcoes, onClose } = props;
  const [emitir, navigate, eu] = [useMutation(EmitirOrdemDeServico), useNavigate(), useSession().data?.id];
  const form = useForm({
    initialValues: {
      ...termosIniciais(opcoes),
      pessoa: null as Pessoa | null,
      empresaId: props.empresaId ?? '',
      responsavelId: opcoes.servidores.find(({ id }) => id === eu)?.id ?? '',
      equipe: [] as string[],
    },
    onValuesChange: ({ pessoa }, antes): void => {
      if (pessoa?.id !== antes.pessoa?.id) form.setFieldValue('empresaId', '');
    },
  });
  const { pessoa, responsavelId } = form.values;
  const doContribuinte = useQuery(InscricoesAFiscalizar, { id: pessoa?.id ?? '' }, { enabled: pessoa !== null });
  const inscricoes = doContribuinte.data?.contribuinte?.empresas.nodes ?? [];
  const empresaId = form.values.empresaId || inscricoes[0]?.id;
  const auditores = opcoesDeAuditores(opcoes);

  async function enviar(valores: typeof form.values) {
    const input = {
      ...termosParaEnviar(valores),
      contribuinteId: pessoa?.id,
      empresaId: empresaId === SEM_INSCRICAO ? null : empresaId,
      responsavelId: responsavelId || null,
      equipe: valores.equipe,
    };
    const { ordem } = (await emitir({ input })).abrirOrdemServico;
    notify(`Ordem de serviço nº ${ordem.numero} emitida, para ${ordem.responsavel.nome}.`);
    await navigate(`/processos/${ordem.processo.id}`);
  }

  return (
    <Form form={form} submit="Emitir a ordem" disabled={doContribuinte.isLoading} onSubmit={enviar} onCancel={onClose}>
      {!props.empresaId && <PessoaInput label="Contribuinte" required autoFocus {...form.getInputProps('pessoa')} />}
      {inscricoes.length > 0 && (
        <NativeSelect
          label="Inscrição municipal"
          data={[
            ...inscricoes.map(({ id, inscricao, nomeFantasia }) => ({
              value: id,
              label: `${inscricao} ${nomeFantasia ?? ''}`,
            })),
            { value: SEM_INSCRICAO, label: 'Nenhuma: o ISS não será fiscalizado' },
          ]}
          {...form.getInputProps('empresaId')}
          value={empresaId}
        />
      )}
      <CamposDosTermos form={form} opcoes={opcoes} />
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <NativeSelect
          label="Auditor responsável"
          data={[{ value: '', label: 'Quem tiver menos processos' }, ...auditores]}
          {...form.getInputProps('responsavelId')}
        />
        <MultiSelect
          label="Outros auditores"
          data={auditores.filter(({ value }) => value !== responsavelId)}
          {...form.getInputProps('equipe')}
        />
      </SimpleGrid>
    </Form>
  );
}

function Dialogo(props: { empresaId?: string; onClose: () => void }) {
  return (
    <Dialog title="Nova ordem de serviço" size="lg" onClose={props.onClose}>
      <Loaded query={useQuery(OpcoesDaFiscalizacao, {})}>
        {(opcoes) => <Formulario opcoes={opcoes} {...props} />}
      </Loaded>
    </Dialog>
  );
}

export function NovaOrdem({ empresaId }: { empresaId?: string }) {
  if (!useCan()('fiscalizacao.programar')) return null;
  return (
    <DialogButton
      variant="filled"
      icon={IconPlus}
      dialog={(close) => <Dialogo empresaId={empresaId} onClose={close} />}
    >
      Nova ordem de serviço
    </DialogButton>
  );
}
