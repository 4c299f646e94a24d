import { Alert, Checkbox, NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { CpfInput, FormDialog, MonthInput, notify, optionsOf } from '@/shared/ui';
import { SalvarLigacaoComOAdn, type LigacaoNacionalFragment } from './adn.generated';
import { AMBIENTES } from './palavras';

interface Props {
  ligacao?: LigacaoNacionalFragment | null;
  onClose: () => void;
}

export function FormularioDaLigacao({ ligacao, onClose }: Props) {
  const salvar = useMutation(SalvarLigacaoComOAdn);
  const form = useForm({
    initialValues: {
      ativa: ligacao?.ativa ?? true,
      ambiente: ligacao?.ambiente ?? 'HOMOLOGACAO',
      enderecoDaRecepcao: ligacao?.enderecoDaRecepcao ?? '',
      enderecoDaDistribuicao: ligacao?.enderecoDaDistribuicao ?? '',
      enderecoDoCnc: ligacao?.enderecoDoCnc ?? '',
      autoridade: ligacao?.autoridade ?? '',
      cpfDoAgente: ligacao?.cpfDoAgente ?? '',
      compartilharDesde: ligacao?.compartilharDesde ?? '',
      escriturarDesde: ligacao?.escriturarDesde ?? '',
    },
  });
  return (
    <FormDialog
      title="Ligação com o repositório nacional"
      size="lg"
      form={form}
      submit="Salvar"
      onSubmit={(input) => salvar({ input }).then(() => notify('Ligação salva.'))}
      onClose={onClose}
    >
      <NativeSelect label="Ambiente" data={optionsOf(AMBIENTES)} data-autofocus {...form.getInputProps('ambiente')} />
      {ligacao && ligacao.ambiente !== form.values.ambiente && (
        <Alert color="yellow">
          Ao mudar de ambiente, tudo é enviado e buscado de novo. Troque também os endereços.
        </Alert>
      )}
      <TextInput
        label="Endereço da recepção"
        description="Para onde vão as notas. Um serviço sem endereço fica desligado."
        {...form.getInputProps('enderecoDaRecepcao')}
      />
      <TextInput
        label="Endereço da distribuição"
        description="De onde vêm as notas emitidas fora."
        {...form.getInputProps('enderecoDaDistribuicao')}
      />
      <TextInput
        label="Endereço do CNC"
        description="Para onde vai o cadastro econômico."
        {...form.getInputProps('enderecoDoCnc')}
      />
      <SimpleGrid cols={{ sm: 2 }}>
        <MonthInput
          label="Enviar desde"
          description="A competência em que começou o convênio."
          required
          {...form.getInputProps('compartilharDesde')}
        />
        <MonthInput
          label="Escriturar desde"
          description="A primeira que outro sistema não cobrou."
          required
          {...form.getInputProps('escriturarDesde')}
        />
      </SimpleGrid>
      <CpfInput
        label="CPF do agente tributário"
        description="Vai nos cancelamentos de ofício e nas decisões de pedidos."
        required={form.values.enderecoDaRecepcao !== ''}
        {...form.getInputProps('cpfDoAgente')}
      />
      <Textarea
        label="Autoridade do ADN"
        description="Em PEM. Só se o servidor não reconhecer quem emitiu o certificado do ADN."
        rows={2}
        {...form.getInputProps('autoridade')}
      />
      <Checkbox label="Ligação ativa" {...form.getInputProps('ativa', { type: 'checkbox' })} />
    </FormDialog>
  );
}
