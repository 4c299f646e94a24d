import { agrupar, formatarData, formatarReais, idsDe, Recusa, type Data } from '../../../kernel/index.js';
import { loadAll, sql, type Act } from '../../../platform/index.js';
import type { Alvos, TipoDeAjuste } from '../../ajustes/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import {
  concessoesEm,
  descreverDebito,
  exigirDesbloqueados,
  noDebito,
  resumoDaOrigemPorId,
  saldoPorDebito,
  totalDe,
  type Debito,
  type Linha,
} from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { acordoDeHoje } from '../oferta.js';
import { aCompensar, linhasCompensadas } from '../usar-credito.js';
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

/** The agreement that holds these debts, if one does, with all its debts: credit pays its instalments instead of them. */
async function acordoSobre(act: Act, debitoIds: readonly string[], dia: Data) {
  const acordos = await act.query<{ id: string; nome: string; debitoIds: string[] }>(sql`
    select vinculo_id as id, min(processo) as nome, array_agg(distinct debito_id::text) as debito_ids from bloqueio
    where vinculo_id = any(array(
      select vinculo_id from bloqueio
      where debito_id = any(${debitoIds}) and causa = 'parcelamento' and inicio <= ${dia} and levantado_em is null))
    group by vinculo_id`);
  const [acordo] = acordos;
  if (!acordo || debitoIds.every((id) => acordo.debitoIds.includes(id))) return acordo;
  throw recusar(`Só parte dos débitos está no ${acordo.nome}. Compense em separado os que estão e os que não estão.`);
}

async function planejar(act: Act, pedido: PedidoDeCompensacao, dia: Data) {
  const pedidos = idsDe(await lerDebitos(act, pedido.debitoIds));
  const aTravar = (await acordoSobre(act, pedidos, dia))?.debitoIds ?? pedidos;
  const titular = await titularDe(act, pedido);
  const { fontes, disponivel } = await travarCreditos(act, titular, aTravar);
  // Read again under the locks, for a concessão may have come first.
  const escolhidos = await lerDebitos(act, pedido.debitoIds);
  const ordenados = idsDe(naOrdemDoArt163(await aImputar(act, escolhidos, titular.alvos)));
  const acordo = await acordoSobre(act, pedidos, dia);
  if (!acordo) await exigirDesbloqueados(act, escolhidos, 'pagamento');
  const debitoIds = acordo?.debitoIds ?? ordenados;
  const debitos = acordo ? await lerDebitos(act, debitoIds) : escolhidos;
  const alvo = acordo && acordoDeHoje(acordo.id, debitos);

  const cenario = await cenarioEm(act, debitos, dia, [], acordo ? [acordo.id] : []);
  // It counts from the day of the request, and so would spend credit on what was forgiven while it waited.
  const concedido = escolhidos.find((debito) => concessoesEm(debito).length > concessoesEm(debito, dia).length);
  if (concedido && dia < act.hoje) {
    const mudou = `O débito "${descreverDebito(cenario.regras, concedido)}" teve outro ajuste depois deste pedido.`;
    throw recusar(`${mudou} Recuse a compensação, para que seja pedida de novo.`);
  }
  const emAberto = () => aCompensar(debitoIds, dia, cenario, alvo);
  const devidos = emAberto();
  const partes: Credito[] = [];
  const pagas: Linha[] = [];
  for (const fonte of retirar(
    fontes.filter(({ pagoEm }) => pagoEm <= dia),
    disponivel,
  )) {
    const linhas = linhasCompensadas(fonte.valor, emAberto());
    if (linhas.length === 0) break;
    const baixas = linhas.map((linha) => noDebito('compensacao', linha, -linha.valor, dia));
    cenario.saldos.somar(baixas);
    cenario.acordos?.somar(baixas);
    partes.push({ ...fonte, valor: totalDe(linhas) });
    pagas.push(...linhas);
  }
  if (partes.length === 0) throw recusar(`Em ${formatarData(dia)} não havia crédito ou débito a compensar.`);
  return { titular, disponivel, debitoIds, acordo, cenario, devidos, restam: emAberto(), partes, pagas };
}

type Plano = Awaited<ReturnType<typeof planejar>>;

async function efeitoNosDebitos(act: Act, { debitoIds, cenario, devidos, pagas }: Plano, dia: Data): Promise<string[]> {
  const [devidoDe, pagoDe] = [
    agrupar(devidos.flat(), ({ debitoId }) => debitoId),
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
  return [
    ...porDebito,
    ...(alcancados.length < debitoIds.length ? ['O crédito não chega aos outros débitos escolhidos.'] : []),
  ];
}

const efeitoNoAcordo = (nome: string, { devidos, restam }: Plano): string[] => [
  `${nome}: o crédito paga as prestações, da primeira em aberto em diante, com os descontos do acordo.`,
  `Prestações em aberto: ${devidos.length} antes, e ${restam.length} depois.`,
];

export const compensacao: TipoDeAjuste<PedidoDeCompensacao, null> = {
  codigo: 'compensacao',
  nome: 'Compensação',
  permissao: COMPENSAR_CREDITOS,
  exigeFundamento: () => true,

  async avaliar(act, pedido, dia) {
    const plano = await planejar(act, pedido, dia);
    const { titular, disponivel, debitoIds, acordo, partes } = plano;
    const valor = totalDe(partes);
    const efeito = [
      `${formatarReais(valor)} ${titular.descricao} pagam débitos, com os acréscimos até ${formatarData(dia)}.`,
      ...(acordo ? efeitoNoAcordo(acordo.nome, plano) : await efeitoNosDebitos(act, plano, dia)),
      ...seHouver(disponivel - valor, 'continuam como crédito'),
    ];
    return { valor, efeito, alvos: { ...comAsFontes(titular, partes), debito: debitoIds } };
  },

  /** As of the day it was asked for, so that waiting for approval costs the taxpayer nothing. */
  async aplicar(act, pedido, { id, pedidoEm }) {
    const { partes, debitoIds, acordo } = await planejar(act, pedido, pedidoEm);
    await usarCreditos(
      act,
      partes,
      { tipo: 'compensacao', dia: pedidoEm, ajusteId: id, acordoId: acordo?.id ?? null },
      debitoIds,
    );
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
