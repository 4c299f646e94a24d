import { createHash } from 'node:crypto';
import {
  descompactar,
  ehDoSistemaDe,
  lerDocumentoNacional,
  type DocumentoNacional,
} from '../../formats/nfse-nacional/index.js';
import { indexar, Recusa, tentar } from '../../kernel/index.js';
import { insertRows, newId, sql, type Tx } from '../../platform/index.js';
import { EMITIDA_AQUI } from '../nfse/index.js';

export interface Chegada {
  readonly nsu: bigint | null;
  /** In gzip and base64, if it is what it should be. */
  readonly conteudo: string;
}

/** What a document is listed and found by. */
export function fichaDe(lido: DocumentoNacional | Recusa) {
  const ficha = { tipo: 'outro', chave: null as string | null, chaveDaSubstituida: null as string | null };
  if (lido instanceof Recusa) return { ...ficha, descricao: 'Documento ilegível' };
  if (lido.tipo === 'outro') return { ...ficha, descricao: lido.raiz };
  const { tipo, chave } = lido;
  if (lido.tipo === 'evento') return { ...ficha, tipo, chave, descricao: lido.descricao };
  const descricao = [`NFS-e nº ${lido.numero}`, lido.teor.prestador.nome].filter(Boolean).join(', de ');
  return { tipo, chave, chaveDaSubstituida: lido.chaveDaSubstituida, descricao };
}

function abrir({ nsu, conteudo }: Chegada) {
  const xml = tentar(() => descompactar(conteudo));
  const lido = xml instanceof Recusa ? xml : tentar(() => lerDocumentoNacional(xml));
  const resumo = createHash('sha256').update(xml instanceof Recusa ? conteudo : xml);
  return { lido, linha: { id: newId(), nsu, conteudo, resumo: resumo.digest('hex'), ...fichaDe(lido) } };
}

/** Stores whatever came, once, for the books to look at later. Only what the town itself sent is dropped. */
export async function guardarDocumentos(tx: Tx, chegadas: readonly Chegada[]): Promise<number> {
  const abertos = indexar(chegadas.map(abrir), ({ linha }) => linha.resumo);
  const guardados = await tx.query<{ resumo: string }>(sql`
    select resumo from documento_do_adn where resumo = any(${[...abertos.keys()]})`);
  for (const { resumo } of guardados) abertos.delete(resumo);

  const chaves = [...abertos.values()].flatMap(({ linha: { chave } }) =>
    chave && ehDoSistemaDe(tx.tenant.codigoIbge, chave) ? chave : [],
  );
  const nossos = await tx.query<{ chave: string; tipo: string }>(sql`
    select t.chave_de_acesso as chave, envio.tipo from nfse t join envio_ao_adn envio on envio.nfse_id = t.id
    where t.chave_de_acesso = any(${chaves}) and ${EMITIDA_AQUI}`);
  const novos = [...abertos.values()].filter(({ lido, linha }) => {
    const tipo = lido instanceof Recusa || lido.tipo !== 'evento' ? linha.tipo : lido.evento;
    return !nossos.some((nosso) => nosso.chave === linha.chave && nosso.tipo === tipo);
  });
  await insertRows(
    tx,
    'documento_do_adn',
    novos.map(({ linha }) => ({ ...linha, situacao: 'pendente', recebidoEm: tx.agora, tentarEm: tx.agora })),
  );
  return novos.length;
}
