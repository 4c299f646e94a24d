import { encontrado, escreverDinheiro, formatarData, garantido, idsDe, Recusa } from '../../kernel/index.js';
import { emit, sql, type Act } from '../../platform/index.js';
import { debitosPorLancamento, emAtraso, exigirDesbloqueados, saldoPorDebito } from '../debitos/index.js';
import { linhasDaCotaUnica, travarLancamentos } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { foiSuperada } from './concessoes.js';
import { convenioQueEmite } from './convenio.js';
import { destinatarioDe } from './destinatario.js';
import { gravarGuias } from './gravar-guias.js';
import { emItens, guiasDosDebitos, type Guia } from './guia.js';
import { temOsCodigosDeHoje } from './meio-de-cobranca.js';
import { escolherMensagem } from './mensagem.js';
import { renovarBoletos } from './reenviar-boletos.js';

const recusar = (motivo: string) => new Recusa('OPERACAO_RECUSADA', motivo, 'lancamentoId');

/** The cota única in the name of any one of those who owe it, since the carnê goes only to the first. Gives its id. */
export async function emitirCotaUnica(
  act: Act,
  pedido: { lancamentoId: string; contribuinteId?: string | null },
): Promise<string> {
  const lancamento = encontrado(
    (await travarLancamentos(act, [pedido.lancamentoId]))[0],
    'o lançamento',
    'lancamentoId',
  );
  const [debitos = []] = await debitosPorLancamento(act, [lancamento.id]);
  if (!lancamento.descontos || !debitos[0]) throw recusar('Este lançamento não tem cota única.');
  const linhas = linhasDaCotaUnica(lancamento, (await saldoPorDebito(act, idsDe(debitos))).flat());
  if (!linhas) throw recusar('A cota única deixa de valer quando uma parcela é paga ou o lançamento é cancelado.');
  const { vencimento } = debitos[0];
  if (emAtraso(await regrasDe(act), vencimento, act.hoje))
    throw recusar(`O prazo da cota única terminou em ${formatarData(vencimento)}.`);
  await exigirDesbloqueados(act, debitos, 'guia');

  const destinatario = await destinatarioDe(act, debitos, pedido.contribuinteId);
  const anterior = await act.first<Guia>(sql`
    select * from guia where id = any(${guiasDosDebitos(sql`d.id = ${debitos[0].id}`)}) and tipo = 'cota_unica'
      and contribuinte_id is not distinct from ${destinatario.contribuinteId}::uuid order by id desc limit 1`);
  if (anterior && !foiSuperada(anterior, debitos) && (await temOsCodigosDeHoje(act, anterior))) {
    await renovarBoletos(act, [anterior]);
    return anterior.id;
  }

  const { exemplo } = lancamento;
  const mensagemId = (await escolherMensagem(act))(lancamento);
  const nova = {
    tipo: 'cota_unica' as const,
    vencimento,
    itens: emItens(linhas),
    exemplo,
    mensagemId,
    ...destinatario,
  };
  const { id, valor } = garantido((await gravarGuias(act, [nova], await convenioQueEmite(act)))[0]);
  await emit(act, 'guia.emitida', [
    { guiaId: id, tributos: [lancamento.tributo], valor: escreverDinheiro(valor), vencimento },
  ]);
  return id;
}
