import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { Ctx, Resolver, Root } from 'type-graphql';
import { encontrado, garantido } from '../../kernel/index.js';
import {
  downloadPath,
  isId,
  pathOfFile,
  read,
  renderedDocument,
  resolved,
  sql,
  type Arquivo,
  type Context,
  type Download,
  type Tx,
} from '../../platform/index.js';
import { donosDePecas, Peca } from './peca.js';

/** One that the actor may not have is one that is not there. */
async function abrir(tx: Tx, id: string) {
  const peca = isId(id) ? await tx.first<Peca>(sql`select * from peca where id = ${id}`) : undefined;
  const dono = donosDePecas.of(tx.app).find(({ tipo }) => tipo === peca?.donoTipo);
  const visto = encontrado(peca && (await dono?.ler(tx, peca.donoId)), 'o arquivo', 'id');
  const { arquivoId, documentoId } = garantido(peca);
  return {
    visto,
    documentoId,
    anexo: await tx.first<Arquivo>(sql`select * from arquivo where id = ${arquivoId}::uuid`),
  };
}

export const baixarPeca: Download = {
  tipo: 'peca',
  async open(session, id, show) {
    const { visto, documentoId, anexo } = await read(session, (tx) => abrir(tx, id));
    const arquivo = anexo ?? (await renderedDocument(session, 'documento', garantido(documentoId)));
    await show(visto.type, visto.records);
    const content = createReadStream(pathOfFile(session, arquivo.id));
    await once(content, 'open');
    return { nome: arquivo.nome, tipo: arquivo.tipo, content };
  },
};

@Resolver(() => Peca)
export class PecasResolver {
  @resolved(() => String, 'O caminho de onde se baixa, com a mesma credencial.')
  url(@Root() { id }: Peca, @Ctx() { session }: Context) {
    return downloadPath(session, baixarPeca, id);
  }
}
