import { SimpleGrid, TextInput } from '@mantine/core';
import { CepInput } from '../ui';
import { camposEm, type Formulario } from './formulario';
import { PaisInput } from './lugares';
import { MunicipioInput } from './MunicipioInput';

interface Props {
  form: Formulario;
  /** Where the form keeps a `ValoresDoEndereco`. */
  path: string;
  required?: boolean;
  exterior?: boolean;
}

/** The town, or the country. */
export function LugarField({ form, path, required, exterior }: Props) {
  const campo = camposEm(form, path);
  return exterior ? (
    <PaisInput label="País" required {...campo('pais')} />
  ) : (
    <MunicipioInput label="Município" required={required} {...campo('municipio')} />
  );
}

export function EnderecoFiscalFields({ form, path, required, exterior }: Props) {
  const campo = camposEm(form, path);
  return (
    <>
      <TextInput label="Logradouro" required={required} maxLength={125} {...campo('logradouro')} />
      <SimpleGrid cols={2}>
        <TextInput label="Número" maxLength={10} {...campo('numero')} />
        <TextInput label="Complemento" maxLength={60} {...campo('complemento')} />
        <TextInput label="Bairro" maxLength={60} {...campo('bairro')} />
        {exterior ? (
          <TextInput label="Código postal" maxLength={11} {...campo('cep')} />
        ) : (
          <CepInput label="CEP" required={required} {...campo('cep')} />
        )}
        {exterior && (
          <>
            <TextInput label="Cidade" maxLength={60} {...campo('cidadeNoExterior')} />
            <TextInput label="Estado ou província" maxLength={60} {...campo('regiaoNoExterior')} />
          </>
        )}
      </SimpleGrid>
      <LugarField form={form} path={path} required={required} exterior={exterior} />
    </>
  );
}
