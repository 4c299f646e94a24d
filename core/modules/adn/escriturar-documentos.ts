import { compactar, descompactar, lerDocumentoNacional } from '../../formats/nfse-nacional/index.js';
import { encontrado, Recusa } from '../../kernel/index.js';
import {
  perform,
  read,
  sql,
  takeTurn,
  updateRows,
  wake,
  write,
  type Act,
  type Routine,
  type Session,
} from '../../platform/index.js';
import { documentoPorId, type DocumentoDoAdn } from './documento.js';
import { escriturarEvento } from './escriturar-evento.js';
import { escriturarNota, ignorado, VEZ_DO_ADN, type Destino } from './escriturar-nota.js';
import { fichaDe, guardarDocumentos } from './guardar-documentos.js';
import { daquiA } from './servico.js';

/** One an hour. After those, it waits for staff. */
const TENTATIVAS = 3;
const HORA = 3600;

async function examinar(act: Act, documento: DocumentoDoAdn): Promise<Destino> {
  const lido = lerDocumentoNacional(descompactar(documento.conteudo));
  // A later release may read what an earlier one could not.
  if (documento.tipo !== lido.tipo) await updateRows(act, 'documento_do_adn', [{ id: documento.id, ...fichaDe(lido) }]);
  if (lido.tipo === 'outro') return ignorado('Não é uma nota nem um evento.');
  if (lido.ambiente !== 'producao') return ignorado('É um documento de teste, sem valor fiscal.');
  if (lido.tipo === 'evento') return escriturarEvento(act, documento, lido);

  const destino = await escriturarNota(act, lido);
  await act.query(sql`
    update documento_do_adn set situacao = 'pendente', tentar_em = ${act.agora}
    where chave = any(${[lido.chave, lido.chaveDaSubstituida]}) and tipo = 'evento' and situacao in ('aguardando', 'ignorado')`);
  return destino;
}

/** Each in an act of its own, so that one which fails holds up no other. */
async function escriturarUm(session: Session, id: string): Promise<void> {
  try {
    await perform(session, { tipo: 'escriturarDoAdn' }, async (act) => {
      await takeTurn(act, VEZ_DO_ADN);
      const [documento] = await documentoPorId(act, [id]);
      if (!documento?.tentarEm) return;
      const { situacao, observacao = null, nfseId = null, tentarEm = null } = await examinar(act, documento);
      await updateRows(act, 'documento_do_adn', [{ id, situacao, observacao, nfseId, tentarEm }]);
    });
  } catch (erro) {
    if (!(erro instanceof Recusa)) session.app.log.error({ err: erro, documentoId: id }, 'a national document failed');
    const causa = erro instanceof Recusa ? erro.message : 'Houve um erro inesperado, que ficou no log.';
    await write(session, (tx) =>
      tx.query(sql`
        update documento_do_adn set situacao = 'com_erro', observacao = ${causa}, tentativas = tentativas + 1,
          tentar_em = case when tipo <> 'outro' and tentativas + 1 < ${TENTATIVAS} then ${daquiA(tx.agora, HORA)}::timestamptz end
        where id = ${id} and tentar_em is not null`),
    );
  }
}

/** Works through what is due, and gives the seconds until more is. */
async function escriturarPendentes(session: Session, stop?: AbortSignal): Promise<number | null> {
  while (!stop?.aborted) {
    const proximo = await read(session, (tx) =>
      tx.first<{ id: string; tentarEm: Date }>(sql`
        select id, tentar_em from documento_do_adn where tentar_em is not null order by tentar_em, id limit 1`),
    );
    if (!proximo) return null;
    const segundos = (proximo.tentarEm.getTime() - session.app.clock().getTime()) / 1000;
    if (segundos > 0) return segundos;
    await escriturarUm(session, proximo.id);
  }
  return 0;
}

export const escriturarDocumentos: Routine = {
  nome: 'adn.escrituracao',
  run: (session, _chave, stop) => escriturarPendentes(session, stop),
};

export async function reexaminar(act: Act, id: string): Promise<void> {
  const { situacao } = encontrado((await documentoPorId(act, [id]))[0], 'o documento', 'documentoId');
  if (situacao === 'escriturado') throw new Recusa('CONFLITO', 'Este documento já está nos livros.', 'documentoId');
  await act.query(sql`
    update documento_do_adn set situacao = 'pendente', tentativas = 0, tentar_em = ${act.agora}
    where id = ${id} and situacao <> 'escriturado'`);
  await wake(act, escriturarDocumentos);
}

/** Takes documents as if the repository had handed them out, with no network and no worker. */
export async function receberDoAdn(session: Session, xmls: readonly string[]): Promise<void> {
  const chegadas = xmls.map((xml) => ({ nsu: null, conteudo: compactar(xml) }));
  await write(session, (tx) => guardarDocumentos(tx, chegadas));
  const segundos = await escriturarPendentes(session);
  if (segundos !== null) await write(session, (tx) => wake(tx, escriturarDocumentos, '', segundos));
}
