import { Decimal, entradaInvalida, formatarData, lerCampo, lerParagrafos, type Data } from '../../../kernel/index.js';
import { insertRows, newId, type Act } from '../../../platform/index.js';
import { tomarAnexos, type AnexoInput, type NovaPeca } from '../../pecas/index.js';
import { moverProcesso, registrarAndamento, type SobreProcesso } from '../../processos/index.js';
import { alterarFiscalizacao, travarFiscalizacao, type EmMaos } from '../fiscalizacao.js';
import { encerrar } from '../medidas/encerrar.js';
import { exigirMedida } from '../medidas/medida.js';
import { CONSTATACOES, type Constatacao } from './vistoria.js';

export interface NovaVistoria {
  readonly constatacao: Constatacao;
  readonly relato: string;
  readonly fotos?: readonly AnexoInput[] | null;
  readonly latitude?: string | null;
  readonly longitude?: string | null;
  readonly voltarEm?: Data | null;
}

export function lerDiaDaVisita({ hoje }: Act, campo: string, dia: Data | null | undefined): Data | null {
  if (dia && dia < hoje)
    throw entradaInvalida(campo, `${formatarData(dia)} já passou. Marque a visita para hoje ou depois.`);
  return dia ?? null;
}

/** Six places are a tenth of a metre, which is more than a phone knows. */
function lerGraus(nome: string, limite: string, graus: string | null | undefined): string | null {
  const campo = { nome, rotulo: nome, tipo: 'decimal', minimo: `-${limite}`, maximo: limite } as const;
  return lerCampo(campo, graus && Decimal.de(graus).arredondar(6).toString());
}

function lerCoordenadas(nova: NovaVistoria) {
  const latitude = lerGraus('vistoria.latitude', '90', nova.latitude);
  const longitude = lerGraus('vistoria.longitude', '180', nova.longitude);
  if ((latitude === null) === (longitude === null)) return { latitude, longitude };
  throw entradaInvalida('vistoria.latitude', 'Informe a latitude e a longitude, ou nenhuma das duas.');
}

/** It is public, so its subject sees the evidence once a ciência has shown them the case. */
export async function vistoriar(
  act: Act,
  { processo, fiscalizacao }: EmMaos,
  nova: NovaVistoria,
  fotos: readonly NovaPeca[],
): Promise<void> {
  const [{ constatacao }, coordenadas] = [nova, lerCoordenadas(nova)];
  await alterarFiscalizacao(act, fiscalizacao, { visitaEm: lerDiaDaVisita(act, 'vistoria.voltarEm', nova.voltarEm) });
  await moverProcesso(act, processo, {});
  const { id: andamentoId } = await registrarAndamento(act, processo, {
    tipo: 'vistoria',
    titulo: `Vistoria: ${CONSTATACOES[constatacao].slice(0, -1).toLowerCase()}`,
    texto: lerParagrafos('vistoria.relato', 'Relato', nova.relato, 4000),
    pecas: fotos,
    publico: true,
  });
  await insertRows(act, 'vistoria_urbana', [
    { id: newId(), processoId: processo.id, andamentoId, dia: act.hoje, constatacao, ...coordenadas },
  ]);
}

export interface PedidoDeVistoria extends SobreProcesso {
  readonly vistoria: NovaVistoria;
  /** The notices that it found met. */
  readonly atendidaIds?: readonly string[] | null;
}

export async function registrarVistoria(act: Act, pedido: PedidoDeVistoria): Promise<void> {
  const [emMaos, { vistoria }] = [await travarFiscalizacao(act, pedido), pedido];
  const atendidas = [];
  for (const id of new Set(pedido.atendidaIds)) atendidas.push(await exigirMedida(act, pedido, id, 'atendidaIds'));
  await vistoriar(act, emMaos, vistoria, await tomarAnexos(act, vistoria.fotos));
  if (atendidas.length > 0 && vistoria.constatacao === 'sem_acesso')
    throw entradaInvalida('atendidaIds', 'Sem ver o local, a vistoria não prova que a notificação foi atendida.');
  const motivo = `Constatado na vistoria de ${formatarData(act.hoje)}.`;
  for (const medida of atendidas) await encerrar(act, emMaos, medida, { desfecho: 'atendida', motivo });
}
