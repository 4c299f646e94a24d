import { distintos, encontrado, entradaInvalida, garantido, idsDe } from '../../kernel/index.js';
import { loadAll, type Act } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { origemPorId, responsaveisPorLancamento, type Debito } from '../debitos/index.js';
import type { Guia } from './guia.js';

/** The people who answer for every one of these debts. */
async function responsaveisPorTodos(act: Act, debitos: readonly Debito[]): Promise<string[]> {
  const listas = await responsaveisPorLancamento(act, distintos(debitos.map(({ lancamentoId }) => lancamentoId)));
  const atuais = listas.map((lista) =>
    lista.flatMap(({ contribuinteId, encerradaEm }) => (encerradaEm ? [] : contribuinteId)),
  );
  const pessoaDe = await loadAll(act, contribuintePorId, atuais.flat());
  const [primeira = [], ...demais] = atuais.map((ids) => idsDe(ids.map(pessoaDe)));
  return primeira.filter((id) => demais.every((outra) => outra.includes(id)));
}

/** In whose name a guia goes: the one asked for, or the taxpayer for whom it is issued, or else the present owner. */
export async function destinatarioDe(
  act: Act,
  debitos: readonly Debito[],
  contribuinteId?: string | null,
): Promise<Pick<Guia, 'contribuinteId' | 'origemId'>> {
  const pedido = contribuinteId ?? act.actor.emNomeDe;
  const [origemId = null, outraOrigem] = distintos(debitos.map((debito) => debito.origemId));
  const unica = outraOrigem ? null : origemId;
  const responsaveis = await responsaveisPorTodos(act, debitos);
  if (pedido) {
    const { id } = encontrado((await contribuintePorId(act, [pedido]))[0], 'o contribuinte', 'contribuinteId');
    if (responsaveis.includes(id)) return { contribuinteId: id, origemId: unica };
    throw entradaInvalida('contribuinteId', 'Este contribuinte não responde por todos os débitos da guia.');
  }
  if (unica) return { contribuinteId: (await origemPorId(act, [unica]))[0]?.titular?.id ?? null, origemId: unica };
  if (responsaveis[0]) return { contribuinteId: responsaveis[0], origemId: null };
  throw entradaInvalida(
    'debitoIds',
    'Uma guia reúne débitos de um mesmo imóvel ou de um mesmo contribuinte. Emita-as em separado.',
  );
}

/** A second copy stays in its addressee's name while they owe its debts. A carnê's guia follows the owner instead. */
export async function destinatarioMantido(act: Act, guia: Guia, debitos: readonly Debito[]): Promise<string | null> {
  if (guia.carneId || !guia.contribuinteId) return null;
  const { id } = garantido((await contribuintePorId(act, [guia.contribuinteId]))[0]);
  return (await responsaveisPorTodos(act, debitos)).includes(id) ? id : null;
}
