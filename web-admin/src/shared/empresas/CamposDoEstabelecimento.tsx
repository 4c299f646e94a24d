import { SimpleGrid, TextInput } from '@mantine/core';
import { EnderecoFiscalFields } from '../iss';
import { camposEm, type Formulario } from '../iss/formulario';
import { PhoneInput, Section } from '../ui';
import { CnaesInput } from './CnaesInput';
import { ServicosInput } from './ServicosInput';

interface Props {
  /** It holds the `ValoresDoEstabelecimento`. */
  form: Formulario;
  enderecoObrigatorio?: boolean;
  exterior?: boolean;
}

export function CamposDoEstabelecimento({ form, enderecoObrigatorio, exterior }: Props) {
  const campo = camposEm(form);
  return (
    <>
      <Section title="Endereço e contato">
        <EnderecoFiscalFields form={form} path="endereco" required={enderecoObrigatorio} exterior={exterior} />
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <TextInput label="E-mail" type="email" maxLength={80} {...campo('email')} />
          <PhoneInput label="Telefone" {...campo('telefone')} />
        </SimpleGrid>
      </Section>
      <Section title="Atividades">
        <ServicosInput {...campo('servicos')} />
        <CnaesInput {...campo('cnaes')} />
      </Section>
    </>
  );
}
