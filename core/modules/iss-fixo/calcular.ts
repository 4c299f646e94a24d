import { anoDe, dataDe, entradaInvalida, formatarData, Recusa, somarDias, type Data } from '../../kernel/index.js';
import {
  calcularIssFixo,
  ISS_FIXO,
  leiDoIssFixo,
  type BeneficioDoIss,
  type IssFixoCalculado,
  type Regras,
} from '../../legislacao/index.js';
import { sql, type Sql, type Tx } from '../../platform/index.js';
import { beneficiosEm, type Empresa, type Enquadramento } from '../empresas/index.js';
import type { NovoLancamento } from '../lancamentos/index.js';
import { regrasDe } from '../parametros/index.js';

export interface PedidoDeIssFixo {
  exercicio: number;
  /** Takes the place of the law's first due date. */
  primeiroVencimento?: Data | null;
}

export interface Cadastro {
  readonly empresa: Empresa;
  /** Oldest first. */
  readonly enquadramentos: readonly Enquadramento[];
  readonly beneficios: readonly (BeneficioDoIss & { inicio: Data; fim: Data | null })[];
}

/** The law of that year's 1 January holds for all, and so the database allows one lançamento in force for each year. */
const fatoGeradorDe = (exercicio: number) => dataDe(exercicio, 1, 1);

/** Refuses once what would otherwise be refused for every inscrição. */
export async function conferirPedido(tx: Tx, { exercicio, primeiroVencimento }: PedidoDeIssFixo): Promise<void> {
  const { data } = leiDoIssFixo(await regrasDe(tx), exercicio);
  const limite = dataDe(Math.max(exercicio, anoDe(tx.hoje)) + 1, 12, 31);
  if (primeiroVencimento && (primeiroVencimento < data || primeiroVencimento > limite)) {
    const causa = `O ISS fixo de ${exercicio} deve vencer entre ${formatarData(data)} e ${formatarData(limite)}.`;
    throw entradaInvalida('primeiroVencimento', causa);
  }
}

/** The inscrições `t` that spent a day of the exercício open and under the fixed regime. */
export const noIssFixoEm = (exercicio: number): Sql => sql`
  exists (
    select from enquadramento e where e.empresa_id = t.id and e.regime = 'fixo'
      and greatest(e.inicio, t.abertura, ${fatoGeradorDe(exercicio)}::date) <= least(
        (select min(s.inicio) - 1 from enquadramento s where s.empresa_id = t.id and s.inicio > e.inicio),
        t.encerramento, ${dataDe(exercicio, 12, 31)}::date))`;

/** The id of the lançamento in force of the inscrição `t`. */
export const lancamentoEm = (exercicio: number): Sql => sql`(
  select l.id from lancamento l
  where l.origem_id = t.id and l.exercicio = ${exercicio}::int and l.tributo = ${ISS_FIXO} and l.cancelamento_id is null)`;

/** The year's first unbroken stretch under the fixed regime, with the category and professionals that it began with. */
export function periodoNoIssFixo({ empresa, enquadramentos }: Omit<Cadastro, 'beneficios'>, exercicio: number) {
  const ultimoDia = dataDe(exercicio, 12, 31);
  const desde = empresa.abertura > fatoGeradorDe(exercicio) ? empresa.abertura : fatoGeradorDe(exercicio);
  const ate = empresa.encerramento && empresa.encerramento < ultimoDia ? empresa.encerramento : ultimoDia;
  const vigente = enquadramentos.findLast(({ inicio }) => inicio <= desde);
  const doAno = enquadramentos.filter((um) => um === vigente || (um.inicio > desde && um.inicio <= ate));
  const primeiro = desde <= ate && doAno.find(({ regime }) => regime === 'fixo');
  if (!primeiro) {
    const causa = `A inscrição ${empresa.inscricao} não esteve ativa no regime fixo em ${exercicio}.`;
    throw new Recusa('OPERACAO_RECUSADA', causa, 'empresaId');
  }
  const saida = doAno.find(({ inicio, regime }) => inicio > primeiro.inicio && regime !== 'fixo');
  return {
    categoria: primeiro.categoria,
    profissionais: primeiro.profissionais ?? 1,
    inicio: primeiro.inicio > desde ? primeiro.inicio : desde,
    fim: saida ? somarDias(saida.inicio, -1) : ate,
  };
}

/** What the list, the simulation and the assessment all run. */
export function calcular(regras: Regras, cadastro: Cadastro, pedido: PedidoDeIssFixo): IssFixoCalculado {
  const { exercicio, primeiroVencimento } = pedido;
  const periodo = periodoNoIssFixo(cadastro, exercicio);
  const beneficios = beneficiosEm(cadastro.beneficios, periodo.inicio);
  return calcularIssFixo(regras, { exercicio, primeiroVencimento, beneficios, ...periodo });
}

export function comoLancamento(empresa: Empresa, exercicio: number, calculado: IssFixoCalculado): NovoLancamento {
  const { imposto, desconto, beneficio, exemplo, memoria, parcelas } = calculado;
  const fatoGerador = fatoGeradorDe(exercicio);
  return {
    tributo: ISS_FIXO,
    exercicio,
    fatoGerador,
    origemTipo: 'empresa',
    origemId: empresa.id,
    baseDeCalculo: 0n,
    imposto,
    total: imposto,
    exemplo,
    descontos: desconto === null ? null : { [ISS_FIXO]: String(desconto) },
    beneficio: beneficio && { ...beneficio, renuncia: String(beneficio.renuncia) },
    memoria,
    parcelas,
    responsaveis: [{ contribuinteId: empresa.contribuinteId, papel: 'contribuinte', inicio: fatoGerador }],
  };
}
