// While an audit runs, the company cannot rewrite the books that are being examined.
import { formatarData, indexar, mesDe, Recusa, type Data } from '../../../kernel/index.js';
import { sql, type Act, type Sql } from '../../../platform/index.js';
import { declaracaoVaiMudar, type MesDaEmpresa } from '../../iss/index.js';
import { livrosMudaram, type EventoDeNfse, type Nfse } from '../../nfse/index.js';
import { lerOrdens } from '../ordens/ordem.js';
import { TRIBUTOS_DOS_LIVROS } from '../tributos.js';

/** The condition that the order `t` is open and its taxpayer knows of it, even by a lapse that is not yet recorded. */
export const emVigor = (hoje: Data): Sql => sql`(t.encerrada_em is null and exists (
  select from comunicacao c where c.id = t.comunicacao_id and (c.ciente_em is not null or c.decurso_em < ${hoje})))`;

export const BLOQUEIA_DECLARACOES = sql`(t.bloqueia_declaracoes and jsonb_exists_any(t.tributos, ${TRIBUTOS_DOS_LIVROS}::text[]))`;

/** The audit's own team may still act, as to close a month or to grant a cancellation. */
async function exigirLivres(act: Act, meses: readonly MesDaEmpresa[]): Promise<void> {
  // An order covers only months that have ended, so the usual note costs no statement.
  const passados = meses.filter(({ mes }) => mes < mesDe(act.hoje));
  if (passados.length === 0) return;
  const empresaIds = passados.map(({ empresaId }) => empresaId);
  const ordens = await lerOrdens(
    act,
    sql`t.empresa_id = any(${empresaIds}) and ${BLOQUEIA_DECLARACOES} and ${emVigor(act.hoje)}`,
  );
  const alheias = ordens.filter(
    ({ responsavelId, equipe }) => ![responsavelId, ...equipe].includes(act.actor.id ?? ''),
  );
  const bloqueado = passados.find(({ empresaId, mes }) =>
    alheias.some((ordem) => ordem.empresaId === empresaId && ordem.de <= mes && mes <= ordem.ate),
  );
  if (bloqueado)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `O mês de ${formatarData(bloqueado.mes)} está sob fiscalização. Até que ela termine, a sua declaração e as suas notas não mudam.`,
    );
}

/** The routine goes on closing months, or what was declared could lapse unbilled. */
export const guardarAsDeclaracoes = declaracaoVaiMudar.handler(async (act, mes) => {
  if (act.actor.tipo !== 'SISTEMA') await exigirLivres(act, [mes]);
});

/** Whose act it is. What another company does to its own notes is never barred, which would also tell it of the audit. */
function empresaQueAge(nota: Nfse, autor?: EventoDeNfse['autor']): string | null {
  if (autor === 'tomador') return nota.tomadoraId;
  // While its retention is unconfirmed, the devedora is the provider.
  if (autor === 'intermediario') return nota.recolhimento === 'retido' ? nota.devedoraId : null;
  return nota.empresaId ?? nota.tomadoraId;
}

/** What the national repository sends has already happened, and a nota avulsa has already been paid for. */
export const guardarOsLivros = livrosMudaram.handler(async (act, { emitidas, canceladas, eventos, recebida }) => {
  if (recebida) return;
  const eventoDa = indexar(eventos, ({ nfseId }) => nfseId);
  const mudadas = [
    ...canceladas.map((nota) => ({ nota, evento: eventoDa.get(nota.id) })),
    ...emitidas.flatMap((nota) =>
      nota.origem === 'avulsa' ? [] : { nota, evento: eventoDa.get(nota.substituiId ?? '') },
    ),
  ];
  await exigirLivres(
    act,
    mudadas.flatMap(({ nota, evento }) => {
      const empresaId = empresaQueAge(nota, evento?.autor);
      return empresaId ? { empresaId, mes: nota.mes } : [];
    }),
  );
});
