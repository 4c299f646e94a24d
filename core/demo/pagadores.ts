import { somarDias, type Centavos, type Data } from '../kernel/index.js';
import { Sorteio } from './sorteio.js';

const PERFIS = { cotaUnica: 36, emDia: 36, atrasado: 10, desistente: 10, devedor: 8 };

export interface GuiaDoCarne {
  readonly id: string;
  readonly inscricao: string;
  readonly exercicio: number;
  readonly parcela: number;
  readonly vencimento: Data;
  readonly valor: Centavos;
  readonly codigoBarras: string;
}

export interface Intencao {
  readonly guia: GuiaDoCarne;
  readonly pagoEm: Data;
  readonly canal: string;
  /** They ask for an updated copy first, and pay that. */
  readonly segundaVia: boolean;
}

/** People keep their habits from year to year. */
export const perfilDe = (inscricao: string) => new Sorteio(inscricao).pesado(PERFIS);

/** When and how a guia's owner pays it: never, once or, by mistake, twice. */
export function intencoesDe(guia: GuiaDoCarne): Intencao[] {
  const { inscricao, exercicio, parcela, vencimento } = guia;
  const perfil = perfilDe(inscricao);
  const sorteio = new Sorteio(`${inscricao} ${exercicio} ${parcela}`);
  const canal = sorteio.pesado({ '3': 5, '9': 3, '7': 2, '1': 1 });
  const pagar = (de: number, ate: number, segundaVia = false) => [
    { guia, pagoEm: somarDias(vencimento, sorteio.entre(de, ate)), canal, segundaVia },
  ];

  if (perfil === 'cotaUnica') return parcela === 0 || (parcela === 1 && sorteio.chance(4)) ? pagar(-20, 0) : [];
  if (parcela === 0 || perfil === 'devedor') return [];
  if (perfil === 'desistente')
    return parcela <= new Sorteio(`${inscricao} ${exercicio}`).entre(1, 5) ? pagar(-5, 0) : [];
  // One late payer in ten takes the old slip to the bank, and so pays short.
  return perfil === 'atrasado' && sorteio.chance(35) ? pagar(6, 75, sorteio.chance(90)) : pagar(-8, 0);
}
