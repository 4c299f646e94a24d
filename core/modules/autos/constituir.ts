import { anoDe, garantido, idsDe, somarDias, type Centavos, type Data } from '../../kernel/index.js';
import { memoriaDeclarada } from '../../legislacao/index.js';
import { loadAll, sql, type Act, type Batch } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { bloquear, debitosPorLancamento, type EspecieDeOrigem } from '../debitos/index.js';
import { cienciasDadas, type CienciaDada } from '../dte/index.js';
import { notificar, relancar, type NovoLancamento } from '../lancamentos/index.js';
import { garantirReceita } from '../parametros/index.js';
import { itensPorAuto, numeroDoAuto, type AutoInfracao, type ItemDoAuto } from './auto.js';

/** What an item's fine is assessed as. */
export const MULTA_POR_INFRACAO = 'multa_por_infracao';

type ItemComOAuto = ItemDoAuto & Pick<AutoInfracao, 'ano' | 'contribuinteId'> & { readonly numeroDoAuto: bigint };

const itemComOAuto: Batch<string, ItemComOAuto | undefined> = async (tx, ids) => {
  const itens = await tx.query<ItemComOAuto>(sql`
    select i.*, a.ano, a.numero as numero_do_auto, a.contribuinte_id
    from item_do_auto i join auto_infracao a on a.id = i.auto_id where i.id = any(${ids})`);
  return ids.map((id) => itens.find((item) => item.id === id));
};

const nomeDo = (item: ItemComOAuto) =>
  `${numeroDoAuto({ numero: item.numeroDoAuto, ano: item.ano })}, item ${item.numero}`;

export const origemItemDeAuto: EspecieDeOrigem<ItemComOAuto> = {
  tipo: 'item_de_auto',
  nome: 'Auto de infração',
  porId: itemComOAuto,
  resumir: (item) => ({ numero: nomeDo(item), descricao: item.descricao }),
  async paraImpressos(tx, itens) {
    const pessoaDe = await loadAll(
      tx,
      contribuintePorId,
      itens.map(({ contribuinteId }) => contribuinteId),
    );
    return itens.map((item) => ({
      referencia: { rotulo: 'Auto de infração', valor: nomeDo(item) },
      local: item.descricao,
      titular: pessoaDe(item.contribuinteId),
      entrega: pessoaDe(item.contribuinteId).enderecos[0],
    }));
  },
};

function lancamentosDo(auto: AutoInfracao, item: ItemDoAuto, prazoAte: Data): NovoLancamento[] {
  const comum = (receita: string, valor: Centavos, fatoGerador: Data, vencimento: Data) => ({
    ...{
      fatoGerador,
      exercicio: anoDe(fatoGerador),
      origemTipo: origemItemDeAuto.tipo,
      origemId: item.id,
      total: valor,
    },
    ...{ exemplo: false, descontos: null, beneficio: null, semMultaDeMora: true },
    memoria: memoriaDeclarada(
      `Auto de infração nº ${numeroDoAuto(auto)}, item ${item.numero}`,
      { Descrição: item.descricao },
      valor,
    ),
    parcelas: [{ numero: 1, vencimento, valor, receitas: [{ receita, valor }] }],
    responsaveis: [{ contribuinteId: auto.contribuinteId, papel: 'contribuinte' as const, inicio: fatoGerador }],
  });
  const tributos = item.parcelas.map(({ tributo, receita, competencia, fatoGerador, vencimento, base, valor }) => ({
    ...comum(receita, BigInt(valor), fatoGerador, vencimento),
    ...{ tributo, competencia, baseDeCalculo: BigInt(base), imposto: BigInt(valor) },
  }));
  const multa = {
    ...comum(MULTA_POR_INFRACAO, item.multa, auto.lavradoEm, prazoAte),
    ...{ tributo: MULTA_POR_INFRACAO, competencia: null, baseDeCalculo: 0n, imposto: 0n },
  };
  return item.multa > 0n ? [...tributos, multa] : tributos;
}

async function constituir(act: Act, auto: AutoInfracao, { comunicacao, ciencia }: CienciaDada): Promise<void> {
  const prazoAte = garantido(comunicacao.prazoAte);
  await garantirReceita(act, {
    codigo: MULTA_POR_INFRACAO,
    nome: 'Multa por infração',
    especie: 'outra',
    natureza: '19110101',
  });
  const itens = (await itensPorAuto(act, [auto.id])).flat();
  const ids = await relancar(
    act,
    itens.flatMap((item) => lancamentosDo(auto, item, prazoAte)),
  );
  await notificar(act, ids, {
    meio: ciencia.forma === 'leitura' || ciencia.forma === 'decurso' ? 'dte' : ciencia.forma,
    data: ciencia.dia,
  });
  await bloquear(act, idsDe((await debitosPorLancamento(act, ids)).flat()), {
    ...{ causa: 'prazo_de_defesa', impede: ['cobranca'], inicio: ciencia.dia, levantadoEm: somarDias(prazoAte, 1) },
    processo: `Auto de infração nº ${numeroDoAuto(auto)}`,
    vinculoId: auto.id,
  });
}

/** An auto binds from its notice. Its debts cannot be collected while there is time to challenge them. */
export const constituirNaCiencia = cienciasDadas.handler(async (act, dadas) => {
  const ids = dadas.map(({ comunicacao }) => comunicacao.id);
  const autos = await act.query<AutoInfracao>(
    sql`select * from auto_infracao where comunicacao_id = any(${ids}) and cancelado_em is null order by id for no key update`,
  );
  for (const auto of autos)
    await constituir(act, auto, garantido(dadas.find(({ comunicacao }) => comunicacao.id === auto.comunicacaoId)));
});
