// A few owners of inscribed debts agree to pay in instalments, and not all keep to it.
import { garantido, mesDe, somarDias, somarMeses, type Data } from '../../kernel/index.js';
import { bloqueadoPara, faseDoDebito, temSaldo } from '../../modules/debitos/index.js';
import {
  AVISO_A_ENTREGAR,
  lerProgramas,
  parcelar,
  registrarEntregaDoAviso,
  salvarPrograma,
  simularParcelamento,
  vigiarParcelamentos,
} from '../../modules/parcelamento/index.js';
import { sql, type Act } from '../../platform/index.js';
import { DIA_DO_RETORNO, paraPagar, type Pago, type Roteiro } from '../roteiro.js';
import { umaVez } from '../uma-vez.js';

/** How many days ago, in about how many instalments, and how many payments are made. */
const ACORDOS = [
  { dias: 290, prestacoes: 3, pagamentos: 4 },
  { dias: 280, prestacoes: 12, pagamentos: 2 },
  { dias: 160, prestacoes: 12, pagamentos: 13 },
  { dias: 105, prestacoes: 6, pagamentos: 1 },
  { dias: 2, prestacoes: 6, pagamentos: 0 },
];
const MESES_VIGIADOS = 7;

async function oferecerNoPortal(act: Act): Promise<void> {
  for (const programa of await lerProgramas(act)) await salvarPrograma(act, { ...programa, noPortal: true });
}

/** Of those with one property and no account, so that the demo's citizen is left her own debts to agree on. */
const maiorDevedor = (act: Act) =>
  act.first<{ contribuinteId: string; debitoIds: string[] }>(sql`
    select c.id as contribuinte_id, array_agg(d.id::text) as debito_ids
    from contribuinte c join responsavel r on r.contribuinte_id = c.id and r.encerrada_em is null
      join debito d on d.lancamento_id = r.lancamento_id
    where length(c.cpf_cnpj) = 11 and d.tributo = 'iptu' and ${faseDoDebito(sql`d.id`)} = 'divida_ativa' and ${temSaldo(sql`d.id`)}
      and not ${bloqueadoPara(sql`d.id`, ['cobranca', 'negociacao'], act.hoje)}
      and (select count(*) from titularidade where contribuinte_id = c.id) = 1
      and not exists (select from vinculo where cpf_cnpj = c.cpf_cnpj)
      and not exists (select from parcelamento where contribuinte_id = c.id)
    group by c.id, c.cpf_cnpj order by sum(d.valor) desc, c.cpf_cnpj limit 1`);

/** Takes the cheapest of the options that are nearest to that many instalments, and gives its guias to be paid. */
async function firmar(act: Act, prestacoes: number): Promise<Pago[]> {
  const divida = await maiorDevedor(act);
  const [escolha] = (divida ? (await simularParcelamento(act, divida)).programas : [])
    .flatMap(({ programaId, opcoes }) => opcoes.map((opcao) => ({ programaId, ...opcao })))
    .sort(
      (uma, outra) =>
        Math.abs(uma.prestacoes - prestacoes) - Math.abs(outra.prestacoes - prestacoes) ||
        Number(uma.total - outra.total),
    );
  if (!escolha) return [];
  await parcelar(act, { ...garantido(divida), programaId: escolha.programaId, prestacoes: escolha.prestacoes });
  const guias = await act.query<{ id: string; vencimento: Data }>(
    sql`select id, vencimento from guia where ato_id = ${act.atoId} order by numero`,
  );
  const pagos = [];
  for (const { id, vencimento } of guias) pagos.push({ ...(await paraPagar(act, id)), pagoEm: vencimento });
  return pagos;
}

async function postarAvisos(act: Act): Promise<void> {
  for (const { id } of await act.query<{ id: string }>(sql`select id from parcelamento t where ${AVISO_A_ENTREGAR}`))
    await registrarEntregaDoAviso(act, { parcelamentoId: id, comprovante: 'Carta registrada' });
}

export function planejarParcelamentos({ session, hoje, em, pagar }: Roteiro): void {
  em(somarMeses(hoje, -12), () =>
    umaVez(session, 'programas no portal', 'salvarProgramaDeParcelamento', oferecerNoPortal),
  );
  for (const { dias, prestacoes, pagamentos } of ACORDOS) {
    em(somarDias(hoje, -dias), async () => {
      const guias = await umaVez(session, `parcelamento de ${dias} dias`, 'parcelar', (act) => firmar(act, prestacoes));
      guias.slice(0, pagamentos).forEach(pagar);
    });
  }
  const retornos = Array.from(
    { length: MESES_VIGIADOS },
    (_, meses) => `${mesDe(somarMeses(hoje, -meses))}-${DIA_DO_RETORNO}` as Data,
  );
  for (const dia of [...retornos, somarDias(hoje, -1)]) {
    em(dia, async () => {
      const { avisar } = await vigiarParcelamentos(session);
      if (avisar.length > 0)
        await umaVez(session, `avisos de rescisão de ${dia}`, 'registrarEntregaDoAvisoDeRescisao', postarAvisos);
    });
  }
}
