// A taxpayer overpays at the town's cashier, and the excess is partly refunded and partly offset. Another brings the
// receipt of a payment that the bank had reported, which leaves a doubt for staff.
import { anoDe, garantido, idsDe } from '../kernel/index.js';
import { pedirAjuste } from '../modules/ajustes/index.js';
import { baixaManual, compensacao, devidoEm, restituicao, type Pagamento } from '../modules/arrecadacao/index.js';
import type { Contribuinte } from '../modules/contribuintes/index.js';
import { debitosEmAberto, lancamentosDoContribuinte, temSaldo, totalDe } from '../modules/debitos/index.js';
import { sql, type Act } from '../platform/index.js';
import type { Caso } from './casos.js';

const AUTENTICACAO = 'Recibo de exemplo 118';
const [PAGO_A_MAIS, RESTITUIDO] = [5000n, 2000n];

const quemPagouAMais = (act: Act) =>
  act.one<Contribuinte>(sql`
    select c.* from pagamento p join guia g on g.id = p.guia_id join contribuinte c on c.id = g.contribuinte_id
    where p.origem = 'manual' and p.autenticacao = ${AUTENTICACAO}`);

export const CASOS_DE_CREDITO: readonly Caso[] = [
  {
    dia: '11-04',
    tipo: 'registrarBaixaManual',
    motivo: 'Pagou no caixa da prefeitura.',
    async fazer(act, motivo) {
      const { id } = await act.one<{ id: string }>(sql`
        select min(d.id::text) as id from debito d
        join responsavel r using (lancamento_id) join contribuinte c on c.id = r.contribuinte_id
        where d.vencimento < ${act.hoje} and c.cpf_cnpj is not null and ${temSaldo(sql`d.id`)}
          and not exists (select from bloqueio where debito_id = d.id)
        group by d.lancamento_id having count(distinct d.id) > 2 and count(distinct c.id) = 1 and bool_and(r.encerrada_em is null)
        order by max(d.valor), 1 limit 1`);
      const oQue = { debitoIds: [id], pagoEm: act.hoje };
      const valor = totalDe(await devidoEm(act, oQue)) + PAGO_A_MAIS;
      await pedirAjuste(act, baixaManual, { ...oQue, valor, autenticacao: AUTENTICACAO }, { motivo });
    },
  },
  {
    dia: '11-11',
    tipo: 'restituirCredito',
    motivo: 'Requereu a devolução de parte do que pagou a mais.',
    async fazer(act, motivo) {
      const { id, nome, cpfCnpj } = await quemPagouAMais(act);
      const pedido = { contribuinteId: id, valor: RESTITUIDO, favorecido: nome, cpfCnpj: garantido(cpfCnpj) };
      const processo = `Processo de exemplo 530/${anoDe(act.hoje)}`;
      await pedirAjuste(act, restituicao, { ...pedido, forma: 'pix' }, { motivo, processo });
    },
  },
  {
    dia: '11-18',
    tipo: 'compensarCredito',
    motivo: 'Pediu que o resto do crédito abatesse as parcelas em atraso.',
    async fazer(act, motivo) {
      const { id } = await quemPagouAMais(act);
      const abertos = await debitosEmAberto(act, sql`d.lancamento_id = any(${lancamentosDoContribuinte(id)})`);
      const debitoIds = idsDe(abertos.slice(0, 2).map(({ debito }) => debito));
      await pedirAjuste(act, compensacao, { contribuinteId: id, debitoIds }, { motivo, fundamento: 'Lei de exemplo' });
    },
  },
  {
    dia: '12-02',
    tipo: 'registrarBaixaManual',
    motivo: 'Trouxe o comprovante do banco.',
    async fazer(act, motivo) {
      const { guiaId, valor, convenioId } = await act.one<Pagamento>(sql`
        select p.* from pagamento p join guia g on g.id = p.guia_id
        where p.origem = 'retorno' and p.estorno_id is null and p.par is null and g.tipo = 'parcela'
        order by p.pago_em desc, p.valor limit 1`);
      await pedirAjuste(act, baixaManual, { guiaId, valor, convenioId, pagoEm: act.hoje }, { motivo });
    },
  },
];
