import { Int } from 'type-graphql';
import {
  bancoDeBoleto,
  lerContaDeCobranca,
  type CampoDaConta,
  type ContaDeCobranca,
} from '../../formats/boleto/index.js';
import { recusaDoLeiaute, type Largura } from '../../formats/cnab/index.js';
import { ehCpf, entradaInvalida, formatarCpfCnpj, lerCpfCnpj, lerTexto } from '../../kernel/index.js';
import { enumOf, field, INHERITED, input, optional, output } from '../../platform/index.js';

const LEIAUTES = { cnab240: 'CNAB 240.', cnab400: 'CNAB 400.' };
const ENVIOS = { remessa: 'Por arquivo de remessa.', api: 'Pela API do banco.' };
const LeiauteEnum = enumOf('LeiauteCnab', 'O formato das remessas de cobrança.', LEIAUTES);
const EnvioEnum = enumOf('EnvioDeInstrucoes', 'Como o banco fica sabendo dos boletos.', ENVIOS);

/** CNAB 400 has two columns for them. */
const DIAS_PARA_BAIXA = { padrao: 30, maximo: 99 };

@output('A conta de cobrança. O que o banco não usa fica vazio.', INHERITED)
class ContaDoConvenio {
  @field(() => String, 'O número do convênio, com os zeros que o banco lhe dá.')
  convenio!: string;

  @field(() => String, 'A agência ou cooperativa.')
  agencia!: string;

  @field(() => String, 'O dígito da agência.')
  digitoDaAgencia!: string;

  @field(() => String, 'A conta.')
  conta!: string;

  @field(() => String, 'O dígito da conta.')
  digitoDaConta!: string;

  @field(() => String, 'A carteira.')
  carteira!: string;

  @field(() => String, 'A variação da carteira, no Banco do Brasil; a modalidade, no Sicoob.')
  variacao!: string;

  @field(() => String, 'O código de transmissão, no Santander.')
  transmissao!: string;
}

@output('Quem recebe, como sai no boleto.', INHERITED)
@input('Quem recebe, como consta no contrato com o banco.', 'BeneficiarioInput')
class Beneficiario {
  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'O CNPJ.')
  cnpj!: string;

  @field(() => String, 'O endereço completo, em uma linha.')
  endereco!: string;
}

@output('O que um convênio de boleto tem a mais.', INHERITED)
export class DadosDoBoleto {
  @field(() => ContaDoConvenio, 'A conta de cobrança.')
  conta!: ContaDeCobranca;

  @field(() => Beneficiario, 'Quem recebe.')
  beneficiario!: Beneficiario;

  @field(() => LeiauteEnum, 'O formato das remessas.')
  leiaute!: keyof typeof LEIAUTES;

  @field(() => EnvioEnum, 'Como as instruções chegam ao banco.')
  envio!: keyof typeof ENVIOS;

  @field(() => Int, 'Quantos dias depois do vencimento o banco baixa um boleto que não foi pago.')
  diasParaBaixa!: number;
}

@input('Os dados de um convênio de boleto. Cada banco pede uma parte dos campos da conta.')
export class DadosDoBoletoInput {
  @optional(() => String, 'A agência ou cooperativa.')
  agencia?: string | null;

  @optional(() => String, 'O dígito da agência.')
  digitoDaAgencia?: string | null;

  @optional(() => String, 'A conta.')
  conta?: string | null;

  @optional(() => String, 'O dígito da conta.')
  digitoDaConta?: string | null;

  @optional(() => String, 'A carteira; se omitida, a usual no banco.')
  carteira?: string | null;

  @optional(() => String, 'A variação da carteira, no Banco do Brasil; a modalidade, no Sicoob.')
  variacao?: string | null;

  @optional(() => String, 'O código de transmissão, no Santander.')
  transmissao?: string | null;

  @field(() => Beneficiario, 'Quem recebe.')
  beneficiario!: Beneficiario;

  @optional(() => LeiauteEnum, 'O formato das remessas. Omitido, fica como está, ou CNAB 240.')
  leiaute?: keyof typeof LEIAUTES | null;

  @optional(() => EnvioEnum, 'Como as instruções chegam ao banco. Omitido, fica como está, ou por remessa.')
  envio?: keyof typeof ENVIOS | null;

  @optional(() => Int, `Os dias até a baixa. Omitido, fica como está, ou ${DIAS_PARA_BAIXA.padrao}.`)
  diasParaBaixa?: number | null;

  @optional(() => String, 'O sequencial do próximo boleto, para quem vem de outro sistema. Nunca volta atrás.')
  proximoNossoNumero?: string | null;
}

function lerBeneficiario({ nome, cnpj: digitado, endereco }: Beneficiario): Beneficiario {
  const cnpj = lerCpfCnpj(digitado);
  if (!cnpj || ehCpf(cnpj)) throw entradaInvalida('cnpj', `"${digitado}" não é um CNPJ válido. Use o do município.`);
  return {
    nome: lerTexto('beneficiario', 'Nome do beneficiário', nome, 100),
    cnpj,
    endereco: lerTexto('endereco', 'Endereço do beneficiário', endereco, 120),
  };
}

export function lerConta(
  banco: string,
  convenio: string,
  dados: DadosDoBoletoInput | null | undefined,
): ContaDeCobranca {
  if (!dados) throw entradaInvalida('boleto', 'Um convênio de boleto precisa da conta de cobrança e do beneficiário.');
  return lerContaDeCobranca({ ...dados, banco, convenio });
}

export const larguraDoLeiaute = (leiaute: DadosDoBoleto['leiaute']): Largura => (leiaute === 'cnab400' ? 400 : 240);

export function lerDadosDoBoleto(
  conta: ContaDeCobranca,
  dados: DadosDoBoletoInput,
  atuais?: DadosDoBoleto | null,
): DadosDoBoleto {
  const diasParaBaixa = dados.diasParaBaixa ?? atuais?.diasParaBaixa ?? DIAS_PARA_BAIXA.padrao;
  if (!Number.isInteger(diasParaBaixa) || diasParaBaixa < 1 || diasParaBaixa > DIAS_PARA_BAIXA.maximo)
    throw entradaInvalida(
      'diasParaBaixa',
      `O banco baixa o boleto de 1 a ${DIAS_PARA_BAIXA.maximo} dias depois do vencimento.`,
    );
  const leiaute = dados.leiaute ?? atuais?.leiaute ?? 'cnab240';
  const envio = dados.envio ?? atuais?.envio ?? 'remessa';
  const recusa = envio === 'remessa' && recusaDoLeiaute(conta, larguraDoLeiaute(leiaute));
  if (recusa) throw recusa;
  return { conta, beneficiario: lerBeneficiario(dados.beneficiario), leiaute, envio, diasParaBaixa };
}

export function descreverDadosDoBoleto({ conta, beneficiario, leiaute, envio, diasParaBaixa }: DadosDoBoleto): string {
  return [
    ...Object.entries(bancoDeBoleto(conta.banco).campos).map(
      ([campo, { rotulo }]) => `${rotulo}: ${conta[campo as CampoDaConta]}`,
    ),
    `Beneficiário: ${beneficiario.nome}, ${formatarCpfCnpj(beneficiario.cnpj)}, ${beneficiario.endereco}`,
    `${ENVIOS[envio]} ${LEIAUTES[leiaute]} Baixa ${diasParaBaixa} dias após o vencimento.`,
  ].join('\n');
}
