import { uploadPurposes, type Module } from '../../platform/index.js';
import { tiposDeDocumento } from '../modelos/index.js';
import { certidaoDePublicacao } from './certificar.js';
import { PUBLICAR_NOTICIAS } from './noticia.js';
import { noticiasMigration } from './noticias.migration.js';
import { NoticiasResolver } from './noticias.resolver.js';
import { PDF_DE_NOTICIA, pdfPublico } from './pdf.js';
import { NoticiasPublicadasResolver } from './publicadas.resolver.js';
import { vocabulario } from './vocabulario.js';

export { salvarNoticia, type PedidoDeNoticia } from './salvar-noticia.js';

/** News and editais, which anyone reads in the portal with no login. */
export const noticias: Module = {
  title: 'Portal do contribuinte',
  migrations: [noticiasMigration],
  resolvers: [NoticiasResolver, NoticiasPublicadasResolver],
  permissions: [{ codigo: PUBLICAR_NOTICIAS, descricao: 'Publicar e retirar notícias e editais', papeis: [] }],
  publicCopies: [pdfPublico],
  registrations: [uploadPurposes.add(PDF_DE_NOTICIA), tiposDeDocumento.add(certidaoDePublicacao)],
  vocabulary: vocabulario,
};
