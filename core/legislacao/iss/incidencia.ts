import type { Data } from '../../kernel/index.js';
import type { Criticas } from './criticas.js';
import type { Dps, Exigibilidade } from './dps.js';
import { nomeDoMunicipio } from './lugares.js';

// LC 116/2003, art. 3º. Health plans, cards and leasing stay with the provider, since the STF struck down their move (ADI 5835).

const ONDE_SE_PRESTA = /^(03\.0[45]|07\.(0[2459]|1[0-26-9])|11\.0[124]|12\.(?!13)|16\.|17\.10|20\.|22\.01)/;

/** Subitems that later laws moved to the place of service. LC 218 is of 24 September 2025; its text was not read, and it is taken to hold from the next day. */
const MUDANCAS: Readonly<Record<string, Data>> = { '14.14': '2025-09-25' };

export type RegraDeIncidencia = 'prestador' | 'local_da_prestacao' | 'tomador';

export function regraDeIncidencia(item: string, data: Data): RegraDeIncidencia {
  if (item === '17.05') return 'tomador';
  const desde = MUDANCAS[item];
  return ONDE_SE_PRESTA.test(item) || (desde && data >= desde) ? 'local_da_prestacao' : 'prestador';
}

/** The town that may tax a service. `doPrestador` is `null` for one that is imported, which is taxed at its customer's. */
export function municipioDeIncidencia(dps: Dps, doPrestador: string | null): string | null {
  const doTomador = dps.tomador?.endereco?.municipio ?? null;
  if (!doPrestador) return doTomador;
  const regra = regraDeIncidencia(dps.item, dps.competencia);
  if (regra === 'tomador') return doTomador ?? (dps.tomador?.endereco?.pais ? doPrestador : null);
  return (regra === 'local_da_prestacao' && dps.municipioDaPrestacao) || doPrestador;
}

const SEM_INCIDENCIA: readonly Exigibilidade[] = ['exportacao', 'imunidade', 'nao_incidencia'];

/** `local`, unless no town may tax the service. A note that names another place is refused. */
export function decidirIncidencia(
  criticas: Criticas,
  dps: Dps,
  exigibilidade: Exigibilidade,
  local: string | null,
): string | null {
  if (SEM_INCIDENCIA.includes(exigibilidade)) return null;
  if (!local) {
    const causa = 'O ISS deste serviço é devido onde está o tomador. Informe o município dele.';
    criticas.anotar('E59', 'tomador.endereco.municipio', causa);
  } else if (dps.municipioDeIncidencia && dps.municipioDeIncidencia !== local) {
    const causa = `Pela LC 116/2003, o ISS do item ${dps.item} nesta nota é devido em ${nomeDoMunicipio(local)}.`;
    criticas.anotar('E310', 'municipioDeIncidencia', `${causa} Informe o código ${local}.`);
  }
  return local;
}
