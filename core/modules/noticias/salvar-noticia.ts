import {
  dataNoFuso,
  encontrado,
  entradaInvalida,
  formatarData,
  lerMotivo,
  lerParagrafos,
  lerTexto,
  Recusa,
  type Data,
} from '../../kernel/index.js';
import {
  changed,
  claimUpload,
  created,
  insertRows,
  newId,
  recordChanges,
  refuseIfChangedSince,
  sql,
  updateRows,
  type Act,
} from '../../platform/index.js';
import { situacaoDe, type Especie, type Noticia } from './noticia.js';
import { PDF_DE_NOTICIA } from './pdf.js';

export interface PedidoDeNoticia {
  readonly id?: string | null;
  readonly versao?: number | null;
  readonly especie: Especie;
  readonly titulo: string;
  readonly texto: string;
  readonly arquivoId?: string | null;
  readonly publicarEm?: Data | null;
  readonly destaqueAte?: Data | null;
}

async function travar(act: Act, id: string): Promise<Noticia> {
  const achada = await act.first<Noticia>(sql`select * from noticia where id = ${id} for no key update`);
  const noticia = encontrado(achada, 'a notícia', 'id');
  if (noticia.retiradaEm)
    throw new Recusa('OPERACAO_RECUSADA', `"${noticia.titulo}" já saiu do portal, e não muda mais.`);
  return noticia;
}

async function alterar(act: Act, noticia: Noticia, novos: Partial<Noticia>, versao?: number | null): Promise<void> {
  const mudanca = changed('noticia', noticia.id, noticia, novos);
  if (!mudanca?.depois) return;
  await refuseIfChangedSince(act, { id: noticia.id, versao }, Object.keys(mudanca.depois));
  await updateRows(act, 'noticia', [{ ...mudanca.depois, id: noticia.id }]);
  await recordChanges(act, [mudanca]);
}

/** Now, or the start of a later day on the town's clocks. Nothing is dated back, and what is out keeps its instant. */
async function instanteDaPublicacao(act: Act, dia: Data | null | undefined, atual?: Noticia): Promise<Date | null> {
  if (atual && situacaoDe(atual, act.agora) === 'publicada') return atual.publicadaEm;
  if (!dia) return null;
  if (dia < act.hoje) throw entradaInvalida('publicarEm', `${formatarData(dia)} já passou. Publique hoje ou depois.`);
  if (dia === act.hoje) return act.agora;
  return (await act.one<{ em: Date }>(sql`select ${dia}::timestamp at time zone ${act.tenant.fuso} as em`)).em;
}

/** Writes one whole, and gives its id. With no day it is a draft. */
export async function salvarNoticia(act: Act, pedido: PedidoDeNoticia): Promise<string> {
  const atual = pedido.id ? await travar(act, pedido.id) : undefined;
  const { especie, arquivoId = null, destaqueAte = null } = pedido;
  if (arquivoId && arquivoId !== atual?.arquivoId) await claimUpload(act, PDF_DE_NOTICIA, arquivoId, 'arquivoId');
  if (atual?.especie === 'edital' && atual.publicadaEm)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Um edital publicado ou agendado não muda. Retire-o, ou publique uma retificação.',
    );
  if (atual && especie !== atual.especie && situacaoDe(atual, act.agora) === 'publicada')
    throw entradaInvalida('especie', 'Uma notícia que já saiu não vira edital. Publique o edital à parte.');
  const publicadaEm = await instanteDaPublicacao(act, pedido.publicarEm, atual);
  if (publicadaEm && destaqueAte && destaqueAte < dataNoFuso(publicadaEm, act.tenant.fuso))
    throw entradaInvalida('destaqueAte', 'O último dia na primeira página não pode vir antes da publicação.');
  const dados = {
    ...{ especie, arquivoId, publicadaEm, destaqueAte },
    titulo: lerTexto('titulo', 'Título', pedido.titulo, 150),
    texto: lerParagrafos('texto', 'Texto', pedido.texto),
  };
  if (atual) return alterar(act, atual, dados, pedido.versao).then(() => atual.id);
  const nova = { id: newId(), fixada: false, ...dados };
  await insertRows(act, 'noticia', [nova]);
  await recordChanges(act, [created('noticia', nova)]);
  return nova.id;
}

export async function fixarNoticia(act: Act, { id, fixada }: { id: string; fixada: boolean }): Promise<void> {
  await alterar(act, await travar(act, id), { fixada });
}

export async function retirarNoticia(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<void> {
  await alterar(act, await travar(act, id), { retiradaEm: act.agora, motivo: lerMotivo(motivo), fixada: false });
}
