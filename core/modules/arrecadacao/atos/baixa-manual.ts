import {
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  formatarReais,
  garantido,
  lerTextoOpcional,
  Recusa,
  type Centavos,
} from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { incluirAlvos, type TipoDeAjuste } from '../../ajustes/index.js';
import { totalDe, type Linha } from '../../debitos/index.js';
import {
  convenioPorId,
  destinatarioDe,
  emItens,
  gravarGuiaSemCobranca,
  guiaPorId,
  itensPorGuia,
  numeroDe,
} from '../../guias/index.js';
import { travarAlcance } from '../alcance.js';
import { CONTA_NO_RAZAO, type Pagamento } from '../pagamento.js';
import { receberPagamentos } from '../receber.js';
import { debitosDe } from '../releitura.js';
import { devidoEm, lerDebitos, type OQueSePagou } from './devido.js';
import { avaliarEstorno, estornarPagamento } from './estorno.js';
import { seHouver } from './frases.js';

export const BAIXAR_PAGAMENTOS = 'pagamentos.baixar';

export interface PedidoDeBaixa extends OQueSePagou {
  valor: Centavos;
  /** With none, the town's own cashier received it. */
  convenioId?: string | null;
  autenticacao?: string | null;
}

const autenticacaoDe = ({ autenticacao }: PedidoDeBaixa) => lerTextoOpcional('autenticacao', autenticacao, 60) ?? '';

async function ondeEntrou(act: Act, convenioId?: string | null): Promise<string> {
  if (!convenioId) return 'no caixa do município';
  const { banco, numero } = encontrado((await convenioPorId(act, [convenioId]))[0], 'o convênio', 'convenioId');
  return `na conta do convênio ${numero}, do banco ${banco}`;
}

/** A receipt that is brought twice must not pass unnoticed, as nothing pairs two payments by clerks. */
async function parecidos(act: Act, debitoIds: readonly string[], { valor, pagoEm }: PedidoDeBaixa): Promise<string[]> {
  const pagamentos = await act.query<Pagamento>(sql`
    select * from pagamento t
    where guia_id = any(array(select guia_id from item_da_guia where debito_id = any(${debitoIds})))
      and ${CONTA_NO_RAZAO} and (valor = ${valor} or pago_em = ${pagoEm}) order by id limit 3`);
  return pagamentos.map(
    (um) =>
      `Atenção: já consta um pagamento de ${formatarReais(um.valor)} em ${formatarData(um.pagoEm)}, que pode ser este mesmo.`,
  );
}

/** A payment is always of a guia. That of chosen debts is made for it, as it would have been on the day. */
async function guiaDoDia(act: Act, devido: readonly Linha[], { pagoEm }: PedidoDeBaixa) {
  const destinatario = await destinatarioDe(act, await lerDebitos(act, debitosDe(devido)));
  return { tipo: 'avulsa' as const, vencimento: pagoEm, itens: emItens(devido), exemplo: false, ...destinatario };
}

export const baixaManual: TipoDeAjuste<PedidoDeBaixa, { pagamentoId: string }> = {
  codigo: 'baixa_manual',
  nome: 'Baixa manual',
  permissao: BAIXAR_PAGAMENTOS,

  async avaliar(act, pedido) {
    const { guiaId, valor, pagoEm } = pedido;
    const onde = await ondeEntrou(act, pedido.convenioId);
    if (guiaId) encontrado((await guiaPorId(act, [guiaId]))[0], 'a guia', 'guiaId');
    else await lerDebitos(act, pedido.debitoIds ?? []);
    await travarAlcance(act, guiaId ? { guiaIds: [guiaId] } : { debitoIds: pedido.debitoIds ?? [] });
    const devido = await devidoEm(act, pedido);
    if (valor <= 0n) throw entradaInvalida('valor', 'O valor pago deve ser maior que zero.');
    autenticacaoDe(pedido);
    if (!guiaId && devido.length === 0)
      throw new Recusa('OPERACAO_RECUSADA', `Em ${formatarData(pagoEm)} nada se devia desses débitos.`, 'debitoIds');
    if (!guiaId) await guiaDoDia(act, devido, pedido);

    const daGuia = debitosDe((await itensPorGuia(act, guiaId ? [guiaId] : [])).flat());
    const debito = distintos([...daGuia, ...debitosDe(devido)]);
    const total = totalDe(devido);
    const efeito = [
      `Registra ${formatarReais(valor)}, pagos em ${formatarData(pagoEm)} ${onde}.`,
      `Nesse dia eram devidos ${formatarReais(total)}.`,
      ...seHouver(total - valor, 'faltam, e seguem em cobrança se não couberem no resíduo que a lei perdoa'),
      ...seHouver(valor - total, 'sobram, e viram crédito'),
      ...(await parecidos(act, debito, pedido)),
    ];
    return { valor, efeito, alvos: { debito } };
  },

  async aplicar(act, pedido, ajuste) {
    const { guiaId, valor, pagoEm, convenioId = null } = pedido;
    const guia = guiaId
      ? garantido((await guiaPorId(act, [guiaId]))[0])
      : await gravarGuiaSemCobranca(act, await guiaDoDia(act, await devidoEm(act, pedido), pedido));
    const canal = convenioId ? 'comprovante do banco' : 'caixa do município';
    const informe = { guiaId: guia.id, valor, pagoEm, convenioId, canal, autenticacao: autenticacaoDe(pedido) };
    const baixas = await receberPagamentos(act, [
      { origem: 'manual', referencia: `Guia ${numeroDe(guia)}`, ...informe },
    ]);
    const pagamentoId = garantido(baixas.find(({ antes }) => !antes)).pagamento.id;
    await incluirAlvos(act, ajuste, [{ tipo: 'pagamento', alvoId: pagamentoId }]);
    return { pagamentoId };
  },

  desfazer: {
    avaliar: async (act, { resultado }) => (await avaliarEstorno(act, resultado)).efeito,
    async aplicar(act, { resultado }, { motivo }) {
      await estornarPagamento(act, { ...resultado, motivo });
    },
  },
};
