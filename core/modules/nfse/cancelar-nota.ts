import {
  dataNoFuso,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  lerTextoOpcional,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import { obrigacoesDoIss, recusaDe, type DpsInformada, type MotivoDeCancelamento } from '../../legislacao/index.js';
import { sql, type Act, type Tx } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { calcularNotas } from './calcular-notas.js';
import { exigirEmpresa, numerarNotas, type NotaEmitida } from './emitir-notas.js';
import { escriturar, type DadosDoEvento } from './escriturar.js';
import { foiEmitidaAqui, travarNota, type Canal, type Nfse } from './nfse.js';

export interface PedidoSobreNota {
  readonly nfseId: string;
  /** The provider's inscrição. */
  readonly empresaId: string;
  readonly causa: MotivoDeCancelamento;
  readonly justificativa?: string | null;
}

type Prazo = 'diasParaCancelar' | 'diasParaSubstituir' | 'diasParaContestar';

export async function instantesDosAtos(tx: Tx, ids: readonly string[]): Promise<Date[]> {
  const atos = await tx.query<{ praticadoEm: Date }>(sql`
    select a.praticado_em from unnest(${ids}::uuid[]) with ordinality e (id, ordem)
    join ato a on a.id = e.id order by e.ordem`);
  return atos.map(({ praticadoEm }) => praticadoEm);
}

/**
 * The last day, under the rules of the day of issue. A declared document's terms run from its declaration, before which
 * nobody could see it. A list passes `instanteDe` to read those in one statement.
 */
export async function fimDoPrazo(
  tx: Tx,
  nota: Nfse,
  prazo: Prazo,
  instanteDe = async (atoId: string) => (await instantesDosAtos(tx, [atoId]))[0],
): Promise<Data> {
  const desde = nota.origem === 'declarada' ? garantido(await instanteDe(nota.atoId)) : nota.emitidaEm;
  const dia = dataNoFuso(desde, tx.tenant.fuso);
  return somarDias(dia, obrigacoesDoIss(await regrasDe(tx), dia)[prazo]);
}

export function lerJustificativa(texto: string | null | undefined, obrigatoria: boolean): string | null {
  const justificativa = lerTextoOpcional('justificativa', texto, 255);
  if (obrigatoria && !justificativa) throw entradaInvalida('justificativa', 'Explique o motivo, em poucas palavras.');
  return justificativa;
}

export function exigirEmVigor(nota: Nfse, codigo = 'E79'): Nfse {
  if (nota.cancelamentoId)
    throw recusaDe(codigo, 'nfseId', `A nota nº ${nota.numero} já foi cancelada ou substituída.`);
  return nota;
}

function exigirDaqui(nota: Nfse): Nfse {
  if (foiEmitidaAqui(nota)) return nota;
  throw recusaDe('E6', 'nfseId', 'Esta nota não foi emitida aqui. Cancele-a no sistema que a emitiu.');
}

/** Locks a note that this provider issued here. */
export async function travarDoPrestador(act: Act, { nfseId, empresaId }: PedidoSobreNota): Promise<Nfse> {
  const nota = await travarNota(act, nfseId);
  return exigirDaqui(
    encontrado(nota?.empresaId === empresaId ? nota : undefined, 'a nota, entre as desta empresa,', 'nfseId'),
  );
}

async function exigirPrazo(act: Act, nota: Nfse, prazo: Prazo, verbo: string): Promise<void> {
  if (nota.origem === 'avulsa')
    throw recusaDe('E6', 'nfseId', `Só a prefeitura pode ${verbo} uma nota avulsa. Faça um pedido a ela.`);
  const fim = await fimDoPrazo(act, nota, prazo);
  if (act.hoje > fim)
    throw recusaDe(
      'E6',
      'nfseId',
      `O prazo para ${verbo} a nota nº ${nota.numero} acabou em ${formatarData(fim)}. Faça um pedido à prefeitura, no portal.`,
    );
}

const doPrestador = ({ causa, justificativa }: PedidoSobreNota): DadosDoEvento => ({
  autor: 'prestador',
  motivo: causa,
  justificativa: lerJustificativa(justificativa, causa === 'outro'),
});

export async function registrarCancelamento(act: Act, nota: Nfse, dados: DadosDoEvento): Promise<Nfse> {
  return garantido((await escriturar(act, [], [{ ...dados, nota, tipo: 'cancelamento' }])).canceladas[0]);
}

export async function registrarSubstituicao(
  act: Act,
  nota: Nfse,
  dados: DadosDoEvento,
  canal: Canal,
  dps: DpsInformada,
): Promise<NotaEmitida> {
  const empresa = await exigirEmpresa(act, garantido(nota.empresaId));
  const nova = { ...garantido((await calcularNotas(act, empresa, [dps]))[0]), substitui: { ...dados, nota } };
  return garantido((await numerarNotas(act, empresa, { origem: 'municipal', canal }, [nova]))[0]);
}

/** By the provider, within the town's term. */
export async function cancelarNota(act: Act, pedido: PedidoSobreNota): Promise<Nfse> {
  const nota = exigirEmVigor(await travarDoPrestador(act, pedido));
  await exigirPrazo(act, nota, 'diasParaCancelar', 'cancelar');
  return registrarCancelamento(act, nota, doPrestador(pedido));
}

/** By the provider, within the town's term. */
export async function substituirNota(
  act: Act,
  pedido: PedidoSobreNota,
  canal: Canal,
  dps: DpsInformada,
): Promise<NotaEmitida> {
  const nota = exigirEmVigor(await travarDoPrestador(act, pedido), 'E224');
  await exigirPrazo(act, nota, 'diasParaSubstituir', 'substituir');
  return registrarSubstituicao(act, nota, doPrestador(pedido), canal, dps);
}

/** By the town, at any time. */
export async function cancelarDeOficio(act: Act, pedido: Omit<PedidoSobreNota, 'empresaId'>): Promise<Nfse> {
  const nota = exigirEmVigor(exigirDaqui(encontrado(await travarNota(act, pedido.nfseId), 'a nota', 'nfseId')));
  const justificativa = lerJustificativa(pedido.justificativa, true);
  return registrarCancelamento(act, nota, { autor: 'municipio', motivo: pedido.causa, justificativa });
}
