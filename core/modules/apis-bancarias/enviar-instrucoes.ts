import { idsDe } from '../../kernel/index.js';
import { perform, read, sql, updateRows, write, type Act, type Tx } from '../../platform/index.js';
import { aceitarCobrancas, marcarComoEnviadas, rejeitarCobrancas, type Cobranca } from '../guias/index.js';
import type { CobrancaNoBanco } from './api-bancaria.js';
import { RecusaDoBanco, type Adaptador, type Criada, type Pedido } from './bancos/adaptador.js';
import { daquiA, emRodada, esperaApos, rotinaDaApi, segundosAte, type Turno } from './falhas.js';
import { pedidosDe } from './pedidos.js';

/** Calls made at once. The queue is read again after each round, so a guia from the counter waits for one at most. */
const POR_RODADA = 8;
const RODADAS_POR_TURNO = 50;
/** Until its guia is overdue, an instruction is tried however often it fails. */
const TENTATIVAS_DEPOIS_DE_VENCIDA = 10;
/** For a payment made at the last moment to show at the bank. */
const SEGUNDOS_DE_VIGIA_A_MAIS = 3600;

interface Item {
  readonly noBanco: CobrancaNoBanco;
  readonly cobranca: Cobranca;
  readonly pedido: Pedido;
}

type Resposta = Item & { readonly criada?: Criada | null; readonly recusa?: string };

/** Notes the attempt before it is made, so that a worker that dies in the middle leaves word of it. */
async function proximas(tx: Tx, { api }: Turno): Promise<Item[]> {
  const fila = await tx.query<CobrancaNoBanco>(sql`
    select * from cobranca_no_banco where api_id = ${api.id} and tentar_em <= ${tx.agora}
    order by urgente desc, tentar_em limit ${POR_RODADA} for no key update skip locked`);
  if (fila.length === 0) return [];
  const pedidoDe = await pedidosDe(tx, idsDe(fila));
  const itens = fila.map((noBanco) => ({ noBanco, ...pedidoDe(noBanco.id) }));
  const marcadas = itens.map(({ noBanco: { id, tentativas, enviada }, cobranca }) => ({
    id,
    tentativas: tentativas + 1,
    tentarEm: daquiA(tx.agora, esperaApos(tentativas + 1)),
    enviada: enviada || cobranca.instrucao === 'registrar',
  }));
  await updateRows(tx, 'cobranca_no_banco', marcadas);
  return itens;
}

/** A request whose answer was lost may have worked, even after the look-up that preceded the next one. */
async function registrar(
  banco: Adaptador,
  { noBanco: { enviada }, pedido }: Item,
): Promise<Pick<Resposta, 'criada' | 'recusa'>> {
  const procurar = async () => (enviada ? banco.achar(pedido) : null);
  const anterior = await procurar();
  if (anterior) return { criada: anterior };
  if (pedido.segundosDeValidade <= 0) return { recusa: 'A guia venceu antes que o banco a registrasse.' };
  try {
    return { criada: await banco.criar(pedido) };
  } catch (erro) {
    if (!(erro instanceof RecusaDoBanco)) throw erro;
    const criada = await procurar();
    return criada ? { criada } : { recusa: erro.message };
  }
}

async function instruir(banco: Adaptador, item: Item): Promise<Pick<Resposta, 'criada' | 'recusa'>> {
  const { noBanco, cobranca, pedido } = item;
  if (pedido.segundosDeValidade <= 0 && noBanco.tentativas >= TENTATIVAS_DEPOIS_DE_VENCIDA)
    return { recusa: 'A guia venceu sem que o banco respondesse.' };
  switch (cobranca.instrucao) {
    case 'registrar':
      return registrar(banco, item);
    case 'alterar':
      return { recusa: 'O Erário não altera uma cobrança pela API. Emita outra guia.' };
    case 'baixar':
      return banco.retirar(pedido).then(
        () => ({}),
        (erro: unknown) => {
          if (erro instanceof RecusaDoBanco) return { recusa: `O banco não a retirou. ${erro.message}` };
          throw erro;
        },
      );
    case null: {
      // Withdrawn here while it was not known whether the bank had made it.
      const incerta = cobranca.estado === 'retirada' && noBanco.enviada && !noBanco.registradaEm;
      return { criada: incerta ? await banco.achar(pedido) : null };
    }
  }
}

async function anotar(act: Act, { banco }: Turno, respostas: readonly Resposta[]): Promise<void> {
  const ids = respostas.map(({ cobranca }) => cobranca.id);
  await act.query(sql`select from cobranca where id = any(${ids}) order by id for no key update`);
  const vigia = (segundos: number) => (banco.listar ? null : daquiA(act.agora, segundos));
  const criadas = respostas.flatMap(({ cobranca: { id }, pedido, criada }) =>
    criada ? { id, pedido, ...criada } : [],
  );
  const linhas = criadas.map(({ id, pedido, idNoBanco }) => ({
    id,
    idNoBanco,
    registradaEm: act.agora,
    conferirEm: vigia(0),
    vigiarAte: vigia(pedido.segundosDeValidade + SEGUNDOS_DE_VIGIA_A_MAIS),
  }));
  await updateRows(act, 'cobranca_no_banco', linhas);
  await aceitarCobrancas(act, criadas);

  const de = (instrucao: Cobranca['instrucao']) => respostas.filter(({ cobranca }) => cobranca.instrucao === instrucao);
  await rejeitarCobrancas(
    act,
    de('registrar').flatMap(({ cobranca: { id }, recusa }) => (recusa ? { id, motivo: recusa } : [])),
  );
  await marcarComoEnviadas(
    act,
    [...de('baixar'), ...de('alterar')].map(({ cobranca }) => cobranca),
  );
  const retiradas = de('baixar').flatMap(({ cobranca, recusa }) => (recusa ? [] : cobranca.id));
  const fim = daquiA(act.agora, SEGUNDOS_DE_VIGIA_A_MAIS);
  await act.query(sql`
    update cobranca_no_banco set vigiar_ate = least(vigiar_ate, ${fim}) where id = any(${retiradas}) and conferir_em is not null`);

  const recusas = respostas.map(({ cobranca: { id }, criada, recusa }) => ({ id, recusa: recusa ?? criada?.ressalva }));
  await updateRows(
    act,
    'cobranca_no_banco',
    recusas.filter(({ recusa }) => recusa),
  );
  await act.query(sql`
    update cobranca_no_banco n set tentar_em = null, tentativas = 0 from cobranca c
    where n.id = any(${ids}) and c.id = n.id and c.instrucao is null`);
}

export const enviarInstrucoes = rotinaDaApi('envio', async (turno) => {
  const { session, api, convenio, tipo, banco, stop } = turno;
  // The town has gone back to files, for now.
  if (convenio.boleto?.envio === 'remessa') return { proxima: tipo.minutosEntreConsultas * 60 };
  let rodadas = 0;
  for (; rodadas < RODADAS_POR_TURNO && !stop.aborted; rodadas++) {
    const itens = await write(session, (tx) => proximas(tx, turno));
    if (itens.length === 0) break;
    const respostas = await emRodada(itens, async (item) => ({ ...item, ...(await instruir(banco, item)) }));
    await perform(session, { tipo: 'instruirBanco' }, (act) => anotar(act, turno, respostas));
  }
  return read(session, async (tx) => {
    const { quando, falhou } = await tx.one<{ quando: Date | null; falhou: boolean | null }>(sql`
      select min(tentar_em) as quando, bool_or(tentativas > 0) as falhou from cobranca_no_banco
      where api_id = ${api.id} and tentar_em is not null`);
    return { proxima: segundosAte(tx.agora, quando), semProva: rodadas === 0 && falhou === true };
  });
});
