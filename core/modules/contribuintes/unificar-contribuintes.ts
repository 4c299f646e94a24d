import { Recusa } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { Contribuinte } from './contribuinte.entity.js';
import { travarContribuinte } from './salvar-contribuinte.js';

/** The duplicate's id becomes an alias of the other's. No debt, payment or title that cites it is rewritten. */
export async function unificarContribuintes(
  act: Act,
  input: { duplicadoId: string; principalId: string },
): Promise<Contribuinte> {
  const principal = await travarContribuinte(act, input.principalId, 'principalId');
  const duplicado = await travarContribuinte(act, input.duplicadoId, 'duplicadoId');
  if (duplicado === principal) throw new Recusa('OPERACAO_RECUSADA', 'Os dois já são o mesmo cadastro.', 'duplicadoId');
  if (duplicado.cpfCnpj && !principal.cpfCnpj) {
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Só o duplicado tem CPF ou CNPJ. Inverta os dois, para não perdê-lo.',
      'principalId',
    );
  }
  for (const apelido of await act.em.find(Contribuinte, { principalId: duplicado.id }))
    apelido.principalId = principal.id;
  // A number that was typed by mistake is freed for its real owner; the audit trail keeps it.
  duplicado.cpfCnpj = null;
  if (principal.enderecos.length === 0) principal.enderecos = duplicado.enderecos;
  if (principal.contatos.length === 0) principal.contatos = duplicado.contatos;
  return principal;
}
