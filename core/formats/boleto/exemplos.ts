import type { ContaDeCobranca } from './bancos.js';
import { lerContaDeCobranca } from './conta.js';

const AGENCIA_E_CONTA = { agencia: '4321', digitoDaAgencia: '4', conta: '98765', digitoDaConta: '4' };

/** An invented account at each bank, for the demo and for tests. */
export const CONTAS_DE_EXEMPLO: readonly ContaDeCobranca[] = [
  { banco: '001', convenio: '7654321', variacao: '019' },
  { banco: '033', convenio: '7654321', transmissao: '432100007654321' },
  { banco: '104', convenio: '654321' },
  { banco: '237', convenio: '7654321' },
  { banco: '341', digitoDaConta: '5' },
  { banco: '756', convenio: '654321' },
].map((conta) => lerContaDeCobranca({ ...AGENCIA_E_CONTA, ...conta }));
