import { Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useState } from 'react';
import { CpfCnpjInput, PhoneInput } from '../ui';
import { EnderecoFiscalFields, LugarField } from './EnderecoFiscalFields';
import { camposEm, temErroEm, useRevelado, type Formulario } from './formulario';
import { valoresDaParte, type ValoresDaParte } from './valores';

const ALEM_DO_LUGAR = ['endereco.logradouro', 'endereco.cep', 'email', 'telefone', 'inscricaoMunicipal'];

interface Props {
  form: Formulario;
  /** Where the form keeps a `ValoresDaParte`. */
  path: string;
  /** For the labels: "CPF ou CNPJ do cliente". */
  quem: string;
  required?: boolean;
  /** Asks for the number alone, until the server wants more. */
  soODocumento?: boolean;
  /** Asks for the name and the town or country, and for no more unless the form came with it. */
  soOLugar?: boolean;
  /** It may be a foreigner. */
  aceitaEstrangeiro?: boolean;
}

/** The props of the number's field. Another number is another person, who must not inherit a name or an e-mail. */
function useDocumento(form: Formulario, path: string) {
  const parte = camposEm(form)(path) as { value: ValoresDaParte; onChange: (parte: ValoresDaParte) => void };
  const props = camposEm(form, path)('cpfCnpj');
  const atual = parte.value.cpfCnpj;
  const [ultimo, setUltimo] = useState(atual);
  if (atual && atual !== ultimo) setUltimo(atual);
  function onChange(cpfCnpj: string) {
    if (cpfCnpj && ultimo && cpfCnpj !== ultimo) parte.onChange(valoresDaParte({ cpfCnpj }));
    (props.onChange as (valor: string) => void)(cpfCnpj);
  }
  return { ...props, onChange };
}

/** A note's provider, customer or intermediary. */
export function ParteFields({ form, path, quem, required, soODocumento, soOLugar, aceitaEstrangeiro = true }: Props) {
  const campo = camposEm(form, path);
  const doDocumento = useDocumento(form, path);
  const estrangeiro = Boolean(campo('estrangeiro').value);
  const [faltaAlgo] = useRevelado(
    Boolean(campo('nome').value) || temErroEm(form, `${path}.nome`, `${path}.endereco`, `${path}.email`),
  );
  const [temMais] = useRevelado(ALEM_DO_LUGAR.some((nome) => campo(nome).value));
  const endereco = { form, path: `${path}.endereco`, exterior: estrangeiro };
  const curto = soOLugar && !temMais;
  const documento = estrangeiro ? (
    <TextInput label={`Número fiscal do ${quem}, no seu país`} maxLength={40} {...campo('nif')} />
  ) : (
    <CpfCnpjInput label={`CPF ou CNPJ do ${quem}`} required={required} {...doDocumento} />
  );
  return (
    <>
      {documento}
      {aceitaEstrangeiro && (!soODocumento || estrangeiro) && (
        <Checkbox label={`O ${quem} é de outro país`} {...campo('estrangeiro', { type: 'checkbox' })} />
      )}
      {(!soODocumento || faltaAlgo || estrangeiro) && (
        <>
          <TextInput
            label="Nome ou razão social"
            required={estrangeiro || soOLugar}
            maxLength={150}
            {...campo('nome')}
          />
          {curto ? <LugarField {...endereco} required /> : <EnderecoFiscalFields {...endereco} />}
          {!curto && <TextInput label="E-mail" type="email" maxLength={80} {...campo('email')} />}
        </>
      )}
      {!soODocumento && !curto && (
        <SimpleGrid cols={2}>
          {estrangeiro ? (
            <TextInput label="Telefone" type="tel" maxLength={20} {...campo('telefone')} />
          ) : (
            <>
              <PhoneInput label="Telefone" {...campo('telefone')} />
              <TextInput label="Inscrição municipal" maxLength={15} {...campo('inscricaoMunicipal')} />
            </>
          )}
        </SimpleGrid>
      )}
    </>
  );
}
