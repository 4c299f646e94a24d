import { z } from 'zod';
import { compactar } from '../../formats/nfse-nacional/index.js';
import { garantido, Recusa } from '../../kernel/index.js';
import { read, sql, takeNumbers, updateRows, write, type Session, type Tx } from '../../platform/index.js';
import { chamar, Mensagens, type Turno } from './conexao.js';
import type { EnvioAoAdn } from './envio.js';
import { anotarDesfechos, falhou, tentarEntrega, type Desfecho } from './fila.js';
import { ligacaoDe, type LigacaoComOAdn } from './ligacao.entity.js';
import { rotinaDoAdn } from './servico.js';
import { transcrever } from './transcrever.js';

const DOCUMENTOS_POR_LOTE = 50;
/** Under 1 MB, with room for the JSON around them. */
const BYTES_POR_LOTE = 990_000;
const SEGUNDOS_ENTRE_ENVIOS = 30;

/** "The note already exists", and the same of an event: an earlier try arrived, and its answer did not. */
const JA_EXISTE = ['E1268', 'E1805'];
const EM_MANUTENCAO = 'E1217';

/** Sets aside what is older than the first month to share, and takes back what no longer is. */
async function aplicarPeriodo({ session, ligacao: { compartilharDesde } }: Turno): Promise<void> {
  await write(session, async (tx) => {
    await tx.query(sql`
      update envio_ao_adn t set situacao = 'fora_do_periodo' where situacao = 'pendente' and mes < ${compartilharDesde}
        and not exists (select from envio_ao_adn nota where nota.id = t.nfse_id and nota.situacao = 'entregue')`);
    await tx.query(sql`
      update envio_ao_adn set situacao = 'pendente' where situacao = 'fora_do_periodo' and mes >= ${compartilharDesde}`);
  });
}

/**
 * An event waits for its note to be delivered, and for the earlier events to be answered. A replacement waits for the event
 * that announces it (E1308), unless the old note is not going to arrive: replacing a rejected note is how it is mended.
 */
const NA_SUA_VEZ = sql`
  not exists (
    select from envio_ao_adn antes where antes.nfse_id = t.nfse_id and antes.posicao < t.posicao
      and antes.situacao <> 'entregue' and (antes.tipo = 'nota' or antes.situacao <> 'rejeitado'))
  and not exists (
    select from nfse nova join envio_ao_adn velha on velha.id = nova.substitui_id
    join envio_ao_adn aviso on aviso.nfse_id = velha.id and aviso.tipo = 'substituicao'
    where nova.id = t.id and aviso.situacao <> 'entregue' and velha.situacao not in ('rejeitado', 'fora_do_periodo'))`;

async function proximos(tx: Tx, ligacao: LigacaoComOAdn, quais = sql`true`): Promise<EnvioAoAdn[]> {
  const fila = await tx.query<EnvioAoAdn>(sql`
    select * from envio_ao_adn t
    where situacao = 'pendente' and nfse_id is not null and (tentar_em is null or tentar_em <= ${tx.agora})
      and (tipo <> 'nota' or mes >= ${ligacao.compartilharDesde}) and ${NA_SUA_VEZ} and ${quais}
    order by mes, id limit ${DOCUMENTOS_POR_LOTE}`);
  // A batch that keeps failing is halved, so that one document which breaks the service ends up alone.
  const lote = fila.slice(0, Math.ceil(DOCUMENTOS_POR_LOTE / 2 ** (fila[0]?.tentativas ?? 0)));
  const novos = lote.filter(({ sequencial }) => sequencial === null);
  if (novos.length === 0) return lote;
  let sequencial = await takeNumbers(tx, 'documento-nacional', novos.length);
  for (const novo of novos) novo.sequencial = sequencial++;
  await updateRows(
    tx,
    'envio_ao_adn',
    novos.map(({ id, sequencial }) => ({ id, sequencial })),
  );
  return lote;
}

interface Pronto {
  readonly envio: EnvioAoAdn;
  readonly chave: string;
  readonly conteudo: string;
}

async function montarLote(tx: Tx, turno: Turno, envios: readonly EnvioAoAdn[]) {
  const [prontos, recusados]: [Pronto[], Desfecho[]] = [[], []];
  let bytes = 0;
  for (const envio of envios) {
    try {
      const { chave, xml } = await transcrever(tx, turno, envio);
      const conteudo = compactar(xml);
      bytes += conteudo.length;
      if (bytes > BYTES_POR_LOTE && prontos.length > 0) break;
      prontos.push({ envio, chave, conteudo });
    } catch (erro) {
      if (erro instanceof Recusa) {
        recusados.push(falhou(envio, 'rejeitado', erro.message));
      } else {
        // A fault of ours with one document must not stop the queue behind it.
        tx.app.log.error({ err: erro, envioId: envio.id }, 'a transcription failed');
        recusados.push(falhou(envio, 'sem_resposta', 'Houve um erro inesperado, que ficou no log.'));
      }
    }
  }
  return { prontos, recusados };
}

const Recibo = z.object({
  chaveacesso: z.string().nullish(),
  nsurecepcao: z.union([z.string(), z.number()]).nullish(),
  erros: Mensagens,
});
export type ReciboDoAdn = z.infer<typeof Recibo>;
const Resposta = z.object({ lote: z.array(Recibo).min(1) });

/** The values of its status are not documented, so a document counts as delivered only by its NSU. */
function desfechoDe(envio: EnvioAoAdn, recibo: ReciboDoAdn | undefined): Desfecho {
  const { erros = [], nsurecepcao } = recibo ?? {};
  const codigos = erros.map(({ codigo }) => codigo ?? '');
  if (codigos.some((codigo) => JA_EXISTE.includes(codigo))) return { envio, tipo: 'entregue', protocolo: null };
  if (erros.length > 0) return { envio, tipo: codigos.includes(EM_MANUTENCAO) ? 'sem_resposta' : 'rejeitado', erros };
  if (nsurecepcao) return { envio, tipo: 'entregue', protocolo: String(nsurecepcao) };
  return falhou(envio, 'sem_resposta', 'O ADN respondeu ao lote, e não disse o que fez deste documento.');
}

async function entregar(turno: Turno, prontos: readonly Pronto[]): Promise<Desfecho[]> {
  const { lote } = await chamar(turno, '/DFe', Resposta, { LoteXmlGZipB64: prontos.map(({ conteudo }) => conteudo) });
  return prontos.map(({ envio, chave }, posicao) => {
    // A batch has one document of each note. A document that could not be opened is answered with no key.
    const semChave = lote.length === prontos.length && !lote[posicao]?.chaveacesso ? lote[posicao] : undefined;
    return desfechoDe(envio, lote.find(({ chaveacesso }) => chaveacesso?.includes(chave)) ?? semChave);
  });
}

export const enviarNotas = rotinaDoAdn(
  'envio',
  SEGUNDOS_ENTRE_ENVIOS,
  async (turno) => {
    const envios = await write(turno.session, (tx) => proximos(tx, turno.ligacao));
    if (envios.length === 0) return 'ociosa';
    const { prontos, recusados } = await read(turno.session, (tx) => montarLote(tx, turno, envios));
    await anotarDesfechos(turno, recusados);
    if (prontos.length === 0) return 'sem_chamada';
    await tentarEntrega(
      turno,
      prontos.map(({ envio }) => envio),
      () => entregar(turno, prontos),
    );
    return 'respondida';
  },
  aplicarPeriodo,
);

/** Takes the queue, up to now, as if the repository had given these receipts. Nothing is transcribed, and nothing is sent. */
export async function simularEnvios(
  session: Session,
  responder: (tx: Tx, envio: EnvioAoAdn) => Promise<ReciboDoAdn>,
): Promise<void> {
  const ligacao = garantido(await read(session, ligacaoDe));
  for (;;) {
    const desfechos = await write(session, async (tx) => {
      const respondidos = [];
      for (const envio of await proximos(tx, ligacao, sql`criado_em <= ${tx.agora}`))
        respondidos.push(desfechoDe(envio, await responder(tx, envio)));
      return respondidos;
    });
    if (desfechos.length === 0) return;
    await anotarDesfechos({ session, ligacao }, desfechos);
  }
}
