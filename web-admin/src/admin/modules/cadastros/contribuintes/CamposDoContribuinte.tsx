import { Fieldset, Grid, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { UFS } from '@core/kernel';
import { town } from '@/shared/town';
import { AddButton, CepInput, CpfCnpjInput, optionsOf, PhoneInput, Section } from '@/shared/ui';
import { RemoveButton } from '../partes';
import { linhaDe, type Endereco, type Formulario } from './valores';

const MAXIMO_POR_LISTA = 10;
const TIPOS = { DOMICILIO: 'Domicílio', CORRESPONDENCIA: 'Correspondência' };

function CamposDoEndereco({ form, index }: { form: Formulario; index: number }) {
  const props = (nome: keyof Endereco) => ({ maxLength: 200, ...form.getInputProps(`enderecos.${index}.${nome}`) });
  return (
    <Fieldset legend={`Endereço ${index + 1}`}>
      <Grid gap="sm">
        <Grid.Col span={{ sm: 3 }}>
          <NativeSelect label="Tipo" data={optionsOf(TIPOS)} {...form.getInputProps(`enderecos.${index}.tipo`)} />
        </Grid.Col>
        <Grid.Col span={{ sm: 7 }}>
          <TextInput label="Logradouro" required {...props('logradouro')} />
        </Grid.Col>
        <Grid.Col span={{ sm: 2 }}>
          <TextInput label="Número" {...props('numero')} maxLength={20} />
        </Grid.Col>
        <Grid.Col span={{ sm: 3 }}>
          <TextInput label="Complemento" {...props('complemento')} />
        </Grid.Col>
        <Grid.Col span={{ sm: 7 }}>
          <TextInput label="Bairro" {...props('bairro')} />
        </Grid.Col>
        <Grid.Col span={{ sm: 2 }}>
          <CepInput label="CEP" {...props('cep')} />
        </Grid.Col>
        <Grid.Col span={{ sm: 10 }}>
          <Group gap="sm" align="flex-start" wrap="nowrap">
            <TextInput label="Cidade" required flex={1} {...props('cidade')} />
            <NativeSelect label="UF" w={80} data={UFS} {...form.getInputProps(`enderecos.${index}.uf`)} />
          </Group>
        </Grid.Col>
        <Grid.Col span={{ sm: 2 }} ta="right">
          <RemoveButton
            label={`Remover o endereço ${index + 1}`}
            onClick={() => form.removeListItem('enderecos', index)}
          />
        </Grid.Col>
      </Grid>
    </Fieldset>
  );
}

function Enderecos({ form }: { form: Formulario }) {
  const { enderecos } = form.values;
  const vazio = { logradouro: '', numero: '', complemento: '', bairro: '', cep: '', cidade: town.nome, uf: town.uf };
  const add = () =>
    form.insertListItem('enderecos', linhaDe({ tipo: enderecos.length ? 'CORRESPONDENCIA' : 'DOMICILIO', ...vazio }));
  return (
    <Section
      title="Endereços"
      description="Os carnês vão para o primeiro endereço de correspondência. Sem ele, vão para o imóvel ou, se é terreno vago, para o domicílio."
      actions={enderecos.length < MAXIMO_POR_LISTA && <AddButton onClick={add}>Incluir endereço</AddButton>}
    >
      {enderecos.map(({ chave }, index) => (
        <CamposDoEndereco key={chave} form={form} index={index} />
      ))}
    </Section>
  );
}

function Contatos({ form }: { form: Formulario }) {
  const { contatos } = form.values;
  const add = (tipo: 'EMAIL' | 'TELEFONE') => () => form.insertListItem('contatos', linhaDe({ tipo, valor: '' }));
  return (
    <Section
      title="Contatos"
      actions={
        contatos.length < MAXIMO_POR_LISTA && (
          <>
            <AddButton onClick={add('TELEFONE')}>Incluir telefone</AddButton>
            <AddButton onClick={add('EMAIL')}>Incluir e-mail</AddButton>
          </>
        )
      }
    >
      {contatos.length === 0 && (
        <Text size="sm" c="dimmed">
          Com um e-mail, as guias podem ser enviadas sem que a pessoa venha ao balcão.
        </Text>
      )}
      {contatos.map(({ chave, tipo, valor }, index) => {
        const props = { required: true, flex: 1, autoFocus: !valor, ...form.getInputProps(`contatos.${index}.valor`) };
        return (
          <Group key={chave} gap="xs" align="flex-start" wrap="nowrap" maw={460}>
            {tipo === 'EMAIL' ? (
              <TextInput label="E-mail" type="email" {...props} />
            ) : (
              <PhoneInput label="Telefone" {...props} />
            )}
            <RemoveButton
              label={`Remover o contato ${index + 1}`}
              onClick={() => form.removeListItem('contatos', index)}
            />
          </Group>
        );
      })}
    </Section>
  );
}

interface CamposProps {
  form: Formulario;
  /** An imported record may stay without a document. */
  semDocumento?: boolean;
  /** Shown under the name. */
  children?: ReactNode;
}

export function CamposDoContribuinte({ form, semDocumento, children }: CamposProps) {
  return (
    <>
      <Section title="Identificação">
        <Group gap="sm" align="flex-start">
          <CpfCnpjInput
            label="CPF ou CNPJ"
            required={!semDocumento}
            flex="0 1 14rem"
            {...form.getInputProps('cpfCnpj')}
          />
          <TextInput
            label="Nome ou razão social"
            required
            flex="1 1 18rem"
            maxLength={200}
            {...form.getInputProps('nome')}
          />
        </Group>
        {children}
      </Section>
      <Enderecos form={form} />
      <Contatos form={form} />
    </>
  );
}
