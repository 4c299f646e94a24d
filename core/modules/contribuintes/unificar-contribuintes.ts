import { indexar, lerMotivo, Recusa } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { Contribuinte } from './contribuinte.entity.js';
import { jaUnificado, MAXIMO_POR_LISTA, travarContribuinte } from './salvar-contribuinte.js';

export interface Unificacao {
  /** The record that stays. */
  readonly principal: Contribuinte;
  readonly duplicado: Contribuinte;
}

export function impedimentoDe({ principal, duplicado }: Unificacao): Recusa | undefined {
  if (duplicado.id === principal.id) {
    return new Recusa('OPERACAO_RECUSADA', 'Os dois já são o mesmo cadastro.', 'duplicadoId');
  }
  if (!duplicado.cpfCnpj || principal.cpfCnpj) return undefined;
  const mensagem = 'Só o duplicado tem CPF ou CNPJ. Inverta os dois, para não perdê-lo.';
  return new Recusa('OPERACAO_RECUSADA', mensagem, 'principalId');
}

/** The survivor gains the contacts that it lacks, and addresses only of a kind that it lacks. */
export function listasUnificadas({ principal, duplicado }: Unificacao): Pick<Contribuinte, 'enderecos' | 'contatos'> {
  const novos = duplicado.enderecos.filter((novo) => !principal.enderecos.some(({ tipo }) => tipo === novo.tipo));
  const contatos = indexar([...principal.contatos, ...duplicado.contatos], ({ valor }) => valor);
  return {
    enderecos: [...principal.enderecos, ...novos].slice(0, MAXIMO_POR_LISTA),
    contatos: [...contatos.values()].slice(0, MAXIMO_POR_LISTA),
  };
}

/** The duplicate's id becomes an alias of the other's. No debt, payment or title that cites it is rewritten. */
export async function unificarContribuintes(
  act: Act,
  pedido: { duplicadoId: string; principalId: string; motivo: string },
): Promise<Contribuinte> {
  const principal = await travarContribuinte(act, pedido.principalId, 'principalId');
  const duplicado = await travarContribuinte(act, pedido.duplicadoId, 'duplicadoId');
  const impedimento = impedimentoDe({ principal, duplicado });
  if (impedimento) throw impedimento;
  // Following an alias here would merge a third record, which whoever asked has not seen.
  if (principal.id !== pedido.principalId) throw jaUnificado(principal, 'principalId');
  if (duplicado.id !== pedido.duplicadoId) throw jaUnificado(duplicado, 'duplicadoId');
  lerMotivo(pedido.motivo);

  for (const apelido of await act.em.find(Contribuinte, { principalId: duplicado.id }))
    apelido.principalId = principal.id;
  // A number that was typed by mistake is freed for its real owner; the audit trail keeps it.
  duplicado.cpfCnpj = null;
  return Object.assign(principal, listasUnificadas({ principal, duplicado }));
}
