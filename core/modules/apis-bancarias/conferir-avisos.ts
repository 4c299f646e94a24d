import { Recusa } from '../../kernel/index.js';
import { limitRate, read, refundRate, sql, wake, write, type RateLimit, type Tx } from '../../platform/index.js';
import type { Aviso } from './bancos/adaptador.js';
import { daquiA, emRodada, esperaApos, rotinaDaApi, segundosAte, type Turno } from './falhas.js';
import { nossasCobrancas, type Ligacao } from './ligacao.js';
import { pedidosDe } from './pedidos.js';
import { pagamentosPorChave, registrarCancelamento, registrarRecebimentos } from './registrar-recebimentos.js';

const POR_RODADA = 8;
const RODADAS_POR_TURNO = 50;
/** A notice can outrun the bank's own records. After these tries, it is polling's to find. */
const TENTATIVAS_DE_UM_WEBHOOK = 4;
/** The calls that webhooks may cause and that bring no news. Beyond them, notices wait and polling goes on. */
export const CONFERENCIAS_EM_VAO: RateLimit = { name: 'apis-bancarias.em-vao', max: 100, minutes: 10 };
const SEGUNDOS_SEM_OUVIR_O_WEBHOOK = 60;

interface AvisoGuardado {
  readonly referencia: string;
  readonly cobrancaId: string;
  readonly porWebhook: boolean;
  readonly desfeito: boolean;
  readonly vez: number;
  readonly tentativas: number;
}

type NovoAviso = Pick<AvisoGuardado, 'referencia' | 'cobrancaId' | 'desfeito'>;

export async function guardarAvisos(
  tx: Tx,
  apiId: string,
  avisos: readonly NovoAviso[],
  porWebhook: boolean,
): Promise<void> {
  if (avisos.length === 0) return;
  const coluna = (nome: keyof NovoAviso) => avisos.map((aviso) => aviso[nome]);
  await tx.query(sql`
    insert into aviso_do_banco as a (api_id, referencia, cobranca_id, desfeito, por_webhook, tentar_em)
    select ${apiId}, referencia, (array_agg(cobranca_id))[1], bool_or(desfeito), ${porWebhook}, ${tx.agora}
    from unnest(${coluna('referencia')}::text[], ${coluna('cobrancaId')}::uuid[], ${coluna('desfeito')}::boolean[])
      n (referencia, cobranca_id, desfeito)
    group by referencia order by referencia
    on conflict (tenant_id, api_id, referencia) do update set vez = a.vez + 1, tentativas = 0, tentar_em = excluded.tentar_em,
      desfeito = a.desfeito or excluded.desfeito, por_webhook = a.por_webhook and excluded.por_webhook`);
  await wake(tx, conferirAvisos, apiId);
}

/** Leaves out what is of no charge of ours, and what only repeats a payment on record. Neither costs a call to the bank. */
export async function avisosAConferir(tx: Tx, ligacao: Ligacao, avisos: readonly Aviso[]): Promise<NovoAviso[]> {
  const cobrancas = await nossasCobrancas(tx, ligacao, avisos);
  const pagamentos = await pagamentosPorChave(
    tx,
    avisos.map(({ referencia }) => referencia),
  );
  return avisos.flatMap(({ titulo, referencia, desfeito }) => {
    const cobranca = cobrancas.get(titulo);
    const sabido = cobranca?.tipo === 'boleto' ? cobranca.estado === 'paga' : pagamentos.has(referencia);
    return cobranca && (desfeito || !sabido) ? { referencia, cobrancaId: cobranca.id, desfeito } : [];
  });
}

/** Those that may be read now. Every webhook's notice is counted as in vain, until it proves otherwise. */
async function proximos({ session, api }: Turno): Promise<AvisoGuardado[] | undefined> {
  const fila = await read(session, (tx) =>
    tx.query<AvisoGuardado>(sql`
      select * from aviso_do_banco where api_id = ${api.id} and tentar_em <= ${tx.agora}
      order by por_webhook desc, tentar_em limit ${POR_RODADA}`),
  );
  if (fila.length === 0) return undefined;
  const admitidos: AvisoGuardado[] = [];
  for (const aviso of fila) {
    try {
      if (aviso.porWebhook) await limitRate(session, CONFERENCIAS_EM_VAO, api.id);
    } catch (erro) {
      if (!(erro instanceof Recusa)) throw erro;
      await write(session, (tx) =>
        tx.query(sql`
          update aviso_do_banco set tentar_em = ${daquiA(tx.agora, SEGUNDOS_SEM_OUVIR_O_WEBHOOK)}
          where api_id = ${api.id} and por_webhook and tentar_em <= ${tx.agora}`),
      );
      break;
    }
    admitidos.push(aviso);
  }
  return admitidos;
}

const estes = (apiId: string, avisos: readonly AvisoGuardado[]) => sql`
  api_id = ${apiId} and (referencia, vez) in (
    select * from unnest(${avisos.map(({ referencia }) => referencia)}::text[], ${avisos.map(({ vez }) => vez)}::int[]))`;

async function conferir(turno: Turno, avisos: readonly AvisoGuardado[]): Promise<void> {
  const { session, api, banco } = turno;
  const ultimaVez = ({ porWebhook, tentativas }: AvisoGuardado) =>
    porWebhook && tentativas + 1 >= TENTATIVAS_DE_UM_WEBHOOK;
  const pedidoDe = await write(session, async (tx) => {
    await tx.query(sql`delete from aviso_do_banco where ${estes(api.id, avisos.filter(ultimaVez))}`);
    for (const aviso of avisos) {
      await tx.query(sql`
        update aviso_do_banco set tentativas = tentativas + 1, tentar_em = ${daquiA(tx.agora, esperaApos(aviso.tentativas + 1))}
        where ${estes(api.id, [aviso])}`);
    }
    return pedidosDe(
      tx,
      avisos.map(({ cobrancaId }) => cobrancaId),
    );
  });

  const lidos = await emRodada(avisos, async (aviso) => ({
    aviso,
    recebimento: await banco.conferir(pedidoDe(aviso.cobrancaId).pedido, aviso.referencia),
  }));
  const novidades = await registrarRecebimentos(
    session,
    turno,
    lidos.flatMap(({ recebimento }) => recebimento ?? []),
  );
  const encerrados: AvisoGuardado[] = [];
  for (const { aviso, recebimento } of lidos) {
    const { cobranca } = pedidoDe(aviso.cobrancaId);
    const cancelado = !recebimento && aviso.desfeito && cobranca.tipo === 'boleto';
    const valeu = cancelado
      ? await registrarCancelamento(session, cobranca)
      : novidades.delete(recebimento?.chave ?? '');
    if (valeu && aviso.porWebhook) await refundRate(session, CONFERENCIAS_EM_VAO, api.id);
    if (valeu || !aviso.porWebhook || (recebimento && !aviso.desfeito)) encerrados.push(aviso);
  }
  await write(session, (tx) => tx.query(sql`delete from aviso_do_banco where ${estes(api.id, encerrados)}`));
}

export const conferirAvisos = rotinaDaApi('conferencia', async (turno) => {
  let leu = false;
  for (let rodada = 0; rodada < RODADAS_POR_TURNO && !turno.stop.aborted; rodada++) {
    const avisos = await proximos(turno);
    if (!avisos) break;
    if (avisos.length > 0) await conferir(turno, avisos);
    leu ||= avisos.length > 0;
  }
  return read(turno.session, async (tx) => {
    const { quando } = await tx.one<{ quando: Date | null }>(
      sql`select min(tentar_em) as quando from aviso_do_banco where api_id = ${turno.api.id}`,
    );
    return { proxima: segundosAte(tx.agora, quando), semProva: !leu && quando !== null };
  });
});
