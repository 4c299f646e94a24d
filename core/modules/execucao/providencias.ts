// STF Temas 1184 and 1428: what was tried before suing.
import {
  agrupar,
  comparar,
  idsDe,
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  garantido,
  lerTexto,
  type Data,
} from '../../kernel/index.js';
import { insertRows, loadAll, newId, rowsBy, sql, type Act, type Tx } from '../../platform/index.js';
import { avisosPorDebito, chegouAoDevedor } from '../cobranca-amigavel/index.js';
import { travarDebitos } from '../debitos/index.js';
import { cdaPorId, debitoIdsPorCda, type Cda } from '../divida-ativa/index.js';
import { anularMarcos, registrarMarcos } from '../prescricao/index.js';
import { protestosPorCda } from '../protesto/index.js';

export const TIPOS_DE_PROVIDENCIA = {
  tentativa_de_acordo: 'Uma tentativa de acordo feita fora do sistema.',
  protesto_inadequado: 'A razão pela qual o protesto é inadequado.',
  protesto_externo: 'Um protesto lavrado fora do sistema.',
};
export type TipoDeProvidencia = keyof typeof TIPOS_DE_PROVIDENCIA;

export const MAXIMO_DE_CDAS = 200;

interface Providencia {
  readonly tipo: TipoDeProvidencia;
  readonly dia: Data;
  readonly descricao: string;
}

const providenciasPorCda = rowsBy<Providencia>('providencia_previa', 'cdaId');

/** The CDAs that a request names, all of which must exist. */
export async function lerCdas(tx: Tx, cdaIds: readonly string[]): Promise<Cda[]> {
  const ids = distintos(cdaIds);
  if (ids.length === 0 || ids.length > MAXIMO_DE_CDAS)
    throw entradaInvalida('cdaIds', `Informe de 1 a ${MAXIMO_DE_CDAS} CDAs.`);
  return (await cdaPorId(tx, ids)).map((cda) => encontrado(cda, 'uma das CDAs', 'cdaIds'));
}

export interface NovaProvidencia {
  readonly cdaIds: readonly string[];
  readonly tipo: TipoDeProvidencia;
  readonly dia?: Data | null;
  readonly descricao: string;
}

/** A protest restarts prescription wherever it was drawn. What is stated last takes the place of the one before. */
async function informarProtesto(act: Act, cdaIds: readonly string[], { tipo, dia, descricao }: Providencia) {
  const debitosDe = await loadAll(act, debitoIdsPorCda, cdaIds);
  await travarDebitos(act, cdaIds.flatMap(debitosDe));
  const anterioresDe = await loadAll(act, providenciasPorCda, cdaIds);
  for (const id of cdaIds)
    if (anterioresDe(id).some((uma) => uma.tipo === 'protesto_externo')) await anularMarcos(act, id, 'protesto');
  if (tipo !== 'protesto_externo') return;
  await registrarMarcos(
    act,
    cdaIds.map((id) => ({ debitoIds: debitosDe(id), causa: 'protesto', dia, referencia: descricao, vinculoId: id })),
  );
}

/** The petition repeats these words. Recording another of the kind corrects them. */
export async function registrarProvidencia(act: Act, pedido: NovaProvidencia): Promise<void> {
  const cdas = await lerCdas(act, pedido.cdaIds);
  const [dia, descricao] = [pedido.dia ?? act.hoje, lerTexto('descricao', 'Descrição', pedido.descricao, 500)];
  if (dia > act.hoje) throw entradaInvalida('dia', 'O dia não pode estar no futuro.');
  if (pedido.tipo === 'protesto_externo' && !pedido.dia)
    throw entradaInvalida('dia', 'Informe o dia do protesto: é dele que a prescrição recomeça.');
  if (pedido.tipo !== 'tentativa_de_acordo')
    await informarProtesto(act, idsDe(cdas), { tipo: pedido.tipo, dia, descricao });
  await insertRows(
    act,
    'providencia_previa',
    cdas.map(({ id: cdaId }) => ({ id: newId(), cdaId, atoId: act.atoId, tipo: pedido.tipo, dia, descricao })),
  );
}

interface Tentativa {
  readonly dia: Data;
  readonly oQue: string;
}

/** Each debt's notices and agreements. */
async function tentativasDe(tx: Tx, debitoIds: readonly string[]): Promise<(debitoId: string) => Tentativa[]> {
  const acordos = await tx.query<Tentativa & { debitoId: string }>(sql`
    select d.debito_id, p.firmado_em as dia, 'Parcelamento nº ' || p.numero || '/' || p.ano || ', firmado' as o_que
    from debito_parcelado d join parcelamento p on p.id = d.parcelamento_id where d.debito_id = any(${debitoIds})`);
  const acordosDe = agrupar(acordos, ({ debitoId }) => debitoId);
  const avisosDe = await loadAll(tx, avisosPorDebito, debitoIds);
  return (id) => [
    ...(acordosDe.get(id) ?? []),
    ...avisosDe(id)
      .filter(chegouAoDevedor)
      .map(({ enviadoEm }) => ({ dia: garantido(enviadoEm), oQue: 'Cobrança amigável enviada' })),
  ];
}

export interface Providencias {
  readonly tentativa?: string;
  readonly protesto?: string;
}

const comoFrase = (texto: string) => (/[.!?]$/.test(texto) ? texto : `${texto}.`);

/** In words, from the records of other modules or from what staff stated. An attempt must have reached every open debt. */
export async function providenciasDe(
  tx: Tx,
  cdas: readonly { readonly id: string; readonly debitoIds: readonly string[] }[],
): Promise<Providencias[]> {
  const declaradasDe = await loadAll(tx, providenciasPorCda, idsDe(cdas));
  const protestosDe = await loadAll(tx, protestosPorCda, idsDe(cdas));
  const feitasPara = await tentativasDe(
    tx,
    cdas.flatMap(({ debitoIds }) => debitoIds),
  );
  return cdas.map(({ id, debitoIds }) => {
    const ultimas = debitoIds.map((debitoId) =>
      feitasPara(debitoId)
        .sort((a, b) => comparar(a.dia, b.dia))
        .at(-1),
    );
    const achadas = ultimas.flatMap((uma) => (uma ? `${uma.oQue} em ${formatarData(uma.dia)}.` : []));
    const acordo = declaradasDe(id).findLast(({ tipo }) => tipo === 'tentativa_de_acordo');
    const outra = declaradasDe(id).findLast(({ tipo }) => tipo !== 'tentativa_de_acordo');
    const declarado =
      outra?.tipo === 'protesto_externo' ? `Protestada em ${formatarData(outra.dia)}` : 'O protesto é inadequado';
    const protestadoEm = protestosDe(id).findLast((um) => um.protestadoEm && !um.anulado)?.protestadoEm;
    return {
      tentativa:
        achadas.length > 0 && achadas.length === debitoIds.length
          ? distintos(achadas).join(' ')
          : acordo && `Em ${formatarData(acordo.dia)}: ${comoFrase(acordo.descricao)}`,
      protesto: protestadoEm
        ? `Protestada em ${formatarData(protestadoEm)}.`
        : outra && `${declarado}: ${comoFrase(outra.descricao)}`,
    };
  });
}
