import { entradaInvalida, formatarCep, lerCampo, lerTexto, lerTextoOpcional, UFS } from '../../kernel/index.js';
import { enumOf, field, INHERITED, input, optional, output } from '../../platform/index.js';

const TIPOS_DE_ENDERECO = {
  domicilio: 'Onde a pessoa mora ou tem sede.',
  correspondencia: 'Para onde vão os carnês, em vez do imóvel.',
};
const TipoDeEndereco = enumOf('TipoDeEndereco', 'Para que serve um endereço.', TIPOS_DE_ENDERECO);

@output('Um endereço no Brasil.', INHERITED)
@input('Um endereço no Brasil.', 'EnderecoInput')
export class Endereco {
  @field(() => TipoDeEndereco, 'Para que serve.')
  tipo!: keyof typeof TIPOS_DE_ENDERECO;

  @field(() => String, 'A rua, avenida ou estrada.')
  logradouro!: string;

  @optional(() => String, 'O número.')
  numero?: string | null;

  @optional(() => String, 'O apartamento, bloco ou sala.')
  complemento?: string | null;

  @optional(() => String, 'O bairro.')
  bairro?: string | null;

  @optional(() => String, 'Os oito dígitos do CEP.')
  cep?: string | null;

  @field(() => String, 'A cidade.')
  cidade!: string;

  @field(() => String, 'A sigla do estado.')
  uf!: string;
}

export function lerEndereco(endereco: Endereco): Endereco {
  const uf = endereco.uf.trim().toUpperCase();
  if (!UFS.includes(uf)) throw entradaInvalida('uf', `"${endereco.uf}" não é a sigla de um estado.`);
  return {
    tipo: endereco.tipo,
    logradouro: lerTexto('logradouro', 'Logradouro', endereco.logradouro),
    numero: lerTextoOpcional('numero', endereco.numero, 20),
    complemento: lerTextoOpcional('complemento', endereco.complemento),
    bairro: lerTextoOpcional('bairro', endereco.bairro),
    cep: lerCampo({ nome: 'cep', rotulo: 'CEP', tipo: 'cep' }, endereco.cep),
    cidade: lerTexto('cidade', 'Cidade', endereco.cidade),
    uf,
  };
}

const juntar = (partes: (string | null | undefined)[], separador: string) => partes.filter(Boolean).join(separador);

export function ruaENumero({
  logradouro,
  numero,
  complemento,
}: Pick<Endereco, 'logradouro' | 'numero' | 'complemento'>): string {
  return juntar([logradouro, numero ?? 's/n', complemento], ', ');
}

/** The lines of an envelope. */
export function linhasDoEndereco(endereco: Omit<Endereco, 'tipo'>, rua = ruaENumero(endereco)): string[] {
  const { bairro, cep, cidade, uf } = endereco;
  const ultima = juntar([cep && formatarCep(cep), `${cidade} - ${uf}`], '  ');
  return [rua, ...(bairro ? [bairro] : []), ultima];
}

const ROTULOS = { domicilio: 'Domicílio', correspondencia: 'Correspondência' };

export const descreverEndereco = (endereco: Endereco): string =>
  `${ROTULOS[endereco.tipo]}: ${linhasDoEndereco(endereco).join(', ').replace('  ', ', ')}`;
