import { entradaInvalida, type Recusa } from '../../kernel/index.js';
import { bancoDeBoleto, type ContaDeCobranca } from '../boleto/index.js';
import type { Largura, Leiaute } from './leiaute.js';
import { LEIAUTES_240 } from './leiautes-240.js';
import { LEIAUTES_400 } from './leiautes-400.js';

export const LEIAUTES: readonly Leiaute[] = [...LEIAUTES_240, ...LEIAUTES_400];

export const leiauteDe = (banco: string, largura: Largura): Leiaute | undefined =>
  LEIAUTES.find((leiaute) => leiaute.banco === banco && leiaute.largura === largura);

export const registraComoRecibo = (banco: string, largura: Largura): boolean =>
  leiauteDe(banco, largura)?.comoRecibo === true;

/** Why this account cannot exchange files of this width with its bank, if it cannot. */
export function recusaDoLeiaute(conta: ContaDeCobranca, largura: Largura): Recusa | undefined {
  const limite = leiauteDe(conta.banco, largura)?.limite?.(conta);
  if (!limite) return undefined;
  return entradaInvalida(
    'leiaute',
    `No Erário, o CNAB ${largura} do banco ${bancoDeBoleto(conta.banco).nome} ${limite}.`,
  );
}
