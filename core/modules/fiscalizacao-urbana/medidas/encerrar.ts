import { entradaInvalida, formatarData, lerMotivo, Recusa, type Data } from '../../../kernel/index.js';
import { changed, emit, recordChanges, updateRows, type Act } from '../../../platform/index.js';
import { comunicacoesEmDia, deixarSemEfeito, prorrogarPrazo } from '../../dte/index.js';
import { tornarSemEfeito } from '../../modelos/index.js';
import {
  AVISO_DE_ANDAMENTO,
  emitirTermo,
  moverProcesso,
  registrarAndamento,
  type SobreProcesso,
} from '../../processos/index.js';
import { travarFiscalizacao, type EmMaos } from '../fiscalizacao.js';
import { exigirMedida, tituloDaMedida, type Desfecho, type MedidaUrbana } from './medida.js';
import { localPorExtenso, termoDeLevantamento } from './papeis.js';

interface Encerramento {
  readonly desfecho: Desfecho;
  readonly motivo: string;
  readonly autoId?: string;
}

const ATOS = {
  atendida: 'Cumprimento',
  autuada: 'Descumprimento',
  levantada: 'Levantamento',
  cancelada: 'Cancelamento',
};

function exigirEmAberto(medida: MedidaUrbana): void {
  if (medida.encerradaEm)
    throw new Recusa(
      'CONFLITO',
      `${tituloDaMedida(medida)} já deixou de valer, em ${formatarData(medida.encerradaEm)}.`,
    );
}

function conferirDesfecho({ especie }: MedidaUrbana, desfecho: Desfecho): void {
  if (especie === 'notificacao' && desfecho === 'levantada')
    throw entradaInvalida('desfecho', 'Uma notificação é atendida ou cancelada, e não levantada.');
  if (especie !== 'notificacao' && desfecho === 'atendida')
    throw entradaInvalida('desfecho', 'Uma interdição ou um embargo acaba por levantamento ou cancelamento.');
}

/** Whoever checks the code on a paper fixed to the door then learns that it no longer holds. */
async function revogarOPapel(act: Act, { processo, fiscalizacao }: EmMaos, medida: MedidaUrbana, fim: Encerramento) {
  if (fim.desfecho !== 'levantada' && fim.desfecho !== 'cancelada') return [];
  await tornarSemEfeito(act, [medida.documentoId], `${ATOS[fim.desfecho]} em ${formatarData(act.hoje)}.`);
  if (fim.desfecho === 'cancelada') return [];
  const dados = {
    medida: tituloDaMedida(medida),
    emitida_em: formatarData(medida.emitidaEm),
    local: localPorExtenso(fiscalizacao),
    motivo: fim.motivo,
  };
  return [
    await emitirTermo(act, processo, termoDeLevantamento, dados, {
      titulo: `Termo de levantamento do ${dados.medida}`,
    }),
  ];
}

export async function encerrar(act: Act, emMaos: EmMaos, medida: MedidaUrbana, fim: Encerramento): Promise<void> {
  const [{ processo }, { desfecho, motivo }, { id, especie }] = [emMaos, fim, medida];
  exigirEmAberto(medida);
  conferirDesfecho(medida, desfecho);
  const novos = { desfecho, motivo, encerradaEm: act.hoje };
  await updateRows(act, 'medida_urbana', [{ id, ...novos, autoId: fim.autoId }]);
  const mudanca = changed('medida_urbana', id, medida, novos);
  await recordChanges(act, mudanca ? [mudanca] : []);
  // One that is lifted did hold, and its addressee is still owed the notice of it.
  if (desfecho !== 'levantada') await deixarSemEfeito(act, { ids: [medida.comunicacaoId] });
  await emit(act, 'medida_urbana.encerrada', [{ medidaId: id, processoId: processo.id, especie, desfecho }]);
  await moverProcesso(act, processo, {});
  await registrarAndamento(act, processo, {
    tipo: 'fim_de_medida',
    titulo: `${ATOS[desfecho]}: ${tituloDaMedida(medida)}`,
    texto: motivo,
    pecas: await revogarOPapel(act, emMaos, medida, fim),
    publico: true,
    // The auto is itself the notice of that.
    comunicar: desfecho === 'autuada' ? undefined : AVISO_DE_ANDAMENTO,
  });
}

interface SobreMedida extends SobreProcesso {
  readonly medidaId: string;
  readonly motivo: string;
}

export async function encerrarMedida(
  act: Act,
  pedido: SobreMedida & { readonly desfecho: Exclude<Desfecho, 'autuada'> },
): Promise<void> {
  const emMaos = await travarFiscalizacao(act, pedido);
  const medida = await exigirMedida(act, pedido, pedido.medidaId);
  await encerrar(act, emMaos, medida, { desfecho: pedido.desfecho, motivo: lerMotivo(pedido.motivo) });
}

export async function prorrogarNotificacao(act: Act, pedido: SobreMedida & { readonly ate: Data }): Promise<void> {
  // A message is locked before its case.
  await comunicacoesEmDia(act, [(await exigirMedida(act, pedido, pedido.medidaId)).comunicacaoId]);
  const { processo } = await travarFiscalizacao(act, pedido);
  const medida = await exigirMedida(act, pedido, pedido.medidaId);
  exigirEmAberto(medida);
  if (medida.especie !== 'notificacao') throw new Recusa('OPERACAO_RECUSADA', 'Só uma notificação tem prazo.');
  const prazoAte = await prorrogarPrazo(act, medida.comunicacaoId, pedido.ate);
  await moverProcesso(act, processo, {});
  await registrarAndamento(act, processo, {
    tipo: 'prorrogacao',
    titulo: `Prorrogação: ${tituloDaMedida(medida)}`,
    texto: `O prazo vai até ${formatarData(prazoAte)}. ${lerMotivo(pedido.motivo)}`,
    comunicar: AVISO_DE_ANDAMENTO,
  });
}
