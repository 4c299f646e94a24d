// Where a year's IPTU stands, read from its lançamentos and from the Tarefas that the actor may see.
import { Int } from 'type-graphql';
import { indexar, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  inputOf,
  optional,
  output,
  sql,
  Tarefa,
  tarefasOf,
  type Tx,
} from '../../platform/index.js';
import { imprimirCarnes } from '../guias/index.js';
import { desfazerLote, LOTES_DESFEITOS } from '../lancamentos/index.js';
import { IPTU } from './calcular.js';
import { lancarIptu, simulacoesDe } from './lancar-iptu.job.js';
import { emVigorEm } from './posicao.js';

/** What the formulas read. */
const ASSUNTOS_DO_CALCULO = ['imovel', 'vigencia', 'receita', 'indice_mensal'];

@output('O que lançar o exercício faria agora, segundo a sua última simulação.', INHERITED)
export class PrevisaoDoIptu {
  @field(() => Int, 'Os imóveis ativos e simulados que seriam lançados.')
  imoveis!: number;

  @field(() => DinheiroScalar, 'O seu imposto e as suas taxas.')
  total!: Centavos;

  @optional(() => DataScalar, 'O primeiro vencimento.')
  primeiroVencimento!: Data | null;

  @field(() => Boolean, 'Se o cadastro, a legislação ou o IPTU do ano anterior mudaram depois da simulação.')
  desatualizada!: boolean;
}

@output('Os lançamentos que uma tarefa fez.', INHERITED)
export class LoteDeIptu {
  @field(() => Tarefa, 'A tarefa.')
  tarefa!: Tarefa;

  @field(() => Int, 'Quantos ainda estão em vigor.')
  emVigor!: number;

  @field(() => DinheiroScalar, 'O valor desses.')
  total!: Centavos;
}

@output('O que já foi pago de um lote, e viraria crédito se ele fosse desfeito.', INHERITED)
export class PagoDoLote {
  @field(() => Int, 'Os lançamentos que têm pagamento.')
  lancamentos!: number;

  @field(() => DinheiroScalar, 'O valor pago.')
  total!: Centavos;
}

@output('Quantos lançamentos de um exercício já têm carnê.', INHERITED)
export class CarnesDoExercicio {
  @field(() => Int, 'Os lançamentos em vigor que têm carnê.')
  emitidos!: number;

  @field(() => Int, 'Os que têm saldo e ainda não têm carnê.')
  pendentes!: number;
}

/** The last that ran to its end. */
export async function simulacaoDe(tx: Tx, exercicio: number): Promise<Tarefa | undefined> {
  return (await simulacoesDe(tx, exercicio)).find(({ estado }) => estado === 'CONCLUIDA');
}

/** Simulations, batches, their undoing and printings, the newest first. */
export async function tarefasDoExercicio(tx: Tx, exercicio: number): Promise<Tarefa[]> {
  const tarefas = await tarefasOf(tx, [lancarIptu, desfazerLote, imprimirCarnes]);
  const lotes = tarefas.filter((tarefa) => inputOf(lancarIptu, tarefa)?.exercicio === exercicio);
  return tarefas.filter((tarefa) => {
    const [carnes, desfeito] = [inputOf(imprimirCarnes, tarefa), inputOf(desfazerLote, tarefa)];
    if (carnes) return carnes.tributo === IPTU && carnes.exercicio === exercicio;
    return desfeito ? lotes.some(({ atoId }) => atoId === desfeito.atoId) : lotes.includes(tarefa);
  });
}

export async function lotesDe(tx: Tx, exercicio: number): Promise<LoteDeIptu[]> {
  const somas = await tx.query<{ atoId: string; emVigor: number; total: Centavos }>(sql`
    select ato_id, count(*)::int as em_vigor, sum(total)::bigint as total from lancamento l
    where ${emVigorEm(exercicio)} group by ato_id`);
  const porAto = indexar(somas, ({ atoId }) => atoId);
  return (await tarefasOf(tx, [lancarIptu])).flatMap((tarefa) => {
    const soma = porAto.get(tarefa.atoId);
    return soma ? { tarefa, ...soma } : [];
  });
}

export function pagoDoLote(tx: Tx, { tarefa }: LoteDeIptu): Promise<PagoDoLote> {
  return tx.one(sql`
    select count(*)::int as lancamentos, coalesce(sum(pago), 0)::bigint as total from (
      select -sum(m.valor) as pago
      from lancamento l join debito d on d.lancamento_id = l.id join movimento m on m.debito_id = d.id
      where l.ato_id = ${tarefa.atoId} and l.cancelamento_id is null and m.tipo in ('pagamento', 'compensacao')
      group by l.id having sum(m.valor) <> 0
    ) pagos`);
}

export function carnesDe(tx: Tx, exercicio: number): Promise<CarnesDoExercicio> {
  const saldo = sql`select sum(m.valor) from debito d join movimento m on m.debito_id = d.id where d.lancamento_id = l.id`;
  // With no carnê, only an ajuste, a guia of the counter or one of the lançamento that it replaced can have settled it. Only those are summed.
  const temGuia = sql`l.substitui_id is not null or l.id in (
    select d.lancamento_id from guia g join item_da_guia i on i.guia_id = g.id join debito d on d.id = i.debito_id where g.carne_id is null
    union select d.lancamento_id from alvo_do_ajuste a join debito d on d.id = a.alvo_id)`;
  return tx.one(sql`
    select count(c.lancamento_id)::int as emitidos,
      count(*) filter (where case when c.lancamento_id is not null then false when ${temGuia} then (${saldo}) > 0 else l.total > 0 end)::int as pendentes
    from lancamento l left join (select distinct lancamento_id from carne) c on c.lancamento_id = l.id
    where ${emVigorEm(exercicio)}`);
}

export async function previsaoDe(tx: Tx, exercicio: number): Promise<PrevisaoDoIptu | undefined> {
  const simulacao = await simulacaoDe(tx, exercicio);
  if (!simulacao) return undefined;
  // A batch leaves alone what is in force, and what an officer cancelled on its own.
  const intocados = sql`
    select origem_id from (
      select distinct on (origem_id) origem_id, cancelamento_id from lancamento
      where tributo = ${IPTU} and exercicio = ${exercicio}::int order by origem_id, id desc
    ) l where l.cancelamento_id is null or l.cancelamento_id not in (${LOTES_DESFEITOS})`;
  return tx.one<PrevisaoDoIptu>(sql`
    select count(*)::int as imoveis, coalesce(sum(s.total), 0)::bigint as total, min(s.vencimento) as primeiro_vencimento,
      exists (select from alteracao where ato_id > ${simulacao.atoId} and assunto = any(${ASSUNTOS_DO_CALCULO}))
      or exists (select from lancamento where tributo = ${IPTU} and exercicio = ${exercicio - 1}::int
        and greatest(id, cancelamento_id) > ${simulacao.atoId}) as desatualizada
    from iptu_simulado s join imovel i on i.id = s.imovel_id left join (${intocados}) l on l.origem_id = s.imovel_id
    where s.tarefa_id = ${simulacao.id} and i.ativo and l.origem_id is null`);
}
