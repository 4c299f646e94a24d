import { entradaInvalida, Recusa } from '../../kernel/index.js';
import {
  BANCOS_DE_BOLETO,
  type BancoDeBoleto,
  type CampoDaConta,
  type CamposImpressos,
  type ContaDeCobranca,
  type RegraDoCampo,
} from './bancos.js';

export const CONTA_VAZIA: ContaDeCobranca = {
  banco: '',
  convenio: '',
  agencia: '',
  digitoDaAgencia: '',
  conta: '',
  digitoDaConta: '',
  carteira: '',
  variacao: '',
  transmissao: '',
};

const ALTERNATIVAS = new Intl.ListFormat('pt-BR', { type: 'disjunction' });

export function bancoDeBoleto(codigo: string): BancoDeBoleto {
  const banco = BANCOS_DE_BOLETO.find((candidato) => candidato.codigo === codigo);
  if (banco) return banco;
  const conhecidos = ALTERNATIVAS.format(BANCOS_DE_BOLETO.map((outro) => `${outro.codigo} (${outro.nome})`));
  throw entradaInvalida('banco', `O Erário não emite boletos do banco ${codigo}. Use ${conhecidos}.`);
}

function lerCampoDaConta(nome: CampoDaConta, regra: RegraDoCampo, digitado: string): string {
  const recusar = (causa: string) => entradaInvalida(nome, `O campo "${regra.rotulo}" ${causa}.`);
  const valor = digitado.replace(/[\s.]/g, '').toUpperCase() || regra.padrao;
  if (!valor) throw recusar('está vazio. Preencha-o como consta no contrato com o banco');
  if (nome.startsWith('digito')) {
    if (!/^[\dXP]$/.test(valor)) throw recusar('tem um só algarismo, ou a letra X ou P');
    return valor;
  }
  if (!/^\d+$/.test(valor)) throw recusar('só tem algarismos, sem traço');
  const [menor = 0] = regra.tamanhos;
  const completo = regra.exato ? valor : valor.replace(/^0+/, '').padStart(menor, '0');
  if (regra.tamanhos.includes(completo.length)) return completo;
  throw recusar(`tem ${regra.exato ? '' : 'até '}${ALTERNATIVAS.format(regra.tamanhos.map(String))} algarismos`);
}

/** Checks an account as it was typed, and gives it with each number at its bank's width and unused fields empty. */
export function lerContaDeCobranca(
  dados: { readonly banco: string } & Partial<Record<CampoDaConta, string | null>>,
): ContaDeCobranca {
  const regras = Object.entries(bancoDeBoleto(dados.banco).campos) as [CampoDaConta, RegraDoCampo][];
  const conta = { ...CONTA_VAZIA, banco: dados.banco };
  for (const [nome, regra] of regras) conta[nome] = lerCampoDaConta(nome, regra, dados[nome] ?? '');
  for (const [nome, regra] of regras) {
    const defeito = regra.defeito?.(conta[nome], conta);
    if (defeito) throw entradaInvalida(nome, `O campo "${regra.rotulo}" ${defeito}.`);
  }
  return conta;
}

/** The largest sequence that this account's nosso número holds. */
export function maiorSequencial(conta: ContaDeCobranca): number {
  const { prefixo, tamanho } = bancoDeBoleto(conta.banco).nossoNumero(conta);
  return 10 ** (tamanho - prefixo.length) - 1;
}

/** The nosso número with no check digit, which is how it is stored and how every file's reader gives it. */
export function nossoNumeroDe(conta: ContaDeCobranca, sequencial: number | bigint): string {
  const { prefixo, tamanho } = bancoDeBoleto(conta.banco).nossoNumero(conta);
  if (sequencial > maiorSequencial(conta))
    throw new Recusa('ENTRADA_INVALIDA', 'A numeração de boletos deste convênio se esgotou. Peça outro ao banco.');
  return prefixo + String(sequencial).padStart(tamanho - prefixo.length, '0');
}

/** Empty where the bank uses none. */
export function digitoDoNossoNumero(conta: ContaDeCobranca, nossoNumero: string): string {
  return bancoDeBoleto(conta.banco).digitoDoNossoNumero(conta, nossoNumero);
}

/** What the ficha de compensação prints in each bank's own way. */
export function camposImpressos(conta: ContaDeCobranca, nossoNumero: string): CamposImpressos {
  return bancoDeBoleto(conta.banco).impresso(conta, nossoNumero, digitoDoNossoNumero(conta, nossoNumero));
}
