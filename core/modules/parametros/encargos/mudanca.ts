// What adding, ending or withdrawing a rule would do to the others. Nothing here is saved.
import { encontrado, entradaInvalida, formatarData, Recusa, somarDias, type Data } from '../../../kernel/index.js';
import {
  choqueEntre,
  comoSeCobra,
  lerRegraDeEncargo,
  type EncargoDeclarado,
  type RegraDeEncargo,
  type Regras,
} from '../../../legislacao/index.js';
import { newId } from '../../../platform/index.js';

export interface MudancaDeEncargos {
  /** The rule that it is about, as it would be. */
  readonly regra: RegraDeEncargo;
  /** The first day that changes. */
  readonly desde: Data;
  /** It reaches days that were already lived under other rules. */
  readonly retroativa: boolean;
  readonly nova?: RegraDeEncargo;
  readonly retiradas: readonly RegraDeEncargo[];
  /** With their new ends. */
  readonly encerradas: readonly RegraDeEncargo[];
}

export function encargosDepois({ encargos }: Regras, { nova, retiradas, encerradas }: MudancaDeEncargos) {
  const mantidas = encargos.filter(({ id }) => ![...retiradas, ...encerradas].some((regra) => regra.id === id));
  return [...mantidas, ...encerradas, ...(nova ? [nova] : [])];
}

/** As with a parameter, a rule replaces one that starts on its day, and one with no end gives way to a later one. */
function destinoDe(atual: RegraDeEncargo, nova: RegraDeEncargo, choque: Data): 'retirada' | 'encerrada' {
  if (atual.primeiroExercicio === nova.primeiroExercicio && atual.ultimoExercicio === nova.ultimoExercicio) {
    if (atual.inicio === nova.inicio || (atual.exemplo && nova.inicio < atual.inicio)) return 'retirada';
    if (atual.inicio < nova.inicio && !atual.fim && !nova.fim) return 'encerrada';
  }
  const causa = `Em ${formatarData(choque)} já vale outra regra para os mesmos débitos: "${comoSeCobra(atual)}".`;
  throw new Recusa(
    'CONFLITO',
    `${causa} Encerre-a ou retire-a antes, ou mude as datas ou os exercícios desta.`,
    'inicio',
  );
}

export function prepararRegra(regras: Regras, declarada: EncargoDeclarado, hoje: Data): MudancaDeEncargos {
  const nova = { id: newId(), ...lerRegraDeEncargo(declarada) };
  if (nova.tributo !== null && !regras.ehReceitaPropria(nova.tributo)) regras.tributo(nova.tributo);
  const com = (destino: ReturnType<typeof destinoDe>) =>
    regras.encargos.filter((atual) => {
      const choque = choqueEntre(atual, nova);
      return choque && destinoDe(atual, nova, choque) === destino;
    });
  const retiradas = com('retirada');
  return {
    regra: nova,
    nova,
    desde: nova.inicio,
    retroativa: nova.inicio < hoje || retiradas.some(({ inicio }) => inicio <= hoje),
    retiradas,
    encerradas: com('encerrada').map((atual) => ({ ...atual, fim: somarDias(nova.inicio, -1) })),
  };
}

const regraDe = ({ encargos }: Regras, id: string) =>
  encontrado(
    encargos.find((regra) => regra.id === id),
    'a regra, entre as que não foram retiradas,',
    'id',
  );

export function prepararFim(regras: Regras, id: string, fim: Data, hoje: Data): MudancaDeEncargos {
  const atual = regraDe(regras, id);
  if (fim < atual.inicio)
    throw entradaInvalida('fim', `A regra começa em ${formatarData(atual.inicio)}. Se nunca devia valer, retire-a.`);
  if (atual.fim && atual.fim <= fim)
    throw entradaInvalida('fim', `A regra já termina em ${formatarData(atual.fim)}. Para ir além, inclua outra.`);
  const regra = { ...atual, fim };
  return { regra, desde: somarDias(fim, 1), retroativa: fim < hoje, retiradas: [], encerradas: [regra] };
}

export function prepararRetirada(regras: Regras, id: string, hoje: Data): MudancaDeEncargos {
  const regra = regraDe(regras, id);
  return { regra, desde: regra.inicio, retroativa: regra.inicio <= hoje, retiradas: [regra], encerradas: [] };
}
