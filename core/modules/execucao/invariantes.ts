import { gapless, sql, type Invariant } from '../../platform/index.js';
import { faseDoDebito, temSaldo } from '../debitos/index.js';
import { EXTINCOES } from './andamento.js';
import { DEBITOS_EXECUTADOS } from './execucao.js';
import { GARANTIAS } from './garantia.js';

const diaDo = (...tipos: string[]) => sql`array(
  select dia from andamento_da_execucao where execucao_id = e.id and tipo = any(${tipos}) and motivo_da_anulacao is null)`;

export const invariantes: Invariant[] = [
  gapless(
    'execucoes-sem-lacuna',
    'Os números das execuções fiscais e das remessas à procuradoria de cada ano não têm lacuna nem repetição.',
    sql`select 'execucao_fiscal:' || ano as sequencia, numero from execucao_fiscal
      union all select 'remessa_a_procuradoria:' || ano, numero from remessa_a_procuradoria`,
  ),
  {
    codigo: 'execucao-tem-cda-valida',
    regra: 'Toda execução tem CDAs, e as de uma que não foi descartada nem extinta estão presas a ela e em vigor.',
    violations: sql`
      select e.id from execucao_fiscal e left join cda_executada x on x.execucao_id = e.id left join cda c on c.id = x.cda_id
      where x.viva is distinct from (e.extinta_em is null and e.descartada_em is null) or x.viva and c.cancelada_em is not null`,
  },
  {
    codigo: 'execucao-igual-aos-andamentos',
    regra: 'O ajuizamento e a extinção de uma execução são os dos seus andamentos.',
    violations: sql`
      select e.id from execucao_fiscal e
      where ${diaDo('ajuizamento')} <> array_remove(array[e.ajuizada_em], null) or ${diaDo(...EXTINCOES)} <> array_remove(array[e.extinta_em], null)`,
  },
  {
    codigo: 'fase-segue-a-execucao',
    regra: 'Um débito em aberto que foi executado está na fase de execução enquanto o processo corre, e só então.',
    violations: sql`
      select x.debito_id as id from ${DEBITOS_EXECUTADOS} x join execucao_fiscal e on e.id = x.execucao_id
      group by x.debito_id
      having bool_or(x.viva and e.ajuizada_em is not null) <> (${faseDoDebito(sql`x.debito_id`)} = 'execucao') and ${temSaldo(sql`x.debito_id`)}`,
  },
  {
    codigo: 'bloqueio-tem-garantia',
    regra: 'Uma garantia liberada ou anulada não suspende nem garante débito algum.',
    violations: sql`
      select g.id from ${GARANTIAS} g join bloqueio b on b.vinculo_id = g.id
      where g.situacao in ('liberada', 'anulada') and b.levantado_em is null`,
  },
  {
    codigo: 'deposito-convertido-no-seu-dia',
    regra: 'A conversão de um depósito é um pagamento do dia do depósito, que não passa do seu valor.',
    violations: sql`
      select g.id from ${GARANTIAS} g join pagamento p on p.id = g.pagamento_id
      where g.tipo <> 'deposito' or p.pago_em <> g.dia or p.valor > g.valor`,
  },
];
