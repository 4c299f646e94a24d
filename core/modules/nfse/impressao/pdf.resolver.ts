import { buffer } from 'node:stream/consumers';
import { Ctx, Resolver, Root } from 'type-graphql';
import type { TeorDaNota } from '../../../legislacao/index.js';
import { documentPath, resolved, type Context } from '../../../platform/index.js';
import { PreviaDeNfse } from '../emissao.resolver.js';
import { Nfse } from '../nfse.js';
import { imprimirPrevia, pdfDaNota } from './imprimir-notas.js';

@Resolver(() => Nfse)
export class PdfDaNotaResolver {
  @resolved(() => String, 'O caminho do PDF, a baixar com a mesma credencial. Traz a situação de hoje.')
  pdf(@Root() { id }: Nfse, @Ctx() { session }: Context) {
    return documentPath(session, pdfDaNota, id);
  }
}

@Resolver(() => PreviaDeNfse)
export class PdfDaPreviaResolver {
  @resolved(() => String, 'O PDF, marcado como sem valor fiscal. Vem na resposta porque uma prévia não é guardada.', {
    cost: 10_000,
  })
  async pdfEmBase64(@Root() teor: TeorDaNota, @Ctx() context: Context) {
    return (await buffer(imprimirPrevia(await context.tx(), teor).pdf)).toString('base64');
  }
}
