import { encontrado, entradaInvalida, lerMotivo, lerParagrafosOpcionais, Recusa } from '../../kernel/index.js';
import { changed, created, insertRows, newId, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { anexar, tomarAnexos } from './anexos.js';
import type { Anotacao } from './anotacao.js';
import { tipoDoAssunto, veOAssunto } from './assuntos.js';

const MAIOR_TEXTO = 4000;

function lerAnotacao(digitado: string): string {
  const texto = lerParagrafosOpcionais('texto', digitado, MAIOR_TEXTO);
  if (texto) return texto;
  throw entradaInvalida('texto', 'Escreva a anotação. Se ela só traz anexos, diga o que são.');
}

export interface PedidoDeAnotacao {
  assuntoId: string;
  texto: string;
  alerta?: boolean | null;
  arquivoIds?: readonly string[] | null;
}

/** Gives the note's id. */
export async function anotar(act: Act, pedido: PedidoDeAnotacao): Promise<string> {
  const { assuntoId } = pedido;
  const { tabela: assunto } = await tipoDoAssunto(act, assuntoId);
  const anexos = await tomarAnexos(act, pedido.arquivoIds ?? []);
  const anotacao = {
    id: newId(),
    assunto,
    assuntoId,
    texto: lerAnotacao(pedido.texto),
    alerta: pedido.alerta ?? false,
  };
  await insertRows(act, 'anotacao', [{ ...anotacao, atoId: act.atoId }]);
  await anexar(act, anotacao.id, anexos);
  await recordChanges(act, [created('anotacao', { ...anotacao, anexos })]);
  return anotacao.id;
}

async function alterar(act: Act, id: string, mudanca: Partial<Pick<Anotacao, 'alerta' | 'retiradaId'>>): Promise<void> {
  const achada = await act.first<Anotacao>(sql`select * from anotacao where id = ${id} for no key update`);
  const anotacao = encontrado(achada && veOAssunto(act, achada.assunto) ? achada : undefined, 'a anotação', 'id');
  if (anotacao.retiradaId) throw new Recusa('OPERACAO_RECUSADA', 'A anotação já foi retirada.', 'id');
  await updateRows(act, 'anotacao', [{ id, ...mudanca }]);
  const registro = changed('anotacao', id, anotacao, mudanca);
  await recordChanges(act, registro ? [registro] : []);
}

export const destacarAnotacao = (act: Act, { id, alerta }: { id: string; alerta: boolean }): Promise<void> =>
  alterar(act, id, { alerta });

export function retirarAnotacao(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<void> {
  lerMotivo(motivo);
  return alterar(act, id, { alerta: false, retiradaId: act.atoId });
}
