// One ajuste of each kind on debts, asked for by the fiscal. Remissions need a second person, and one still awaits them.
import { garantido, somarDias } from '../kernel/index.js';
import {
  anistia,
  aprovarAjuste,
  cancelamento,
  definirLimitesDosAjustes,
  pedirAjuste,
  prorrogacao,
  remissao,
} from '../modules/ajustes/index.js';
import { EVERY_PERMISSION } from '../platform/access/actor.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { read, sql, type Act, type Session } from '../platform/index.js';

const LEI = 'Lei de exemplo 1.000, art. 2º';

async function como(session: Session, login: string): Promise<Session> {
  const usuario = await read(session, (tx) =>
    tx.one<{ id: string; nome: string }>(
      sql`select id, nome from usuario where tipo = 'servidor' and login = ${login}`,
    ),
  );
  return { ...session, actor: { tipo: 'USUARIO', ...usuario, permissoes: [EVERY_PERMISSION] } };
}

/** A debt that is long overdue and that no payment, ajuste, inscription or hold has touched, from the far end of the roll. */
async function umVencido(act: Act): Promise<{ debitoIds: string[] }> {
  const debito = await act.first<{ id: string }>(sql`
    select d.id from imovel i join debito d on d.origem_id = i.id
    where d.vencimento < ${somarDias(act.hoje, -60)} and (select sum(valor) from movimento where debito_id = d.id) = d.valor
      and not exists (select from alvo_do_ajuste where alvo_id = d.id)
      and not exists (select from mudanca_de_fase where debito_id = d.id) and not exists (select from bloqueio where debito_id = d.id)
    order by i.inscricao desc, d.vencimento limit 1`);
  return { debitoIds: [garantido(debito, 'an overdue debt').id] };
}

export async function fazerAjustes(session: Session): Promise<void> {
  const [fiscal, admin] = [await como(session, 'fiscal'), await como(session, 'admin')];
  const umaVez = <T>(quem: Session, tipo: string, motivo: string, fazer: (act: Act, motivo: string) => Promise<T>) =>
    performOnce(quem, { tipo, motivo }, { key: `demo ${tipo} ${motivo}`, input: null }, (act) => fazer(act, motivo));
  const remitir = (motivo: string, percentual: string) =>
    umaVez(fiscal, 'remitirDebitos', motivo, async (act) => {
      const pedido = { ...(await umVencido(act)), percentual };
      return (await pedirAjuste(act, remissao, pedido, { motivo, fundamento: LEI })).id;
    });

  await umaVez(admin, 'definirLimitesDosAjustes', 'Toda remissão passa pela secretaria.', (act) =>
    definirLimitesDosAjustes(act, { geral: null, porTipo: [{ tipo: remissao.codigo, limite: 0n }] }),
  );
  await umaVez(fiscal, 'cancelarDebitos', 'O recurso do contribuinte foi provido.', async (act, motivo) => {
    const pedido = { ...(await umVencido(act)), causa: 'decisao_administrativa' };
    await pedirAjuste(act, cancelamento, pedido, { motivo, processo: 'Processo de exemplo 88' });
  });
  await umaVez(fiscal, 'anistiarMultas', 'Aderiu ao programa de regularização.', async (act, motivo) => {
    const pedido = { ...(await umVencido(act)), percentual: '80', ate: somarDias(act.hoje, 90) };
    await pedirAjuste(act, anistia, pedido, { motivo, fundamento: LEI });
  });
  await umaVez(fiscal, 'prorrogarVencimento', 'O carnê foi entregue em outro endereço.', async (act, motivo) => {
    await pedirAjuste(act, prorrogacao, { ...(await umVencido(act)), vencimento: somarDias(act.hoje, 30) }, { motivo });
  });
  const enchente = 'O imóvel foi atingido pela enchente.';
  const aprovada = await remitir(enchente, '100');
  await umaVez(admin, 'aprovarAjuste', enchente, (act) => aprovarAjuste(act, aprovada));
  await remitir('A assistência social atestou a situação econômica da família.', '50');
}
