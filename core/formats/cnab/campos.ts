// Every field that a CNAB record may have, whatever its bank, width or columns.
import type { Centavos, Data } from '../../kernel/index.js';
import {
  centavos,
  dataDdmmaaaa as data,
  digitos,
  inteiro,
  numero,
  opcional,
  texto,
  type Tipo,
} from '../largura-fixa/index.js';

/** For what no money depends on: a bank may leave it blank, or echo the nonsense that it is refusing. */
const tolerante = <T>(tipo: Tipo<T>, vazio: T): Tipo<T> => ({ ...tipo, ler: (trecho) => tipo.ler(trecho) ?? vazio });

const dataSeHouver = tolerante(opcional(data), null);
const valorSeHouver = tolerante(centavos, 0n);

/** Names and addresses are cut to fit, where any other value would be refused. */
const frase: Tipo<string> = {
  ...texto,
  escrever: (valor, tamanho) =>
    texto
      .escrever(valor.normalize('NFKC'), 0)
      .replace(/ +/g, ' ')
      .trim()
      .toUpperCase()
      .padEnd(tamanho)
      .slice(0, tamanho),
};

/** How a field is spelled, what a message calls it, and its value in a record that lacks it. */
type Campo<T> = readonly [tipo: Tipo<T>, rotulo: string, vazio: T];

const escrito = (tipo: Tipo<string>, rotulo: string): Campo<string> => [tipo, rotulo, ''];
const contagem = (rotulo: string): Campo<number> => [inteiro, rotulo, 0];
const quantia = (tipo: Tipo<Centavos>, rotulo: string): Campo<Centavos> => [tipo, rotulo, 0n];
const dia = (tipo: Tipo<Data | null>, rotulo: string): Campo<Data | null> => [tipo, rotulo, null];

export const CAMPOS = {
  banco: escrito(digitos, 'código do banco'),
  sentido: escrito(digitos, 'remessa ou retorno'),
  nomeDoBanco: escrito(frase, 'nome do banco'),
  data: dia(opcional(data), 'data do arquivo'),
  hora: escrito(numero, 'hora do arquivo'),
  nsa: [opcional(inteiro), 'número do arquivo', null] as Campo<number | null>,
  lote: escrito(numero, 'número do lote'),
  nsaDoLote: escrito(numero, 'número do arquivo'),
  dataDoLote: dia(dataSeHouver, 'data do lote'),
  sequencia: contagem('número do registro'),
  lotes: contagem('quantidade de lotes'),
  registros: contagem('quantidade de registros'),
  titulos: contagem('quantidade de títulos'),
  somaDosTitulos: quantia(centavos, 'soma dos títulos'),

  tipoDeDocumento: escrito(numero, 'tipo de inscrição do beneficiário'),
  documento: escrito(numero, 'CNPJ do beneficiário'),
  nome: escrito(frase, 'nome do beneficiário'),
  convenio: escrito(numero, 'convênio'),
  convenioRepetido: escrito(numero, 'convênio'),
  agencia: escrito(numero, 'agência'),
  digitoDaAgencia: escrito(texto, 'dígito da agência'),
  agenciaComDigito: escrito(texto, 'agência cobradora'),
  conta: escrito(numero, 'conta'),
  digitoDaConta: escrito(texto, 'dígito da conta'),
  contaComDigito: escrito(numero, 'conta de cobrança'),
  fimDaConta: escrito(texto, 'complemento da conta'),
  carteira: escrito(numero, 'carteira'),
  variacao: escrito(numero, 'variação da carteira'),
  transmissao: escrito(numero, 'código de transmissão'),

  movimento: escrito(digitos, 'código do movimento'),
  nossoNumero: escrito(numero, 'nosso número'),
  digito: escrito(texto, 'dígito do nosso número'),
  nossoNumeroComDigito: escrito(texto, 'nosso número'),
  numeroDoDocumento: escrito(texto, 'número do documento'),
  emissao: dia(dataSeHouver, 'data de emissão'),
  vencimento: dia(dataSeHouver, 'vencimento'),
  valor: quantia(centavos, 'valor do título'),
  diasParaBaixa: escrito(numero, 'dias para a baixa'),

  tipoDoPagador: escrito(numero, 'tipo de inscrição do pagador'),
  documentoDoPagador: escrito(numero, 'CPF ou CNPJ do pagador'),
  nomeDoPagador: escrito(frase, 'nome do pagador'),
  endereco: escrito(frase, 'endereço'),
  bairro: escrito(frase, 'bairro'),
  cep: escrito(numero, 'CEP'),
  cidade: escrito(frase, 'cidade'),
  uf: escrito(frase, 'UF'),

  pago: quantia(centavos, 'valor pago'),
  liquido: quantia(valorSeHouver, 'valor creditado'),
  tarifa: quantia(centavos, 'tarifa'),
  acrescimos: quantia(valorSeHouver, 'juros e multa'),
  desconto: quantia(valorSeHouver, 'desconto'),
  abatimento: quantia(valorSeHouver, 'abatimento'),
  ocorridoEm: dia(opcional(data), 'data da ocorrência'),
  creditadoEm: dia(opcional(data), 'data do crédito'),
  agenciaRecebedora: escrito(numero, 'agência recebedora'),
  motivos: escrito(texto, 'motivos'),
};

export type NomeDoCampo = keyof typeof CAMPOS;

export type Valores = { [Nome in NomeDoCampo]: (typeof CAMPOS)[Nome][2] };

export const VAZIOS = Object.fromEntries(Object.entries(CAMPOS).map(([nome, [, , vazio]]) => [nome, vazio])) as Valores;
