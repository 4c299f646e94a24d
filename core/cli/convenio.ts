import { Option, type Command } from 'commander';
import { salvarConvenio, type Convenio, type DadosDoBoleto } from '../modules/guias/index.js';
import { perform } from '../platform/index.js';
import { withTown } from './installation.js';
import { print } from './output.js';
import { inTown, type TownOptions } from './program.js';

interface Options extends TownOptions, Partial<Pick<DadosDoBoleto, 'leiaute' | 'envio'>> {
  modalidade: Convenio['modalidade'];
  nome?: string;
  banco: string;
  numero?: string;
  emissor?: string;
  chavePix?: string;
  emite?: boolean;
  agencia?: string;
  conta?: string;
  carteira?: string;
  variacao?: string;
  transmissao?: string;
  beneficiario?: string;
  cnpj?: string;
  endereco?: string;
  diasParaBaixa?: string;
  proximoNossoNumero?: string;
}

function boletoDe(options: Options) {
  const { beneficiario: nome = '', cnpj = '', endereco = '', diasParaBaixa } = options;
  if (options.modalidade !== 'boleto' && !options.agencia && !options.conta) return undefined;
  const [agencia, digitoDaAgencia] = options.agencia?.split('-') ?? [];
  const [conta, digitoDaConta] = options.conta?.split('-') ?? [];
  return {
    ...options,
    ...{ agencia, digitoDaAgencia, conta, digitoDaConta },
    beneficiario: { nome, cnpj, endereco },
    diasParaBaixa: diasParaBaixa === undefined ? undefined : Number(diasParaBaixa),
  };
}

function usoDe({ emite, modalidade }: Convenio): string {
  if (emite) return ' As novas guias saem por ele.';
  return modalidade === 'arrecadacao' || modalidade === 'boleto'
    ? ' Ele só recebe retornos; para emitir, use --emite.'
    : '';
}

export function register(program: Command): void {
  inTown(program.command('convenio'))
    .description('cadastra ou altera um convênio bancário')
    .addOption(
      new Option('--modalidade <modalidade>', 'o serviço do banco')
        .choices(['arrecadacao', 'boleto', 'debito_automatico', 'simples_nacional'])
        .default('arrecadacao'),
    )
    .option('--nome <nome>', 'como a equipe o conhece')
    .requiredOption('--banco <codigo>', 'os três dígitos do banco')
    .option('--numero <numero>', 'o número do convênio, como vem no retorno')
    .option('--emissor <codigo>', 'arrecadação: os quatro dígitos que a FEBRABAN deu ao município')
    .option('--chave-pix <chave>', 'a chave Pix do município')
    .option('--emite', 'faz as novas guias saírem por ele (padrão: só se é o primeiro)')
    .option('--agencia <agencia>', 'boleto: a agência, como 1234-5')
    .option('--conta <conta>', 'boleto: a conta, como 98765-4')
    .option('--carteira <carteira>', 'boleto: a carteira (padrão: a usual no banco)')
    .option('--variacao <variacao>', 'boleto: a variação da carteira no Banco do Brasil, ou a modalidade no Sicoob')
    .option('--transmissao <codigo>', 'boleto: o código de transmissão do Santander')
    .option('--beneficiario <nome>', 'boleto: o nome de quem recebe')
    .option('--cnpj <cnpj>', 'boleto: o seu CNPJ')
    .option('--endereco <endereco>', 'boleto: o seu endereço, em uma linha')
    .addOption(new Option('--leiaute <leiaute>', 'boleto: o formato das remessas').choices(['cnab240', 'cnab400']))
    .addOption(new Option('--envio <envio>', 'boleto: como as instruções vão ao banco').choices(['remessa', 'api']))
    .option('--dias-para-baixa <dias>', 'boleto: os dias entre o vencimento e a baixa pelo banco')
    .option('--proximo-nosso-numero <numero>', 'boleto: o sequencial do próximo, para quem vem de outro sistema')
    .action(async (options: Options) => {
      const convenio = await withTown(options.tenant, (session) =>
        perform(session, { tipo: 'salvarConvenio' }, (act) =>
          salvarConvenio(act, { ...options, boleto: boletoDe(options) }),
        ),
      );
      const { id, nome, modalidade, banco, numero, emissor, chavePix, boleto, emite } = convenio;
      print(
        options,
        { id, nome, modalidade, banco, numero, emissor, chavePix, boleto, emite },
        `Convênio ${numero} do banco ${banco} gravado.${usoDe(convenio)}`,
      );
    });
}
