import { comparar, type Data, entradaInvalida, formatarData, Recusa, somarDias } from '../kernel/index.js';

/** Holds from `inicio` to `fim`, both included; with no `fim`, until a later one begins. */
export interface Datado {
  readonly inicio: Data;
  readonly fim?: Data | null;
}

export interface Periodo<T> {
  readonly item: T;
  readonly ultimoDia: Data | undefined;
}

/** The successive versions of one rule or value. */
export class LinhaDoTempo<T extends Datado> {
  /** In order. */
  readonly periodos: readonly Periodo<T>[];

  /** `nome` completes "Não há … em vigor". */
  constructor(
    private readonly nome: string,
    itens: readonly T[],
  ) {
    const ordenados = itens.toSorted((a, b) => comparar(a.inicio, b.inicio));
    this.periodos = ordenados.map((item) => {
      const seguinte = ordenados.find(({ inicio }) => inicio > item.inicio);
      return { item, ultimoDia: item.fim ?? (seguinte && somarDias(seguinte.inicio, -1)) };
    });
  }

  em(data: Data): T {
    const [item, outro] = this.vigentesEm(data);
    if (item && !outro) return item;
    const dia = formatarData(data);
    throw new Recusa(
      'LEGISLACAO_INCOMPLETA',
      outro
        ? `Há mais de uma vigência para ${this.nome} em ${dia}. Encerre a mais antiga antes do início da seguinte.`
        : `Não há ${this.nome} em vigor em ${dia}. Cadastre uma vigência que cubra essa data.`,
    );
  }

  /** The first day on which two versions hold at once, if there is one. */
  sobreposicao(): Data | undefined {
    return this.periodos.find(({ item }) => this.vigentesEm(item.inicio).length > 1)?.item.inicio;
  }

  vigentesEm(data: Data): T[] {
    return this.periodos
      .filter(({ item, ultimoDia = data }) => item.inicio <= data && data <= ultimoDia)
      .map(({ item }) => item);
  }
}

/** The first day on which two of these hold at once, if there is one. */
export function primeiraSobreposicao(itens: readonly Datado[]): Data | undefined {
  return new LinhaDoTempo('', itens).sobreposicao();
}

export function inicioDoExercicio(exercicio: number): Data {
  if (Number.isInteger(exercicio) && exercicio >= 1900 && exercicio <= 2199) return `${exercicio}-01-01`;
  throw entradaInvalida('exercicio', `"${exercicio}" não é um exercício. Use o ano com quatro dígitos, como 2027.`);
}
