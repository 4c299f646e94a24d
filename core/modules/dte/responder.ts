import { ID } from 'type-graphql';
import { lerParagrafos, Recusa } from '../../kernel/index.js';
import { emit, field, insertRows, InstanteScalar, newId, output, type Act } from '../../platform/index.js';
import { juntarPecas, tomarAnexos, type AnexoInput } from '../pecas/index.js';
import { alertar } from './alertar.js';
import { alterarComunicacao } from './ciencia/abrir.js';
import { registrarDecursos } from './ciencia/dar-ciencia.js';
import { estaAberta, exigirComEfeito } from './comunicacao.js';
import { VER_DTE } from './permissoes.js';
import { travarComunicacao } from './sigilo.js';

@output('O que o contribuinte ou a prefeitura escreveu depois de uma mensagem. Não abre prazo.', VER_DTE)
export class RespostaDaComunicacao {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => InstanteScalar, 'Quando foi enviada.')
  enviadaEm!: Date;

  @field(() => Boolean, 'Se é do contribuinte ou de um procurador dele.')
  doContribuinte!: boolean;

  @field(() => String, 'Quem a escreveu.')
  autor!: string;

  @field(() => String, 'O texto.')
  texto!: string;

  comunicacaoId!: string;
}

export interface PedidoDeResposta {
  readonly comunicacaoId: string;
  readonly texto: string;
  readonly anexos?: readonly AnexoInput[] | null;
}

/** A late reply is kept like any other: what follows from its date is for staff to say. */
export async function responderComunicacao(act: Act, pedido: PedidoDeResposta): Promise<void> {
  const comunicacao = await travarComunicacao(act, pedido.comunicacaoId);
  const pecas = await tomarAnexos(act, pedido.anexos);
  const doContribuinte = act.actor.tipo === 'CIDADAO';
  exigirComEfeito(comunicacao);
  await registrarDecursos(act, [comunicacao]);
  if (!comunicacao.aceitaResposta) throw new Recusa('OPERACAO_RECUSADA', 'Esta mensagem não aceita resposta.');
  if (doContribuinte && !estaAberta(comunicacao))
    throw new Recusa('OPERACAO_RECUSADA', 'Abra a mensagem antes de responder.');

  const [id, comunicacaoId, texto] = [newId(), comunicacao.id, lerParagrafos('texto', 'Resposta', pedido.texto)];
  await insertRows(act, 'resposta_da_comunicacao', [
    { id, comunicacaoId, texto, doContribuinte, autor: act.actor.nome, enviadaEm: act.agora, atoId: act.atoId },
  ]);
  await juntarPecas(act, 'resposta_da_comunicacao', [{ id, pecas }]);
  await alterarComunicacao(act, comunicacao, { vez: doContribuinte ? 'fisco' : 'contribuinte' });
  await emit(act, 'comunicacao.respondida', [
    { comunicacaoId, remetenteId: comunicacao.remetenteId, respostaId: id, doContribuinte },
  ]);
  if (!doContribuinte) await alertar(act, [comunicacao.contribuinteId]);
}
