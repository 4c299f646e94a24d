import { Alert, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useNavigate } from 'react-router';
import { PessoaInput, type Pessoa } from '@/admin/pessoas';
import { useMutation, useQuery } from '@/shared/api';
import { DateInput, FormDialog, MoneyInput, notify, optionsOf, PageLink } from '@/shared/ui';
import { ReceitasNaoTributarias, RegistrarCreditoNaoTributario } from './remessas.generated';

const MEIOS = { POSTAL: 'Carta com aviso de recebimento', PESSOAL: 'Entrega em mãos', EDITAL: 'Edital' };

export function NovoCredito({ onClose }: { onClose: () => void }) {
  const [registrar, navigate] = [useMutation(RegistrarCreditoNaoTributario), useNavigate()];
  const receitas = useQuery(ReceitasNaoTributarias, {}).data?.receitas.filter(
    ({ propria, especie }) => propria && especie === 'OUTRA',
  );
  const form = useForm({
    initialValues: {
      contribuinteId: null as Pessoa | null,
      receita: '',
      descricao: '',
      valor: '',
      vencimento: '',
      processo: '',
      fundamento: '',
      notificadoEm: '',
      meio: 'POSTAL' as keyof typeof MEIOS,
    },
  });

  async function salvar({ contribuinteId: pessoa, ...resto }: typeof form.values) {
    const { registrarCreditoNaoTributario } = await registrar({
      input: { ...resto, contribuinteId: pessoa?.id ?? '' },
    });
    notify('Crédito registrado.');
    await navigate(`/lancamentos/${registrarCreditoNaoTributario.lancamento.id}`);
  }

  return (
    <FormDialog
      title="Novo crédito não tributário"
      size="lg"
      form={form}
      submit="Registrar o crédito"
      onSubmit={salvar}
      onClose={onClose}
    >
      {receitas?.length === 0 && (
        <Alert color="yellow">
          O município ainda não tem receita para multas ou ressarcimentos. Crie uma, da espécie “Outra”, em{' '}
          <PageLink to="/tributos" inherit underline="always">
            Tributos e receitas
          </PageLink>
          .
        </Alert>
      )}
      <PessoaInput label="Devedor" required creatable data-autofocus {...form.getInputProps('contribuinteId')} />
      <NativeSelect
        label="Receita"
        required
        data={[
          { value: '', label: 'Escolha…' },
          ...(receitas ?? []).map(({ codigo, nome }) => ({ value: codigo, label: nome })),
        ]}
        {...form.getInputProps('receita')}
      />
      <TextInput
        label="Descrição"
        placeholder="Multa por obra sem licença"
        required
        maxLength={120}
        {...form.getInputProps('descricao')}
      />
      <TextInput label="Fundamento legal" required maxLength={500} {...form.getInputProps('fundamento')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput label="Processo ou auto" required maxLength={60} {...form.getInputProps('processo')} />
        <MoneyInput label="Valor" required {...form.getInputProps('valor')} />
        <DateInput label="Notificado em" required {...form.getInputProps('notificadoEm')} />
        <NativeSelect label="Notificado por" data={optionsOf(MEIOS)} {...form.getInputProps('meio')} />
        <DateInput label="Vencimento" required {...form.getInputProps('vencimento')} />
      </SimpleGrid>
    </FormDialog>
  );
}
