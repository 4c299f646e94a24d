// What the taxpayer may do once the case is open, in the portal or at the counter.
import {
  fimDoPrazo,
  formatarData,
  garantido,
  lerParagrafos,
  lerParagrafosOpcionais,
  Recusa,
  type Data,
} from '../../kernel/index.js';
import type { Act, Batch } from '../../platform/index.js';
import { comunicacaoPorId, tipoDeComunicacaoPorCodigo } from '../dte/index.js';
import { regrasDe } from '../parametros/index.js';
import { moverProcesso, registrarAndamento } from '../processos/index.js';
import { darSeguimento, encerrarObjetos } from './cumprimento/encerrar.js';
import { emDiscussao, escolherObjetos, travarDisputa, type DisputaTravada, type SobreDisputa } from './disputa.js';
import { mandarAJulgar } from './distribuir.js';
import { alterarObjeto, type ObjetoImpugnado } from './impugnacao.js';
import { ehDesfavoravel, julgadoDe, sobeDeOficio } from './julgamento/julgamento.js';
import { DECISAO_DE_ULTIMA_INSTANCIA, faseDaDisputa } from './rito.js';

type Peticao = SobreDisputa & { readonly texto: string };

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem);

const listar = (objetos: readonly ObjetoImpugnado[]) => objetos.map(({ descricao }) => `– ${descricao}`).join('\n');

function exigirCiencia({ intimacao }: DisputaTravada): void {
  if (intimacao?.exigeCiencia && !intimacao.cienteEm)
    throw recusar('Há uma decisão à espera de ciência. Abra-a na caixa postal, ou registre a ciência no balcão.');
}

function exigirNoPrazo({ hoje }: Act, ate: Data, para: string): void {
  if (ate < hoje) throw recusar(`O prazo para ${para} acabou em ${formatarData(ate)}.`);
}

/** What is not appealed, by either side, is final at once: there is one appeal. */
export async function recorrerDaDecisao(act: Act, pedido: Peticao): Promise<void> {
  const disputa = await travarDisputa(act, pedido);
  const { processo, julgamentos, intimacao, pecas } = disputa;
  if (faseDaDisputa(processo) !== 'prazo_de_recurso') throw recusar('Não há decisão de que caiba recurso agora.');
  exigirCiencia(disputa);
  exigirNoPrazo(act, garantido(intimacao?.prazoAte), 'recorrer');
  const perdidos = emDiscussao(disputa).filter((objeto) => ehDesfavoravel(julgadoDe(julgamentos.at(-1), objeto)));
  const objetos = escolherObjetos(
    perdidos,
    pedido,
    'Só se recorre do que a decisão manteve, e ainda está em discussão.',
  );
  const texto = `${lerParagrafos('texto', 'Razões', pedido.texto)}\n\nRecorre de:\n${listar(objetos)}`;
  for (const objeto of objetos) await alterarObjeto(act, objeto, { recorrido: true });
  await registrarAndamento(act, processo, {
    tipo: 'recurso',
    titulo: 'Recurso voluntário',
    texto,
    pecas,
    publico: true,
  });
  await darSeguimento(act, disputa);
}

/** By the id of a decision's notice, the last day to ask for its clarification. It is never after the notice's own. */
export const fimDoEsclarecimento: Batch<string, Data | null> = async (tx, ids) => {
  const prazo = garantido((await tipoDeComunicacaoPorCodigo(tx, [DECISAO_DE_ULTIMA_INSTANCIA.codigo]))[0]?.prazo);
  const { calendario } = await regrasDe(tx);
  return (await comunicacaoPorId(tx, ids)).map((intimacao) => {
    if (!intimacao?.cienteEm || !intimacao.prazoAte) return null;
    const fim = fimDoPrazo(calendario, intimacao.cienteEm, prazo);
    return fim < intimacao.prazoAte ? fim : intimacao.prazoAte;
  });
};

/** The same judge decides again, and the time to appeal starts afresh from that decision. */
export async function pedirEsclarecimento(act: Act, pedido: Peticao): Promise<void> {
  const disputa = await travarDisputa(act, pedido);
  const { processo, pecas } = disputa;
  const ultimo = disputa.julgamentos.at(-1);
  if (!ultimo || !faseDaDisputa(processo).startsWith('prazo_')) throw recusar('Não há decisão a esclarecer agora.');
  if (ultimo.esclarece) throw recusar('Esta decisão já responde a um pedido de esclarecimento.');
  exigirCiencia(disputa);
  exigirNoPrazo(act, garantido((await fimDoEsclarecimento(act, [ultimo.comunicacaoId]))[0]), 'pedir esclarecimento');
  const texto = lerParagrafos('texto', 'O que esclarecer', pedido.texto);
  const titulo = 'Pedido de esclarecimento';
  await registrarAndamento(act, processo, { tipo: 'esclarecimento', titulo, texto, pecas, publico: true });
  await mandarAJulgar(act, disputa, ultimo.instancia, ultimo.julgadorId);
}

/** Before a decision, the assessment stands. After one, that decision does, but for what the town's own appeal takes up. */
export async function desistirDaImpugnacao(
  act: Act,
  pedido: SobreDisputa & { readonly texto?: string | null },
): Promise<void> {
  const disputa = await travarDisputa(act, pedido);
  const { processo, pecas } = disputa;
  exigirCiencia(disputa);
  const [ultimo, abertos] = [disputa.julgamentos.at(-1), emDiscussao(disputa)];
  const noPrazoDeRecurso = faseDaDisputa(processo) === 'prazo_de_recurso';
  const objetos = escolherObjetos(
    abertos.filter((objeto) => noPrazoDeRecurso || objeto.recorrido || !sobeDeOficio(ultimo, objeto)),
    pedido,
    'Não há de que desistir: isto já foi encerrado, ou só aguarda o recurso de ofício.',
  );
  await moverProcesso(act, processo, {});
  await registrarAndamento(act, processo, {
    ...{
      tipo: 'desistencia',
      titulo: ultimo ? 'O interessado aceitou a decisão' : 'Desistência',
      pecas,
      publico: true,
    },
    texto: [lerParagrafosOpcionais('texto', pedido.texto), listar(objetos)].filter(Boolean).join('\n\n'),
  });
  for (const objeto of objetos) await alterarObjeto(act, objeto, { recorrido: false });
  if (noPrazoDeRecurso && objetos.length === abertos.length) return darSeguimento(act, disputa);
  await encerrarObjetos(
    act,
    disputa,
    objetos.filter((objeto) => !sobeDeOficio(ultimo, objeto)),
  );
}
