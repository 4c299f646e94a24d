// What one inscribed debt adds to a month's statement. Pure.
import { agrupar, garantido, type Centavos, type Data } from '../../kernel/index.js';
import type { Fase, Regras } from '../../legislacao/index.js';
import {
  atualizar,
  faseDe,
  totalDe,
  type Componente,
  type Debito,
  type Linha,
  type Movimento,
} from '../debitos/index.js';
import type { Item, Situacao, TipoDeBaixa, Valores } from './itens.js';

/** A movimento that was posted while its debt was inscribed. */
export interface Lancado extends Linha, Pick<Movimento, 'tipo' | 'dataEfetiva' | 'atoId'> {
  readonly dia: Data;
  /** It is an extinction by prescription, or undoes one. */
  readonly prescricao: boolean;
}

export interface DebitoInscrito {
  /** With its facts as they stood at the end of the month. */
  readonly debito: Debito;
  readonly inscritaEm: Data;
  /** If that was in this month. */
  readonly estornadaEm: Data | null;
  /** Its lines on the day of inscription, if that was in this month. */
  readonly inscrito: readonly Linha[];
  readonly movimentos: readonly Lancado[];
  /** The principal at the end of the month, or when the inscription was reversed. */
  readonly saldo: readonly Linha[];
  readonly parcelado: boolean;
}

export interface Parte extends Valores {
  readonly item: Item;
  readonly receita: string;
  readonly dia: Data;
}

const BAIXA_DO_MOVIMENTO: Record<Movimento['tipo'], TipoDeBaixa | null> = {
  lancamento: null,
  // The stock already holds the charges that an act fixes.
  encargo: null,
  restituicao: null,
  pagamento: 'pagamento',
  compensacao: 'compensacao',
  remissao: 'remissao',
  extincao: 'extincao',
  cancelamento: 'cancelamento',
  anistia: 'desconto',
  desconto: 'desconto',
  abatimento: 'desconto',
  perdao: 'desconto',
};

/** A guia's discount comes off the principal. */
const COLUNA: Record<Componente, keyof Valores | null> = {
  principal: 'principal',
  desconto: 'principal',
  correcao: 'acrescimos',
  juros: 'acrescimos',
  multa: 'acrescimos',
  honorarios: null,
  custas: null,
};

const SITUACAO_DA_FASE: Partial<Record<Fase, Situacao>> = { protesto: 'protestado', execucao: 'judicial' };

function partesDe(item: Item, dia: Data, linhas: readonly Linha[], sinal: Centavos = 1n): Parte[] {
  return linhas.flatMap(({ receita, componente, valor }) => {
    const coluna = COLUNA[componente];
    return coluna ? { item, receita, dia, principal: 0n, acrescimos: 0n, [coluna]: sinal * valor } : [];
  });
}

function tipoDe({ tipo, dataEfetiva, prescricao }: Lancado, inscritaEm: Data): TipoDeBaixa | null {
  if (tipo === 'pagamento' && dataEfetiva < inscritaEm) return 'pagamento_anterior';
  return prescricao ? 'prescricao' : BAIXA_DO_MOVIMENTO[tipo];
}

const ehDispensa = ({ tipo }: Lancado) => tipo === 'remissao' || tipo === 'extincao';
const ehCancelamento = ({ tipo }: Lancado) => tipo === 'cancelamento';

/**
 * The ledger records only the principal of what is remitted, extinguished or cancelled. Its charges leave the stock with it,
 * at what they came to on that day.
 */
function acrescimosCancelados(regras: Regras, { debito, movimentos, inscritaEm }: DebitoInscrito): Parte[] {
  const semDinheiro = movimentos.filter((movimento) => ehDispensa(movimento) || ehCancelamento(movimento));
  const atos = agrupar(semDinheiro, (um) => [um.atoId, um.tipo, um.prescricao, um.dataEfetiva].join());
  return [...atos.values()].flatMap((seus) => {
    const primeiro = garantido(seus[0]);
    // Cancelling a lançamento also takes back its payments, whose principal had stopped bearing charges.
    const doAto = ehCancelamento(primeiro)
      ? movimentos.filter((um) => um.atoId === primeiro.atoId && um.componente === 'principal' && !ehDispensa(um))
      : seus;
    const sinal = totalDe(doAto) < 0n ? 1n : -1n;
    const principal = [...agrupar(doAto, ({ receita }) => receita).values()]
      .map((linhas) => ({ ...garantido(linhas[0]), valor: -sinal * totalDe(linhas) }))
      .filter(({ valor }) => valor > 0n);
    if (principal.length === 0) return [];
    const acrescimos = atualizar(regras, debito, principal, primeiro.dataEfetiva).linhas.slice(principal.length);
    return partesDe(garantido(tipoDe(primeiro, inscritaEm)), primeiro.dia, acrescimos, sinal);
  });
}

function doRazao(movimento: Lancado, inscritaEm: Data): Parte[] {
  const { dia, receita, componente, valor } = movimento;
  const tipo = tipoDe(movimento, inscritaEm);
  if (!tipo) return [];
  if (COLUNA[componente]) return partesDe(tipo, dia, [movimento], -1n);
  return tipo === 'desconto' ? [] : [{ item: 'honorarios', receita, dia, principal: 0n, acrescimos: -valor }];
}

/** `fim` is the day up to which the stock bears charges. */
export function apurarDebito(regras: Regras, inscrito: DebitoInscrito, fim: Data) {
  const { debito, inscritaEm, estornadaEm, movimentos, saldo, parcelado } = inscrito;
  const dia = estornadaEm ?? fim;
  const devido = saldo.length > 0 ? atualizar(regras, debito, saldo, dia) : undefined;
  const situacao = parcelado ? 'parcelado' : (SITUACAO_DA_FASE[faseDe(debito)] ?? 'amigavel');
  const restante = partesDe(estornadaEm ? 'estorno' : situacao, dia, devido?.linhas ?? []);
  return {
    entradas: partesDe('inscrito', inscritaEm, inscrito.inscrito),
    baixas: [
      ...movimentos.flatMap((movimento) => doRazao(movimento, inscritaEm)),
      ...acrescimosCancelados(regras, inscrito),
      ...(estornadaEm ? restante : []),
    ],
    estoque: estornadaEm ? [] : restante,
    exemplo: devido?.encargos.exemplo ?? false,
  };
}
