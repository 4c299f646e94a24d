// What each movement code of a return means. Only the code says that money came in: the amounts are filled either way.
import {
  MOTIVOS_DA_BAIXA,
  MOTIVOS_DA_CAIXA,
  MOTIVOS_DO_BB,
  MOTIVOS_DO_ITAU,
  MOTIVOS_DO_SANTANDER,
  MOTIVOS_FEBRABAN,
  type Motivos,
} from './motivos.js';

export type TipoDeOcorrencia =
  'registro' | 'rejeicao' | 'alteracao' | 'instrucao_recusada' | 'baixa' | 'pagamento' | 'estorno' | 'tarifa' | 'outra';

type Significado = readonly [TipoDeOcorrencia, descricao: string];

export interface Codigos {
  /** For each kind, the first code listed is the usual one. */
  readonly movimentos: ReadonlyMap<string, Significado>;
  readonly motivos: Partial<Record<TipoDeOcorrencia, Motivos>>;
}

const REGISTRO: Significado = ['registro', 'Boleto registrado'];
const REJEICAO: Significado = ['rejeicao', 'Registro recusado'];
const NOVO_VENCIMENTO: Significado = ['alteracao', 'Vencimento alterado'];
const ALTERACAO: Significado = ['alteracao', 'Dados alterados'];
const INSTRUCAO_RECUSADA: Significado = ['instrucao_recusada', 'Instrução recusada'];
const ALTERACAO_RECUSADA: Significado = ['instrucao_recusada', 'Alteração recusada'];
const BAIXA_RECUSADA: Significado = ['instrucao_recusada', 'Pedido de baixa recusado'];
const BAIXA: Significado = ['baixa', 'Baixado sem pagamento'];
const PAGAMENTO: Significado = ['pagamento', 'Pago'];
const EM_PARTE: Significado = ['pagamento', 'Pago em parte'];
const EM_CARTORIO: Significado = ['pagamento', 'Pago em cartório'];
const SEM_REGISTRO: Significado = ['pagamento', 'Pago depois da baixa, ou sem registro'];
const ESTORNO: Significado = ['estorno', 'Pagamento estornado'];
const CHEQUE_DEVOLVIDO: Significado = ['estorno', 'Cheque devolvido'];
const TARIFA: Significado = ['tarifa', 'Tarifa ou custas'];
const EM_ABERTO: Significado = ['outra', 'Continua em aberto'];
const ABATIMENTO: Significado = ['outra', 'Abatimento concedido'];
const SEM_ABATIMENTO: Significado = ['outra', 'Abatimento cancelado'];
const CHEQUE_PENDENTE: Significado = ['outra', 'Cheque à espera de compensação'];
const CHEQUE_COMPENSADO: Significado = ['outra', 'Cheque compensado'];
const NO_CARTORIO: Significado = ['outra', 'Enviado ao cartório'];

type Linha = readonly [codigos: string, Significado];

const recusas = (motivos: Motivos): Codigos['motivos'] => ({ rejeicao: motivos, instrucao_recusada: motivos });

function codigos(linhas: readonly Linha[], motivos: Codigos['motivos'] = {}): Codigos {
  return {
    movimentos: new Map(linhas.flatMap(([lista, significado]) => lista.split(' ').map((um) => [um, significado]))),
    motivos,
  };
}

/** Every table but Caixa's CNAB 400 starts with these. */
const COMUNS: readonly Linha[] = [
  ['02', REGISTRO],
  ['03', REJEICAO],
  ['06', PAGAMENTO],
  ['09', BAIXA],
  ['11', EM_ABERTO],
  ['12', ABATIMENTO],
  ['13', SEM_ABATIMENTO],
  ['14', NOVO_VENCIMENTO],
  ['23', NO_CARTORIO],
];

export const CODIGOS_FEBRABAN = codigos(
  [
    ...COMUNS,
    ['17', SEM_REGISTRO],
    ['19', ['outra', 'Pedido de protesto recebido']],
    ['20', ['outra', 'Pedido de sustação do protesto recebido']],
    ['24', ['outra', 'Retirado do cartório']],
    ['25', ['baixa', 'Protestado e baixado']],
    ['26', INSTRUCAO_RECUSADA],
    ['27', ALTERACAO],
    ['28', TARIFA],
    ['30', ALTERACAO_RECUSADA],
    ['44', ['estorno', 'Cheque devolvido ou pagamento estornado']],
    ['45', CHEQUE_COMPENSADO],
    ['50', CHEQUE_PENDENTE],
  ],
  { ...recusas(MOTIVOS_FEBRABAN), baixa: MOTIVOS_DA_BAIXA },
);

export const CODIGOS_DO_BB = codigos(
  [
    ...COMUNS,
    ['05', SEM_REGISTRO],
    ['07 08', EM_PARTE],
    ['10', BAIXA],
    ['15', EM_CARTORIO],
    ['28 96 97 98', TARIFA],
    ['44', CHEQUE_DEVOLVIDO],
    ['46', CHEQUE_PENDENTE],
  ],
  recusas(MOTIVOS_DO_BB),
);

export const CODIGOS_DO_BRADESCO = codigos(
  [
    ...COMUNS,
    ['10', BAIXA],
    ['15', EM_CARTORIO],
    ['16', CHEQUE_PENDENTE],
    ['17', SEM_REGISTRO],
    ['22', ['outra', 'Pagamento cancelado']],
    ['24', ['rejeicao', 'Registro recusado por causa do CEP']],
    ['27', BAIXA_RECUSADA],
    ['28', TARIFA],
    ['30', ALTERACAO_RECUSADA],
    ['32', INSTRUCAO_RECUSADA],
    ['33', ALTERACAO],
    ['40', ESTORNO],
  ],
  // Bradesco and Itaú number the reasons anew for each kind of instruction, so those are shown as numbers.
  { rejeicao: MOTIVOS_FEBRABAN, instrucao_recusada: {} },
);

/** In both widths. Itaú's 17 is a refusal, where FEBRABAN's is a payment. */
export const CODIGOS_DO_ITAU = codigos(
  [
    ...COMUNS,
    ['07', EM_PARTE],
    ['08', EM_CARTORIO],
    ['10', ['baixa', 'Baixado por ter sido pago de outro modo']],
    ['15', BAIXA_RECUSADA],
    ['16', INSTRUCAO_RECUSADA],
    ['17', ALTERACAO_RECUSADA],
    ['26 27 28 29 30 33 34 35 36 37 38 39 40 41 42 43 44 45 46 48 51 52 53 54 55 56', TARIFA],
    ['32', ['baixa', 'Protestado e baixado']],
    ['60', REJEICAO],
    ['65', CHEQUE_PENDENTE],
    ['69', CHEQUE_DEVOLVIDO],
    ['76', CHEQUE_COMPENSADO],
  ],
  { rejeicao: MOTIVOS_DO_ITAU, instrucao_recusada: {} },
);

export const CODIGOS_DO_SANTANDER = codigos(
  [
    ...COMUNS,
    ['01', ['instrucao_recusada', 'O banco não tem este boleto']],
    ['07 08', EM_PARTE],
    ['10', BAIXA],
    ['16', ['instrucao_recusada', 'O boleto já estava pago ou baixado']],
    ['17', EM_CARTORIO],
    ['24', TARIFA],
  ],
  recusas(MOTIVOS_DO_SANTANDER),
);

export const CODIGOS_DO_SICOOB = codigos([
  ...COMUNS,
  ['05', SEM_REGISTRO],
  ['10', BAIXA],
  ['15', EM_CARTORIO],
  ['27', ALTERACAO],
]);

export const CODIGOS_DA_CAIXA = codigos(
  [
    ['01', REGISTRO],
    ['02 23 24 25', BAIXA],
    ['03', ABATIMENTO],
    ['04', SEM_ABATIMENTO],
    ['05', NOVO_VENCIMENTO],
    ['09 30', ALTERACAO],
    ['20', EM_ABERTO],
    ['21', PAGAMENTO],
    ['22', EM_CARTORIO],
    ['26', NO_CARTORIO],
    ['31 32 34', TARIFA],
    ['33', ['estorno', 'Baixa ou pagamento estornado']],
    ['99', REJEICAO],
  ],
  recusas(MOTIVOS_DA_CAIXA),
);
