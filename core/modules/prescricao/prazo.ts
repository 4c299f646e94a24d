// A debt's term under both readings of the law. Pure.
import type { CalendarioBancario, Data } from '../../kernel/index.js';
import { DUVIDAS, type Duvida } from './causas.js';
import { contar, type Historia, type Leitura } from './contagem.js';
import { maisTarde } from './relogio.js';

export interface Prazo {
  /** The last day on which the debt can be collected, on the earlier reading; `null` while its clock stands still. */
  readonly ultimoDia: Data | null;
  readonly prescrito: boolean;
}

export type SituacaoDaPrescricao = 'correndo' | 'parada' | 'em_duvida' | 'consumada';

export interface PrazoComDuvida extends Prazo {
  /** With every doubt settled for the town. */
  readonly ultimoDiaNaDuvida: Data | null;
  readonly situacao: SituacaoDaPrescricao;
}

export function prazoDe(historia: Historia, hoje: Data, calendario: CalendarioBancario): Prazo {
  const ultimoDia = contar(historia, hoje, calendario);
  return { ultimoDia, prescrito: ultimoDia !== null && hoje > ultimoDia };
}

export function situacaoEm(hoje: Data, ultimoDia: Data | null, naDuvida: Data | null): SituacaoDaPrescricao {
  if (!ultimoDia) return 'parada';
  if (hoje <= ultimoDia) return 'correndo';
  return naDuvida && hoje > naDuvida ? 'consumada' : 'em_duvida';
}

export function prazoComDuvida(historia: Historia, hoje: Data, calendario: CalendarioBancario): PrazoComDuvida {
  const prazo = prazoDe(historia, hoje, calendario);
  const aFavor = contar(historia, hoje, calendario, () => true);
  const ultimoDiaNaDuvida = prazo.ultimoDia && aFavor && maisTarde(prazo.ultimoDia, aFavor);
  return { ...prazo, ultimoDiaNaDuvida, situacao: situacaoEm(hoje, prazo.ultimoDia, ultimoDiaNaDuvida) };
}

/** The doubts that move this debt's date, alone or together with the others. */
export function duvidasDe(historia: Historia, hoje: Data, calendario: CalendarioBancario): Duvida[] {
  const com = (leitura: Leitura) => contar(historia, hoje, calendario, leitura);
  const [cedo, tarde] = [com(() => false), com(() => true)];
  if (cedo === tarde) return [];
  return (Object.keys(DUVIDAS) as Duvida[]).filter(
    (duvida) => com((uma) => uma === duvida) !== cedo || com((uma) => uma !== duvida) !== tarde,
  );
}
