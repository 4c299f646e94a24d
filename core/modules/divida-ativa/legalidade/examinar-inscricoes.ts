import { garantido, idsDe, indexar } from '../../../kernel/index.js';
import { loadAll, sql, type Batch, type Tx } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { lerDebitos, type Debito } from '../../debitos/index.js';
import { corresponsaveisPorInscricao, qualidadeDe } from '../cdas/corresponsaveis.js';
import { faltasDe, obrigadoDe, type Obrigado } from '../devedores.js';
import { lerInscricoes, type InscricaoComDebitos } from '../inscricoes/inscricao.js';
import { conferirLegalidade, type Momento } from './conferir.js';
import { lerCreditos, type Credito, type EmAberto } from './creditos.js';

export interface Exame {
  readonly inscricao: InscricaoComDebitos;
  /** With no balance left there is none, and nothing to examine. */
  readonly credito?: Credito;
  readonly abertos: readonly EmAberto[];
  /** The termo's debtor, then whoever else answers today. */
  readonly obrigados: readonly Obrigado[];
  readonly defeitos: readonly string[];
}

/** Runs the legality check again on what is inscribed, against today's registers. */
export async function examinarInscricoes(
  tx: Tx,
  inscricoes: readonly InscricaoComDebitos[],
  debitos: readonly Debito[],
  momento: Momento,
): Promise<Exame[]> {
  const creditos = await lerCreditos(tx, debitos);
  const [creditoDe, defeitosDe] = [indexar(creditos, ({ id }) => id), await conferirLegalidade(tx, creditos, momento)];
  const incluidosDe = await loadAll(tx, corresponsaveisPorInscricao, idsDe(inscricoes));
  const citados = [...inscricoes, ...idsDe(inscricoes).flatMap(incluidosDe)];
  const pessoaDe = await loadAll(
    tx,
    contribuintePorId,
    citados.map(({ contribuinteId }) => contribuinteId),
  );

  return inscricoes.map((inscricao) => {
    const credito = creditoDe.get(inscricao.lancamentoId);
    const abertos = credito?.abertos.filter(({ debito }) => inscricao.debitoIds.includes(debito.id)) ?? [];
    if (!credito || abertos.length === 0) return { inscricao, abertos, obrigados: [], defeitos: [] };

    const { id: devedorId, nome } = pessoaDe(inscricao.contribuinteId);
    const ehODevedor = ({ contribuinteId }: Obrigado) => contribuinteId === devedorId;
    const incluidos = incluidosDe(inscricao.id)
      .map((um) => obrigadoDe(pessoaDe(um.contribuinteId), qualidadeDe(um)))
      .filter((um) => !credito.obrigados.some(({ contribuinteId }) => contribuinteId === um.contribuinteId));
    const obrigados = [
      ...credito.obrigados.filter(ehODevedor),
      ...credito.obrigados.filter((um) => !ehODevedor(um)),
      ...indexar(incluidos, ({ contribuinteId }) => contribuinteId).values(),
    ];
    const defeitos = [
      ...(credito.obrigados.some(ehODevedor) ? [] : [`${nome} não responde mais pelo débito. Estorne a inscrição.`]),
      ...defeitosDe(inscricao.debitoIds),
      ...incluidos.flatMap(faltasDe),
    ];
    return { inscricao, credito, abertos, obrigados, defeitos };
  });
}

/** Those that inscribed principal which, as the bank later reported, had already been paid. */
async function pagasAntes(tx: Tx, ids: readonly string[]): Promise<string[]> {
  return idsDe(
    await tx.query(sql`
      select i.id from inscricao_em_divida i where i.id = any(${ids}) and i.principal > (
        select sum(m.valor) from debito_inscrito x join movimento m on m.debito_id = x.debito_id
        where x.inscricao_id = i.id and m.componente = 'principal'
          and (m.tipo = 'lancamento' or (m.pagamento_id is not null and m.data_efetiva < i.inscrita_em)))`),
  );
}

/** What a review finds against each inscrição that stands (CTN, art. 201, § 2º). */
export const defeitosPorInscricao: Batch<string, string[]> = async (tx, ids) => {
  const inscricoes = (await lerInscricoes(tx, ids)).filter(({ estornadaEm }) => !estornadaEm);
  const debitos = await lerDebitos(tx, sql`id = any(${inscricoes.flatMap(({ debitoIds }) => debitoIds)})`);
  const exames = indexar(await examinarInscricoes(tx, inscricoes, debitos, 'revisao'), ({ inscricao }) => inscricao.id);
  const pagas = new Set(await pagasAntes(tx, idsDe(inscricoes)));
  const pagaAntes =
    'Houve pagamento antes da inscrição, informado depois: o valor inscrito é maior que o devido naquele dia.';
  return ids.map((id) =>
    exames.has(id) ? [...garantido(exames.get(id)).defeitos, ...(pagas.has(id) ? [pagaAntes] : [])] : [],
  );
};
