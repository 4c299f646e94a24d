import { modulo10, modulo11, restoDoModulo11 } from '../febraban/index.js';

/** What a bank gives a town so that it can issue boletos. A field that the bank does not use is empty. */
export interface ContaDeCobranca {
  readonly banco: string;
  /** The town's number with the bank, under whatever name the bank gives it. Itaú has none. */
  readonly convenio: string;
  readonly agencia: string;
  readonly digitoDaAgencia: string;
  readonly conta: string;
  readonly digitoDaConta: string;
  readonly carteira: string;
  /** Banco do Brasil's variação, or Sicoob's modalidade. */
  readonly variacao: string;
  /** Santander's código de transmissão, which heads its remessas. */
  readonly transmissao: string;
}

export type CampoDaConta = Exclude<keyof ContaDeCobranca, 'banco'>;

export interface RegraDoCampo {
  readonly rotulo: string;
  /** A shorter number is filled with zeros to the first size, unless `exato`. */
  readonly tamanhos: readonly number[];
  readonly exato?: true;
  /** What an empty field means. Without it the field is required. */
  readonly padrao?: string;
  /** Completes "o campo…" when the value has the right form but will not do. */
  readonly defeito?: (valor: string, conta: ContaDeCobranca) => string | undefined;
}

export interface BancoDeBoleto {
  readonly codigo: string;
  /** Printed after the code, as in 001-9. */
  readonly digito: string;
  readonly nome: string;
  readonly campos: Partial<Record<CampoDaConta, RegraDoCampo>>;
  /** A nosso número is this prefix and then a sequence, `tamanho` digits in all, with no check digit. */
  nossoNumero(conta: ContaDeCobranca): { readonly prefixo: string; readonly tamanho: number };
  digitoDoNossoNumero(conta: ContaDeCobranca, nossoNumero: string): string;
  campoLivre(conta: ContaDeCobranca, nossoNumero: string, digito: string): string;
  /** The reverse of `campoLivre`. */
  nossoNumeroEm(campoLivre: string): string;
  /** The ficha de compensação's "Nosso número", "Agência/Código do beneficiário" and "Carteira". */
  impresso(conta: ContaDeCobranca, nossoNumero: string, digito: string): CamposImpressos;
}

export interface CamposImpressos {
  readonly nossoNumero: string;
  readonly beneficiario: string;
  readonly carteira: string;
}

const numero = (rotulo: string, ...tamanhos: number[]): RegraDoCampo => ({ rotulo, tamanhos });
const comDigito = (valor: string, digito: string) => (digito ? `${valor}-${digito}` : valor);
const agenciaEConta = (c: ContaDeCobranca) =>
  `${comDigito(c.agencia, c.digitoDaAgencia)} / ${comDigito(c.conta, c.digitoDaConta)}`;

const AGENCIA = numero('Agência', 4);
const DIGITO_DA_AGENCIA = numero('Dígito da agência', 1);
const DIGITO_DA_CONTA = numero('Dígito da conta', 1);

/** Modulus 11 for the banks that write a letter where the digit would be 10. */
function digitoOuLetra(resto: number, letra: string): string {
  return resto === 1 ? letra : String((11 - resto) % 11);
}

const BANCO_DO_BRASIL: BancoDeBoleto = {
  codigo: '001',
  digito: '9',
  nome: 'Banco do Brasil',
  campos: {
    convenio: { ...numero('Convênio', 4, 6, 7), exato: true },
    agencia: AGENCIA,
    digitoDaAgencia: DIGITO_DA_AGENCIA,
    conta: numero('Conta', 8),
    digitoDaConta: DIGITO_DA_CONTA,
    carteira: { ...numero('Carteira', 2), padrao: '17' },
    variacao: numero('Variação da carteira', 3),
  },
  nossoNumero: ({ convenio }) => ({ prefixo: convenio, tamanho: convenio.length === 7 ? 17 : 11 }),
  digitoDoNossoNumero: (_, n) => (n.length === 17 ? '' : digitoOuLetra(restoDoModulo11(n), 'X')),
  campoLivre: (c, n) => (n.length === 17 ? `000000${n}` : n + c.agencia + c.conta) + c.carteira,
  nossoNumeroEm: (livre) => (/^0{6}|21$/.test(livre) ? livre.slice(6, 23) : livre.slice(0, 11)),
  impresso: (c, n, digito) => ({
    nossoNumero: comDigito(n, digito),
    beneficiario: agenciaEConta(c),
    carteira: c.carteira,
  }),
};

const SANTANDER: BancoDeBoleto = {
  codigo: '033',
  digito: '7',
  nome: 'Santander',
  campos: {
    convenio: numero('Código do beneficiário', 7),
    agencia: AGENCIA,
    digitoDaAgencia: { ...DIGITO_DA_AGENCIA, padrao: '0' },
    conta: numero('Conta', 9),
    digitoDaConta: DIGITO_DA_CONTA,
    carteira: { ...numero('Carteira', 3), padrao: '101' },
    transmissao: { ...numero('Código de transmissão', 15, 20), exato: true },
  },
  // The longer code is that of CNAB 400, which carries only the last seven digits.
  nossoNumero: ({ transmissao }) => ({ prefixo: transmissao.length === 20 ? '00000' : '', tamanho: 12 }),
  digitoDoNossoNumero: (_, n) => String(modulo11(n)),
  campoLivre: (c, n, digito) => `9${c.convenio}${n}${digito}0${c.carteira}`,
  nossoNumeroEm: (livre) => livre.slice(8, 20),
  impresso: (c, n, digito) => ({
    nossoNumero: comDigito(n, digito),
    beneficiario: `${c.agencia} / ${c.convenio}`,
    carteira: c.carteira,
  }),
};

/** Codes from 1100000 up take the place of the check digit. */
const beneficiarioDaCaixa = (codigo: string, separador = '') =>
  codigo.length === 7 ? codigo : `${codigo}${separador}${modulo11(codigo)}`;

const CAIXA: BancoDeBoleto = {
  codigo: '104',
  digito: '0',
  nome: 'Caixa Econômica Federal',
  campos: {
    convenio: {
      ...numero('Código do beneficiário', 6, 7),
      defeito: (codigo) =>
        codigo.length === 7 && codigo < '1100000'
          ? 'tem seis algarismos, sem o dígito, ou vai de 1100000 em diante'
          : undefined,
    },
    agencia: AGENCIA,
    digitoDaAgencia: DIGITO_DA_AGENCIA,
  },
  // 1 is a registered boleto, and 4 one that the town prints.
  nossoNumero: () => ({ prefixo: '14', tamanho: 17 }),
  digitoDoNossoNumero: (_, n) => String(modulo11(n)),
  campoLivre(c, n) {
    const campo = beneficiarioDaCaixa(c.convenio) + n.replace(/^(.)(.)(...)(...)/, '$3$1$4$2');
    return `${campo}${modulo11(campo)}`;
  },
  nossoNumeroEm: (livre) => livre.slice(7, 24).replace(/^(...)(.)(...)(.)/, '$2$4$1$3'),
  impresso: (c, n, digito) => ({
    nossoNumero: comDigito(n, digito),
    beneficiario: `${c.agencia} / ${beneficiarioDaCaixa(c.convenio, '-')}`,
    carteira: 'RG',
  }),
};

const BRADESCO: BancoDeBoleto = {
  codigo: '237',
  digito: '2',
  nome: 'Bradesco',
  campos: {
    convenio: numero('Código da empresa', 20),
    agencia: AGENCIA,
    digitoDaAgencia: DIGITO_DA_AGENCIA,
    conta: numero('Conta', 7),
    digitoDaConta: DIGITO_DA_CONTA,
    carteira: { ...numero('Carteira', 2), padrao: '09' },
  },
  nossoNumero: () => ({ prefixo: '', tamanho: 11 }),
  digitoDoNossoNumero: (c, n) => digitoOuLetra(restoDoModulo11(c.carteira + n, 7), 'P'),
  campoLivre: (c, n) => `${c.agencia}${c.carteira}${n}${c.conta}0`,
  nossoNumeroEm: (livre) => livre.slice(6, 17),
  impresso: (c, n, digito) => ({
    nossoNumero: `${c.carteira}/${comDigito(n, digito)}`,
    beneficiario: agenciaEConta(c),
    carteira: c.carteira,
  }),
};

const ITAU: BancoDeBoleto = {
  codigo: '341',
  digito: '7',
  nome: 'Itaú',
  campos: {
    agencia: AGENCIA,
    conta: numero('Conta', 5),
    digitoDaConta: {
      ...DIGITO_DA_CONTA,
      defeito: (digito, c) =>
        digito === String(modulo10(c.agencia + c.conta)) ? undefined : 'não confere com a agência e a conta',
    },
    carteira: {
      ...numero('Carteira', 3),
      padrao: '109',
      // In the others the bank gives the numbers, or the sources disagree on their check digit.
      defeito: (carteira) => (carteira === '109' ? undefined : 'só pode ser 109, a única em que o Erário emite'),
    },
  },
  nossoNumero: () => ({ prefixo: '', tamanho: 8 }),
  digitoDoNossoNumero: (c, n) => String(modulo10(c.agencia + c.conta + c.carteira + n)),
  campoLivre: (c, n, digito) => `${c.carteira}${n}${digito}${c.agencia}${c.conta}${c.digitoDaConta}000`,
  nossoNumeroEm: (livre) => livre.slice(3, 11),
  impresso: (c, n, digito) => ({
    nossoNumero: `${c.carteira}/${comDigito(n, digito)}`,
    beneficiario: agenciaEConta(c),
    carteira: c.carteira,
  }),
};

const SICOOB: BancoDeBoleto = {
  codigo: '756',
  digito: '0',
  nome: 'Sicoob',
  campos: {
    convenio: numero('Código do cliente, com o dígito', 7),
    agencia: numero('Cooperativa', 4),
    digitoDaAgencia: numero('Dígito da cooperativa', 1),
    conta: numero('Conta', 12),
    digitoDaConta: DIGITO_DA_CONTA,
    carteira: { ...numero('Carteira', 1), padrao: '1' },
    variacao: { ...numero('Modalidade', 2), padrao: '01' },
  },
  nossoNumero: () => ({ prefixo: '', tamanho: 7 }),
  digitoDoNossoNumero(c, n) {
    const algarismos = Array.from(c.agencia + c.convenio.padStart(10, '0') + n, Number);
    const resto = algarismos.reduce((soma, algarismo, i) => soma + algarismo * Number('3197'[i % 4]), 0) % 11;
    return String(resto < 2 ? 0 : 11 - resto);
  },
  campoLivre: (c, n, digito) => `${c.carteira}${c.agencia}${c.variacao}${c.convenio}${n}${digito}001`,
  nossoNumeroEm: (livre) => livre.slice(14, 21),
  impresso: (c, n, digito) => ({
    nossoNumero: comDigito(n, digito),
    beneficiario: `${c.agencia} / ${c.convenio}`,
    carteira: c.carteira,
  }),
};

export const BANCOS_DE_BOLETO: readonly BancoDeBoleto[] = [BANCO_DO_BRASIL, SANTANDER, CAIXA, BRADESCO, ITAU, SICOOB];
