import { cpfCnpj } from '@/shared/format';
import type { PessoaFragment } from './pessoas.generated';

export type Pessoa = PessoaFragment;

export const documentoDe = (pessoa: Pessoa): string => (pessoa.cpfCnpj ? cpfCnpj(pessoa.cpfCnpj) : 'sem CPF ou CNPJ');

export const citar = (pessoa: Pessoa): string => `${pessoa.nome} (${documentoDe(pessoa)})`;
