import { distintos, garantido, ratear, Recusa, somar, tentar } from '../../kernel/index.js';
import type { Programa } from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import type { Contribuinte } from '../contribuintes/index.js';
import { debitosEmAberto, lancamentosDoContribuinte, totalDe } from '../debitos/index.js';
import { nomeDaPrestacao } from '../guias/index.js';
import { regrasDe } from '../parametros/index.js';
import { consolidar, type DebitoConsolidado } from './consolidar.js';
import { valorDe } from './cronograma.js';
import { foraDoPrograma, impedimentosDoPrograma, pessoaForaDoPrograma } from './elegibilidade.js';
import { exigirParcelaveis, lerDivida, lerSubstituido, type SobreADivida } from './pedido.js';
import { abatimentoDe } from './plano.js';
import { programasAbertos } from './programas.js';
import { propor, type Pretensao, type Proposta } from './proposta.js';
import type { OpcaoDeParcelamento, SimulacaoDeParcelamento } from './simulacao.js';
import { condicoesDe, descontosPorExtenso } from './termos.js';

export const DEBITOS_OFERECIDOS = 500;
const PRAZOS_COMUNS = [3, 6, 12, 24, 36, 48, 60, 120];

/** A person's open debts, oldest first, each with why no programme would take it today, if none would. */
export async function debitosAParcelar(
  tx: Tx,
  pessoa: Contribuinte,
  substituiId?: string | null,
): Promise<DebitoConsolidado[]> {
  const substituido = await lerSubstituido(tx, pessoa, substituiId);
  const [regras, programas] = [await regrasDe(tx), await programasAbertos(tx)];
  const abertos = await debitosEmAberto(tx, sql`d.lancamento_id = any(${lancamentosDoContribuinte(pessoa.id)})`);
  const debitos = abertos.slice(0, DEBITOS_OFERECIDOS).map(({ debito }) => debito);
  const semPrograma =
    tx.actor.tipo === 'CIDADAO'
      ? 'Não há parcelamento pelo portal. Procure o atendimento.'
      : 'Não há programa de parcelamento aberto (CTN, art. 155-A).';
  return (await consolidar(tx, pessoa.id, debitos, substituido?.id)).map((debito) => {
    const motivos = programas.map(
      (programa) => pessoaForaDoPrograma(programa, pessoa.cpfCnpj) ?? foraDoPrograma(regras, programa, debito, tx.hoje),
    );
    const dosProgramas = motivos.includes(undefined) ? null : distintos(motivos).join(' ') || semPrograma;
    return { ...debito, impedimento: debito.impedimento ?? dosProgramas };
  });
}

function opcaoDe(proposta: Proposta, debitoIds: readonly string[]): OpcaoDeParcelamento {
  const { termos, cronograma, entrada, desconto, juros, total } = proposta;
  const ultima = garantido(cronograma.at(-1));
  const partesDosJuros = ratear(juros, proposta.debitos.map(totalDe));
  return {
    prestacoes: ultima.numero,
    prestacao: valorDe(ultima),
    descontos: descontosPorExtenso(termos.descontos),
    condicoes: condicoesDe(termos),
    cronograma: cronograma.map((uma) => ({
      titulo: nomeDaPrestacao(uma.numero),
      vencimento: uma.vencimento,
      valor: valorDe(uma),
    })),
    debitos: proposta.debitos.map((linhas, indice) => {
      const [debitoId, seus] = [garantido(debitoIds[indice]), garantido(partesDosJuros[indice])];
      return { debitoId, desconto: abatimentoDe(linhas), juros: seus, total: totalDe(linhas) + seus };
    }),
    entrada,
    desconto,
    juros,
    total,
  };
}

/** The fewest instalments, the end of each band, some usual terms, and the most that the minimum instalment allows. */
function prazosDe(
  { minimoDePrestacoes, maximoDePrestacoes, faixas }: Programa,
  cabe: (prestacoes: number) => boolean,
): number[] {
  let [maior, demais] = [minimoDePrestacoes, maximoDePrestacoes + 1];
  while (demais - maior > 1) {
    const meio = Math.floor((maior + demais) / 2);
    if (cabe(meio)) maior = meio;
    else demais = meio;
  }
  return distintos([minimoDePrestacoes, ...faixas.map(({ ate }) => ate), ...PRAZOS_COMUNS, maior])
    .filter((prestacoes) => minimoDePrestacoes <= prestacoes && prestacoes <= maior)
    .sort((um, outro) => um - outro);
}

export interface PedidoDeSimulacao extends SobreADivida, Omit<Pretensao, 'prestacoes'> {
  readonly prestacoes?: number | null;
}

export async function simularParcelamento(tx: Tx, pedido: PedidoDeSimulacao): Promise<SimulacaoDeParcelamento> {
  const [regras, { pessoa, debitos }] = [await regrasDe(tx), await lerDivida(tx, pedido)];
  exigirParcelaveis(debitos);
  const debitoIds = debitos.map(({ debitoId }) => debitoId);
  const programas = (await programasAbertos(tx)).map((programa) => {
    const { id: programaId, nome, fundamento, fim, exemplo } = programa;
    const simulado = { programaId, nome, fundamento, fim, exemplo, opcoes: [] };
    const impedimentos = impedimentosDoPrograma(regras, programa, pessoa.cpfCnpj, debitos, tx.hoje);
    if (impedimentos.length > 0) return { ...simulado, impedimentos };

    const em = (prestacoes: number) => tentar(() => propor(programa, debitos, { ...pedido, prestacoes }, tx.hoje));
    const prazos =
      typeof pedido.prestacoes === 'number'
        ? [pedido.prestacoes]
        : prazosDe(programa, (quantas) => !(em(quantas) instanceof Recusa));
    const propostas = prazos.map(em);
    const opcoes = propostas.flatMap((proposta) => (proposta instanceof Recusa ? [] : opcaoDe(proposta, debitoIds)));
    const [primeira] = propostas;
    return {
      ...simulado,
      opcoes,
      impedimentos: opcoes.length === 0 && primeira instanceof Recusa ? [primeira.message] : [],
    };
  });
  return { em: tx.hoje, debitos, consolidado: somar(debitos, ({ total }) => total), programas };
}
