// Cancelling a CDA, and replacing it with a corrected version.
import { garantido, idsDe, indexar, lerMotivo, Recusa } from '../../../kernel/index.js';
import { changed, emit, loadAll, recordChanges, sql, updateRows, type Act } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { tornarSemEfeito } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { comoDevedor, faltasDe, type Devedor } from '../devedores.js';
import { assentosDe } from '../inscricoes/termo.js';
import { examinarInscricoes, type Exame } from '../legalidade/examinar-inscricoes.js';
import { cdasVaoMudar, documentoPorCda, eventoDaCda, exigirCda, travarCdas, type Cda, type ERROS } from './cda.js';
import { cobradoEm, lavrarVersoes, valorDe } from './versoes.js';

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'cdaId');

/** Why a protest or a suit would not let a CDA be cancelled, for whoever must go on without it. */
export async function vetoAoCancelamento(act: Act, cdaId: string): Promise<string | undefined> {
  try {
    await cdasVaoMudar.run(act, { cdaIds: [cdaId], mudanca: 'cancelamento' });
    return undefined;
  } catch (erro) {
    if (erro instanceof Recusa) return erro.message;
    throw erro;
  }
}

/** Their inscrições stand, and may be certified again under another number. Passes over those already cancelled. */
export async function cancelarCdas(act: Act, ids: readonly string[], motivo: string): Promise<number> {
  const cdas = ids.length > 0 ? (await travarCdas(act, ids)).cdas.filter(({ canceladaEm }) => !canceladaEm) : [];
  if (cdas.length === 0) return 0;
  const cdaIds = idsDe(cdas);
  await cdasVaoMudar.run(act, { cdaIds, mudanca: 'cancelamento' });
  await act.query(sql`
    update cda set cancelada_em = ${act.hoje}, cancelamento_id = ${act.atoId}, motivo_do_cancelamento = ${motivo}
    where id = any(${cdaIds})`);
  await tornarSemEfeito(act, await documentoPorCda(act, cdaIds), 'A CDA foi cancelada.');
  const depois = { canceladaEm: act.hoje, motivoDoCancelamento: motivo };
  await recordChanges(
    act,
    cdaIds.map((id) => ({ assunto: 'cda', assuntoId: id, antes: {}, depois })),
  );
  await emit(act, 'cda.cancelada', cdas.map(eventoDaCda));
  return cdas.length;
}

export async function cancelarCda(act: Act, pedido: { cdaId: string; motivo: string }): Promise<void> {
  const { id } = await exigirCda(act, pedido.cdaId);
  if ((await cancelarCdas(act, [id], lerMotivo(pedido.motivo))) === 0) throw recusar('A CDA já foi cancelada.');
}

/** The same people, as the register now writes their names and addresses. */
async function devedoresCorrigidos(act: Act, { devedores }: Cda, exames: readonly Exame[]): Promise<Devedor[]> {
  const pessoaDe = await loadAll(
    act,
    contribuintePorId,
    devedores.map(({ contribuinteId }) => contribuinteId),
  );
  const deHoje = indexar(
    exames.flatMap(({ obrigados }) => obrigados),
    ({ contribuinteId }) => contribuinteId,
  );
  return devedores.map(({ contribuinteId, nome, cpfCnpj, qualidade }) => {
    const pessoa = pessoaDe(contribuinteId);
    const atual = deHoje.get(pessoa.id);
    if (atual?.cpfCnpj !== cpfCnpj) {
      const causa = atual ? `O CPF ou CNPJ de ${nome} mudou no cadastro` : `${nome} não responde mais pela dívida`;
      throw recusar(`${causa}, e a substituição não pode mudar o devedor (STJ, Súmula 392). Estorne a inscrição.`);
    }
    const faltas = faltasDe(atual);
    if (faltas.length > 0) throw recusar(faltas.join(' '));
    return comoDevedor({ ...atual, contribuinteId, qualidade });
  });
}

/**
 * Issues the CDA again under its number, from today's registers, balance and template. It takes no debtor and no legal
 * basis, which stay those of the first version (STJ, Súmula 392 and Tema 1350).
 */
export async function substituirCda(
  act: Act,
  pedido: { cdaId: string; erro: keyof typeof ERROS; motivo: string },
): Promise<void> {
  const { id } = await exigirCda(act, pedido.cdaId);
  const motivo = lerMotivo(pedido.motivo);
  const { cdas, debitos, inscricoesDe } = await travarCdas(act, [id]);
  const anterior = garantido(cdas[0]);
  if (anterior.canceladaEm) throw recusar('A CDA foi cancelada, e não pode ser substituída.');
  const inscricoes = inscricoesDe(id).sort((uma, outra) => uma.exercicio - outra.exercicio);
  const exames = await examinarInscricoes(act, inscricoes, debitos, 'revisao');
  const abertos = exames.flatMap((exame) => exame.abertos);
  if (abertos.length === 0) throw recusar('A dívida desta CDA já foi paga ou cancelada.');
  const assentoDe = await assentosDe(act, inscricoes);
  const divida = {
    devedores: await devedoresCorrigidos(act, anterior, exames),
    termos: exames.map(({ inscricao, credito }) => ({
      ...assentoDe(inscricao),
      processo: credito?.processo ?? inscricao.teor.processo,
    })),
    debitos: cobradoEm(await regrasDe(act), abertos, act.hoje),
    calculadoEm: act.hoje,
  };
  await cdasVaoMudar.run(act, { cdaIds: [id], mudanca: 'substituicao' });

  const novos = { versao: anterior.versao + 1, valor: valorDe(divida), devedores: divida.devedores };
  const cda = { ...anterior, ...novos };
  await tornarSemEfeito(act, await documentoPorCda(act, [id]), `Foi substituída pela ${cda.versao}ª versão.`);
  await updateRows(act, 'cda', [{ id, ...novos }]);
  await lavrarVersoes(act, [{ cda, divida, erro: pedido.erro, motivo }]);
  await recordChanges(act, [garantido(changed('cda', id, anterior, novos))]);
  await emit(act, 'cda.substituida', [eventoDaCda(cda)]);
}
