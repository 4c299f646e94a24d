// Which members of staff may read a case, and act in it. What a taxpayer may is in the openings.
import { encontrado, formatarInstante, garantido, Recusa } from '../../kernel/index.js';
import { can, readableRows, sectorOf, sql, type Act, type Session, type Sql, type Tx } from '../../platform/index.js';
import { GERIR_PROCESSOS, VER_PROCESSOS, VER_TODOS_OS_PROCESSOS } from './permissoes.js';
import { etapaDe, numeroDoProcesso, processosOnde, travarProcessos, type Processo } from './processo.js';
import { meuSetor, servidorPorId, setorPorId } from './servidores.js';
import { conducaoDe } from './tipos/do-sistema.js';

/** The actor's keys, as `fila` and `acessos` name them. */
function chavesDe({ app, actor }: Session): Sql {
  const permissoes = can(actor, '*') ? app.all('permissions').map(({ codigo }) => codigo) : actor.permissoes;
  const fixas = [`usuario:${actor.id}`, ...permissoes.map((codigo) => `permissao:${codigo}`)];
  return sql`array_append(${fixas}::text[], 'setor:' || ${sectorOf(actor)})`;
}

/** The condition that the case `t` is in the actor's hands, or their team's. */
export const estaComigo = ({ actor }: Session): Sql =>
  sql`(t.responsavel_id = ${actor.id}::uuid or jsonb_exists(t.equipe, ${actor.id}::text))`;

/** Or that it waits for somebody like them to take it. */
export const estaNaMinhaFila = (session: Session): Sql =>
  sql`(t.responsavel_id is null and t.fila = any(${chavesDe(session)}))`;

/** The condition that staff may read the case `t`. A taxpayer's are chosen by the opening. */
export function processoLegivel(session: Session): Sql {
  const { actor } = session;
  if (actor.tipo === 'CIDADAO') return sql`true`;
  if (!can(actor, VER_PROCESSOS)) return sql`false`;
  if (can(actor, VER_TODOS_OS_PROCESSOS)) return sql`true`;
  return sql`(not t.sigiloso or ${estaComigo(session)} or jsonb_exists_any(t.acessos, ${chavesDe(session)}))`;
}

/** The same, for a row of another table that belongs to a case. */
export const deProcessoLegivel = (session: Session, processoId: Sql): Sql =>
  sql`exists (select from (select ${processoId} as id) seu, processo t where t.id = seu.id and ${processoLegivel(session)})`;

export const processoLegivelPorId = processosOnde(processoLegivel);

export interface SobreProcesso {
  readonly processoId: string;
  /** The step that its author was looking at. */
  readonly passo?: number | null;
}

async function exigirOMesmoPasso(act: Act, processo: Processo, passo: number): Promise<void> {
  if (passo === processo.passo) return;
  const veja = 'O seu ato não foi registrado. Veja como o processo está agora.';
  // What moved it may be an andamento that is not for the interested party to know of.
  if (act.actor.tipo === 'CIDADAO') throw new Recusa('CONFLITO', `O processo andou nesse meio-tempo. ${veja}`, 'passo');
  const { autor, titulo, em } = await act.one<{ autor: string; titulo: string; em: Date }>(
    sql`select * from andamento where processo_id = ${processo.id} order by passo desc, numero limit 1`,
  );
  const quando = formatarInstante(em, act.tenant.fuso);
  const feito = `${autor} já agiu no processo nº ${numeroDoProcesso(processo)}, em ${quando}: "${titulo}".`;
  throw new Recusa('CONFLITO', `${feito} ${veja}`, 'passo');
}

/** Locks a case that the actor, staff or taxpayer, may read. Of two who saw the same step, the second is told what the first did. */
export async function travarProcesso(act: Act, { processoId, passo }: SobreProcesso): Promise<Processo> {
  const legivel = sql`${readableRows(act, 'processo', VER_PROCESSOS)} and ${processoLegivel(act)}`;
  const [achado] = await travarProcessos(act, sql`t.id = ${processoId} and ${legivel}`);
  const processo = encontrado(achado, 'o processo', 'processoId');
  if (typeof passo === 'number') await exigirOMesmoPasso(act, processo, passo);
  return processo;
}

/** Why the case is not in this actor's hands, if it is not. A chief acts in any that they see. */
export async function foraDasMaos(tx: Tx, processo: Processo): Promise<'permissao' | 'pessoa' | 'setor' | undefined> {
  const [{ actor }, { permissao }, { responsavelId, equipe, setorId }] = [tx, etapaDe(processo), processo];
  if (permissao && !can(actor, permissao)) return 'permissao';
  if (can(actor, GERIR_PROCESSOS)) return undefined;
  if (responsavelId) return [responsavelId, ...equipe].some((id) => id === actor.id) ? undefined : 'pessoa';
  return setorId && setorId !== (await meuSetor(tx))?.id ? 'setor' : undefined;
}

export async function exigirEmMaos(act: Act, processo: Processo): Promise<void> {
  const causa = await foraDasMaos(act, processo);
  if (!causa) return;
  const { nome, permissao } = etapaDe(processo);
  if (causa === 'permissao') throw new Recusa('SEM_PERMISSAO', `A etapa "${nome}" exige a permissão "${permissao}".`);
  const [quem] =
    causa === 'pessoa'
      ? await servidorPorId(act, [garantido(processo.responsavelId)])
      : await setorPorId(act, [garantido(processo.setorId)]);
  const onde = `${causa === 'pessoa' ? 'com' : 'no setor'} ${garantido(quem).nome}`;
  throw new Recusa(
    'SEM_PERMISSAO',
    `O processo nº ${numeroDoProcesso(processo)} está ${onde}. Peça que o encaminhem a você.`,
  );
}

export function exigirEmCurso(processo: Processo): void {
  if (processo.concluidoEm)
    throw new Recusa('OPERACAO_RECUSADA', `O processo nº ${numeroDoProcesso(processo)} já foi concluído.`);
}

/** Locks a case that is still open and in the hands of this member of staff. */
export async function travarParaAgir(act: Act, pedido: SobreProcesso): Promise<Processo> {
  const processo = await travarProcesso(act, pedido);
  exigirEmCurso(processo);
  await exigirEmMaos(act, processo);
  return processo;
}

/** For what the module that conducts a kind must do itself. */
export function exigirLivre({ app }: Session, { tipo, definicao }: Pick<Processo, 'tipo' | 'definicao'>): void {
  const conducao = conducaoDe(app, tipo);
  if (conducao)
    throw new Recusa('OPERACAO_RECUSADA', `Em um processo de "${definicao.nome}", isto se faz ${conducao}.`);
}
