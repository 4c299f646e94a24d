import { getMunicipalities } from '@brazilian-utils/brazilian-utils';
import { indexar } from '../../kernel/index.js';

export interface MunicipioDoIbge {
  readonly codigo: string;
  readonly nome: string;
  readonly uf: string;
}

let porCodigo: Map<string, MunicipioDoIbge> | undefined;

/** By the IBGE's seven digits. */
export function municipiosDoIbge(): ReadonlyMap<string, MunicipioDoIbge> {
  return (porCodigo ??= indexar(
    getMunicipalities().map(({ code, name, stateCode }) => ({ codigo: code, nome: name, uf: stateCode })),
    ({ codigo }) => codigo,
  ));
}

/** As `Muriaé (MG)`; an unknown code stands for itself. */
export function nomeDoMunicipio(codigo: string): string {
  const municipio = municipiosDoIbge().get(codigo);
  return municipio ? `${municipio.nome} (${municipio.uf})` : codigo;
}

const PAISES = new Intl.DisplayNames('pt-BR', { type: 'region', fallback: 'none' });

/** Of an ISO 3166 code of two letters. */
export const nomeDoPais = (sigla: string): string | undefined =>
  /^[A-Z]{2}$/.test(sigla) && sigla !== 'ZZ' ? PAISES.of(sigla) : undefined;
