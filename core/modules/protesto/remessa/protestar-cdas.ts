import {
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  lerMotivo,
  Recusa,
  somarDias,
  type Data,
} from '../../../kernel/index.js';
import { created, insertRows, newId, recordChanges, sql, takeNumbers, type Act } from '../../../platform/index.js';
import { numeroDaCda } from '../../divida-ativa/index.js';
import { anotar } from '../andamento.js';
import { anunciar, mudarProtestos } from '../mudar-protestos.js';
import { SEQUENCIA_DOS_PROTESTOS, tomarAVez, travarProtestos, type Protesto } from '../protesto.js';
import { avisarACra } from '../rotinas.js';
import { examinarCdas, type CdaRecusada } from './examinar-cdas.js';
import { lotePorId, SEQUENCIA_DOS_LOTES, type LoteDeProtesto } from './lote.js';

const DIAS_DE_ANTECEDENCIA = 365;

export interface CdasProtestadas {
  /** `null` if none could go. */
  readonly loteId: string | null;
  readonly protestoIds: string[];
  readonly recusadas: CdaRecusada[];
}

/** The chunks of one act make one batch. */
async function loteDoAto(act: Act, enviarEm: Data): Promise<LoteDeProtesto> {
  const aberto = await act.first<LoteDeProtesto>(
    sql`select * from lote_de_protesto where ato_id = ${act.atoId} and enviar_em = ${enviarEm}`,
  );
  if (aberto) return aberto;
  const lote = { id: newId(), atoId: act.atoId, enviarEm, numero: await takeNumbers(act, SEQUENCIA_DOS_LOTES) };
  await insertRows(act, 'lote_de_protesto', [lote]);
  await recordChanges(act, [created('lote_de_protesto', { id: lote.id, enviarEm })]);
  return lote;
}

/**
 * Schedules one chunk of CDAs, and gives back those that cannot go, each with why. Nothing is held until the remessa is
 * written, when they are checked again and their amounts are fixed.
 */
export async function protestarCdas(
  act: Act,
  cdaIds: readonly string[],
  enviarEm = act.hoje,
): Promise<CdasProtestadas> {
  if (enviarEm < act.hoje || enviarEm > somarDias(act.hoje, DIAS_DE_ANTECEDENCIA))
    throw entradaInvalida('enviarEm', 'Escolha hoje ou um dia dos próximos doze meses.');
  await tomarAVez(act);
  const { aptos, recusadas } = await examinarCdas(act, distintos(cdaIds));
  if (aptos.length === 0) return { loteId: null, protestoIds: [], recusadas };

  const lote = await loteDoAto(act, enviarEm);
  const primeiro = await takeNumbers(act, SEQUENCIA_DOS_PROTESTOS, aptos.length);
  const protestos = aptos.map(({ cda, comarca, devedores, valor }, indice) => {
    const { contribuinteId, nome: devedor, cpfCnpj } = garantido(devedores[0]);
    return {
      ...{
        id: newId(),
        cdaId: cda.id,
        loteId: lote.id,
        numero: primeiro + BigInt(indice),
        situacao: 'agendado' as const,
      },
      ...{ numeroDoTitulo: numeroDaCda(cda), contribuinteId, devedor, cpfCnpj, comarca: comarca.codigo },
      ...{ valor, custas: 0n, anulado: false },
    };
  });
  await insertRows(act, 'protesto', protestos);
  await recordChanges(
    act,
    protestos.map(({ id, situacao, valor }) => created('protesto', { id, situacao, valor })),
  );
  const descricao = `Incluído no lote nº ${lote.numero}, a enviar em ${formatarData(enviarEm)}.`;
  await anotar(
    act,
    protestos.map(({ id }) => ({ protestoId: id, descricao })),
  );
  await anunciar(act, protestos);
  await avisarACra(act);
  return { loteId: lote.id, protestoIds: idsDe(protestos), recusadas };
}

/** Ends titles that were never sent: `descartado` if they are no longer fit, `retirado` if staff chose so. */
export async function tirarDoLote(
  act: Act,
  situacao: 'descartado' | 'retirado',
  saidas: readonly { protesto: Protesto; motivo: string }[],
): Promise<void> {
  await mudarProtestos(
    act,
    saidas.map(({ protesto, motivo }) => [protesto, { situacao, motivo, encerradoEm: act.hoje }]),
  );
  await anotar(
    act,
    saidas.map(({ protesto, motivo }) => ({
      protestoId: protesto.id,
      descricao: `Saiu do lote sem ser enviado. ${motivo}`,
    })),
  );
}

export async function cancelarLote(act: Act, pedido: { loteId: string; motivo: string }): Promise<void> {
  const { id } = encontrado((await lotePorId(act, [pedido.loteId]))[0], 'o lote', 'loteId');
  const motivo = lerMotivo(pedido.motivo);
  await tomarAVez(act);
  const agendados = await act.query<Protesto>(
    sql`select id from protesto where lote_id = ${id} and situacao = 'agendado'`,
  );
  if (agendados.length === 0)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Nenhum título do lote aguarda o envio. Peça a desistência de cada um.',
      'loteId',
    );
  const protestos = await travarProtestos(act, idsDe(agendados));
  await tirarDoLote(
    act,
    'retirado',
    protestos.map((protesto) => ({ protesto, motivo })),
  );
}
