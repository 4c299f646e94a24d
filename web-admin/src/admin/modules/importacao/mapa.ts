// The map of docs/import.md, as the wizard edits it. The server has already spelt its columns and values as the file does.
import { ApiError } from '@/shared/api';
import type { CampoAImportarFragment as Campo, ColunaDoArquivoFragment as Coluna } from './importacao.generated';

export type { Campo, Coluna };

export type ValorDaColuna = NonNullable<Coluna['valores']>[number];

export interface Regra {
  readonly coluna?: string;
  readonly decimal?: string;
  readonly valores?: Readonly<Record<string, string>>;
  readonly outros?: string;
  readonly constante?: string;
  readonly derivar?: 'linha' | string[];
  readonly ignorar?: true;
}

export interface Mapa {
  readonly aba?: string;
  readonly campos: Readonly<Record<string, Regra | undefined>>;
}

/** The option that a field takes from a value with no translation. */
export const leituraDe = ({ nome }: Campo, { leituras }: ValorDaColuna): string | undefined =>
  leituras.find(({ campo }) => campo === nome)?.opcao;

export const traducaoDe = ({ valores = {} }: Regra, texto: string): string | undefined =>
  Object.hasOwn(valores, texto) ? valores[texto] : undefined;

/** The values whose rows would be rejected. */
export function semTraducao(campo: Campo, regra: Regra, coluna: Coluna): ValorDaColuna[] {
  if (!campo.opcoes) return [];
  return (coluna.valores ?? []).filter(
    (valor) =>
      (traducaoDe(regra, valor.texto) ?? leituraDe(campo, valor) ?? (valor.texto ? regra.outros : undefined)) ===
      undefined,
  );
}

export function traduzir(regra: Regra, texto: string, para: string | undefined): Regra {
  const outras = Object.entries(regra.valores ?? {}).filter(([de]) => de !== texto);
  return { ...regra, valores: Object.fromEntries(para === undefined ? outras : [...outras, [texto, para]]) };
}

/** Why the field cannot stay as it is. */
export function pendenciaDe(campo: Campo, { coluna, constante, derivar }: Regra = {}): string | undefined {
  if (constante?.trim() === '') return 'Informe o valor.';
  if (derivar?.length === 0) return 'Escolha as colunas que identificam o imóvel.';
  return campo.obrigatorio && (coluna ?? constante ?? derivar) === undefined
    ? 'Diga de onde vem este campo.'
    : undefined;
}

/** A field shown with no source must not be read, even if the file has a column of its name. */
export function comoSeVe(mapa: Mapa, campos: readonly Campo[]): Mapa {
  const regras = campos.map(({ nome, obrigatorio }) => [
    nome,
    mapa.campos[nome] ?? (obrigatorio ? undefined : { ignorar: true }),
  ]);
  return { ...mapa, campos: Object.fromEntries(regras) as Mapa['campos'] };
}

/** The server names a field by its place in the map's file, which nobody sees here. */
export function semJargao(error: unknown, campos: readonly Campo[]): unknown {
  if (!(error instanceof ApiError)) return error;
  const rotuloDe = (_: string, procurado: string) =>
    `${campos.find(({ nome }) => nome === procurado)?.rotulo ?? procurado}:`;
  return new ApiError({ message: error.message.replace(/^Erro no mapa, em campos\.(\w+):/, rotuloDe) });
}
