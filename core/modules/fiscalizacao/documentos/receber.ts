import {
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  idsDe,
  lerTexto,
  lerTextoOpcional,
  Recusa,
} from '../../../kernel/index.js';
import { insertRows, newId, sql, updateRows, type Act } from '../../../platform/index.js';
import { juntarPecas, type DonoDePecas } from '../../pecas/index.js';
import {
  alterarProcesso,
  AVISO_DE_ANDAMENTO,
  darPorAtendidas,
  exigenciaRespondida,
  exigirEmCurso,
  exigirEmMaos,
  processoPorId,
  registrarAndamento,
  travarProcesso,
  travarProcessos,
  type SobreProcesso,
} from '../../processos/index.js';
import { ACAO_FISCAL, comASuaOrdem } from '../ordens/ordem.js';
import { emitirPapel } from '../ordens/papel.js';
import {
  documentosPorProcesso,
  estaRetido,
  lerNomesDeDocumentos,
  tabelaDeDocumentos,
  type DocumentoDaFiscalizacao,
} from './documento.js';
import { termoDeDevolucao, termoDeRecebimento } from './termos.js';

interface Entrega {
  readonly processoId: string;
  readonly documentoIds: readonly string[];
  readonly portador: string;
  readonly observacoes?: string | null;
}

export interface Recebimento extends Entrega {
  /** Those that came unasked. */
  readonly outros?: readonly string[] | null;
  readonly emPapel: boolean;
}

async function lerDocumentos(act: Act, { processoId, documentoIds }: Entrega) {
  const todos = (await documentosPorProcesso(act, [processoId])).flat();
  const achar = (id: string) => todos.find((um) => um.id === id);
  return {
    todos,
    escolhidos: distintos(documentoIds).map((id) => encontrado(achar(id), 'o documento', 'documentoIds')),
  };
}

const dadosDa = (entrega: Entrega, nomes: readonly string[]) => ({
  portador: lerTexto('portador', 'Quem entregou ou retirou', entrega.portador, 120),
  observacoes: lerTextoOpcional('observacoes', entrega.observacoes, 500) ?? '',
  documentos: tabelaDeDocumentos(nomes),
});

const nomesDe = (documentos: readonly DocumentoDaFiscalizacao[]) => documentos.map(({ nome }) => nome);
const emLista = (nomes: readonly string[]) => nomes.map((nome) => `– ${nome}`).join('\n');

/** At the counter, by somebody who need not be allowed to read the case. Gives the id of what holds their copy of the termo. */
export async function receberDocumentos(act: Act, pedido: Recebimento): Promise<string> {
  const iniciada = sql`exists (select from ordem_servico where processo_id = t.id and iniciada_em is not null)`;
  const [achado] = await travarProcessos(act, sql`t.id = ${pedido.processoId} and ${iniciada}`);
  const processo = encontrado(achado, 'a fiscalização, entre as que têm ciência do termo de início,', 'processoId');
  const { todos, escolhidos } = await lerDocumentos(act, pedido);
  exigirEmCurso(processo);
  for (const { nome, recebidoEm } of escolhidos)
    if (recebidoEm) throw new Recusa('CONFLITO', `"${nome}" já foi recebido, em ${formatarData(recebidoEm)}.`);
  const [outros, { emPapel }] = [lerNomesDeDocumentos(pedido.outros), pedido];
  const nomes = [...nomesDe(escolhidos), ...outros];
  if (nomes.length === 0) throw entradaInvalida('documentoIds', 'Diga que documentos foram entregues.');

  const recebido = { recebidoEm: act.hoje, emPapel, reciboId: newId(), recebedorId: act.actor.id };
  await updateRows(
    act,
    'documento_da_fiscalizacao',
    escolhidos.map(({ id }) => ({ id, ...recebido })),
  );
  await insertRows(
    act,
    'documento_da_fiscalizacao',
    outros.map((nome) => ({ id: newId(), processoId: processo.id, nome, ...recebido })),
  );
  const dados = { ...dadosDa(pedido, nomes), meio: emPapel ? 'em papel' : 'em meio eletrônico' };
  const pecas = [await emitirPapel(act, await comASuaOrdem(act, processo), termoDeRecebimento, dados)];
  await juntarPecas(act, recibos.tipo, [{ id: recebido.reciboId, pecas }]);
  const andamento = await registrarAndamento(act, processo, {
    ...{ tipo: 'recebimento_de_documentos', titulo: termoDeRecebimento.nome, texto: emLista(nomes) },
    ...{ pecas, comunicar: AVISO_DE_ANDAMENTO },
  });
  const faltam = todos.filter((um) => !um.recebidoEm && !escolhidos.includes(um));
  const completas = distintos(escolhidos.flatMap(({ exigenciaId }) => exigenciaId ?? [])).filter(
    (id) => !faltam.some(({ exigenciaId }) => exigenciaId === id),
  );
  await darPorAtendidas(act, completas, andamento);
  await alterarProcesso(act, processo, { novidade: processo.responsavelId !== act.actor.id });
  return recebido.reciboId;
}

/** Whoever took the documents may print the termo, and nothing else of the case. */
export const recibos: DonoDePecas = {
  tipo: 'recibo_de_documentos',
  enviam: [],
  async ler(tx, id) {
    const recibo = await tx.first<DocumentoDaFiscalizacao>(
      sql`select * from documento_da_fiscalizacao where recibo_id = ${id} and recebedor_id = ${tx.actor.id}::uuid`,
    );
    return recibo && { type: 'Processo', records: await processoPorId(tx, [recibo.processoId]) };
  },
};

/** A file sent under the name of a document is that document. */
export const receberPeloPortal = exigenciaRespondida.handler(async (act, { exigencia, pecas }) => {
  const [processo] = await processoPorId(act, [exigencia.processoId]);
  if (processo?.tipo !== ACAO_FISCAL.codigo) return;
  const enviados = await act.query<DocumentoDaFiscalizacao>(sql`
    update documento_da_fiscalizacao set recebido_em = ${act.hoje}
    where processo_id = ${processo.id} and exigencia_id = ${exigencia.id} and recebido_em is null
      and nome = any(${pecas.flatMap(({ rotulo }) => rotulo ?? [])}::text[])
    returning nome`);
  if (enviados.length === 0) return;
  const nomes = nomesDe(enviados).sort();
  const termo = await emitirPapel(act, await comASuaOrdem(act, processo), termoDeRecebimento, {
    portador: act.actor.tipo === 'CIDADAO' ? act.actor.nome : 'quem representa o contribuinte',
    ...{ meio: 'em meio eletrônico', observacoes: '', documentos: tabelaDeDocumentos(nomes) },
  });
  await registrarAndamento(act, processo, {
    ...{ tipo: 'recebimento_de_documentos', titulo: termoDeRecebimento.nome, texto: emLista(nomes) },
    ...{ pecas: [termo], publico: true, automatico: true },
  });
});

/** Also after the audit has ended, since papers may be kept as evidence. */
export async function devolverDocumentos(act: Act, pedido: Entrega & SobreProcesso): Promise<void> {
  const processo = await travarProcesso(act, pedido);
  const { escolhidos } = await lerDocumentos(act, pedido);
  const fiscalizacao = await comASuaOrdem(act, processo);
  await exigirEmMaos(act, processo);
  if (escolhidos.length === 0) throw entradaInvalida('documentoIds', 'Diga que documentos são devolvidos.');
  const alheio = escolhidos.find((um) => !estaRetido(um));
  if (alheio) throw new Recusa('CONFLITO', `"${alheio.nome}" não está em papel com a prefeitura.`, 'documentoIds');
  const nomes = nomesDe(escolhidos);
  await updateRows(
    act,
    'documento_da_fiscalizacao',
    idsDe(escolhidos).map((id) => ({ id, devolvidoEm: act.hoje })),
  );
  await registrarAndamento(act, processo, {
    ...{ tipo: 'devolucao_de_documentos', titulo: termoDeDevolucao.nome, texto: emLista(nomes) },
    pecas: [await emitirPapel(act, fiscalizacao, termoDeDevolucao, dadosDa(pedido, nomes))],
    comunicar: AVISO_DE_ANDAMENTO,
  });
}
