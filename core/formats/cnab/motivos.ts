// Why a bank refused or wrote off a boleto: the codes that a town's boletos can meet. Any other is shown by its number.
export type Motivos = Readonly<Record<string, string>>;

const CONTA = 'a agência ou a conta do convênio está errada';
const CONVENIO = 'o banco não reconhece o convênio';
const CARTEIRA = 'a carteira não é a do convênio';
const NOSSO_NUMERO = 'o nosso número não é aceito';
const REPETIDO = 'o banco já tem um boleto com este nosso número';
const DESCONHECIDO = 'o banco não tem este boleto';
const ENCERRADO = 'o boleto já foi pago ou baixado';
const VENCIMENTO = 'o vencimento não é aceito';
const PRAZO = 'o vencimento está fora do prazo que o convênio permite';
const VENCE_ANTES = 'o vencimento é anterior à emissão';
const EMISSAO = 'a data de emissão não é aceita';
const VALOR = 'o valor não é aceito';
const ESPECIE = 'a espécie do título não é aceita';
const JUROS = 'os juros não são aceitos';
const DESCONTO = 'o desconto não é aceito';
const MULTA = 'a multa não é aceita';
const NOME = 'falta o nome do pagador';
const DOCUMENTO = 'o CPF ou CNPJ do pagador é inválido';
const ENDERECO = 'o endereço do pagador falta ou está incompleto';
const CEP = 'o CEP do pagador é inválido';
const CEP_E_UF = 'o CEP do pagador não é da UF informada';
const UF = 'a UF do pagador é inválida';

/** CNAB 240, and Bradesco's CNAB 400. */
export const MOTIVOS_FEBRABAN: Motivos = {
  '07': CONTA,
  '08': NOSSO_NUMERO,
  '09': REPETIDO,
  '10': CARTEIRA,
  '16': VENCIMENTO,
  '17': VENCE_ANTES,
  '18': PRAZO,
  '20': VALOR,
  '21': ESPECIE,
  '22': ESPECIE,
  '24': EMISSAO,
  '26': JUROS,
  '27': JUROS,
  '28': DESCONTO,
  '29': DESCONTO,
  '45': NOME,
  '46': DOCUMENTO,
  '47': ENDERECO,
  '48': CEP,
  '49': 'o banco não atende o CEP do pagador',
  '51': CEP_E_UF,
  '52': 'a UF do pagador é inválida ou, no Banco do Brasil, o boleto já foi pago',
  '57': MULTA,
  '58': MULTA,
  '59': MULTA,
  '60': DESCONHECIDO,
  '63': REPETIDO,
  A5: 'o boleto já foi pago',
};

/** CNAB 240. */
export const MOTIVOS_DA_BAIXA: Motivos = {
  '09': 'por decisão do banco',
  '10': 'a pedido do município, por remessa',
  '11': 'a pedido do município, fora de remessa',
  '12': 'por ter passado o prazo',
  '13': 'por ter passado o prazo',
  '14': 'por protesto',
  '15': 'por exclusão do título',
};

/** CNAB 400. */
export const MOTIVOS_DO_BB: Motivos = {
  '02': 'a variação da carteira não é a do convênio',
  '05': ESPECIE,
  '07': CONTA,
  '08': VALOR,
  '09': VENCIMENTO,
  '10': PRAZO,
  '18': ENDERECO,
  '19': CONVENIO,
  '21': CARTEIRA,
  '23': NOSSO_NUMERO,
  '27': NOME,
  '28': VENCIMENTO,
  '29': ENDERECO,
  '30': ENCERRADO,
  '33': REPETIDO,
  '37': EMISSAO,
  '38': VENCE_ANTES,
  '42': CEP_E_UF,
  '45': 'a carteira foi encerrada',
  '46': 'o convênio foi encerrado',
  '51': CONVENIO,
  '53': 'o boleto já estava como se pediu',
  '55': PRAZO,
  '63': NOSSO_NUMERO,
  '66': DOCUMENTO,
  '80': NOSSO_NUMERO,
  '82': CEP,
  '83': CARTEIRA,
  '84': DESCONHECIDO,
};

/** Of a refused registration, in both widths. */
export const MOTIVOS_DO_ITAU: Motivos = {
  '04': UF,
  '05': PRAZO,
  '07': VALOR,
  '08': NOME,
  '09': CONTA,
  '10': ENDERECO,
  '11': CEP,
  '13': CEP_E_UF,
  '14': 'o nosso número já está no banco, ou fora da faixa do convênio',
  '15': 'o nosso número veio duas vezes na remessa',
  '22': CARTEIRA,
  '26': 'a conta não foi liberada para cobrança',
  '30': 'a conta está suspensa para cobrança',
  '37': DOCUMENTO,
  '42': NOSSO_NUMERO,
  '56': PRAZO,
  '64': EMISSAO,
  '66': VENCIMENTO,
  '67': VALOR,
  '68': CARTEIRA,
};

/** CNAB 400. */
export const MOTIVOS_DA_CAIXA: Motivos = {
  '01': CONVENIO,
  '02': DESCONHECIDO,
  '08': 'o boleto já teve outro movimento no dia',
  '09': NOSSO_NUMERO,
  '10': REPETIDO,
  '12': 'a instrução veio repetida',
  '20': CEP,
  '22': CONTA,
  '45': PRAZO,
  '49': ENCERRADO,
  '81': CEP,
  '82': DOCUMENTO,
};

/** CNAB 400, with no leading zero. */
export const MOTIVOS_DO_SANTANDER: Motivos = {
  '06': CARTEIRA,
  '07': ESPECIE,
  '16': VENCIMENTO,
  '42': CONTA,
  '51': DESCONHECIDO,
  '52': ENCERRADO,
  '53': ENCERRADO,
  '57': CEP,
  '58': DOCUMENTO,
  '63': CEP,
  '92': REPETIDO,
  '98': EMISSAO,
  '100': VENCE_ANTES,
  '101': NOME,
  '102': ENDERECO,
  '103': ENDERECO,
  '104': UF,
  '106': DOCUMENTO,
  '107': UF,
  '108': DOCUMENTO,
  '124': CEP,
  '160': ENDERECO,
};
