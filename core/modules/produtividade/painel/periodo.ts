import { entradaInvalida, mesesEntre, type Data } from '../../../kernel/index.js';
import { DataScalar, field, output } from '../../../platform/index.js';
import { VER_O_PAINEL } from '../permissoes.js';

const MAXIMO_DE_MESES = 60;

@output('O trabalho e os resultados de um período. Só conta os processos que quem pergunta pode ver.', VER_O_PAINEL)
export class PainelDeGestao {
  @field(() => DataScalar, 'O primeiro dia.')
  de!: Data;

  @field(() => DataScalar, 'O último.')
  ate!: Data;
}

export type Periodo = Readonly<PainelDeGestao>;

export function lerPeriodo(de: Data, ate: Data): Periodo {
  if (ate < de) throw entradaInvalida('ate', 'O fim do período vem antes do início.');
  if (mesesEntre(de, ate) >= MAXIMO_DE_MESES)
    throw entradaInvalida('de', `Escolha um período de até ${MAXIMO_DE_MESES} meses.`);
  return { de, ate };
}
