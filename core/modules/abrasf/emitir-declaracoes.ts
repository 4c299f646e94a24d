import { PedidoRecusado, type Declaracao, type IdentificacaoDoRps, type Mensagem } from '../../formats/abrasf/index.js';
import { garantido, indexar, Recusa } from '../../kernel/index.js';
import { NotaRecusada, recusaDe, type Critica } from '../../legislacao/index.js';
import { sql, type Act, type Tx } from '../../platform/index.js';
import type { EmpresaIdentificada } from '../empresas/index.js';
import {
  chaveDoRps,
  calcularNotas,
  emitirNotas,
  escriturar,
  substituirNota,
  travarNota,
  type Nfse,
  type NotaEmitida,
} from '../nfse/index.js';

export type Canal = Extract<Nfse['canal'], 'webservice' | 'arquivo'>;

export interface Emitidas {
  readonly notas: readonly Nfse[];
  readonly alertas: readonly Mensagem[];
}

const comoMensagens = (criticas: readonly Critica[], declaracoes: readonly Declaracao[] = []): Mensagem[] =>
  criticas.map(({ codigo, mensagem, posicao }) => ({
    codigo,
    mensagem,
    rps: posicao === undefined ? undefined : declaracoes[posicao]?.dps.rps,
  }));

/** Any refusal, as the standard's messages. */
export function mensagensDe(recusa: Recusa, declaracoes?: readonly Declaracao[]): readonly Mensagem[] {
  if (recusa instanceof PedidoRecusado) return recusa.mensagens;
  if (recusa instanceof NotaRecusada) return comoMensagens(recusa.criticas, declaracoes);
  return [{ codigo: recusa.codigo === 'LIMITE_EXCEDIDO' ? 'E203' : 'E232', mensagem: recusa.message }];
}

export const notaDoRps = (tx: Tx, cpfCnpj: string | null, rps: IdentificacaoDoRps): Promise<Nfse | undefined> =>
  tx.first(sql`select * from nfse where cpf_cnpj_do_prestador = ${cpfCnpj} and chave_do_rps = ${chaveDoRps(rps)}`);

async function substituirRps(
  act: Act,
  empresa: EmpresaIdentificada,
  canal: Canal,
  { dps }: Declaracao,
  rps: IdentificacaoDoRps,
): Promise<NotaEmitida> {
  const anterior = await notaDoRps(act, empresa.cpfCnpj, rps);
  const qual = `O RPS ${rps.numero}, que este substitui,`;
  if (anterior?.empresaId !== empresa.id) throw recusaDe('E76', 'rps', `${qual} não foi convertido em nota.`);
  if (anterior.cancelamentoId) throw recusaDe('E236', 'rps', `${qual} já foi cancelado ou substituído.`);
  return substituirNota(act, { nfseId: anterior.id, empresaId: empresa.id, causa: 'erro_na_emissao' }, canal, dps);
}

/** In order. An RPS that replaces another stands alone, and the others between go together. */
function emTrechos(declaracoes: readonly Declaracao[]): Declaracao[][] {
  const trechos: Declaracao[][] = [];
  for (const declaracao of declaracoes) {
    const ultimo = trechos.at(-1);
    if (ultimo && !declaracao.rpsSubstituido && !ultimo[0]?.rpsSubstituido) ultimo.push(declaracao);
    else trechos.push([declaracao]);
  }
  return trechos;
}

/** A refusal of `fazer` comes out naming the RPS at fault. */
async function sobre<T>(declaracoes: readonly Declaracao[], fazer: () => Promise<T>): Promise<T> {
  try {
    return await fazer();
  } catch (erro) {
    if (!(erro instanceof Recusa)) throw erro;
    const [primeira] = declaracoes;
    const rps = primeira?.rpsSubstituido && declaracoes.length === 1 ? primeira.dps.rps : undefined;
    throw new PedidoRecusado(
      mensagensDe(erro, declaracoes).map((mensagem) => ({ ...mensagem, rps: mensagem.rps ?? rps })),
    );
  }
}

/** An RPS that was cancelled before it was sent becomes a cancelled note, so that its number is accounted for. */
async function cancelarDeNascenca(
  act: Act,
  notas: readonly Nfse[],
  declaracoes: readonly Declaracao[],
): Promise<readonly Nfse[]> {
  const dados = {
    tipo: 'cancelamento',
    autor: 'prestador',
    motivo: 'outro',
    justificativa: 'O RPS foi enviado já cancelado.',
  } as const;
  const eventos = notas.filter((_, posicao) => declaracoes[posicao]?.cancelada).map((nota) => ({ ...dados, nota }));
  if (eventos.length === 0) return notas;
  const canceladas = indexar((await escriturar(act, [], eventos)).canceladas, ({ id }) => id);
  return notas.map((nota) => canceladas.get(nota.id) ?? nota);
}

/** All become notes, or the act is refused with a `PedidoRecusado`. */
export async function emitirDeclaracoes(
  act: Act,
  empresa: EmpresaIdentificada,
  canal: Canal,
  declaracoes: readonly Declaracao[],
): Promise<Emitidas> {
  const dpsDe = (algumas: readonly Declaracao[]) => algumas.map(({ dps }) => dps);
  const trechos = emTrechos(declaracoes);
  // So that the faults of every stretch are told at once, and an RPS that is sent again hears of its own note first.
  if (declaracoes.some(({ rpsSubstituido }) => rpsSubstituido))
    await sobre(declaracoes, () => calcularNotas(act, empresa, dpsDe(declaracoes)));

  const notas = new Map<string, Nfse>();
  const alertas: Mensagem[] = [];
  for (const trecho of trechos) {
    const primeira = garantido(trecho[0]);
    const emitidas = await sobre(trecho, async () =>
      primeira.rpsSubstituido
        ? [await substituirRps(act, empresa, canal, primeira, primeira.rpsSubstituido)]
        : emitirNotas(act, empresa, canal, dpsDe(trecho)),
    );
    alertas.push(
      ...comoMensagens(
        emitidas.flatMap((emitida) => emitida.alertas),
        trecho,
      ),
    );
    for (const nota of await cancelarDeNascenca(
      act,
      emitidas.map((emitida) => emitida.nota),
      trecho,
    )) {
      notas.set(nota.id, nota);
      // It replaced a note of this same batch.
      if (nota.substituiId && notas.has(nota.substituiId))
        notas.set(nota.substituiId, garantido(await travarNota(act, nota.substituiId)));
    }
  }
  return { notas: [...notas.values()], alertas };
}
