import { downloads, openFields, type Module } from '../../platform/index.js';
import { CONSULTAR_NOTAS, Nfse } from '../nfse/index.js';
import { ArquivosDeNotasResolver } from './arquivos.resolver.js';
import { baixarPacote } from './pacote.js';
import { baixarXml } from './xml.js';

/** Notes as files to take away, whichever standard they came in. */
export const arquivosDeNotas: Module = {
  title: 'Notas fiscais',
  resolvers: [ArquivosDeNotasResolver],
  registrations: [downloads.add(baixarXml), downloads.add(baixarPacote)],
  openings: [openFields(Nfse, 'xml', CONSULTAR_NOTAS), openFields('Query', 'pacoteDeNfses')],
};
