import { z } from 'zod';
import { OutboundFailure, read, sql, wake, write } from '../../platform/index.js';
import { chamar, emUmaLinha, Mensagens, type Turno } from './conexao.js';
import { avancar, type Posicao } from './cursor.js';
import { escriturarDocumentos } from './escriturar-documentos.js';
import { guardarDocumentos, type Chegada } from './guardar-documentos.js';
import { noMesmoAmbiente } from './ligacao.entity.js';
import { daquiA, rotinaDoAdn } from './servico.js';

/** Which of them carries the notes that local taxpayers issue nationally is not documented, so all are read. */
export const TIPOS_DE_NSU = ['DISTRIBUICAO', 'GERAL', 'MEI', 'RECEPCAO'];

const PAGINA_CHEIA = 50;
const MINUTO = 60;
/** The wait that the service asks for after an empty answer. */
const HORA = 3600;

type Cursor = Posicao & { readonly tipo: string };

const Resposta = z.object({
  statusprocessamento: z.enum(['DOCUMENTOS_LOCALIZADOS', 'NENHUM_DOCUMENTO_LOCALIZADO', 'REJEICAO']),
  lotedfe: z.array(z.unknown()).nullish(),
  erros: Mensagens,
});
const Nsu = z.object({ nsu: z.union([z.int().nonnegative(), z.string().regex(/^\d{1,18}$/)]) });
const Arquivo = z.object({ arquivoxml: z.string().min(1) });

/** An item that is not as described is kept whole, to be shown. */
function chegadaDe(item: unknown): Chegada {
  const nsu = Nsu.safeParse(item).data?.nsu;
  return {
    nsu: nsu === undefined ? null : BigInt(nsu),
    conteudo: Arquivo.safeParse(item).data?.arquivoxml ?? JSON.stringify(item),
  };
}

/** It asks from the last NSU that it has, which loses nothing whether or not the answer includes that one. */
async function pedirPagina(turno: Turno, { tipo, nsu }: Cursor): Promise<Chegada[]> {
  const { statusprocessamento, lotedfe, erros } = await chamar(
    turno,
    `/DFe/${nsu}?tipoNSU=${tipo}&lote=true`,
    Resposta,
  );
  if (statusprocessamento === 'REJEICAO')
    throw new OutboundFailure(`O ADN recusou a consulta de ${tipo}. ${emUmaLinha(erros)}`.trim());
  return (lotedfe ?? []).map(chegadaDe).sort((um, outro) => Number((um.nsu ?? 0n) - (outro.nsu ?? 0n)));
}

/** The documents and the cursor are committed together. */
async function guardarPagina({ session, ligacao }: Turno, cursor: Cursor, chegadas: readonly Chegada[]): Promise<void> {
  const nsus = chegadas.flatMap(({ nsu }) => (nsu !== null && nsu > cursor.nsu ? nsu : []));
  const { nsu, maiorVisto } = avancar(cursor, nsus);
  const comLacuna = nsu < maiorVisto && chegadas.length < PAGINA_CHEIA;
  const espera = nsus.length === 0 ? HORA : Number(comLacuna) * MINUTO;
  await write(session, async (tx) => {
    if (!(await noMesmoAmbiente(tx, ligacao))) return;
    await tx.query(sql`
      update cursor_do_adn set nsu = ${nsu}, maior_visto = ${maiorVisto}, consultar_em = ${daquiA(tx.agora, espera)}
      where tipo = ${cursor.tipo} and nsu = ${cursor.nsu}`);
    if ((await guardarDocumentos(tx, chegadas)) > 0) await wake(tx, escriturarDocumentos);
  });
}

export const buscarDocumentos = rotinaDoAdn('busca', MINUTO, async (turno) => {
  const cursor = await read(turno.session, (tx) =>
    tx.first<Cursor>(sql`
      select * from cursor_do_adn where consultar_em is null or consultar_em <= ${tx.agora}
      order by consultar_em nulls first, tipo limit 1`),
  );
  if (!cursor) return 'ociosa';
  try {
    await guardarPagina(turno, cursor, await pedirPagina(turno, cursor));
  } catch (falha) {
    // To the end of the line, so that a sequence which always fails does not keep the others from being read.
    await write(turno.session, (tx) =>
      tx.query(sql`update cursor_do_adn set consultar_em = ${daquiA(tx.agora, MINUTO)} where tipo = ${cursor.tipo}`),
    );
    throw falha;
  }
  return 'respondida';
});
