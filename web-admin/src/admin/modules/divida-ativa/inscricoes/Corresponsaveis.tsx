import { Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconPlus } from '@tabler/icons-react';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useMutation } from '@/shared/api';
import { useCan } from '@/shared/session';
import { ActionButton, DataTable, DialogButton, FormDialog, notify, Section } from '@/shared/ui';
import { COLUNAS_DO_DEVEDOR } from '../colunas';
import { IncluirCorresponsavel, RetirarCorresponsavel, type InscricaoCompletaFragment } from './inscricoes.generated';

function Incluir({ inscricaoId, onClose }: { inscricaoId: string; onClose: () => void }) {
  const incluir = useMutation(IncluirCorresponsavel);
  const form = useForm({ initialValues: { contribuinteId: null as Pessoa | null, fundamento: '', processo: '' } });

  async function salvar({ contribuinteId: pessoa, ...resto }: typeof form.values) {
    await incluir({ input: { inscricaoId, contribuinteId: pessoa?.id ?? '', ...resto } });
    notify('Corresponsável incluído.');
  }

  return (
    <FormDialog title="Incluir corresponsável" form={form} submit="Incluir" onSubmit={salvar} onClose={onClose}>
      <Text size="sm">
        Inclua um sócio ou outra pessoa só se a sua responsabilidade foi apurada em processo. O nome constará da CDA.
      </Text>
      <PessoaInput label="Pessoa" required creatable data-autofocus {...form.getInputProps('contribuinteId')} />
      <TextInput label="Fundamento legal" required maxLength={200} {...form.getInputProps('fundamento')} />
      <TextInput label="Processo" required maxLength={60} {...form.getInputProps('processo')} />
    </FormDialog>
  );
}

export function Corresponsaveis({ inscricao }: { inscricao: InscricaoCompletaFragment }) {
  const { id, devedores, corresponsaveis, cda, situacao } = inscricao;
  const retirar = useMutation(RetirarCorresponsavel);
  const altera = useCan()('divida_ativa.inscrever') && !cda && situacao === 'EM_ABERTO';
  return (
    <Section
      title="Devedores"
      description="Como o termo os nomeia."
      actions={
        altera && (
          <DialogButton size="xs" icon={IconPlus} dialog={(fechar) => <Incluir inscricaoId={id} onClose={fechar} />}>
            Incluir corresponsável
          </DialogButton>
        )
      }
    >
      <DataTable label="Devedores do termo" rows={devedores} columns={COLUNAS_DO_DEVEDOR} empty={null} />
      {corresponsaveis.length > 0 && (
        <DataTable
          label="Corresponsáveis incluídos"
          rows={corresponsaveis}
          empty={null}
          columns={[
            {
              label: 'Incluído para a CDA',
              value: ({ contribuinte }) => contribuinte.nome,
              link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
            },
            { label: 'Fundamento legal', value: ({ fundamento }) => fundamento },
            { label: 'Processo', value: ({ processo }) => processo },
            {
              label: '',
              render: ({ id: corresponsavelId }) =>
                altera && (
                  <ActionButton
                    size="compact-sm"
                    variant="subtle"
                    action={() => retirar({ input: { corresponsavelId } })}
                  >
                    Retirar
                  </ActionButton>
                ),
            },
          ]}
        />
      )}
    </Section>
  );
}
