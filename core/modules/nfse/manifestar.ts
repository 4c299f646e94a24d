import { encontrado, entradaInvalida, formatarData, garantido, Recusa } from '../../kernel/index.js';
import type { MotivoDeCancelamento } from '../../legislacao/index.js';
import { sql, type Act } from '../../platform/index.js';
import { exigirEmVigor, fimDoPrazo, lerJustificativa } from './cancelar-nota.js';
import { escriturar } from './escriturar.js';
import { CONTESTACAO_PENDENTE, eventosPorNota, type EventoDeNfse } from './evento.js';
import { travarNota } from './nfse.js';

export interface Manifestacao {
  readonly nfseId: string;
  readonly aceitar: boolean;
  readonly causa?: MotivoDeCancelamento | null;
  readonly justificativa?: string | null;
  readonly peloLink?: boolean;
}

/** The customer or intermediary accepts or disputes a note, once. A dispute is for staff to look into, and changes no tax. */
export async function manifestar(act: Act, cpfCnpj: string | null | undefined, pedido: Manifestacao): Promise<void> {
  const travada = await travarNota(act, pedido.nfseId);
  const ehParte = cpfCnpj && [travada?.cpfCnpjDoTomador, travada?.cpfCnpjDoIntermediario].includes(cpfCnpj);
  const nota = exigirEmVigor(encontrado(ehParte ? travada : undefined, 'a nota, entre as recebidas,', 'nfseId'));
  const autor = cpfCnpj === nota.cpfCnpjDoTomador ? 'tomador' : 'intermediario';
  const [eventos = []] = await eventosPorNota(act, [nota.id]);
  const { peloLink } = pedido;
  // The provider says where the link goes, so an acceptance by it must not silence the customer's own account.
  const vale = (evento: EventoDeNfse) => peloLink === true || !(evento.peloLink && evento.tipo === 'aceite');
  if (eventos.some((evento) => evento.autor === autor && vale(evento)))
    throw new Recusa('CONFLITO', `A nota nº ${nota.numero} já foi aceita ou contestada.`, 'nfseId');
  if (pedido.aceitar) {
    await escriturar(act, [], [{ nota, autor, peloLink, tipo: 'aceite' }]);
    return;
  }
  const fim = await fimDoPrazo(act, nota, 'diasParaContestar');
  if (act.hoje > fim)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O prazo para contestar acabou em ${formatarData(fim)}. Procure a prefeitura.`,
      'nfseId',
    );
  if (!pedido.causa) throw entradaInvalida('causa', 'Diga por que contesta a nota.');
  const justificativa = lerJustificativa(pedido.justificativa, true);
  await escriturar(act, [], [{ nota, autor, peloLink, tipo: 'contestacao', motivo: pedido.causa, justificativa }]);
}

/** The town keeps a disputed note, and says why. To agree with the dispute is to cancel the note. */
export async function manterNota(act: Act, contestacaoId: string, motivo: string): Promise<void> {
  const achar = (condicao = sql`t.tipo = 'contestacao'`) =>
    act.first<EventoDeNfse>(sql`select * from evento_de_nfse t where t.id = ${contestacaoId} and ${condicao}`);
  const { nfseId } = encontrado(await achar(), 'a contestação', 'contestacaoId');
  const nota = garantido(await travarNota(act, nfseId));
  if (!(await achar(CONTESTACAO_PENDENTE)))
    throw new Recusa('CONFLITO', 'Esta contestação já foi respondida, ou a nota já foi cancelada.', 'contestacaoId');
  const justificativa = lerJustificativa(motivo, true);
  await escriturar(act, [], [{ nota, tipo: 'manutencao', autor: 'municipio', pedidoId: contestacaoId, justificativa }]);
}
