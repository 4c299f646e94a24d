import {
  distintos,
  encontrado,
  entradaInvalida,
  garantido,
  lerParagrafos,
  lerParagrafosOpcionais,
  Recusa,
} from '../../../kernel/index.js';
import { can, type Act } from '../../../platform/index.js';
import { tomarAnexos, type AnexoInput } from '../../pecas/index.js';
import { registrarAndamento, type NovoAndamento } from '../andamentos/registrar.js';
import { GERIR_PROCESSOS } from '../permissoes.js';
import { alterarProcesso, etapaDe, moverProcesso, numeroDoProcesso, SITUACOES, type Processo } from '../processo.js';
import {
  exigirEmCurso,
  exigirEmMaos,
  exigirLivre,
  travarParaAgir,
  travarProcesso,
  type SobreProcesso,
} from '../sigilo.js';
import { ehDesignado } from '../tipos/do-sistema.js';
import {
  custodiaPara,
  descreverCustodia,
  entregarProcesso,
  exigirApto,
  exigirQuemAja,
  prazoDesdeHoje,
  type Custodia,
  type Destino,
} from './custodia.js';

export interface Remessa extends SobreProcesso {
  readonly texto?: string | null;
  readonly anexos?: readonly AnexoInput[] | null;
}

function exigirSolto(processo: Processo): void {
  if (processo.principalId)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O processo nº ${numeroDoProcesso(processo)} é apenso, e anda com o principal.`,
    );
}

export function exigirEmAndamento(processo: Processo): void {
  if (processo.situacao === 'em_andamento') return;
  const como = SITUACOES[processo.situacao].toLowerCase();
  throw new Recusa('OPERACAO_RECUSADA', `O processo nº ${numeroDoProcesso(processo)} está ${como}`);
}

/** The interested party sees where the case went; what staff wrote with it stays among them. */
async function registrarRemessa(
  act: Act,
  processo: Processo,
  andamento: NovoAndamento,
  despacho: Partial<NovoAndamento>,
) {
  const { texto, pecas = [], automatico } = despacho;
  if (texto || pecas.length > 0)
    await registrarAndamento(act, processo, { tipo: 'despacho', titulo: 'Despacho', texto, pecas, automatico });
  await registrarAndamento(act, processo, { ...andamento, publico: true, automatico });
  await alterarProcesso(act, processo, { novidade: processo.responsavelId !== act.actor.id });
}

/** Takes a locked case to the step with this code, whose time starts today. */
export async function levarAEtapa(
  act: Act,
  processo: Processo,
  codigo: string,
  { destino, ...despacho }: { readonly destino?: Destino } & Pick<NovoAndamento, 'texto' | 'pecas' | 'automatico'> = {},
): Promise<void> {
  const { etapas } = processo.definicao;
  const nova = garantido(etapas.find((etapa) => etapa.codigo === codigo));
  const custodia = await custodiaPara(act, nova, destino);
  const [etapa, prazoDaEtapa] = [etapas.indexOf(nova), await prazoDesdeHoje(act, nova.prazo)];
  const titulo = `${etapa < processo.etapa ? 'Devolvido' : 'Enviado'} para "${nova.nome}"`;
  await entregarProcesso(act, processo, { ...custodia, etapa, prazoDaEtapa });
  await registrarRemessa(
    act,
    processo,
    { tipo: 'etapa', titulo, texto: (await descreverCustodia(act, custodia)) || null },
    despacho,
  );
}

/** To the next step or, with a reason, back to an earlier one. None is skipped. */
export async function avancarProcesso(act: Act, pedido: Remessa & { readonly etapa?: string | null }): Promise<void> {
  const processo = await travarParaAgir(act, pedido);
  const pecas = await tomarAnexos(act, pedido.anexos);
  exigirLivre(act, processo);
  exigirSolto(processo);
  exigirEmAndamento(processo);
  const { etapas } = processo.definicao;
  const seguinte = etapas[processo.etapa + 1];
  const nova = pedido.etapa
    ? encontrado(
        etapas.find(({ codigo }) => codigo === pedido.etapa),
        'a etapa',
        'etapa',
      )
    : seguinte;
  if (!nova) throw new Recusa('OPERACAO_RECUSADA', 'Esta é a última etapa. Decida o processo.');
  if (nova !== seguinte && etapas.indexOf(nova) >= processo.etapa)
    throw entradaInvalida('etapa', 'Um processo vai para a etapa seguinte, ou volta a uma anterior.');
  const texto =
    nova === seguinte
      ? lerParagrafosOpcionais('texto', pedido.texto)
      : lerParagrafos('texto', 'Motivo da devolução', pedido.texto);
  await levarAEtapa(act, processo, nova.codigo, { texto, pecas });
}

async function passarAdiante(act: Act, processo: Processo, custodia: Custodia, despacho: Partial<NovoAndamento>) {
  exigirSolto(processo);
  if (ehDesignado(act.app, processo.tipo)) exigirLivre(act, processo);
  if (custodia.setorId === processo.setorId && custodia.responsavelId === processo.responsavelId)
    throw entradaInvalida('setorId', 'O processo já está aí.');
  const onde = (await descreverCustodia(act, custodia)) || 'a caixa da etapa';
  const titulo =
    custodia.responsavelId === act.actor.id ? `Recebido por ${act.actor.nome}` : `Encaminhado para ${onde}`;
  await entregarProcesso(act, processo, {
    ...custodia,
    equipe: processo.equipe.filter((id) => id !== custodia.responsavelId),
  });
  await registrarRemessa(act, processo, { tipo: 'encaminhamento', titulo }, despacho);
}

/** To another sector or person, in the same step and with the same deadline. A chief may do it without the step's permission. */
export async function encaminharProcesso(act: Act, pedido: Remessa & Destino): Promise<void> {
  const processo = await travarProcesso(act, pedido);
  const { setorId, responsavelId, porCarga } = pedido;
  const etapa = { ...etapaDe(processo), setorId: processo.setorId };
  const custodia = await custodiaPara(act, etapa, { setorId, responsavelId, porCarga: porCarga ?? false });
  const despacho = {
    pecas: await tomarAnexos(act, pedido.anexos),
    texto: lerParagrafosOpcionais('texto', pedido.texto),
  };
  exigirEmCurso(processo);
  if (!can(act.actor, GERIR_PROCESSOS)) await exigirEmMaos(act, processo);
  if (etapa.permissao && custodia.setorId && custodia.setorId !== processo.setorId)
    await exigirQuemAja(act, custodia.setorId, etapa.permissao);
  await passarAdiante(act, processo, custodia, despacho);
}

export async function assumirProcesso(act: Act, pedido: SobreProcesso): Promise<void> {
  const processo = await travarParaAgir(act, pedido);
  if (act.actor.tipo !== 'USUARIO') throw new Recusa('OPERACAO_RECUSADA', 'Só um servidor assume um processo.');
  await passarAdiante(
    act,
    processo,
    { setorId: processo.setorId, fila: processo.fila, responsavelId: act.actor.id },
    {},
  );
}

/** Those who may act in a locked case beside whoever answers for it. Somebody who leaves stops seeing it by that right. */
export async function definirEquipe(
  act: Act,
  processo: Processo,
  ids: readonly string[],
  campo = 'equipe',
): Promise<void> {
  const equipe = distintos(ids).filter((id) => id !== processo.responsavelId);
  const nomes = [];
  for (const id of equipe) nomes.push((await exigirApto(act, id, etapaDe(processo).permissao, campo)).nome);
  await moverProcesso(act, processo, { equipe });
  await registrarAndamento(act, processo, {
    tipo: 'equipe',
    titulo: 'Equipe definida',
    texto: nomes.join(', ') || 'Só o responsável.',
  });
}
