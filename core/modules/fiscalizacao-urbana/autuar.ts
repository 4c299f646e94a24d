import { distintos, formatarData, Recusa, type Data } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { lavrarAuto, numeroDoAuto, type AutoInfracao, type NovoItem } from '../autos/index.js';
import { comunicacoesEmDia } from '../dte/index.js';
import type { SobreProcesso } from '../processos/index.js';
import { entregarNoLocal, exigirDestinatario, type EntregaNoLocalInput } from './entrega.js';
import { travarFiscalizacao } from './fiscalizacao.js';
import { infracaoUrbana } from './medidas/emitir.js';
import { encerrar } from './medidas/encerrar.js';
import { exigirMedida, medidasEmAberto, tituloDaMedida, type MedidaUrbana } from './medidas/medida.js';
import { exigirIrregularidade, type VistoriaUrbana } from './vistorias/vistoria.js';

export interface Autuacao extends SobreProcesso {
  readonly relato: string;
  readonly itens: readonly NovoItem[];
  /** The notice that was not met. One for the same infração counts without being named. */
  readonly notificacaoId?: string | null;
  readonly entrega?: EntregaNoLocalInput | null;
}

/** Whoever was given time is fined only for what an inspector saw after it ran out. */
function exigirDescumprida(notificacao: MedidaUrbana, vistoria: VistoriaUrbana): void {
  const recusar = (causa: string) => new Recusa('OPERACAO_RECUSADA', `${tituloDaMedida(notificacao)}: ${causa}`);
  const { especie, situacao, prazoAte } = notificacao;
  if (especie !== 'notificacao') throw recusar('só uma notificação se encerra com a multa.');
  if (!prazoAte) throw recusar('ainda não houve ciência, e o prazo para regularizar nem começou.');
  if (situacao === 'no_prazo') throw recusar(`o prazo para regularizar vai até ${formatarData(prazoAte)}.`);
  if (vistoria.dia <= prazoAte)
    throw recusar(`o prazo acabou em ${formatarData(prazoAte)}. Registre a vistoria de retorno antes de multar.`);
}

/** One fact is fined once. What goes on is fined again on a later visit. */
async function exigirInedita(act: Act, processoId: string, infracao: string, dia: Data, campo: string): Promise<void> {
  const anterior = await act.first<AutoInfracao>(sql`
    select a.* from auto_infracao a join item_do_auto i on i.auto_id = a.id join infracao r on r.id = i.infracao_id
    where a.processo_id = ${processoId} and a.cancelado_em is null and r.codigo = ${infracao} and i.ocorrida_em = ${dia}`);
  if (!anterior) return;
  const causa = `Esta infração, de ${formatarData(dia)}, já está no auto nº ${numeroDoAuto(anterior)}.`;
  throw new Recusa('CONFLITO', `${causa} Registre outra vistoria, ou marque o item como complementar.`, campo);
}

/** Writes a fine, and closes the notices that it follows from. */
export async function autuar(act: Act, pedido: Autuacao): Promise<void> {
  const { processoId, notificacaoId, relato } = pedido;
  // A message is locked before its case.
  const mensagens = (await medidasEmAberto(act, processoId)).map(({ comunicacaoId }) => comunicacaoId);
  await comunicacoesEmDia(act, mensagens);
  const emMaos = await travarFiscalizacao(act, pedido);
  const indicada = notificacaoId ? [await exigirMedida(act, pedido, notificacaoId, 'notificacaoId')] : [];
  exigirDestinatario(emMaos.processo);
  const vistoria = await exigirIrregularidade(act, processoId);

  const itens = pedido.itens.map((item) => ({ ...item, ocorridaEm: item.ocorridaEm ?? vistoria.dia }));
  for (const [indice, { infracao, ocorridaEm, complementar }] of itens.entries()) {
    const campo = `itens.${indice}.infracao`;
    await infracaoUrbana(act, infracao, ocorridaEm, campo);
    if (!complementar) await exigirInedita(act, processoId, infracao, ocorridaEm, campo);
  }
  const codigos = distintos(itens.map(({ infracao }) => infracao));
  const daMesmaInfracao = (await medidasEmAberto(act, processoId)).filter(
    ({ id, especie, infracao }) =>
      especie === 'notificacao' && id !== notificacaoId && codigos.includes(infracao ?? ''),
  );
  const descumpridas = [...indicada, ...daMesmaInfracao];
  for (const notificacao of descumpridas) exigirDescumprida(notificacao, vistoria);

  const auto = await lavrarAuto(act, emMaos.processo, { relato, itens });
  const fim = { desfecho: 'autuada', autoId: auto.id, motivo: `Auto de infração nº ${numeroDoAuto(auto)}.` } as const;
  for (const notificacao of descumpridas) await encerrar(act, emMaos, notificacao, fim);
  await entregarNoLocal(act, auto.comunicacaoId, pedido.entrega);
}
