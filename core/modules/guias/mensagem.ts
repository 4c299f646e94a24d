import { Int } from 'type-graphql';
import { entradaInvalida } from '../../kernel/index.js';
import { printable } from '../../platform/documents/index.js';
import {
  field,
  INHERITED,
  insertRows,
  newId,
  optional,
  output,
  recordChanges,
  sql,
  takeNumbers,
  type Act,
  type Tx,
} from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { linhasDaMensagem } from './pdf/index.js';

/** What the cover has room for. */
export const LINHAS_DA_MENSAGEM = 3;
const CARACTERES_LIDOS = 2000;

@output('O que o município escreve nos carnês e nas guias de um tributo.', INHERITED)
export class MensagemImpressa {
  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @optional(() => Int, 'Nulo vale para todo exercício que não tenha a sua.')
  exercicio!: number | null;

  @optional(() => String, 'O texto da capa do carnê.')
  noCarne!: string | null;

  @optional(() => String, 'O texto da guia avulsa e da segunda via.')
  naGuia!: string | null;

  id!: string;
}

export interface Previa {
  readonly texto: string;
  readonly linhas: string[];
  readonly problema: string | null;
}

/** A text as it would be printed, and what keeps it from being. */
export function previaDe(escrito: string): Previa {
  const paragrafos = escrito
    .slice(0, CARACTERES_LIDOS)
    .normalize('NFC')
    .split(/\r\n?|\n/);
  const texto = paragrafos
    .map((linha) => linha.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter(Boolean)
    .join('\n');
  const linhas = texto ? linhasDaMensagem(texto) : [];
  const estranho = Array.from(texto).find((letra) => letra !== '?' && printable(letra) === '?');
  if (estranho) return { texto, linhas, problema: `O caractere "${estranho}" não sai no papel. Retire-o.` };
  if (linhas.length > LINHAS_DA_MENSAGEM || escrito.length > CARACTERES_LIDOS)
    return { texto, linhas, problema: `O texto não cabe nas ${LINHAS_DA_MENSAGEM} linhas que o papel tem. Encurte-o.` };
  return { texto, linhas, problema: null };
}

function lerMensagem(campo: string, escrito: string | null | undefined): string | null {
  const { texto, problema } = previaDe(escrito ?? '');
  if (problema) throw entradaInvalida(campo, problema);
  return texto || null;
}

/** Those that new documents get: each year's own, newest first, then the general one. */
export function mensagensEmUso(tx: Tx): Promise<MensagemImpressa[]> {
  return tx.query(sql`
    select * from (
      select distinct on (tributo, exercicio) * from mensagem_impressa order by tributo, exercicio, versao desc
    ) ultima where no_carne is not null or na_guia is not null order by tributo, exercicio desc nulls last`);
}

/** Gives the id of the message for a document that is issued now. */
export async function escolherMensagem(tx: Tx): Promise<(de: { tributo: string; exercicio: number }) => string | null> {
  const mensagens = await mensagensEmUso(tx);
  return (de) =>
    mensagens.find(({ tributo, exercicio }) => tributo === de.tributo && (exercicio ?? de.exercicio) === de.exercicio)
      ?.id ?? null;
}

/** Gives a message by its id, whether or not it is still in use. */
export async function mensagensEmitidas(
  tx: Tx,
): Promise<(id: string | null | undefined) => MensagemImpressa | undefined> {
  const todas = await tx.query<MensagemImpressa>(sql`select * from mensagem_impressa`);
  return (id) => todas.find((mensagem) => mensagem.id === id);
}

export type PedidoDeMensagem = Pick<MensagemImpressa, 'tributo'> & Partial<Omit<MensagemImpressa, 'id'>>;

/** Replaces both texts of a tributo and year. With neither, that year goes back to the general message. */
export async function definirMensagemImpressa(act: Act, pedido: PedidoDeMensagem): Promise<void> {
  const { codigo: tributo } = (await regrasDe(act)).tributo(pedido.tributo);
  const { exercicio = null } = pedido;
  if (exercicio !== null && (exercicio < 1900 || exercicio > 2199))
    throw entradaInvalida('exercicio', `"${exercicio}" não é um exercício. Use o ano com quatro dígitos, como 2027.`);
  const depois = {
    tributo,
    exercicio,
    noCarne: lerMensagem('noCarne', pedido.noCarne),
    naGuia: lerMensagem('naGuia', pedido.naGuia),
  };

  const [id, versao] = [newId(), await takeNumbers(act, 'mensagem_impressa', 1)];
  const atual = (await mensagensEmUso(act)).find((uma) => uma.tributo === tributo && uma.exercicio === exercicio);
  await insertRows(act, 'mensagem_impressa', [{ id, versao, ...depois }]);
  const antes = atual ? { tributo, exercicio, noCarne: atual.noCarne, naGuia: atual.naGuia } : null;
  await recordChanges(act, [{ assunto: 'mensagem_impressa', assuntoId: id, antes, depois }]);
}
