import { lerXml } from '../soap/index.js';
import { Grupo, ilegivel } from './grupo.js';
import { lerEvento, type EventoNacional } from './ler-evento.js';
import { lerNfse, type NotaNacional } from './ler-nfse.js';
import { NAMESPACE } from './xml.js';

/** What the repository also hands out, and records nothing that happened: a declaration, a request or a taxpayer. */
const OUTROS = ['DPS', 'pedRegEvento', 'CNC'];

export type DocumentoNacional = NotaNacional | EventoNacional | { readonly tipo: 'outro'; readonly raiz: string };

/** Refuses what it cannot make sense of, saying why. It checks no signature. */
export function lerDocumentoNacional(xml: Buffer): DocumentoNacional {
  const raiz = new Grupo(lerXml(xml));
  const { nome, namespace } = raiz.elemento;
  if (namespace === NAMESPACE) {
    if (nome === 'NFSe') return lerNfse(raiz.exigir('infNFSe'));
    if (nome === 'evento') return lerEvento(raiz.exigir('infEvento/pedRegEvento/infPedReg'));
    if (OUTROS.includes(nome)) return { tipo: 'outro', raiz: nome };
  }
  throw ilegivel(`"${nome.slice(0, 60)}" não é um documento do padrão nacional da NFS-e.`);
}
