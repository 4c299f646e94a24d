import { Alert, Checkbox, Fieldset, NativeSelect, PasswordInput, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { town } from '@/shared/town';
import { CepInput, CpfCnpjInput, DateInput, FormDialog, notify, optionsOf } from '@/shared/ui';
import { SalvarLigacaoComACra, type LigacaoDoProtestoFragment as Ligacao } from './cra.generated';
import { CANAIS } from './palavras';

const DECLARACOES = { '': 'Em branco', G: 'G: a prefeitura guarda os documentos', A: 'A: o papel segue depois' };

const valoresDe = (ligacao: Ligacao | null) => ({
  canal: ligacao?.canal ?? 'XML',
  apresentante: ligacao?.apresentante ?? '',
  codigoDoCredor: ligacao?.codigoDoCredor ?? '',
  declaracao: ligacao?.declaracao ?? ('' as const),
  nome: ligacao?.nome ?? `Município de ${town.nome}`,
  cnpj: ligacao?.cnpj ?? '',
  logradouro: ligacao?.logradouro ?? '',
  numero: ligacao?.numero ?? '',
  cep: ligacao?.cep ?? '',
  convenioId: ligacao?.convenioId ?? '',
  corresponsaveis: ligacao?.corresponsaveis ?? true,
  outrosEstados: ligacao?.outrosEstados ?? false,
  anuenciaNoParcelamento: ligacao?.anuenciaNoParcelamento ?? false,
  endereco: ligacao?.endereco ?? '',
  namespace: ligacao?.namespace ?? '',
  prefixoDaAcao: ligacao?.prefixoDaAcao ?? '',
  parametrosComSublinhado: ligacao?.parametrosComSublinhado ?? false,
  usuario: ligacao?.usuario ?? '',
  senha: '',
  consultarDesde: '',
});

function WebService({ form, temSenha }: { form: UseFormReturnType<ReturnType<typeof valoresDe>>; temSenha: boolean }) {
  return (
    <Fieldset legend="Web service">
      <Stack>
        <Alert color="yellow">
          Esta ligação segue o manual do CRA21, e nunca foi usada com uma CRA de verdade. Experimente-a antes no
          ambiente de homologação, com um município de teste.
        </Alert>
        <TextInput label="Endereço" required {...form.getInputProps('endereco')} />
        <SimpleGrid cols={{ sm: 2 }}>
          <TextInput label="Usuário" required autoComplete="off" {...form.getInputProps('usuario')} />
          <PasswordInput
            label="Senha"
            placeholder={temSenha ? 'A que está guardada' : undefined}
            required={!temSenha}
            autoComplete="new-password"
            {...form.getInputProps('senha')}
          />
          <TextInput
            label="Namespace"
            description="O das operações, no WSDL."
            required
            {...form.getInputProps('namespace')}
          />
          <TextInput
            label="Prefixo do soapAction"
            description="O que vem antes de “Remessa”, no WSDL."
            {...form.getInputProps('prefixoDaAcao')}
          />
        </SimpleGrid>
        <Checkbox
          label="O WSDL chama os parâmetros de user_arq e user_dados"
          {...form.getInputProps('parametrosComSublinhado', { type: 'checkbox' })}
        />
        <DateInput
          label="Buscar as respostas desde"
          description="Só para voltar a dias passados."
          {...form.getInputProps('consultarDesde')}
        />
      </Stack>
    </Fieldset>
  );
}

interface Props {
  ligacao: Ligacao | null;
  convenios: readonly { id: string; nome: string }[];
  onClose: () => void;
}

export function FormularioDaLigacao({ ligacao, convenios, onClose }: Props) {
  const salvar = useMutation(SalvarLigacaoComACra);
  const form = useForm({ initialValues: valoresDe(ligacao) });
  const caixa = (campo: string) => form.getInputProps(campo, { type: 'checkbox' });
  const contas = [
    { value: '', label: 'Caixa e contas da prefeitura' },
    ...convenios.map(({ id, nome }) => ({ value: id, label: nome })),
  ];

  async function gravar({ declaracao, convenioId, consultarDesde, ...valores }: typeof form.values) {
    const opcionais = {
      declaracao: declaracao || null,
      convenioId: convenioId || null,
      consultarDesde: consultarDesde || null,
    };
    await salvar({ input: { ...valores, ...opcionais } });
    notify('Configuração salva.');
  }

  return (
    <FormDialog title="Ligação com a CRA" size="xl" form={form} submit="Salvar" onSubmit={gravar} onClose={onClose}>
      <SimpleGrid cols={{ sm: 2 }}>
        <TextInput
          label="Código de apresentante"
          required
          maxLength={10}
          data-autofocus
          {...form.getInputProps('apresentante')}
        />
        <TextInput
          label="Código de cedente"
          placeholder="Só se a CRA deu um"
          maxLength={15}
          {...form.getInputProps('codigoDoCredor')}
        />
        <TextInput label="Nome do credor" required maxLength={45} {...form.getInputProps('nome')} />
        <CpfCnpjInput label="CNPJ" required {...form.getInputProps('cnpj')} />
        <TextInput label="Logradouro da sede" required {...form.getInputProps('logradouro')} />
        <SimpleGrid cols={2}>
          <TextInput label="Número" maxLength={20} {...form.getInputProps('numero')} />
          <CepInput label="CEP" required {...form.getInputProps('cep')} />
        </SimpleGrid>
        <NativeSelect
          label="Declaração (campo 36)"
          data={optionsOf(DECLARACOES)}
          {...form.getInputProps('declaracao')}
        />
        <NativeSelect label="Conta que recebe os repasses" data={contas} {...form.getInputProps('convenioId')} />
      </SimpleGrid>
      <Checkbox label="Protestar também os corresponsáveis da CDA" {...caixa('corresponsaveis')} />
      <Checkbox label="A CRA aceita devedores de outros estados" {...caixa('outrosEstados')} />
      <Checkbox
        label="Dar a anuência já no parcelamento"
        description="Vale também para os que estão em vigor, e não se desfaz se o parcelamento for rescindido."
        {...caixa('anuenciaNoParcelamento')}
      />
      <NativeSelect label="Como os arquivos vão e vêm" data={optionsOf(CANAIS)} {...form.getInputProps('canal')} />
      {form.values.canal === 'WEBSERVICE' && (
        <WebService form={form} temSenha={ligacao?.endereco === form.values.endereco} />
      )}
    </FormDialog>
  );
}
