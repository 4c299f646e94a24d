import { entradaInvalida, formatarData, garantido, indexar, lerMotivo, type Data } from '../../../kernel/index.js';
import type { EncargoDeclarado, Regras } from '../../../legislacao/index.js';
import { takeTurn, type Act } from '../../../platform/index.js';
import { regrasDe } from '../regras.js';
import { prepararFim, prepararRegra, prepararRetirada, type MudancaDeEncargos } from './mudanca.js';
import { RegraDeEncargo } from './regra-de-encargo.entity.js';

interface ComMotivo {
  readonly motivo?: string | null;
}

async function mudar(
  act: Act,
  { motivo }: ComMotivo,
  preparar: (regras: Regras) => MudancaDeEncargos,
): Promise<RegraDeEncargo> {
  await takeTurn(act, 'encargos');
  // The act may have read the law before its turn, or changed it since.
  const atuais = await act.em.find(RegraDeEncargo, { retirada: false });
  const { regra, desde, retroativa, nova, retiradas, encerradas } = preparar((await regrasDe(act)).comEncargos(atuais));
  if (retroativa) {
    if (!motivo?.trim())
      throw entradaInvalida('motivo', `Isto muda o que se cobra desde ${formatarData(desde)}. Informe o motivo.`);
    lerMotivo(motivo);
  }
  const porId = indexar(atuais, ({ id }) => id);
  for (const { id } of retiradas) garantido(porId.get(id)).retirada = true;
  for (const { id, fim } of encerradas) garantido(porId.get(id)).fim = fim;
  const gravada = nova ? act.em.create(RegraDeEncargo, { ...nova, retirada: false }) : garantido(porId.get(regra.id));
  await act.flush();
  return gravada;
}

/** Enters a rule. What was paid stays as it was; open debts follow it from the next act on. */
export const definirRegraDeEncargo = (act: Act, pedido: EncargoDeclarado & ComMotivo): Promise<RegraDeEncargo> =>
  mudar(act, pedido, (regras) => prepararRegra(regras, pedido, act.hoje));

/** It goes on holding for the days, or the debts, that it reached by `fim`. */
export const encerrarRegraDeEncargo = (
  act: Act,
  pedido: { id: string; fim: Data } & ComMotivo,
): Promise<RegraDeEncargo> => mudar(act, pedido, (regras) => prepararFim(regras, pedido.id, pedido.fim, act.hoje));

/** As if it had never held. */
export const retirarRegraDeEncargo = (act: Act, pedido: { id: string } & ComMotivo): Promise<RegraDeEncargo> =>
  mudar(act, pedido, (regras) => prepararRetirada(regras, pedido.id, act.hoje));
