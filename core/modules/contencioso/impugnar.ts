import {
  distintos,
  encontrado,
  entradaInvalida,
  escreverDinheiro,
  exigirSomenteUm,
  formatarData,
  formatarReais,
  garantido,
  idsDe,
  lerParagrafos,
  Recusa,
  somar,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import { created, emit, insertRows, newId, recordChanges, sql, wake, type Act } from '../../platform/index.js';
import { autoPorId, itemPorId, numeroDoAuto, type AutoInfracao } from '../autos/index.js';
import { contribuintePorId, idsDoContribuinte } from '../contribuintes/index.js';
import { lancamentosDoContribuinte, MAXIMO_POR_PEDIDO, responsaveisPorLancamento } from '../debitos/index.js';
import { comunicacoesEmDia } from '../dte/index.js';
import { lancamentoPorId, type Lancamento } from '../lancamentos/index.js';
import { tomarAnexos, type AnexoInput } from '../pecas/index.js';
import { abrirProcesso, registrarAndamento } from '../processos/index.js';
import { ritoDe } from './configuracao.js';
import type { Disputa } from './disputa.js';
import { autuanteDe, mandarAJulgar, seApto } from './distribuir.js';
import { DO_OBJETO, type Exigido, type Impugnacao, type ObjetoImpugnado } from './impugnacao.js';
import { impugnavelPorLancamento, type Impugnavel } from './impugnavel.js';
import { debitosDos, totalDos, travarLancados, type Lancado } from './lancados.js';
import { prazosDoContencioso, UMA_HORA } from './prazos.js';
import { PROCESSO_DE_IMPUGNACAO } from './rito.js';
import { avisarDaCobranca, exigirNaoParcelados, suspender } from './suspensao.js';

/** Not law: it catches a mistyped date. */
const DIAS_PARA_REGISTRAR = 60;

export interface NovaImpugnacao {
  readonly lancamentoId?: string | null;
  readonly itemIds?: readonly string[] | null;
  readonly contribuinteId?: string | null;
  readonly apresentadaEm?: Data | null;
  readonly texto: string;
  readonly anexos?: readonly AnexoInput[] | null;
}

interface Alvo extends Impugnavel {
  readonly exigido: Exigido;
  readonly lancados: readonly Lancado[];
  readonly primeiro: Lancamento;
}

/** A lançamento of an auto stands for its whole item. */
async function lerExigidos(act: Act, pedido: NovaImpugnacao): Promise<{ exigidos: Exigido[]; auto?: AutoInfracao }> {
  const { lancamentoId, itemIds } = pedido;
  const [achado] = lancamentoId ? await lancamentoPorId(act, [lancamentoId]) : [];
  const lancamento = lancamentoId ? encontrado(achado, 'o lançamento', 'lancamentoId') : undefined;
  const pedidos = (await itemPorId(act, distintos(itemIds ?? []))).map((um) => encontrado(um, 'o item', 'itemIds'));
  if (itemIds?.length === 0) throw entradaInvalida('itemIds', 'Escolha ao menos um item.');
  exigirSomenteUm({ lancamentoId, itemIds });
  const itens = lancamento ? (await itemPorId(act, [lancamento.origemId])).filter((um) => um !== undefined) : pedidos;
  if (lancamento && itens.length === 0) {
    const { origemId, tributo, fatoGerador } = lancamento;
    return { exigidos: [{ origemId, tributo, fatoGerador }] };
  }
  const [auto, outro] = await autoPorId(act, distintos(itens.map(({ autoId }) => autoId)));
  if (outro) throw entradaInvalida('itemIds', 'Os itens são de autos diferentes. Faça uma impugnação para cada auto.');
  const [intimacao] = await comunicacoesEmDia(act, [garantido(auto).comunicacaoId]);
  if (!intimacao?.cienteEm)
    throw new Recusa('OPERACAO_RECUSADA', 'O auto ainda não tem ciência. Registre-a antes de receber a impugnação.');
  const emOrdem = itens.toSorted((um, seguinte) => um.numero - seguinte.numero);
  return { auto, exigidos: emOrdem.map(({ id }) => ({ origemId: id, tributo: null, fatoGerador: null })) };
}

async function travarAlvo(act: Act, exigido: Exigido): Promise<Alvo> {
  const lancados = await travarLancados(act, exigido);
  const primeiro = lancados[0]?.lancamento;
  if (!primeiro || totalDos(lancados) === 0n)
    throw new Recusa('OPERACAO_RECUSADA', 'Não há o que impugnar: o lançamento foi cancelado, ou nada cobra.');
  return { exigido, lancados, primeiro, ...garantido((await impugnavelPorLancamento(act, [primeiro.id]))[0]) };
}

async function impugnanteDe(act: Act, indicado: string | null | undefined, { id }: Lancamento): Promise<string> {
  const atuais = (await responsaveisPorLancamento(act, [id])).flat().filter(({ encerradaEm }) => !encerradaEm);
  const contribuinteId = indicado ?? (atuais.length === 1 ? atuais[0]?.contribuinteId : undefined);
  if (!contribuinteId) throw entradaInvalida('contribuinteId', 'Informe qual dos responsáveis pelo débito o impugna.');
  if (await act.count(sql`lancamento where id = ${id} and id = any(${lancamentosDoContribuinte(contribuinteId)})`))
    return contribuinteId;
  throw entradaInvalida('contribuinteId', 'Só quem responde pelo débito pode impugná-lo.');
}

/** One dispute at a time, whoever's it is, and one for each person, unless the town has assessed it anew since. */
async function exigirInedito(act: Act, contribuinteId: string, { primeiro, descricao }: Alvo): Promise<void> {
  const anterior = await act.first<Pick<ObjetoImpugnado, 'encerradoEm'>>(sql`
    select o.encerrado_em from lancamento l join objeto_impugnado o on ${DO_OBJETO} join processo p on p.id = o.processo_id
    where l.id = ${primeiro.id} and (o.encerrado_em is null
      or p.contribuinte_id in ${idsDoContribuinte(contribuinteId)} and l.ato_id <= o.encerramento_id)
    order by o.encerrado_em nulls first`);
  if (!anterior) return;
  const como = anterior.encerradoEm
    ? `já foi impugnado, e a discussão acabou em ${formatarData(anterior.encerradoEm)}.`
    : 'já está em discussão. A decisão valerá para todos os que respondem pelo débito.';
  throw new Recusa('CONFLITO', `"${descricao}" ${como}`);
}

function lerDiaDoProtocolo({ hoje }: Act, informado: Data | null | undefined): Data {
  const [dia, primeiro] = [informado ?? hoje, somarDias(hoje, -DIAS_PARA_REGISTRAR)];
  if (primeiro <= dia && dia <= hoje) return dia;
  throw entradaInvalida('apresentadaEm', `Informe um dia entre ${formatarData(primeiro)} e hoje.`);
}

async function receber(act: Act, { processo, impugnacao, objetos }: Disputa, auto?: AutoInfracao): Promise<void> {
  const { tempestiva, apresentadaEm, prazoAte } = impugnacao;
  const debitos = [];
  if (tempestiva) for (const objeto of objetos) debitos.push(...(await suspender(act, processo, impugnacao, objeto)));
  const prazo = prazoAte
    ? `O último dia do prazo é ${formatarData(prazoAte)}.`
    : 'Não consta notificação do lançamento.';
  const efeito = tempestiva
    ? 'Fica suspensa a cobrança do que foi impugnado (CTN, art. 151, III):'
    : 'Ela não suspende a cobrança, a menos que o julgador a admita. Foi impugnado:';
  const lista = objetos.map(({ descricao, valor }) => `– ${descricao}, ${formatarReais(valor)}`);
  await registrarAndamento(act, processo, {
    ...{ tipo: 'recebimento', publico: true, automatico: true },
    titulo: `Impugnação recebida ${tempestiva ? 'no prazo' : 'fora do prazo'}`,
    texto: [`Apresentada em ${formatarData(apresentadaEm)}. ${prazo} ${efeito}`, ...lista].join('\n'),
    pecas: auto ? [{ documentoId: auto.documentoId }] : [],
  });
  await avisarDaCobranca(act, processo, debitos);
}

/** Opens the case and, if the challenge is in time, suspends what it disputes. Gives its id. */
export async function apresentarImpugnacao(act: Act, pedido: NovaImpugnacao): Promise<string> {
  const indicado = pedido.contribuinteId ?? act.actor.emNomeDe;
  if (indicado) encontrado((await contribuintePorId(act, [indicado]))[0], 'o contribuinte', 'contribuinteId');
  const pecas = await tomarAnexos(act, pedido.anexos);
  const { exigidos, auto } = await lerExigidos(act, pedido);
  const alvos = [];
  for (const exigido of exigidos) alvos.push(await travarAlvo(act, exigido));
  const { primeiro, prazoAte, descricao } = garantido(alvos[0]);
  const contribuinteId = await impugnanteDe(act, indicado, primeiro);
  for (const alvo of alvos) await exigirInedito(act, contribuinteId, alvo);
  const debitos = debitosDos(alvos.flatMap(({ lancados }) => lancados));
  await exigirNaoParcelados(act, debitos);
  const apresentadaEm = lerDiaDoProtocolo(act, pedido.apresentadaEm);

  const comReplica = auto !== undefined && (await ritoDe(act)).comReplica;
  const processo = await abrirProcesso(act, {
    ...{ tipo: PROCESSO_DE_IMPUGNACAO.codigo, contribuinteId, pecas, origemId: auto?.processoId },
    assunto: auto ? `Auto de infração nº ${numeroDoAuto(auto)}` : descricao.slice(0, 150),
    texto: lerParagrafos('texto', 'Razões', pedido.texto),
    imovelId: primeiro.origemTipo === 'imovel' ? primeiro.origemId : null,
    debitoIds: debitos.length <= MAXIMO_POR_PEDIDO ? idsDe(debitos) : [],
    destino: { responsavelId: comReplica ? await seApto(act, await autuanteDe(act, auto.id), 'replica') : null },
  });
  const tempestiva = !prazoAte || apresentadaEm <= prazoAte;
  const impugnacao: Impugnacao = {
    ...{ id: newId(), processoId: processo.id, autoId: auto?.id ?? null, replicanteId: null },
    ...{ apresentadaEm, prazoAte, tempestiva },
  };
  const objetos = alvos.map((alvo): ObjetoImpugnado => ({
    ...{ id: newId(), impugnacaoId: impugnacao.id, processoId: processo.id, ...alvo.exigido },
    ...{ itemId: auto ? alvo.exigido.origemId : null, descricao: alvo.descricao, valor: totalDos(alvo.lancados) },
    ...{ encerradoEm: null, encerramentoId: null, ajusteId: null, desfecho: null, mantido: null, pagarAte: null },
    recorrido: false,
  }));
  await insertRows(act, 'impugnacao', [impugnacao]);
  await insertRows(act, 'objeto_impugnado', objetos);
  await recordChanges(act, [created('impugnacao', { id: impugnacao.id, apresentadaEm, prazoAte, tempestiva })]);
  const valor = escreverDinheiro(somar(objetos, (objeto) => objeto.valor));
  await emit(act, 'impugnacao.apresentada', [
    { impugnacaoId: impugnacao.id, processoId: processo.id, tempestiva, valor },
  ]);

  const disputa = { processo, impugnacao, objetos, julgamentos: [] };
  await receber(act, disputa, auto);
  if (comReplica) await wake(act, prazosDoContencioso, '', UMA_HORA);
  else await mandarAJulgar(act, disputa, 1);
  return impugnacao.id;
}
