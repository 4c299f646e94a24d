import {
  anoDe,
  formatarData,
  formatarReais,
  garantido,
  idsDe,
  somar,
  somarDias,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import { memoriaDeclarada } from '../../../legislacao/index.js';
import { loadAll, sql, updateRows, type Act } from '../../../platform/index.js';
import { bloquear, debitosPorLancamento, PRAZO_DE_DEFESA } from '../../debitos/index.js';
import { cienciasDadas, type CienciaDada } from '../../dte/index.js';
import { notificar, relancar, type NovoLancamento } from '../../lancamentos/index.js';
import { registrarAndamento, travarProcessos } from '../../processos/index.js';
import { decaiu, itensPorAuto, nomeDoAuto, type AutoInfracao, type ItemDoAuto } from '../auto.js';
import { infracaoPorId, type Infracao } from '../infracoes/infracao.js';
import { nomeDoPeriodo } from '../lavratura/conferir-fatos.js';
import { origemItemDeAuto } from './origem.js';
import { receitaDaMulta } from './receitas.js';

type Notificado = AutoInfracao & { cienteEm: Data; prazoAte: Data };

function lancamentosDo(auto: Notificado, item: ItemDoAuto, infracao: Infracao): NovoLancamento[] {
  const comum = (receita: string, valor: Centavos, fatoGerador: Data, vencimento: Data, campos = {}) => ({
    fatoGerador,
    exercicio: anoDe(fatoGerador),
    origemTipo: origemItemDeAuto.tipo,
    origemId: item.id,
    total: valor,
    exemplo: auto.exemplo,
    descontos: null,
    beneficio: null,
    semMultaDeMora: true,
    memoria: memoriaDeclarada(
      `${nomeDoAuto(auto)}, item ${item.numero}`,
      { Infração: infracao.nome, ...campos },
      valor,
    ),
    parcelas: [{ numero: 1, vencimento, valor, receitas: [{ receita, valor }] }],
    responsaveis: [{ contribuinteId: auto.contribuinteId, papel: 'contribuinte' as const, inicio: fatoGerador }],
  });
  const tributos = item.parcelas
    .filter((_, indice) => !decaiu(garantido(item.fatos[indice]), auto.cienteEm))
    .map(({ tributo, receita, competencia, fatoGerador, vencimento, base, valor }) => ({
      ...comum(receita, BigInt(valor), fatoGerador, vencimento),
      tributo,
      competencia,
      baseDeCalculo: BigInt(base),
      imposto: BigInt(valor),
    }));
  const valor = somar(item.fatos, (fato) => (decaiu(fato, auto.cienteEm) ? 0n : BigInt(fato.multa)));
  if (valor === 0n) return tributos;
  const { codigo } = receitaDaMulta(infracao.especie);
  const semODecaido = valor < item.multa ? [`Sai a parte do que decaiu: ${formatarReais(item.multa - valor)}.`] : [];
  const campos = { 'Fundamento legal': item.fundamento, Cálculo: [...item.calculo, ...semODecaido].join(' ') };
  const multa = comum(codigo, valor, auto.lavradoEm, auto.prazoAte, campos);
  return [...tributos, { ...multa, tributo: codigo, competencia: null, baseDeCalculo: 0n, imposto: 0n }];
}

async function registrarODecaido(act: Act, auto: Notificado, itens: readonly ItemDoAuto[]): Promise<void> {
  const linhas = itens.flatMap(({ numero, fatos }) =>
    fatos
      .filter((fato) => decaiu(fato, auto.cienteEm))
      .map(({ tributo, multa, ultimoDia, ...periodo }) => {
        const valores = `${formatarReais(BigInt(tributo))} de tributo e ${formatarReais(BigInt(multa))} de multa`;
        return `Item ${numero}, ${nomeDoPeriodo(periodo)}: decaiu em ${formatarData(garantido(ultimoDia))}, com ${valores}.`;
      }),
  );
  if (linhas.length === 0) return;
  const causa = `A ciência, em ${formatarData(auto.cienteEm)}, veio depois do prazo para lançar. Não foram lançados:`;
  await registrarAndamento(act, garantido((await travarProcessos(act, sql`t.id = ${auto.processoId}`))[0]), {
    tipo: 'decadencia',
    titulo: `${nomeDoAuto(auto)}: decadência`,
    texto: [causa, ...linhas].join('\n'),
    publico: true,
    automatico: true,
  });
}

async function constituir(act: Act, lavrado: AutoInfracao, { comunicacao, ciencia }: CienciaDada): Promise<void> {
  const datas = { cienteEm: ciencia.dia, prazoAte: garantido(comunicacao.prazoAte) };
  const auto = { ...lavrado, ...datas };
  await updateRows(act, 'auto_infracao', [{ id: auto.id, ...datas }]);
  const itens = (await itensPorAuto(act, [auto.id])).flat();
  const infracaoDe = await loadAll(
    act,
    infracaoPorId,
    itens.map(({ infracaoId }) => infracaoId),
  );
  await registrarODecaido(act, auto, itens);
  const ids = await relancar(
    act,
    itens.flatMap((item) => lancamentosDo(auto, item, infracaoDe(item.infracaoId))),
  );
  if (ids.length === 0) return;
  const { forma, dia } = ciencia;
  await notificar(act, ids, { meio: forma === 'leitura' || forma === 'decurso' ? 'dte' : forma, data: dia });
  await bloquear(act, idsDe((await debitosPorLancamento(act, ids)).flat()), {
    causa: PRAZO_DE_DEFESA,
    impede: ['cobranca'],
    inicio: dia,
    levantadoEm: somarDias(auto.prazoAte, 1),
    processo: nomeDoAuto(auto),
    vinculoId: auto.id,
  });
}

/** Locks the autos that these messages carry, and that stand. */
export const travarAutosDe = (act: Act, comunicacaoIds: readonly string[]): Promise<AutoInfracao[]> =>
  act.query(sql`
    select * from auto_infracao where comunicacao_id = any(${comunicacaoIds}) and cancelado_em is null
    order by id for no key update`);

/** An auto binds from its notice. Its debts cannot be collected while there is time to challenge them. */
export const constituirNaCiencia = cienciasDadas.handler(async (act, dadas) => {
  for (const auto of await travarAutosDe(act, idsDe(dadas.map(({ comunicacao }) => comunicacao))))
    await constituir(act, auto, garantido(dadas.find(({ comunicacao }) => comunicacao.id === auto.comunicacaoId)));
});
