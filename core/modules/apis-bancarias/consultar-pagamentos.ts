// Polling, which finds what no webhook told of.
import { OutboundFailure, read, sql, write, type Sql, type Tx } from '../../platform/index.js';
import type { Ilegivel, Pagina } from './bancos/adaptador.js';
import { avisosAConferir, guardarAvisos } from './conferir-avisos.js';
import { rotinaDaApi, type Turno } from './falhas.js';
import { enfileirarEsquecidas } from './fila.js';
import { nossasCobrancas } from './ligacao.js';
import { registrarRecebimentos } from './registrar-recebimentos.js';

const HORA = 3_600_000;
const DIA = 24 * HORA;
/** Banks limit the period of one query, so a long outage is read in pieces. */
const PEDACO = 4 * DIA;
/** Once a day: for a payment that the bank listed late, and for as long as a Pix can be returned. */
const REVISAO = 7 * DIA;
const PRAZO_DE_DEVOLUCAO = 91 * DIA;
const VIGIADAS_POR_CONSULTA = 1000;

function* pedacos(inicio: number, fim: number): Generator<[Date, Date]> {
  for (let de = inicio; de < fim; de += PEDACO) yield [new Date(de), new Date(Math.min(de + PEDACO, fim))];
}

/** Settles what it can read, and gives those of our own payments that it cannot. */
async function ler(turno: Turno, paginas: AsyncIterable<Pagina> | undefined): Promise<Ilegivel[]> {
  const { session, api } = turno;
  const nossos: Ilegivel[] = [];
  for await (const { recebimentos = [], avisos = [], ilegiveis = [] } of paginas ?? []) {
    await registrarRecebimentos(session, turno, recebimentos);
    if (avisos.length > 0)
      await write(session, async (tx) => guardarAvisos(tx, api.id, await avisosAConferir(tx, turno, avisos), false));
    if (ilegiveis.length === 0) continue;
    const nossas = await read(session, (tx) => nossasCobrancas(tx, turno, ilegiveis));
    nossos.push(...ilegiveis.filter(({ titulo }) => nossas.has(titulo)));
  }
  return nossos;
}

const anotar = ({ session, api }: Turno, mudancas: Sql) =>
  write(session, (tx) => tx.query(sql`update api_bancaria set ${mudancas} where id = ${api.id}`));

/** The mark moves only past a piece that was read whole. What comes after an unreadable payment is settled all the same. */
async function percorrer(turno: Turno, agora: Date): Promise<void> {
  const { api, tipo, banco } = turno;
  const [marca, fim] = [Math.min(api.consultadaAte.getTime(), agora.getTime()), agora.getTime()];
  const ilegiveis: Ilegivel[] = [];
  for (const [de, ate] of pedacos(marca - tipo.horasRelidas * HORA, fim)) {
    ilegiveis.push(...(await ler(turno, banco.listar?.(de, ate))));
    if (ilegiveis.length === 0) await anotar(turno, sql`consultada_ate = greatest(consultada_ate, ${ate})`);
  }
  const revista = api.revistaEm.getTime();
  if (fim - revista >= DIA) {
    for (const [de, ate] of pedacos(Math.max(revista - REVISAO, api.criadaEm.getTime() - DIA), marca))
      ilegiveis.push(...(await ler(turno, banco.listar?.(de, ate))));
    for (const [de, ate] of pedacos(Math.max(revista - PRAZO_DE_DEVOLUCAO, api.criadaEm.getTime() - DIA), fim))
      ilegiveis.push(...(await ler(turno, banco.listarDevolvidos?.(de, ate))));
    if (ilegiveis.length === 0) await anotar(turno, sql`revista_em = ${agora}`);
  }
  if (ilegiveis[0])
    throw new OutboundFailure(`O pagamento de ${ilegiveis[0].titulo} não pôde ser lido. ${ilegiveis[0].causa}`);
}

/**
 * With no list to read, each open charge is asked about: often while it is new, then daily, and once more after it can no
 * longer be paid.
 */
async function vigiar(tx: Tx, { api }: Turno): Promise<void> {
  const vagas =
    VIGIADAS_POR_CONSULTA - (await tx.count(sql`aviso_do_banco where api_id = ${api.id} and not por_webhook`));
  const agora = sql`${tx.agora}::timestamptz`;
  const daVez = await tx.query<{ id: string; estado: string }>(sql`
    update cobranca_no_banco n set conferir_em = case when c.estado <> 'paga' and n.vigiar_ate > ${agora}
      then ${agora} + least((${agora} - n.registrada_em) / 10, '1 day') end
    from cobranca c where c.id = n.id and n.id = any(array(
      select id from cobranca_no_banco where api_id = ${api.id} and conferir_em <= ${agora}
      order by conferir_em limit ${Math.max(vagas, 0)}))
    returning n.id, c.estado`);
  const avisos = daVez.flatMap(({ id, estado }) =>
    estado === 'paga' ? [] : { referencia: id, cobrancaId: id, desfeito: false },
  );
  await guardarAvisos(tx, api.id, avisos, false);
}

export const consultarPagamentos = rotinaDaApi('consulta', async (turno) => {
  const { session, api, tipo, banco } = turno;
  const agora = session.app.clock();
  await write(session, (tx) => enfileirarEsquecidas(tx, api));
  if (banco.listar) {
    await percorrer(turno, agora);
  } else {
    // Or a poll would count as done with the bank down.
    await banco.testar(agora);
    await write(session, (tx) => vigiar(tx, turno));
  }
  await anotar(turno, sql`consultada_em = ${agora}`);
  return { proxima: tipo.minutosEntreConsultas * 60 };
});
