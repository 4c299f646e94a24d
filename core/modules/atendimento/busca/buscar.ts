import { pareceCodigo } from '../../../formats/inspecao/index.js';
import { entradaInvalida, lerCpfCnpj, Recusa } from '../../../kernel/index.js';
import { can, type SearchHit, type SearchKind, type Tx } from '../../../platform/index.js';
import { VER_GUIAS } from '../../guias/index.js';
import { chaveDoCodigo } from './guias.js';

export const ACHADOS_POR_GRUPO = 8;
/** Room for the longest Pix code. */
const MAIOR_TEXTO = 512;

export interface Grupo extends SearchKind {
  readonly achados: SearchHit[];
  readonly haMais: boolean;
}

/** Why a text that looks like a code found nothing. */
function avisoPara(tx: Tx, texto: string): string | null {
  if (pareceCodigo(texto) && can(tx.actor, VER_GUIAS)) {
    const chave = chaveDoCodigo(texto);
    return chave instanceof Recusa ? chave.message : 'O código está correto, mas não é de uma guia deste município.';
  }
  const pareceDocumento = /^(\d{3}\.?){3}-?\d\d$|^\w\w\.\w{3}\.\w{3}\/\w{4}-\d\d$/.test(texto);
  return pareceDocumento && !lerCpfCnpj(texto) ? 'Se isto é um CPF ou CNPJ, um dos dígitos está errado.' : null;
}

/** Asks each kind that the actor may see. Groups with an exact hit come first. */
export async function buscar(tx: Tx, digitado: string): Promise<{ grupos: Grupo[]; aviso: string | null }> {
  const texto = digitado.trim();
  if (texto.length > MAIOR_TEXTO) throw entradaInvalida('texto', `Uma busca tem até ${MAIOR_TEXTO} caracteres.`);
  const grupos: Grupo[] = [];
  for (const kind of /[\p{L}\d]/u.test(texto) ? tx.app.all('searches') : []) {
    const achados = can(tx.actor, kind.permissao) ? await kind.find(tx, texto, ACHADOS_POR_GRUPO + 1) : [];
    if (achados.length === 0) continue;
    grupos.push({
      ...kind,
      achados: achados.slice(0, ACHADOS_POR_GRUPO),
      haMais: achados.length > ACHADOS_POR_GRUPO,
    });
  }
  grupos.sort((a, b) => Number(b.achados[0]?.exato) - Number(a.achados[0]?.exato));
  return { grupos, aviso: grupos.length === 0 ? avisoPara(tx, texto) : null };
}
