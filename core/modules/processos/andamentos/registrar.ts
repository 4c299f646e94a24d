import { garantido, type Prazo } from '../../../kernel/index.js';
import { emit, Hook, insertRows, newId, publicAddress, sql, type Act } from '../../../platform/index.js';
import { comunicar, type ComunicacaoDoSistema } from '../../dte/index.js';
import { juntarPecas, type NovaPeca } from '../../pecas/index.js';
import { avisarConta } from '../../representacao/index.js';
import { alterarProcesso, numeroDoProcesso, type Processo } from '../processo.js';
import { meuSetor } from '../servidores.js';
import type { Andamento } from './andamento.js';

export const AVISO_DE_ANDAMENTO: ComunicacaoDoSistema = {
  codigo: 'andamento_de_processo',
  nome: 'Andamento de processo',
  cor: 'azul',
  exigeCiencia: false,
};

export interface NovoAndamento {
  readonly tipo: string;
  /** The subject of its message too, which is seen before the ciência. */
  readonly titulo: string;
  readonly texto?: string | null;
  /** Whatever is notified is public, and so is whatever the interested party writes. */
  readonly publico?: boolean;
  readonly pecas?: readonly NovaPeca[];
  /** Sends it, with its peças, to the contribuinte's mailbox as a message of this kind. */
  readonly comunicar?: ComunicacaoDoSistema;
  /** In place of that kind's. */
  readonly prazo?: Prazo | null;
  /** For what follows by itself from somebody's act, and is not theirs. */
  readonly automatico?: boolean;
  /** The interested party brought it, though staff at the counter may be who records it. */
  readonly trazido?: boolean;
  readonly desentranhaId?: string;
}

/** A case with no contribuinte has no mailbox, and its account gets a bare e-mail. */
async function avisar(act: Act, processo: Processo, novo: NovoAndamento): Promise<string | null> {
  const [{ id, contribuinteId, contaId }, { titulo, texto, pecas, prazo, comunicar: tipo }] = [processo, novo];
  if (tipo && contribuinteId) {
    const assunto = `${titulo} (processo nº ${numeroDoProcesso(processo)})`;
    const mensagem = {
      contribuinteId,
      assunto,
      texto: texto ?? titulo,
      pecas,
      prazo,
      referencia: { tipo: 'processo', id },
    };
    return garantido((await comunicar(act, tipo, [mensagem]))[0]);
  }
  if (tipo && contaId) {
    await avisarConta(act, contaId, {
      assunto: 'Há uma novidade no seu pedido',
      paragrafos: ['A prefeitura escreveu em um pedido seu. Entre no portal para ler.'],
      acao: { rotulo: 'Ver o pedido', url: `${publicAddress(act)}/processos/${id}` },
    });
  }
  return null;
}

/** Runs with each new andamento, and its case as it then stands. */
export const andamentoRegistrado = new Hook<{ readonly processo: Processo; readonly andamento: Andamento }>();

/** The one way into a case's history. The caller has locked the case. */
export async function registrarAndamento(act: Act, processo: Processo, novo: NovoAndamento): Promise<Andamento> {
  const { tipo, titulo, texto = null, pecas, desentranhaId, automatico = false } = novo;
  const { id: processoId, passo } = processo;
  const doInteressado = !automatico && act.actor.tipo === 'CIDADAO';
  const { numero } = await act.one<{ numero: number }>(
    sql`select coalesce(max(numero), 0) + 1 as numero from andamento where processo_id = ${processoId}`,
  );
  const andamento = {
    ...{ id: newId(), processoId, numero, passo, tipo, titulo, texto, doInteressado, desentranhaId },
    em: act.agora,
    atoId: act.atoId,
    autor: automatico ? 'Erário' : act.actor.nome,
    setor: automatico ? null : ((await meuSetor(act))?.nome ?? null),
    publico: doInteressado || Boolean(novo.comunicar ?? novo.publico),
    comunicacaoId: await avisar(act, processo, novo),
  };
  await insertRows(act, 'andamento', [andamento]);
  await juntarPecas(act, 'andamento', [{ id: andamento.id, pecas }]);
  await emit(act, 'processo.movimentado', [{ processoId, andamentoId: andamento.id, tipo }]);
  const novidade = doInteressado || (Boolean(novo.trazido) && processo.responsavelId !== act.actor.id);
  if (!automatico && processo.novidade !== novidade) await alterarProcesso(act, processo, { novidade });
  await andamentoRegistrado.run(act, { processo, andamento });
  return andamento;
}
