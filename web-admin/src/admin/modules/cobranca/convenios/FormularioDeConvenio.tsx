import { Alert, Checkbox, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation } from '@/shared/api';
import { FormDialog, notify, optionsOf } from '@/shared/ui';
import { CamposDoBoleto } from './CamposDoBoleto';
import { SalvarConvenio } from './convenios.generated';
import { emiteGuias, entradaDe, MODALIDADES, valoresDe, type Banco, type Convenio, type Valores } from './valores';

interface Props {
  convenio: Convenio | null;
  todos: readonly Convenio[];
  bancos: readonly Banco[];
  onClose: () => void;
}

const semZeros = (numero: string) => numero.trim().toUpperCase().replace(/^0+/, '');

const AO_EMITIR_BOLETOS =
  'Um boleto só pode ser entregue depois que o banco o registra, o que por remessa leva até o retorno seguinte. O pagador precisa de CPF ou CNPJ e de endereço com CEP; quem não os tem recebe uma guia de arrecadação, se houver esse convênio.';

export function FormularioDeConvenio({ convenio, todos, bancos, onClose }: Props) {
  const salvar = useMutation(SalvarConvenio);
  // Saving would change that one without a word.
  const repetido = (numero: string, { modalidade, banco }: Valores) =>
    !convenio &&
    todos.some((um) => um.modalidade === modalidade && um.banco === banco.trim() && um.numero === semZeros(numero))
      ? 'Este convênio já está cadastrado.'
      : null;
  const form = useForm<Valores>({
    initialValues: valoresDe(convenio, todos),
    validate: {
      banco: (texto) => (/^\d{3}$/.test(texto.trim()) ? null : 'São três dígitos, como 001.'),
      emissor: (texto, { modalidade }) =>
        modalidade !== 'ARRECADACAO' || /^\d{4}$/.test(texto.trim()) ? null : 'São quatro dígitos.',
      numero: (texto, valores) => (valores.modalidade === 'BOLETO' ? null : repetido(texto, valores)),
      convenio: (texto, valores) => (valores.modalidade === 'BOLETO' ? repetido(texto, valores) : null),
      conta: (texto, valores) =>
        valores.modalidade === 'BOLETO' ? repetido(valores.agencia + texto.padStart(5, '0'), valores) : null,
      diasParaBaixa: (texto, { modalidade }) =>
        modalidade !== 'BOLETO' || Number(texto) >= 1 ? null : 'Use de 1 a 99 dias.',
    },
  });

  const { modalidade, emite } = form.values;
  const [boleto, arrecadacao] = [modalidade === 'BOLETO', modalidade === 'ARRECADACAO'];
  const banco = bancos.find(({ codigo }) => codigo === form.values.banco);
  const fixo = convenio && { readOnly: true, variant: 'filled' };
  const novaChave = form.values.chavePix.trim();
  const trocaDeChave =
    emiteGuias(form.values) && emite && novaChave && novaChave !== todos.find((um) => um.emite)?.chavePix;
  return (
    <FormDialog
      title={convenio ? 'Editar convênio' : 'Novo convênio'}
      submit="Salvar convênio"
      size="lg"
      form={form}
      onSubmit={(valores) => salvar({ input: entradaDe(valores, convenio) }).then(() => notify('Convênio salvo.'))}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
        <NativeSelect
          label="Serviço"
          data={optionsOf(MODALIDADES)}
          disabled={convenio !== null}
          data-autofocus={!convenio || undefined}
          {...form.getInputProps('modalidade')}
        />
        <TextInput label="Nome" placeholder="Como a equipe o chama" maxLength={60} {...form.getInputProps('nome')} />
      </SimpleGrid>
      {boleto ? (
        <NativeSelect
          label="Banco"
          required
          disabled={convenio !== null}
          data={[
            { value: '', label: 'Escolha' },
            ...bancos.map(({ codigo, nome }) => ({ value: codigo, label: `${codigo} ${nome}` })),
          ]}
          {...form.getInputProps('banco')}
        />
      ) : (
        <SimpleGrid cols={{ base: 1, xs: arrecadacao ? 3 : 2 }} spacing="xs">
          <TextInput
            label="Código do banco"
            description="Três dígitos."
            required
            maxLength={3}
            inputMode="numeric"
            {...fixo}
            {...form.getInputProps('banco')}
          />
          <TextInput
            label="Número do convênio"
            description="Como vem no retorno."
            required
            maxLength={20}
            {...fixo}
            {...form.getInputProps('numero')}
          />
          {arrecadacao && (
            <TextInput
              label="Código na FEBRABAN"
              description="O do município."
              required
              maxLength={4}
              inputMode="numeric"
              {...form.getInputProps('emissor')}
            />
          )}
        </SimpleGrid>
      )}
      {boleto && banco && <CamposDoBoleto form={form} banco={banco} salvo={convenio !== null} />}
      {emiteGuias(form.values) && (
        <>
          <TextInput
            label="Chave Pix"
            description={
              boleto
                ? 'Só serve ao Pix dinâmico, criado pela API do banco.'
                : 'CNPJ, e-mail, telefone ou chave aleatória. Sem ela, as guias saem só com o código de barras.'
            }
            autoComplete="off"
            {...form.getInputProps('chavePix')}
          />
          <Checkbox
            label="Emitir as novas guias por este convênio"
            description={
              convenio?.emite ? 'Para trocar, marque esta opção em outro convênio.' : boleto && AO_EMITIR_BOLETOS
            }
            disabled={convenio?.emite}
            {...form.getInputProps('emite', { type: 'checkbox' })}
          />
        </>
      )}
      {trocaDeChave && (
        <Alert color="yellow" role="note" icon={<IconAlertTriangle aria-hidden />}>
          O Pix das próximas guias irá para <b>{novaChave}</b>. O Erário não confere de quem é a chave: veja no banco se
          ela é do município.
        </Alert>
      )}
    </FormDialog>
  );
}
