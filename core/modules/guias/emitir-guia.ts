import {
  distintos,
  encontrado,
  entradaInvalida,
  escreverDinheiro,
  formatarData,
  garantido,
  idsDe,
  Recusa,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { emit, Hook, loadAll, sql, type Act } from '../../platform/index.js';
import {
  atualizar,
  avisosDasReducoes,
  avisosDosEncargos,
  comAReducao,
  debitosEmAberto,
  descreverDebito,
  emAtraso,
  exigirDesbloqueados,
  reducoesDe,
  saldoPorDebito,
  totalDe,
  totalDoComponente,
  travarDebitosDoPedido,
} from '../debitos/index.js';
import { lancamentoPorId } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';
import { emitirCarne, guiasPorCarne } from './carne.js';
import { foiSuperada } from './concessoes.js';
import { convenioQueEmite } from './convenio.js';
import { destinatarioDe, destinatarioMantido } from './destinatario.js';
import { emitirCotaUnica } from './emitir-cota-unica.js';
import { gravarGuias } from './gravar-guias.js';
import { guiaPorId, itensPorGuia, linhasDe } from './guia.js';
import { temOsCodigosDeHoje } from './meio-de-cobranca.js';
import { escolherMensagem } from './mensagem.js';
import { renovarBoletos } from './reenviar-boletos.js';

/** Months not yet published count as zero, so a distant due date would give away their correção and juros. */
export const DIAS_DE_VALIDADE_COM_ACRESCIMOS = 31;

/** The due date that was asked for a guia whose earliest item falls due on `primeiro` or, with none, that day or today. */
export function vencimentoDaGuia(regras: Regras, hoje: Data, primeiro: Data, pedido?: Data | null): Data {
  const vencimento = pedido ?? (primeiro > hoje ? primeiro : hoje);
  if (vencimento < hoje) throw entradaInvalida('vencimento', 'O vencimento não pode estar no passado.');
  const limite = somarDias(hoje, DIAS_DE_VALIDADE_COM_ACRESCIMOS);
  if (vencimento > limite && emAtraso(regras, primeiro, vencimento)) {
    throw entradaInvalida('vencimento', `Uma guia com acréscimos pode vencer até ${formatarData(limite)}.`);
  }
  return vencimento;
}

export interface PedidoDeGuia {
  debitoIds: readonly string[];
  vencimento?: Data | null;
  contribuinteId?: string | null;
  convenioId?: string | null;
}

/** One guia for the whole balance of these debts, with their charges up to its due date. It falls due in time for any reduction. */
export async function emitirGuia(act: Act, pedido: PedidoDeGuia): Promise<string> {
  const debitos = await travarDebitosDoPedido(act, pedido.debitoIds);
  const convenio = await convenioQueEmite(act, pedido.convenioId);
  await exigirDesbloqueados(act, debitos, 'guia');
  const regras = await regrasDe(act);
  const primeiro = garantido(debitos.map((debito) => debito.vencimento).sort()[0]);
  const reducoes = await reducoesDe(act, debitos, 'pagamento');
  const limites = [...reducoes.values()].flatMap(({ ate }) => ate ?? []);
  const vencimento = garantido([vencimentoDaGuia(regras, act.hoje, primeiro, pedido.vencimento), ...limites].sort()[0]);

  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(debitos));
  const itens = debitos.map((debito) => {
    const saldo = saldoDe(debito.id);
    if (saldo.length > 0) {
      const { encargos, linhas } = atualizar(regras, debito, saldo, vencimento);
      return { debitoId: debito.id, encargos, linhas: comAReducao(linhas, reducoes.get(debito.id)) };
    }
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O débito "${descreverDebito(regras, debito)}" já foi pago ou cancelado.`,
      'debitoIds',
    );
  });
  const encargos = itens.map((item) => item.encargos);
  const lancamentos = await lancamentoPorId(act, distintos(debitos.map(({ lancamentoId }) => lancamentoId)));
  const exemplo = [...encargos, ...lancamentos].some((calculo) => calculo?.exemplo);
  const destinatario = await destinatarioDe(act, debitos, pedido.contribuinteId);
  const maisNovo = debitos.reduce((um, outro) => (outro.exercicio > um.exercicio ? outro : um));
  const mensagemId = (await escolherMensagem(act))(maisNovo);

  const nova = {
    tipo: 'avulsa' as const,
    vencimento,
    itens,
    avisos: [...avisosDasReducoes(reducoes.values()), ...avisosDosEncargos(encargos)],
    exemplo,
    mensagemId,
    ...destinatario,
  };
  const { id, valor } = garantido((await gravarGuias(act, [nova], convenio))[0]);
  const tributos = distintos(debitos.map(({ tributo }) => tributo));
  await emit(act, 'guia.emitida', [{ guiaId: id, tributos, valor: escreverDinheiro(valor), vencimento }]);
  return id;
}

/** Runs with the id of a guia whose second copy was asked for. */
export const segundaViaPedida = new Hook<string>();

/** Asks whoever keeps the agreements for a guia for what is left of this one's instalments. A rescinded one gives none. */
export const segundaViaDoAcordo = new Hook<{
  readonly guiaId: string;
  readonly vencimento?: Data | null;
  novaId?: string;
}>();

/** The same guia while it holds, discount included; after that, a new one for what is left of its debts. */
export async function emitirSegundaVia(
  act: Act,
  pedido: { guiaId: string; vencimento?: Data | null },
): Promise<string> {
  const guia = encontrado((await guiaPorId(act, [pedido.guiaId]))[0], 'a guia', 'guiaId');
  if (guia.tipo === 'parcelamento') {
    const doAcordo = { ...pedido, novaId: undefined as string | undefined };
    await segundaViaDoAcordo.run(act, doAcordo);
    if (doAcordo.novaId) {
      await segundaViaPedida.run(act, guia.id);
      return doAcordo.novaId;
    }
  }
  const [itens = []] = await itensPorGuia(act, [guia.id]);
  const abertos = await debitosEmAberto(act, sql`d.id = any(${itens.map(({ debitoId }) => debitoId)})`);
  const debitos = abertos.map(({ debito }) => debito);
  if (!debitos[0])
    throw new Recusa('OPERACAO_RECUSADA', 'Os débitos desta guia já foram pagos ou cancelados.', 'guiaId');
  await exigirDesbloqueados(act, debitos, 'guia');
  await segundaViaPedida.run(act, guia.id);

  const dia = pedido.vencimento && pedido.vencimento > act.hoje ? pedido.vencimento : act.hoje;
  const intacta = totalDe(abertos.flatMap(({ saldo }) => saldo)) === totalDoComponente(linhasDe(itens), 'principal');
  const contribuinteId = await destinatarioMantido(act, guia, debitos);
  const [regras, superada] = [await regrasDe(act), foiSuperada(guia, debitos)];
  // The cota única follows its first parcela's new date.
  const vale = guia.tipo === 'cota_unica' ? debitos.find(({ parcela }) => parcela === 1) : !superada && guia;
  if (intacta && vale && guia.tipo !== 'parcelamento' && !emAtraso(regras, vale.vencimento, dia)) {
    const mesmoNome = (await destinatarioDe(act, debitos, contribuinteId)).contribuinteId === guia.contribuinteId;
    if (mesmoNome && !superada && (await temOsCodigosDeHoje(act, guia))) {
      await renovarBoletos(act, [guia]);
      return guia.id;
    }
    if (guia.tipo === 'cota_unica' && (act.actor.emNomeDe || !guia.carneId)) {
      return emitirCotaUnica(act, { lancamentoId: debitos[0].lancamentoId, contribuinteId });
    }
    if (guia.tipo === 'cota_unica') {
      const [guias] = await guiasPorCarne(act, [await emitirCarne(act, debitos[0].lancamentoId)]);
      return garantido(guias?.[0]).id;
    }
  }
  return emitirGuia(act, { debitoIds: idsDe(debitos), vencimento: pedido.vencimento, contribuinteId });
}
