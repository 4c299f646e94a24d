import { distintos, formatarData, Recusa } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { lavrarAuto, numeroDoAuto, type NovoItem } from '../autos/index.js';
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
  for (const [indice, { infracao, ocorridaEm }] of itens.entries())
    await infracaoUrbana(act, infracao, ocorridaEm, `itens.${indice}.infracao`);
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
