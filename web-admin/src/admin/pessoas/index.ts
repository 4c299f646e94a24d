export { citar, documentoDe, type Pessoa } from './pessoa';
export { PessoaInput } from './PessoaInput';
export { Semelhantes } from './Semelhantes';
