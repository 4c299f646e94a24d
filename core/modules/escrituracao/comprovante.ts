import { encontrado, Recusa } from '../../kernel/index.js';
import {
  downloadPath,
  isId,
  PDF,
  read,
  readableRows,
  representedIds,
  sql,
  timbreOf,
  type Download,
  type Session,
  type Sql,
  type Tx,
} from '../../platform/index.js';
import { CONSULTAR_NOTAS, exigirEmpresa, VER_NOTAS, type Nfse } from '../nfse/index.js';
import { renderComprovante, type NotaRetida } from './comprovante.pdf.js';

const MAXIMO_DE_NOTAS = 2000;

export const temRetencao = (nota: Nfse): boolean =>
  nota.recolhimento === 'retido' && nota.devedoraId !== null && nota.cancelamentoId === null;

/** The same, of the notes `t`. */
const TEM_RETENCAO = sql`t.recolhimento = 'retido' and t.devedora_id is not null and t.cancelamento_id is null`;

/** Whether it was paid concerns the withholder and the provider, and no other party to the note. */
function aoAlcance(session: Session): Sql {
  const legiveis = readableRows(session, 'nfse', VER_NOTAS);
  if (session.actor.tipo !== 'CIDADAO') return legiveis;
  const ids = representedIds(session.actor, CONSULTAR_NOTAS);
  return sql`${legiveis} and (t.cpf_cnpj_do_prestador in (select cpf_cnpj from contribuinte where id = any(${ids}))
    or t.devedora_id in (select id from empresa where contribuinte_id = any(${ids})))`;
}

export async function comprovaveis(tx: Tx, ids: readonly string[]): Promise<boolean[]> {
  const notas = await tx.query<{ id: string }>(sql`select id from nfse t where id = any(${ids}) and ${aoAlcance(tx)}`);
  const achadas = new Set(notas.map(({ id }) => id));
  return ids.map((id) => achadas.has(id));
}

/** An apuração is one debt, so none of its notes is paid until all are. */
const QUITACAO = sql`coalesce((
  select case when a.a_rever or sum(v.valor) > 0 then 'pendente'
    when sum(v.valor) filter (where v.tipo in ('remissao', 'extincao')) < 0 then 'extinto' else 'pago' end
  from nota_apurada x join apuracao a on a.id = x.apuracao_id
  join debito d on d.origem_id = a.id join movimento v on v.debito_id = d.id
  where x.nfse_id = t.id group by a.a_rever), 'pendente')`;

async function lerNotas(tx: Tx, id: string, doMes: boolean): Promise<NotaRetida[]> {
  const quais = doMes
    ? sql`(t.devedora_id, t.mes, t.cpf_cnpj_do_prestador) = (
        select devedora_id, mes, cpf_cnpj_do_prestador from nfse where id = ${id})`
    : sql`t.id = ${id}`;
  const notas = await tx.query<NotaRetida>(sql`
    select t.*, ${QUITACAO} as quitacao from nfse t where ${quais} and ${TEM_RETENCAO} and ${aoAlcance(tx)}
    order by t.emitida_em, t.id limit ${MAXIMO_DE_NOTAS + 1}`);
  if (notas.length <= MAXIMO_DE_NOTAS) return notas;
  throw new Recusa('LIMITE_EXCEDIDO', `Um comprovante leva até ${MAXIMO_DE_NOTAS} notas. Use o livro fiscal do mês.`);
}

const DO_MES = 'mes-';

/** Drawn each time, since a payment or its reversal changes what it says. */
export const baixarComprovante: Download = {
  tipo: 'comprovante-de-retencao',
  async open(session, chave, show) {
    const doMes = chave.startsWith(DO_MES);
    const id = doMes ? chave.slice(DO_MES.length) : chave;
    const { notas, nome, content } = await read(session, async (tx) => {
      const notas = isId(id) ? await lerNotas(tx, id, doMes) : [];
      const { devedoraId, mes, numero } = encontrado(notas[0], 'uma nota em vigor com ISS retido', 'id');
      const retentor = await exigirEmpresa(tx, devedoraId ?? '');
      const content = renderComprovante(timbreOf(tx), { retentor, notas, agora: tx.agora, fuso: tx.tenant.fuso });
      return { notas, content, nome: `comprovante-de-retencao-${doMes ? mes : numero}.pdf` };
    });
    await show('Nfse', notas);
    return { nome, tipo: PDF, content };
  },
};

export const caminhosDoComprovante = (session: Session, { id, cpfCnpjDoPrestador }: Nfse) => ({
  daNota: downloadPath(session, baixarComprovante, id),
  doMes: cpfCnpjDoPrestador && downloadPath(session, baixarComprovante, DO_MES + id),
});
