import { sql, type Invariant } from '../../platform/index.js';
import { operacoesDe } from './operacoes.js';
import { somasDoRazao } from './somas-do-razao.js';

const LINHA = sql`dia, operacao, convenio_id, destino, receita, componente, divida_ativa`;
const FECHADOS = sql`dia_contabil <= (select max(dia) from fechamento)`;

export const invariantes: Invariant[] = [
  {
    codigo: 'fechamento-igual-ao-razao',
    regra: 'As linhas de um dia fechado são exatamente o que o razão e as tarifas somam nesse dia.',
    violations: sql`
      select distinct dia as id from (
        select ${LINHA}, valor from linha_fechada
        union all
        select ${LINHA}, -valor from (${somasDoRazao(FECHADOS)}) razao) lados
      group by ${LINHA} having sum(valor) <> 0`,
  },
  {
    codigo: 'conferencia-igual-as-linhas',
    regra: 'Em um dia fechado, cada banco foi conferido pelo bruto, os estornos e as tarifas das suas linhas.',
    violations: sql`
      select distinct dia as id from (
        select dia, convenio_id, operacao, valor from linha_fechada where operacao = any(${operacoesDe('banco')})
        union all
        select dia, convenio_id, operacao, valor from conferencia,
          lateral (values ('recebimento', -bruto), ('estorno', estornos), ('tarifa', tarifas)) v (operacao, valor)) lados
      group by dia, convenio_id, operacao having sum(valor) <> 0`,
  },
  {
    codigo: 'remanejado-soma-zero',
    regra: 'Em um dia fechado, o que se identificou, reaplicou ou compensou só mudou de linha.',
    violations: sql`
      select distinct dia as id from linha_fechada where operacao = any(${operacoesDe('remanejado')})
      group by dia, operacao having sum(valor) <> 0`,
  },
  {
    codigo: 'ingresso-na-sua-receita',
    regra: 'O dinheiro de um ingresso lançado à mão está todo na receita em que foi lançado.',
    violations: sql`
      select distinct i.id from ingresso i join movimento m on m.pagamento_id = i.id
      where (m.conta, m.receita) is distinct from ('receita', i.receita)`,
  },
];
