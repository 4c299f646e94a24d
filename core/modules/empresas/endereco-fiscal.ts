import { municipiosDoIbge, type EnderecoFiscal as Dados } from '../../legislacao/index.js';
import { INHERITED, input, optional, output } from '../../platform/index.js';
import type { Endereco } from '../contribuintes/index.js';

@output('Um endereço como as notas o trazem: no Brasil, com o município do IBGE; fora, com o país.', INHERITED)
@input(
  'Um endereço como as notas o trazem: no Brasil, com o município do IBGE; fora, com o país.',
  'EnderecoFiscalInput',
)
export class EnderecoFiscal implements Dados {
  @optional(() => String, 'A rua, avenida ou estrada.')
  logradouro?: string | null;

  @optional(() => String, 'O número.')
  numero?: string | null;

  @optional(() => String, 'A sala, o andar ou o bloco.')
  complemento?: string | null;

  @optional(() => String, 'O bairro.')
  bairro?: string | null;

  @optional(() => String, 'Os oito dígitos do CEP, ou o código postal no exterior.')
  cep?: string | null;

  @optional(() => String, 'Os sete dígitos do município no IBGE.')
  municipio?: string | null;

  @optional(() => String, 'No exterior, as duas letras do país na ISO 3166.')
  pais?: string | null;

  @optional(() => String, 'No exterior, a cidade.')
  cidadeNoExterior?: string | null;

  @optional(() => String, 'No exterior, o estado ou a província.')
  regiaoNoExterior?: string | null;
}

/** As an envelope takes it, if it is in Brazil and has a street. */
export function comoEndereco(endereco: Dados | null | undefined): Omit<Endereco, 'tipo'> | undefined {
  const municipio = municipiosDoIbge().get(endereco?.municipio ?? '');
  if (!endereco?.logradouro || !municipio) return undefined;
  const { logradouro, numero, complemento, bairro, cep } = endereco;
  return { logradouro, numero, complemento, bairro, cep, cidade: municipio.nome, uf: municipio.uf };
}
