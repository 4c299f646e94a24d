import {
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  lerMotivo,
  lerTexto,
  lerTextoOpcional,
  type Data,
} from '../../kernel/index.js';
import { created, emit, insertRows, newId, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { cdaPorId, numeroDaCda } from '../divida-ativa/index.js';
import { anularMarcos, registrarMarcos } from '../prescricao/index.js';
import { acertarFases, acertarGarantias } from './acertar-debitos.js';
import {
  andamentoPorId,
  andamentosPorExecucao,
  EXTINCOES,
  marcosDe,
  TIPOS_DE_GARANTIA,
  type AndamentoDaExecucao,
  type TipoDeAndamento,
} from './andamento.js';
import {
  cdaIdsPorExecucao,
  execucaoPorCda,
  exigirEmJuizo,
  mudarExecucao,
  numeroDaExecucao,
  recusar,
  travarExecucao,
  type ExecucaoFiscal,
  type Travada,
} from './execucao.js';
import { garantiasPorExecucao } from './garantia.js';

export const TAMANHO_DA_DESCRICAO = 1000;

export interface NovoAndamento {
  readonly tipo: TipoDeAndamento;
  readonly dia: Data;
  readonly descricao?: string | null;
}

export function exigirDiaEntre(act: Act, dia: Data, primeiro: Data, qual: string): void {
  if (dia > act.hoje) throw entradaInvalida('dia', 'O dia não pode estar no futuro.');
  if (dia < primeiro) throw entradaInvalida('dia', `O dia não pode vir antes ${qual}, em ${formatarData(primeiro)}.`);
}

async function andamentosEmVigor(act: Act, execucaoId: string): Promise<AndamentoDaExecucao[]> {
  return (await andamentosPorExecucao(act, [execucaoId])).flat().filter((um) => !um.motivoDaAnulacao);
}

const marcosDos = (andamentos: readonly NovoAndamento[]) =>
  andamentos.flatMap(({ tipo, dia }) => marcosDe(tipo).map((causa) => ({ causa, dia })));

function informar(act: Act, { execucao, debitos }: Travada, marcos: ReturnType<typeof marcosDos>): Promise<void> {
  const comum = {
    debitoIds: idsDe(debitos),
    referencia: `Execução fiscal ${execucao.processo}`,
    vinculoId: execucao.id,
  };
  return registrarMarcos(
    act,
    marcos.map((marco) => ({ ...comum, ...marco })),
  );
}

/** A suit's marcos of one cause are annulled together, so those that still stand are reported again. */
export async function refazerMarcos(act: Act, travada: Travada, tipos: readonly TipoDeAndamento[]): Promise<void> {
  const causas = new Set(tipos.flatMap(marcosDe));
  for (const causa of causas) await anularMarcos(act, travada.execucao.id, causa);
  const emVigor = marcosDos(await andamentosEmVigor(act, travada.execucao.id));
  await informar(
    act,
    travada,
    emVigor.filter(({ causa }) => causas.has(causa)),
  );
}

const anunciar = (act: Act, { id: andamentoId, execucaoId, tipo, dia }: AndamentoDaExecucao, anulado: boolean) =>
  emit(act, 'execucao.movimentada', [{ execucaoId, andamentoId, tipo, dia, anulado }]);

/** Adds to the list of a suit that is locked and in court, and tells prescription. */
export async function lancarAndamento(act: Act, travada: Travada, novo: NovoAndamento): Promise<string> {
  const { execucao } = travada;
  const { tipo, dia, descricao = null } = novo;
  exigirEmJuizo(execucao);
  exigirDiaEntre(act, dia, garantido(execucao.ajuizadaEm), 'do ajuizamento');
  const andamento = { id: newId(), execucaoId: execucao.id, tipo, dia, descricao, motivoDaAnulacao: null };
  await insertRows(act, 'andamento_da_execucao', [{ ...andamento, atoId: act.atoId }]);
  await recordChanges(act, [created('andamento_da_execucao', { id: andamento.id, tipo, dia, descricao })]);
  await informar(act, travada, marcosDos([novo]));
  await anunciar(act, andamento, false);
  return andamento.id;
}

async function acertar(act: Act, travada: Travada): Promise<void> {
  await acertarFases(act, idsDe(travada.debitos));
  await acertarGarantias(act, travada);
}

/** An extinction frees the CDAs, and sends what is still owed back to its earlier phase. It cancels no debt. */
export async function registrarAndamento(act: Act, pedido: NovoAndamento & { execucaoId: string }): Promise<string> {
  const { tipo, dia } = pedido;
  const travada = await travarExecucao(act, pedido.execucaoId);
  if (tipo === 'ajuizamento' || tipo in TIPOS_DE_GARANTIA)
    throw entradaInvalida('tipo', 'O ajuizamento e as garantias têm o seu próprio registro, com o número ou o valor.');
  const descricao =
    tipo === 'outro' || tipo === 'extincao'
      ? lerTexto('descricao', 'Descrição', pedido.descricao, TAMANHO_DA_DESCRICAO)
      : lerTextoOpcional('descricao', pedido.descricao, TAMANHO_DA_DESCRICAO);
  const anteriores = await andamentosEmVigor(act, pedido.execucaoId);
  const id = await lancarAndamento(act, travada, { tipo, dia, descricao });
  if (!EXTINCOES.includes(tipo)) return id;
  const ultimo = garantido(marcosDos(anteriores).at(-1));
  exigirDiaEntre(act, dia, ultimo.dia, 'do último andamento que conta para a prescrição');
  await acertar(act, { ...travada, execucao: await mudarExecucao(act, travada.execucao, { extintaEm: dia }) });
  return id;
}

async function desfazerAjuizamento(act: Act, execucao: ExecucaoFiscal): Promise<ExecucaoFiscal> {
  if ((await andamentosEmVigor(act, execucao.id)).length > 1)
    throw recusar('O ajuizamento só é anulado depois dos outros andamentos. Se só o número está errado, corrija-o.');
  if (execucao.principalId || (await temApensas(act, execucao.id)))
    throw recusar('Esta execução corre junto com outra. Separe-as antes.');
  return mudarExecucao(act, execucao, { ajuizadaEm: null, processo: null });
}

export const temApensas = async (act: Act, id: string): Promise<boolean> =>
  (await act.count(sql`execucao_fiscal where principal_id = ${id}`)) > 0;

async function reabrir(act: Act, execucao: ExecucaoFiscal): Promise<ExecucaoFiscal> {
  const cdaIds = (await cdaIdsPorExecucao(act, [execucao.id])).flat();
  const cancelada = (await cdaPorId(act, cdaIds)).find((cda) => cda?.canceladaEm);
  if (cancelada) throw recusar(`A CDA nº ${numeroDaCda(cancelada)} foi cancelada depois da extinção.`);
  const outra = (await execucaoPorCda(act, cdaIds)).find(Boolean);
  if (outra) throw recusar(`Uma das suas CDAs já está na execução nº ${numeroDaExecucao(outra)}. Encerre-a antes.`);
  return mudarExecucao(act, execucao, { extintaEm: null });
}

/** For what was entered in error. It stays on the list, and all that it did is undone. Gives the suit's id. */
export async function anularAndamento(act: Act, pedido: { andamentoId: string; motivo: string }): Promise<string> {
  const ler = async () =>
    encontrado((await andamentoPorId(act, [pedido.andamentoId]))[0], 'o andamento', 'andamentoId');
  const travada = await travarExecucao(act, (await ler()).execucaoId);
  const [andamento, motivoDaAnulacao] = [await ler(), lerMotivo(pedido.motivo)];
  const { id, tipo, execucaoId } = andamento;
  if (andamento.motivoDaAnulacao) throw recusar('Este andamento já foi anulado.');
  const garantias = (await garantiasPorExecucao(act, [execucaoId])).flat();
  if (garantias.some(({ andamentoId, situacao }) => andamentoId === id && situacao === 'convertida'))
    throw recusar('Este depósito foi convertido em renda. Desfaça antes o ajuste da conversão.');

  let { execucao } = travada;
  if (tipo === 'ajuizamento') execucao = await desfazerAjuizamento(act, execucao);
  if (EXTINCOES.includes(tipo)) execucao = await reabrir(act, execucao);
  await updateRows(act, 'andamento_da_execucao', [{ id, motivoDaAnulacao }]);
  await recordChanges(act, [
    {
      assunto: 'andamento_da_execucao',
      assuntoId: id,
      antes: { motivoDaAnulacao: null },
      depois: { motivoDaAnulacao },
    },
  ]);
  await refazerMarcos(act, travada, [tipo]);
  await acertar(act, { ...travada, execucao });
  await anunciar(act, andamento, true);
  return execucaoId;
}
