import type { UseFormReturnType } from '@mantine/form';
import { Decimal, normalizar } from '@core/kernel';
import { formatarComUnidade } from '@core/legislacao/unidades';
import type { ParametroFragment } from './parametros.generated';

/** A table's row, or a bracket, whose `chave` is its limit. */
export interface Linha {
  readonly id: number;
  readonly chave: string;
  readonly valor: string;
}

/** A value while it is edited. Each kind of parameter uses its own part. */
export interface Rascunho {
  valor: string;
  linhas: Linha[];
  dia: string;
  mes: string;
}

export interface Formulario extends Rascunho {
  inicio: string;
  fim: string;
  fundamento: string;
  publicadaEm: string;
  indexador: string;
}

export interface EditorProps {
  parametro: ParametroFragment;
  form: UseFormReturnType<Formulario>;
}

let ultimoId = 0;

export const novaLinha = (chave = '', valor = ''): Linha => ({ id: ++ultimoId, chave, valor });

export function linhasDe({ tipo, chaves }: ParametroFragment, valor: unknown): Linha[] {
  if (tipo === 'FAIXAS') {
    const faixas = (valor ?? [{ ate: null, valor: '' }]) as { ate: string | null; valor: string }[];
    return faixas.map((faixa) => novaLinha(faixa.ate ?? '', faixa.valor));
  }
  if (tipo !== 'TABELA') return [];
  const tabela = (valor ?? {}) as Record<string, string>;
  return (
    chaves?.map(({ chave }) => novaLinha(chave, tabela[chave])) ??
    Object.entries(tabela).map((par) => novaLinha(...par))
  );
}

export function rascunhoDe(parametro: ParametroFragment, valor: unknown): Rascunho {
  const { dia = '', mes = 1 } = (parametro.tipo === 'DIA_DO_ANO' && valor ? valor : {}) as Record<string, number>;
  const simples = typeof valor === 'string' || typeof valor === 'number' ? String(valor) : '';
  return { valor: simples, linhas: linhasDe(parametro, valor), dia: String(dia), mes: String(mes) };
}

/** In the form that the API takes. */
export function valorDe({ tipo }: ParametroFragment, { valor, linhas, dia, mes }: Rascunho): unknown {
  if (tipo === 'TABELA') return Object.fromEntries(linhas.map((linha) => [linha.chave, linha.valor]));
  if (tipo === 'FAIXAS')
    return linhas.map((linha, posicao) => ({
      ate: posicao < linhas.length - 1 ? linha.chave : null,
      valor: linha.valor,
    }));
  return tipo === 'DIA_DO_ANO' ? { dia: Number(dia), mes: Number(mes) } : valor;
}

/** It would be lost on the way to the API, so it is caught here. */
export function chaveRepetida(linhas: readonly Linha[]): string | undefined {
  const vistas = new Set<string>();
  return linhas.find(({ chave }) => vistas.size === vistas.add(normalizar(chave)).size)?.chave;
}

export const comUnidade = (valor: string, unidade: string | null): string =>
  formatarComUnidade(Decimal.de(valor), unidade ?? '').replace(' ', '\u00a0');

export const rotuloDe = ({ chaves }: ParametroFragment, chave: string): string =>
  chaves?.find((uma) => uma.chave === chave)?.rotulo ?? chave;

/** Raised by so many percent, to the centavo or to as many places as it had. */
export function reajustar(valor: string, percentual: string): string {
  if (!valor) return valor;
  const casas = Math.max(2, valor.split('.')[1]?.length ?? 0);
  return Decimal.de(valor).vezes(Decimal.de(percentual).porCento().mais(1)).arredondar(casas).toString();
}
