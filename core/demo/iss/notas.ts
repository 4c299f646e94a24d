import { canalDe, emitirNotas, soNoEmissorNacional } from '../../modules/nfse/index.js';
import { regrasDe } from '../../modules/parametros/index.js';
import { read, type Session } from '../../platform/index.js';
import type { Roteiro } from '../roteiro.js';
import { agir, diaEm, MESES } from './agir.js';
import { ELENCO, SISTEMAS, type Prestador } from './elenco.js';
import { emitirNoEmissorNacional } from './emissor-nacional.js';
import { dpsDe } from './servicos.js';

export const SEM_MOVIMENTO = { quem: SISTEMAS, mes: -3 };

/** A Simples company moves to the national issuer in this month, unless the law has moved it before. */
const MUDANCA_DO_SIMPLES = -2;
/** Apart from the numbers that its notes had here. */
const PRIMEIRA_NACIONAL = 101;

async function usaOEmissorNacional(session: Session, quem: Prestador, mes: number): Promise<boolean> {
  const regime = quem.enquadramento?.regime;
  if (quem.municipio || regime === 'mei') return true;
  if (regime !== 'simples') return false;
  if (mes >= MUDANCA_DO_SIMPLES) return true;
  return read(session, async (tx) => soNoEmissorNacional(await regrasDe(tx), regime, tx.hoje, tx.hoje) !== null);
}

async function faturar(session: Session, quem: Prestador, mes: number): Promise<void> {
  if (await usaOEmissorNacional(session, quem, mes))
    return emitirNoEmissorNacional(session, quem, BigInt(PRIMEIRA_NACIONAL + mes - MESES[0]));
  await agir(session, quem, ['emitirNfse', `do mês ${mes}`], async (act, empresa) => {
    const informadas = [];
    for (const servico of quem.servicos) informadas.push(await dpsDe(act, quem, servico));
    await emitirNotas(act, empresa, canalDe(act), informadas);
  });
}

/** Each provider bills its customers once a month, on a day of its own. */
export function planejarNotas({ session, hoje, em }: Roteiro): void {
  for (const mes of MESES) {
    for (const [posicao, quem] of ELENCO.entries()) {
      const parado = quem.servicos.length === 0 || (quem === SEM_MOVIMENTO.quem && mes === SEM_MOVIMENTO.mes);
      if (!parado) em(diaEm(hoje, mes, 2 + 2 * posicao), () => faturar(session, quem, mes));
    }
  }
}
