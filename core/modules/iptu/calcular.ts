import {
  anoDe,
  dataDe,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  indexar,
  tentar,
  type Data,
  type Recusa,
} from '../../kernel/index.js';
import {
  calcularIptu,
  comoAnterior,
  fatoGeradorDoIptu,
  type IptuCalculado,
  type Memoria,
  type Regras,
} from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { comoTributavel, type Imovel, type Titularidade } from '../imoveis/index.js';
import type { Lancamento, NovoLancamento } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { responsaveisPeloImovel } from './responsaveis.js';

export const IPTU = 'iptu';

export interface PedidoDeIptu {
  exercicio: number;
  /** Takes the place of the law's first due date. */
  primeiroVencimento?: Data | null;
}

/** Refuses once what would otherwise be refused for every property. */
export async function conferirPedido(tx: Tx, { exercicio, primeiroVencimento }: PedidoDeIptu): Promise<void> {
  const fatoGerador = fatoGeradorDoIptu(exercicio);
  (await regrasDe(tx)).formula(IPTU, fatoGerador);
  if (primeiroVencimento && primeiroVencimento < fatoGerador) {
    throw entradaInvalida(
      'primeiroVencimento',
      `O IPTU de ${exercicio} não pode vencer antes de 1º de janeiro desse ano.`,
    );
  }
  // A mistyped year would make debts that nobody is ever asked to pay.
  const limite = dataDe(Math.max(exercicio, anoDe(tx.hoje)) + 1, 12, 31);
  if (primeiroVencimento && primeiroVencimento > limite) {
    throw entradaInvalida(
      'primeiroVencimento',
      `O IPTU de ${exercicio} não pode vencer só em ${formatarData(primeiroVencimento)}. Use uma data até ${formatarData(limite)}.`,
    );
  }
}

type Lancado = Pick<Lancamento, 'origemId' | 'baseDeCalculo' | 'imposto' | 'total'> & Pick<Memoria, 'entradas'>;

/** The IPTU in force for an exercício, by property. */
export async function iptuLancado(
  tx: Tx,
  imovelIds: readonly string[],
  exercicio: number,
): Promise<Map<string, Lancado>> {
  const lancados = await tx.query<Lancado>(sql`
    select origem_id, base_de_calculo, imposto, total, memoria -> 'entradas' as entradas from lancamento
    where origem_id = any(${imovelIds}) and exercicio = ${exercicio}::int and tributo = ${IPTU} and cancelamento_id is null`);
  return indexar(lancados, ({ origemId }) => origemId);
}

/** What simulation and assessment both run. A property that the law cannot assess gives its refusal. */
export async function calcular(
  tx: Tx,
  imoveis: readonly Imovel[],
  pedido: PedidoDeIptu,
  outrasRegras?: Regras,
): Promise<{ imovel: Imovel; iptu: IptuCalculado | Recusa }[]> {
  const { exercicio, primeiroVencimento } = pedido;
  const regras = outrasRegras ?? (await regrasDe(tx));
  const anteriores = await iptuLancado(tx, idsDe(imoveis), exercicio - 1);
  return imoveis.map((imovel) => {
    const lancado = anteriores.get(imovel.id);
    const anterior = lancado && comoAnterior(lancado.imposto, lancado.entradas);
    const entrada = {
      imovel: comoTributavel(imovel),
      exercicio,
      anterior,
      primeiroVencimento: primeiroVencimento ?? undefined,
    };
    return { imovel, iptu: tentar(() => calcularIptu(regras, entrada)) };
  });
}

export async function calcularUm(tx: Tx, imovel: Imovel, pedido: PedidoDeIptu): Promise<IptuCalculado> {
  const { iptu } = garantido((await calcular(tx, [imovel], pedido))[0]);
  if (iptu instanceof Error) throw iptu;
  return iptu;
}

export function comoLancamento(
  imovel: Imovel,
  exercicio: number,
  iptu: IptuCalculado,
  titularidades: readonly Titularidade[],
): NovoLancamento {
  const { valorVenal, imposto, total, exemplo, memoria, parcelas, receitas, cotaUnica, beneficio } = iptu;
  const fatoGerador = fatoGeradorDoIptu(exercicio);
  const descontos = receitas.map(({ receita, descontoCotaUnica }) => [receita, String(descontoCotaUnica)] as const);
  return {
    tributo: IPTU,
    exercicio,
    fatoGerador,
    origemTipo: 'imovel',
    origemId: imovel.id,
    baseDeCalculo: valorVenal,
    imposto,
    total,
    exemplo,
    descontos: cotaUnica && Object.fromEntries(descontos),
    beneficio: beneficio && { ...beneficio, renuncia: String(beneficio.renuncia) },
    memoria,
    parcelas,
    responsaveis: responsaveisPeloImovel(titularidades, fatoGerador),
  };
}
