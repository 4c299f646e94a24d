import { formatarCpfCnpj, lerCpfCnpj } from '../../kernel/index.js';
import { linhasDoEndereco, SEM_NOME, type Contribuinte, type Endereco } from '../contribuintes/index.js';
import type { Origem } from '../debitos/index.js';

export interface Devedor {
  readonly contribuinteId: string;
  readonly nome: string;
  readonly cpfCnpj: string;
  readonly endereco: Omit<Endereco, 'tipo'>;
  /** On what ground they answer, for people. */
  readonly qualidade: string;
}

/** Someone who answers for a debt, as the register knows them: perhaps too little for a termo. */
export interface Obrigado extends Omit<Devedor, 'cpfCnpj' | 'endereco'> {
  readonly cpfCnpj: string | null;
  readonly endereco: Devedor['endereco'] | undefined;
}

/** A person's own address or, with none, that of the property or establishment that the debt comes from. */
function enderecoDe({ id, enderecos }: Contribuinte, origem?: Origem): Obrigado['endereco'] {
  const daOrigem = origem?.lugar ?? (origem?.titular?.id === id ? origem.entrega : undefined);
  const endereco = enderecos.find(({ tipo }) => tipo === 'domicilio') ?? enderecos[0] ?? daOrigem;
  if (!endereco) return undefined;
  const { logradouro, numero, complemento, bairro, cep, cidade, uf } = endereco;
  return { logradouro, numero, complemento, bairro, cep, cidade, uf };
}

export const obrigadoDe = (pessoa: Contribuinte, qualidade: string, origem?: Origem): Obrigado => ({
  contribuinteId: pessoa.id,
  nome: pessoa.nome,
  cpfCnpj: pessoa.cpfCnpj,
  endereco: enderecoDe(pessoa, origem),
  qualidade,
});

/** What keeps a paper from naming this person (Lei 6.830/80, art. 2º, § 5º, I). */
export function faltasDe({ nome, cpfCnpj, endereco }: Obrigado): string[] {
  const semNome = nome === SEM_NOME;
  const quem = semNome && cpfCnpj ? formatarCpfCnpj(cpfCnpj) : nome;
  return [
    ...(semNome ? [`O cadastro de ${quem} não tem o nome.`] : []),
    ...(cpfCnpj && lerCpfCnpj(cpfCnpj) ? [] : [`O cadastro de ${quem} não tem CPF ou CNPJ válido.`]),
    ...(endereco ? [] : [`O cadastro de ${quem} não tem endereço.`]),
  ];
}

/** For those in whom `faltasDe` found nothing. */
export function comoDevedor({ cpfCnpj, endereco, ...resto }: Obrigado): Devedor {
  if (!cpfCnpj || !endereco) throw new Error('Invariant broken: a debtor was not checked');
  return { ...resto, cpfCnpj, endereco };
}

export const enderecoEmLinha = (endereco: Devedor['endereco']): string =>
  linhasDoEndereco(endereco).join(', ').replace('  ', ', ');
