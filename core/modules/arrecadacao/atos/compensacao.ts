import { agrupar, formatarData, formatarReais, idsDe, Recusa, type Data } from '../../../kernel/index.js';
import { loadAll, sql, type Act } from '../../../platform/index.js';
import type { Alvos, TipoDeAjuste } from '../../ajustes/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import {
  concessoesEm,
  descreverDebito,
  exigirDesbloqueados,
  resumoDaOrigemPorId,
  saldoPorDebito,
  totalDe,
  type Debito,
  type Linha,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { devidoNoDia } from '../aplicar.js';
import { linhasCompensadas } from '../usar-credito.js';
import {
  comAsFontes,
  desfazerUsos,
  retirar,
  titularDe,
  travarCreditos,
  travarUsos,
  usarCreditos,
  type Credito,
  type DeQuem,
} from './creditos.js';
import { cenarioEm, lerDebitos } from './devido.js';
import { seHouver } from './frases.js';
import { naOrdemDoArt163, type DebitoAImputar } from './imputacao.js';

export const COMPENSAR_CREDITOS = 'creditos.compensar';

export interface PedidoDeCompensacao extends Omit<DeQuem, 'pagamentoId'> {
  debitoIds: readonly string[];
}

const recusar = (mensagem: string) => new Recusa('OPERACAO_RECUSADA', mensagem, 'debitoIds');

/** The debts with what CTN 163 asks about each. All must be open, and the holder's. */
async function aImputar(act: Act, debitos: readonly Debito[], { contribuinte, imovel }: Alvos) {
  const regras = await regrasDe(act);
  const saldoDe = await loadAll(act, saldoPorDebito, idsDe(debitos));
  const papeis = await act.query<{ lancamentoId: string; papel: string }>(sql`
    select lancamento_id, papel from responsavel
    where lancamento_id = any(${debitos.map(({ lancamentoId }) => lancamentoId)}) and encerrada_em is null
      and contribuinte_id in ${idsDoContribuinte(sql`${contribuinte?.[0] ?? null}::uuid`)}`);
  const receitas = await act.query<{ codigo: string; especie: string }>(sql`select codigo, especie from receita`);
  return debitos.map((debito): DebitoAImputar => {
    const [nome, saldo] = [descreverDebito(regras, debito), saldoDe(debito.id)];
    const seus = papeis.filter(({ lancamentoId }) => lancamentoId === debito.lancamentoId);
    const doImovel = imovel?.[0] === debito.origemId;
    if (!doImovel && seus.length === 0) throw recusar(`O débito "${nome}" não é do titular do crédito.`);
    if (saldo.length === 0) throw recusar(`O débito "${nome}" já foi pago ou cancelado.`);
    return {
      ...debito,
      proprio: doImovel || seus.some(({ papel }) => papel === 'contribuinte'),
      especies: receitas.flatMap(({ codigo, especie }) =>
        saldo.some(({ receita }) => receita === codigo) ? especie : [],
      ),
      saldo: totalDe(saldo),
    };
  });
}

async function planejar(act: Act, pedido: PedidoDeCompensacao, dia: Data) {
  const aTravar = idsDe(await lerDebitos(act, pedido.debitoIds));
  const titular = await titularDe(act, pedido);
  const { fontes, disponivel } = await travarCreditos(act, titular, aTravar);
  // Read again under the locks, for a concessão may have come first.
  const escolhidos = await lerDebitos(act, pedido.debitoIds);
  const debitoIds = idsDe(naOrdemDoArt163(await aImputar(act, escolhidos, titular.alvos)));
  await exigirDesbloqueados(act, escolhidos, 'pagamento');

  const cenario = await cenarioEm(act, escolhidos, dia);
  // It counts from the day of the request, and so would spend credit on what was forgiven while it waited.
  const concedido = escolhidos.find((debito) => concessoesEm(debito).length > concessoesEm(debito, dia).length);
  if (concedido && dia < act.hoje) {
    const mudou = `O débito "${descreverDebito(cenario.regras, concedido)}" teve outro ajuste depois deste pedido.`;
    throw recusar(`${mudou} Recuse a compensação, para que seja pedida de novo.`);
  }
  const devido = devidoNoDia(debitoIds, dia, cenario);
  const partes: Credito[] = [];
  const pagas: Linha[] = [];
  for (const fonte of retirar(
    fontes.filter(({ pagoEm }) => pagoEm <= dia),
    disponivel,
  )) {
    const linhas = linhasCompensadas(fonte.valor, debitoIds, dia, cenario);
    if (linhas.length === 0) break;
    cenario.saldos.somar(linhas.map((linha) => ({ ...linha, valor: -linha.valor })));
    partes.push({ ...fonte, valor: totalDe(linhas) });
    pagas.push(...linhas);
  }
  if (partes.length === 0) throw recusar(`Em ${formatarData(dia)} não havia crédito ou débito a compensar.`);
  return { titular, disponivel, debitoIds, cenario, devido, partes, pagas };
}

export const compensacao: TipoDeAjuste<PedidoDeCompensacao, null> = {
  codigo: 'compensacao',
  nome: 'Compensação',
  permissao: COMPENSAR_CREDITOS,
  exigeFundamento: true,

  async avaliar(act, pedido, dia) {
    const { titular, disponivel, debitoIds, cenario, devido, partes, pagas } = await planejar(act, pedido, dia);
    const valor = totalDe(partes);
    const [devidoDe, pagoDe] = [
      agrupar(devido, ({ debitoId }) => debitoId),
      agrupar(pagas, ({ debitoId }) => debitoId),
    ];
    const alcancados = debitoIds.filter((id) => pagoDe.has(id)).map(cenario.debitoDe);
    const origemDe = await loadAll(
      act,
      resumoDaOrigemPorId,
      alcancados.map(({ origemId }) => origemId),
    );
    const porDebito = alcancados.map((debito) => {
      const [pago, total] = [totalDe(pagoDe.get(debito.id) ?? []), totalDe(devidoDe.get(debito.id) ?? [])];
      const quita = cenario.saldoDe(debito.id, dia).length === 0;
      const como = quita
        ? `quitado com ${formatarReais(pago)}`
        : `abate ${formatarReais(pago)} de ${formatarReais(total)}`;
      return `${descreverDebito(cenario.regras, debito)} (${origemDe(debito.origemId).numero}): ${como}.`;
    });
    const efeito = [
      `${formatarReais(valor)} ${titular.descricao} pagam débitos, com os acréscimos até ${formatarData(dia)}.`,
      ...porDebito,
      ...(alcancados.length < debitoIds.length ? ['O crédito não chega aos outros débitos escolhidos.'] : []),
      ...seHouver(disponivel - valor, 'continuam como crédito'),
    ];
    return { valor, efeito, alvos: { ...comAsFontes(titular, partes), debito: debitoIds } };
  },

  /** As of the day it was asked for, so that waiting for approval costs the taxpayer nothing. */
  async aplicar(act, pedido, { id, pedidoEm }) {
    const { partes, debitoIds } = await planejar(act, pedido, pedidoEm);
    await usarCreditos(act, partes, { tipo: 'compensacao', dia: pedidoEm, ajusteId: id }, debitoIds);
    return null;
  },

  desfazer: {
    async avaliar(act, { ajuste }) {
      await travarUsos(act, ajuste);
      return [
        'O que a compensação pagou volta a ser crédito, e os débitos voltam a ser cobrados, com os seus acréscimos.',
      ];
    },
    aplicar: (act, { ajuste }) => desfazerUsos(act, ajuste),
  },
};
