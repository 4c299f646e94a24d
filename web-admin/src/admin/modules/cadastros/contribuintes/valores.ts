import type { UseFormReturnType } from '@mantine/form';
import type { CadastroDoContribuinteFragment as Cadastro } from './contribuintes.generated';

/** A form's fields hold `''` where the API has `null`. */
type Preenchido<Item> = { [Nome in keyof Item]: NonNullable<Item[Nome]> };

export type Endereco = Preenchido<Cadastro['enderecos'][number]>;

/** `chave` keeps a row's fields with it when the one above is removed. */
type Linha<Item> = Item & { chave: number };

export interface Valores {
  cpfCnpj: string;
  nome: string;
  enderecos: Linha<Endereco>[];
  contatos: Linha<Cadastro['contatos'][number]>[];
  motivo: string;
}

export type Formulario = UseFormReturnType<Valores>;

let linhas = 0;

export const linhaDe = <Item extends object>(item: Item): Linha<Preenchido<Item>> =>
  ({
    ...Object.fromEntries(Object.entries(item).map(([nome, valor]) => [nome, valor ?? ''])),
    chave: ++linhas,
  }) as Linha<Preenchido<Item>>;

export const valoresDe = (cadastro?: Cadastro): Valores => ({
  cpfCnpj: cadastro?.cpfCnpj ?? '',
  nome: cadastro?.nome ?? '',
  enderecos: cadastro?.enderecos.map(linhaDe) ?? [],
  contatos: cadastro?.contatos.map(linhaDe) ?? [],
  motivo: '',
});

const semChave = <Item>({ chave, ...item }: Linha<Item>) => item;

export const dadosDe = ({ cpfCnpj, nome, enderecos, contatos }: Valores) => ({
  cpfCnpj,
  nome,
  enderecos: enderecos.map(semChave<Endereco>),
  contatos: contatos.map(semChave<Cadastro['contatos'][number]>),
});
