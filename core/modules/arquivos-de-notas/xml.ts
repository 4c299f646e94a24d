import type { EntradaDoZip } from '../../formats/zip/index.js';
import { encontrado, garantido, idsDe } from '../../kernel/index.js';
import { isId, read, readableRows, sql, type Download, type Session, type Sql, type Tx } from '../../platform/index.js';
import { xmlDasNotas } from '../abrasf/index.js';
import { xmlRecebidoDe } from '../adn/index.js';
import { foiEmitidaAqui, VER_NOTAS, type Nfse } from '../nfse/index.js';

const DECLARACAO = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** The notes `t` that this actor may take. What was only declared is no electronic document, and has no file. */
export const aoAlcance = (session: Session): Sql =>
  sql`t.origem <> 'declarada' and ${readableRows(session, 'nfse', VER_NOTAS)}`;

/** No two notes share one: another system's numbers may repeat the town's, so its notes go by their key. */
export function nomeDaNota(nota: Nfse): string {
  const qual = foiEmitidaAqui(nota) ? `${nota.cpfCnpjDoPrestador}-${nota.numero}` : (nota.chaveDeAcesso ?? nota.id);
  return `nfse-${qual}${nota.cancelamentoId ? '-cancelada' : ''}`;
}

/** A note that came from the national repository is given as it came, and any other in ABRASF's form. */
export async function arquivosXml(tx: Tx, notas: readonly Nfse[]): Promise<EntradaDoZip[]> {
  const recebidos = await xmlRecebidoDe(tx, idsDe(notas));
  const demais = notas.filter((_, posicao) => !recebidos[posicao]);
  const escritos = await xmlDasNotas(tx, demais);
  return notas.map((nota, posicao) => ({
    nome: `${nomeDaNota(nota)}.xml`,
    conteudo: recebidos[posicao] ?? Buffer.from(DECLARACAO + garantido(escritos[demais.indexOf(nota)])),
  }));
}

export const baixarXml: Download = {
  tipo: 'nfse-xml',
  async open(session, id, show) {
    const alcance = aoAlcance(session);
    const { nota, arquivos } = await read(session, async (tx) => {
      const achada = isId(id)
        ? await tx.first<Nfse>(sql`select * from nfse t where id = ${id} and ${alcance}`)
        : undefined;
      const nota = encontrado(achada, 'o XML da nota', 'id');
      return { nota, arquivos: await arquivosXml(tx, [nota]) };
    });
    await show('Nfse', [nota]);
    const { nome, conteudo } = garantido(arquivos[0]);
    return { nome, tipo: 'application/xml', content: [conteudo] };
  },
};
