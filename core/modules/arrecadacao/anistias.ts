import { agrupar, type Data } from '../../kernel/index.js';
import {
  anistiaEm,
  distribuir,
  encargosDe,
  noDebito,
  totalDe,
  type Linha,
  type NovoMovimento,
} from '../debitos/index.js';
import type { Cenario } from './aplicar.js';

/** Adds to a settlement the multa that an amnesty spared its principal: charged and forgiven, so that the ledger shows it. */
export function comAsAnistias(
  feitos: readonly NovoMovimento[],
  dia: Data,
  { regras, debitoDe }: Cenario,
): NovoMovimento[] {
  const anistiado = feitos.flatMap(({ debitoId, receita, componente, valor, prestacaoId }): Linha[] =>
    debitoId && receita && !prestacaoId && componente === 'principal' && anistiaEm(regras, debitoDe(debitoId), dia)
      ? [{ debitoId, receita, componente, valor: -valor }]
      : [],
  );
  const multas = [...agrupar(anistiado, ({ debitoId }) => debitoId)].flatMap(([id, baixado]) =>
    distribuir(encargosDe(regras, debitoDe(id), totalDe(baixado), dia).anistiado, baixado, 'multa'),
  );
  return [
    ...feitos,
    ...multas.flatMap((multa) => [
      noDebito('encargo', multa, multa.valor, dia),
      noDebito('anistia', multa, -multa.valor, dia),
    ]),
  ];
}
