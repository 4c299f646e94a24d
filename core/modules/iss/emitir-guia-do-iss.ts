import {
  agrupar,
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  mesDe,
  Recusa,
  type Data,
  type Mes,
} from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import {
  debitosEmAberto,
  MAXIMO_POR_PEDIDO,
  recusasPorBloqueio,
  travarDebitos,
  type Debito,
} from '../debitos/index.js';
import { emitirGuia, emitirSegundaVia, guiasDosDebitos } from '../guias/index.js';
import type { Nfse } from '../nfse/index.js';
import { apuracaoPorNota, apuracoesPorMes, type Apuracao } from './apuracao.js';
import { apurarEstimativa, apurarNotas } from './apurar.js';
import { estadoDe, estaEncerrado } from './declaracao.js';
import { chaveDoMes, decaiu, travarEmpresa } from './mes.js';

const MAXIMO_DE_NOTAS = 1000;
const MAXIMO_DE_MESES = 72;

export interface PedidoDeGuiaDoIss {
  readonly empresaId: string;
  readonly meses?: readonly Mes[] | null;
  readonly nfseIds?: readonly string[] | null;
  readonly vencimento?: Data | null;
}

const recusar = (causa: string, campo?: string) => new Recusa('OPERACAO_RECUSADA', causa, campo);

async function lerNotas(act: Act, empresaId: string, ids: readonly string[]): Promise<Nfse[]> {
  if (ids.length > MAXIMO_DE_NOTAS)
    throw entradaInvalida('nfseIds', `Escolha até ${MAXIMO_DE_NOTAS} notas, ou pague o mês inteiro.`);
  const notas = await act.query<Nfse>(
    sql`select id, numero, mes, devedora_id, cancelamento_id from nfse where id = any(${ids})`,
  );
  if (ids.length > 0) encontrado(notas[ids.length - 1], 'uma das notas', 'nfseIds');
  for (const { numero, devedoraId, cancelamentoId } of notas) {
    if (devedoraId !== empresaId)
      throw recusar(`O ISS da nota nº ${numero} não é pago por guia desta inscrição.`, 'nfseIds');
    if (cancelamentoId) throw recusar(`A nota nº ${numero} foi cancelada ou substituída.`, 'nfseIds');
  }
  return notas;
}

async function apurarMeses(act: Act, empresaId: string, meses: readonly Mes[]): Promise<Apuracao[]> {
  for (const mes of meses) {
    const qual = { empresaId, mes };
    // What was assessed in time may still be paid.
    if (decaiu(mes, act.hoje) || estaEncerrado(await estadoDe(act, qual))) continue;
    await apurarNotas(act, qual);
    if (mes < mesDe(act.hoje)) await apurarEstimativa(act, qual);
  }
  return (
    await apuracoesPorMes(
      act,
      meses.map((mes) => chaveDoMes({ empresaId, mes })),
    )
  ).flat();
}

async function apurarEscolhidas(act: Act, empresaId: string, notas: readonly Nfse[]): Promise<Apuracao[]> {
  for (const [mes, suas] of agrupar(notas, (nota) => nota.mes)) await apurarNotas(act, { empresaId, mes }, idsDe(suas));
  return (await apuracaoPorNota(act, idsDe(notas))).map((apuracao) => garantido(apuracao));
}

/** A debt is not split, so a note that was billed with others is paid with them. */
async function avisarDasOutras(act: Act, debitos: readonly Debito[], notas: readonly Nfse[]): Promise<string[]> {
  const origens = debitos.map(({ origemId }) => origemId);
  const { outras, escolhidas } = await act.one<{ outras: number; escolhidas: number }>(sql`
    select count(*) filter (where n.id <> all(${idsDe(notas)}))::int as outras, count(*) filter (where n.id = any(${idsDe(notas)}))::int as escolhidas
    from nota_apurada x join nfse n on n.id = x.nfse_id where x.apuracao_id = any(${origens}) and n.cancelamento_id is null`);
  const pagas = notas.length - escolhidas;
  return [
    outras > 0 &&
      `A guia cobra também ${outras === 1 ? 'outra nota, que já tinha sido apurada' : `outras ${outras} notas, que já tinham sido apuradas`} junto com o que você escolheu.`,
    pagas > 0 &&
      (pagas === 1
        ? 'Uma nota ficou de fora, pois nada mais deve.'
        : `${pagas} notas ficaram de fora, pois nada mais devem.`),
  ].filter((aviso) => aviso !== false);
}

async function emAberto(act: Act, apuracoes: readonly Apuracao[]): Promise<Debito[]> {
  const ler = async () =>
    (await debitosEmAberto(act, sql`d.origem_id = any(${idsDe(apuracoes)})`)).map(({ debito }) => debito);
  // A payment may be on its way to them.
  await travarDebitos(act, idsDe(await ler()));
  return ler();
}

/** Asking again gives the same guia, while it holds and no newer one has its debts: the one to pay is always the newest. */
async function guiaPara(act: Act, debitoIds: readonly string[], vencimento: Data | null | undefined): Promise<string> {
  const anterior = await act.first<{ id: string; vencimento: Data }>(sql`
    select id, vencimento from (
      select * from guia where id = any(${guiasDosDebitos(sql`d.id = any(${debitoIds})`)}) order by numero desc limit 1) g
    where array(select debito_id from item_da_guia where guia_id = g.id order by 1) = ${debitoIds.toSorted()}::uuid[]`);
  return anterior && (vencimento ?? anterior.vencimento) === anterior.vencimento && anterior.vencimento >= act.hoje
    ? emitirSegundaVia(act, { guiaId: anterior.id, vencimento })
    : emitirGuia(act, { debitoIds, vencimento });
}

/** Bills what is not yet billed of some notes or months, and gives one guia for all that is open of them. */
export async function emitirGuiaDoIss(
  act: Act,
  pedido: PedidoDeGuiaDoIss,
): Promise<{ guiaId: string; avisos: string[] }> {
  const { id: empresaId } = await travarEmpresa(act, pedido.empresaId);
  const notas = await lerNotas(act, empresaId, distintos(pedido.nfseIds ?? []));
  const meses = distintos(pedido.meses ?? []).sort();
  const porNotas = notas.length > 0;
  if (porNotas === meses.length > 0)
    throw entradaInvalida('meses', 'Escolha os meses ou as notas a pagar: uma coisa ou outra.');
  if (meses.length > MAXIMO_DE_MESES) throw entradaInvalida('meses', `Escolha até ${MAXIMO_DE_MESES} meses.`);

  const apuracoes = await (porNotas ? apurarEscolhidas(act, empresaId, notas) : apurarMeses(act, empresaId, meses));
  const abertos = await emAberto(act, apuracoes);
  const suspensos = await recusasPorBloqueio(act, porNotas ? [] : abertos, 'cobranca');
  const debitos = abertos.filter((debito) => !suspensos.has(debito));
  const avisos = distintos(
    [...suspensos.keys()].map(
      ({ competencia }) =>
        `Há ISS de ${formatarData(garantido(competencia))} com a cobrança suspensa, que ficou fora da guia.`,
    ),
  );
  if (debitos.length === 0) throw recusar(['Não há ISS a pagar por guia no que foi escolhido.', ...avisos].join(' '));
  if (debitos.length > MAXIMO_POR_PEDIDO)
    throw recusar(
      `Uma guia cobra até ${MAXIMO_POR_PEDIDO} apurações, e aqui há ${debitos.length}. Escolha menos meses ou notas.`,
    );
  const aRever = apuracoes.find(({ id, aRever }) => aRever && debitos.some(({ origemId }) => origemId === id));
  if (aRever)
    throw recusar(
      `O ISS de ${formatarData(aRever.mes)} mudou, e um bloqueio impede a sua revisão. Procure a prefeitura.`,
    );

  const guiaId = await guiaPara(act, idsDe(debitos), pedido.vencimento);
  return { guiaId, avisos: porNotas ? await avisarDasOutras(act, debitos, notas) : avisos };
}
