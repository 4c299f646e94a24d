// Each company's figures over a period, by which staff choose whom to audit.
import { ID, Int } from 'type-graphql';
import {
  deslocarMes,
  entradaInvalida,
  mesDe,
  mesesEntre,
  type Centavos,
  type Data,
  type Mes,
} from '../../../kernel/index.js';
import { primeiroDiaDe } from '../../../legislacao/index.js';
import {
  containing,
  DataScalar,
  DinheiroScalar,
  field,
  input,
  MesScalar,
  optional,
  output,
  sql,
  when,
  type Tx,
} from '../../../platform/index.js';
import { idsDoContribuinte } from '../../contribuintes/index.js';
import { lancamentosDe } from '../../debitos/index.js';
import { COM_O_NOME, condicoesDeEmpresas, FiltroDeEmpresas } from '../../empresas/index.js';
import { temMovimento } from '../../iss/index.js';
import { deProcessoLegivel } from '../../processos/index.js';
import { PROGRAMAR } from '../permissoes.js';
import { MAIOR_PERIODO } from '../tipos/salvar-tipo.js';

@output('Uma empresa, com os números pelos quais se escolhe quem fiscalizar.', PROGRAMAR)
export class CandidataAFiscalizacao {
  @field(() => ID, 'O identificador da empresa.')
  id!: string;

  @field(() => DinheiroScalar, 'O preço dos serviços que prestou no período, pelas notas.')
  receita!: Centavos;

  @field(() => DinheiroScalar, 'O ISS do período que deve por guia, próprio e retido, pelas notas.')
  issDeclarado!: Centavos;

  @field(() => DinheiroScalar, 'O principal que pagou do ISS desses meses.')
  issPago!: Centavos;

  @field(() => DinheiroScalar, 'O principal vencido que o seu titular deve, de qualquer tributo e época.')
  vencido!: Centavos;

  @field(() => Int, 'Em quantos meses do período devia declarar, e não teve nota nem declarou que não houve movimento.')
  mesesSemDeclaracao!: number;

  @optional(() => DataScalar, 'O fim da sua última fiscalização, entre as que se pode ver.')
  fiscalizadaEm!: Data | null;

  @field(() => Boolean, 'Se tem uma em curso, entre as que se pode ver.')
  emFiscalizacao!: boolean;

  contribuinteId!: string;
}

@input('Que empresas considerar para uma fiscalização.')
export class FiltroDeCandidatas extends FiltroDeEmpresas {
  @optional(() => MesScalar, 'A primeira competência dos números. Se omitida, são doze meses.')
  de?: Mes | null;

  @optional(() => MesScalar, 'A última. Se omitida, o mês passado.')
  ate?: Mes | null;

  @optional(() => String, 'Parte do nome do bairro.')
  bairro?: string | null;

  @optional(() => DinheiroScalar, 'As que declararam ao menos este ISS.')
  declaradoMinimo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As que declararam até este ISS.')
  declaradoMaximo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As que pagaram ao menos este ISS.')
  pagoMinimo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As que pagaram até este ISS.')
  pagoMaximo?: Centavos | null;

  @optional(() => DinheiroScalar, 'As que têm ao menos este principal vencido.')
  vencidoMinimo?: Centavos | null;

  @optional(() => Int, 'As que têm ao menos tantos meses sem declaração.')
  mesesSemDeclaracao?: number | null;

  @optional(() => DataScalar, 'As que não têm fiscalização em curso, nem encerrada deste dia em diante.')
  semFiscalizacaoDesde?: Data | null;
}

function lerPeriodo({ hoje }: Tx, filtro: FiltroDeCandidatas) {
  const ate = filtro.ate ?? deslocarMes(mesDe(hoje), -1);
  const de = filtro.de ?? deslocarMes(ate, -11);
  if (de <= ate && mesesEntre(de, ate) < MAIOR_PERIODO) return { de, ate };
  throw entradaInvalida('de', `Escolha um período de 1 a ${MAIOR_PERIODO} meses.`);
}

/** Each figure is a subquery of its own, so only those that filter or rank are worked out for every company. */
function comOsNumeros(tx: Tx, { de, ate }: Record<'de' | 'ate', Mes>) {
  const emVigor = sql`n.mes between ${de} and ${ate} and n.cancelamento_id is null`;
  const fiscalizacoes = sql`processo p join ordem_servico o on o.processo_id = p.id
    where p.empresa_id = t.id and p.resultado is distinct from 'cancelado' and ${deProcessoLegivel(tx, sql`p.id`)}`;
  const mes = sql`to_char(dia, 'YYYY-MM')`;
  return sql`(
    select t.*,
      (select coalesce(sum(n.valor_servicos), 0)::bigint from nfse n where n.empresa_id = t.id and ${emVigor}) as receita,
      (select coalesce(sum(n.iss), 0)::bigint from nfse n where n.devedora_id = t.id and ${emVigor}) as iss_declarado,
      (select coalesce(-sum(v.valor), 0)::bigint from apuracao a join debito d on d.origem_id = a.id join movimento v on v.debito_id = d.id
       where a.empresa_id = t.id and a.mes between ${de} and ${ate} and v.componente = 'principal'
         and v.tipo in ('pagamento', 'compensacao')) as iss_pago,
      (select coalesce(sum(v.valor), 0)::bigint from debito d join movimento v on v.debito_id = d.id
       where d.lancamento_id = any(${lancamentosDe(sql`array${idsDoContribuinte(sql`t.titular_id`)}`)})
         and d.vencimento < ${tx.hoje}) as vencido,
      (select count(*)::int from generate_series(
         greatest(${primeiroDiaDe(de)}::timestamp, date_trunc('month', t.abertura::timestamp)),
         least(${primeiroDiaDe(ate)}::timestamp, t.encerramento::timestamp), interval '1 month') dia
       where not exists (select from declaracao where empresa_id = t.id and mes = ${mes}) and not ${temMovimento(sql`t.id`, mes)}
         and coalesce((select regime from enquadramento where empresa_id = t.id and inicio < dia + interval '1 month'
           order by inicio desc limit 1), 'normal') in ('normal', 'simples')) as meses_sem_declaracao,
      (select max(p.concluido_em) from ${fiscalizacoes}) as fiscalizada_em,
      exists (select from ${fiscalizacoes} and p.concluido_em is null) as em_fiscalizacao
    from ${COM_O_NOME} where t.tipo in ('empresa', 'autonomo')) t`;
}

export function candidatas(tx: Tx, filtro: FiltroDeCandidatas) {
  const where = [
    ...condicoesDeEmpresas(filtro, tx.hoje),
    when(filtro.bairro, (bairro) => sql`t.endereco ->> 'bairro' ilike ${containing(bairro.trim())}`),
    when(filtro.declaradoMinimo, (valor) => sql`t.iss_declarado >= ${valor}`),
    when(filtro.declaradoMaximo, (valor) => sql`t.iss_declarado <= ${valor}`),
    when(filtro.pagoMinimo, (valor) => sql`t.iss_pago >= ${valor}`),
    when(filtro.pagoMaximo, (valor) => sql`t.iss_pago <= ${valor}`),
    when(filtro.vencidoMinimo, (valor) => sql`t.vencido >= ${valor}`),
    when(filtro.mesesSemDeclaracao, (meses) => sql`t.meses_sem_declaracao >= ${meses}`),
    when(
      filtro.semFiscalizacaoDesde,
      (dia) => sql`not t.em_fiscalizacao and coalesce(t.fiscalizada_em < ${dia}, true)`,
    ),
  ];
  return { from: comOsNumeros(tx, lerPeriodo(tx, filtro)), where };
}
