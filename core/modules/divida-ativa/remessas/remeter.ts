import { encontrado, lerMotivo, Recusa } from '../../../kernel/index.js';
import { FIRST_ID, insertRows, newId, recordChanges, sql, takeNumbers, type Act } from '../../../platform/index.js';
import { SEQUENCIA_DAS_REMESSAS, travarRemessa, type RemessaParaInscricao } from './remessa.js';
import { descreverSelecao, selecionados, type SelecaoParaInscricao } from './selecao.js';

/** The one asked for or, with none, the sender's own. */
async function setorDe(act: Act, setorId: string | null | undefined): Promise<string | undefined> {
  const id = setorId ? sql`${setorId}` : sql`(select setor_id from usuario where id = ${act.actor.id})`;
  const setor = await act.first<{ nome: string }>(sql`select nome from setor where id = ${id}`);
  return (setorId ? encontrado(setor, 'o setor', 'setorId') : setor)?.nome;
}

/** Fixes which debts are sent, in one statement however many they are. Gives the remessa's id. */
export async function remeterParaInscricao(
  act: Act,
  pedido: { selecao: SelecaoParaInscricao; setorId?: string | null },
): Promise<string> {
  const [setor, criterios] = [await setorDe(act, pedido.setorId), await descreverSelecao(act, pedido.selecao)];
  // Taking the number makes senders take turns, so no debt waits in two remessas.
  const [id, numero] = [newId(), await takeNumbers(act, SEQUENCIA_DAS_REMESSAS)];
  await insertRows(act, 'remessa_para_inscricao', [
    { id, atoId: act.atoId, numero, setor, criterios, enviadaEm: act.hoje, conferidaAte: FIRST_ID, quantidade: 0 },
  ]);
  const { quantidade } = await act.one<{ quantidade: number }>(sql`
    with itens as (
      insert into debito_remetido (remessa_id, lancamento_id, debito_id)
      select ${id}, t.lancamento_id, t.id from debito t where ${await selecionados(act, pedido.selecao)} returning 1)
    update remessa_para_inscricao set quantidade = (select count(*) from itens) where id = ${id} returning quantidade`);
  if (quantidade === 0) {
    const causa =
      'Nenhum débito vencido atende à seleção. Ficam de fora os pagos, os inscritos e os que já aguardam em uma remessa.';
    throw new Recusa('OPERACAO_RECUSADA', causa);
  }
  await act.query(sql`select atualizar_estatisticas('debito_remetido')`);
  return id;
}

export async function travarQueAguarda(act: Act, id: string): Promise<RemessaParaInscricao> {
  const remessa = await travarRemessa(act, id);
  if (remessa.concluidaEm)
    throw new Recusa('OPERACAO_RECUSADA', `A remessa nº ${remessa.numero} já foi conferida.`, 'remessaId');
  return remessa;
}

/** Returns, unchecked, all that is still waiting in it. */
export async function recusarRemessa(act: Act, pedido: { remessaId: string; motivo: string }): Promise<void> {
  const { id, conferidaAte } = await travarQueAguarda(act, pedido.remessaId);
  await act.query(sql`
    insert into debito_devolvido (remessa_id, debito_id, motivo)
    select remessa_id, debito_id, ${lerMotivo(pedido.motivo)} from debito_remetido
    where remessa_id = ${id} and lancamento_id > ${conferidaAte}`);
  await act.query(
    sql`update remessa_para_inscricao set devolvidos = quantidade - inscritos, concluida_em = ${act.hoje} where id = ${id}`,
  );
  await recordChanges(act, [
    { assunto: 'remessa_para_inscricao', assuntoId: id, antes: {}, depois: { recusadaEm: act.hoje } },
  ]);
}
