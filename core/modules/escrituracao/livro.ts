import {
  deslocarMes,
  distintos,
  encontrado,
  entradaInvalida,
  lerMes,
  mesesEntre,
  type Mes,
} from '../../kernel/index.js';
import {
  CSV,
  downloadPath,
  isId,
  limitRate,
  PDF,
  read,
  representedIds,
  requirePermission,
  timbreOf,
  type Download,
  type RateLimit,
  type Session,
  type Tx,
} from '../../platform/index.js';
import { empresaIdentificada, type EmpresaIdentificada } from '../empresas/index.js';
import { DECLARAR, VER_DECLARACOES } from '../iss/index.js';
import { CONSULTAR_NOTAS, VER_NOTAS } from '../nfse/index.js';
import { usaExemplo } from './ler-livro.js';
import { escreverLivro } from './livro.csv.js';
import { renderLivro } from './livro.pdf.js';

const MAXIMO_DE_MESES = 12;
const POR_LOGIN: RateLimit = { name: 'iss.livro', max: 240, minutes: 60 };

function mesesDe(de: Mes, ate: Mes): Mes[] {
  const quantos = mesesEntre(de, ate) + 1;
  if (quantos < 1 || quantos > MAXIMO_DE_MESES)
    throw entradaInvalida('ate', `Um livro tem de 1 a ${MAXIMO_DE_MESES} meses.`);
  return Array.from({ length: quantos }, (_, adiante) => deslocarMes(de, adiante));
}

/** A book shows both the notes and what is owed, so it takes the right to see each. */
async function empresaAoAlcance(tx: Tx, id: string): Promise<EmpresaIdentificada | undefined> {
  const { actor } = tx;
  const cidadao = actor.tipo === 'CIDADAO';
  if (!cidadao) for (const permissao of [VER_DECLARACOES, VER_NOTAS]) requirePermission(actor, permissao);
  const empresa = isId(id) ? await empresaIdentificada(tx, id) : undefined;
  if (!empresa || !cidadao) return empresa;
  return [DECLARAR, CONSULTAR_NOTAS].every((poder) => representedIds(actor, poder).includes(empresa.contribuinteId))
    ? empresa
    : undefined;
}

export const baixarLivro: Download = {
  tipo: 'livro-fiscal',
  async open(session, chave, show) {
    const [, id = '', primeiro = '', ultimo = '', formato] = /^(.*)_(.*)_(.*)\.(pdf|csv)$/.exec(chave) ?? [];
    const empresa = encontrado(await read(session, (tx) => empresaAoAlcance(tx, id)), 'a empresa', 'empresaId');
    const [de, ate] = [encontrado(lerMes(primeiro), 'o mês', 'de'), encontrado(lerMes(ultimo), 'o mês', 'ate')];
    const livro = { session, show, empresa, meses: mesesDe(de, ate) };
    await limitRate(session, POR_LOGIN, session.actor.id ?? undefined);
    const nome = `livro-fiscal-${empresa.chave}-${distintos([de, ate]).join('-a-')}.${formato ?? ''}`;
    if (formato === 'csv') return { nome, tipo: CSV, content: escreverLivro(livro) };
    const papel = await read(session, async (tx) => ({
      timbre: timbreOf(tx),
      agora: tx.agora,
      exemplo: await usaExemplo(tx, empresa.id, livro.meses),
    }));
    return { nome, tipo: PDF, content: renderLivro(livro, papel) };
  },
};

export function caminhosDoLivro(session: Session, empresaId: string, de: Mes, ate: Mes) {
  mesesDe(de, ate);
  const caminho = (formato: string) => downloadPath(session, baixarLivro, `${empresaId}_${de}_${ate}.${formato}`);
  return { pdf: caminho('pdf'), csv: caminho('csv') };
}
