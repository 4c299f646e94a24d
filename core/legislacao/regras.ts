import { agrupar, CalendarioBancario, type Data, formatarData, indexar, Recusa } from '../kernel/index.js';
import { type Indice, INDICES, type MesDeIndice, mesesPublicados } from './indices/indices.js';
import { Serie } from './indices/serie.js';
import { ISS } from './iss/formula.js';
import { ESPECIES, type Formula, type Legislacao, parametrosDe, type Receita, type Tributo } from './legislacao.js';
import type { RegraDeEncargo } from './mora/regra-de-encargo.js';
import type { RegraDeMora } from './mora/regra.js';
import { porPrecedencia } from './mora/trechos.js';
import type { Parametro, Vigencia } from './parametros/parametro.js';
import { validarValor } from './parametros/validar-valor.js';
import { lerValor } from './parametros/valores.js';
import { LinhaDoTempo } from './periodos.js';
import { MULTA_POR_INFRACAO } from './tributos.js';

/** What a town's staff keep up to date. */
export interface DadosDoMunicipio {
  readonly vigencias: readonly Vigencia[];
  /** Months added or corrected, laid over the shipped series. */
  readonly indices: readonly (MesDeIndice & { readonly indice: Indice })[];
  /** State and municipal holidays. */
  readonly feriados: readonly Data[];
  /** The receitas as the town has them. One that is `propria` is of no tributo. */
  readonly receitas?: readonly (Pick<Receita, 'codigo' | 'nome'> & {
    readonly propria: boolean;
    readonly especie?: string;
  })[];
  readonly encargos?: readonly RegraDeEncargo[];
}

interface TributoNoTempo {
  readonly tributo: Tributo;
  readonly formulas: LinhaDoTempo<Formula>;
  readonly mora: LinhaDoTempo<RegraDeMora>;
}

/** A town's law with its current values: a snapshot that never changes, and remembers what it has worked out. */
export class Regras {
  readonly calendario: CalendarioBancario;
  private readonly tributos = new Map<string, TributoNoTempo>();
  private readonly parametros = new Map<string, { parametro: Parametro; vigencias: LinhaDoTempo<Vigencia> }>();
  private readonly vigenciasPorId: Map<string, Vigencia>;
  private readonly lidos = new Map<Vigencia, unknown>();
  private readonly series = new Map<Indice, Serie>();
  private readonly encargosPorTributo = new Map<string, RegraDeEncargo[]>();

  constructor(
    readonly legislacao: Legislacao,
    private readonly dados: DadosDoMunicipio,
  ) {
    this.calendario = new CalendarioBancario(dados.feriados);
    this.vigenciasPorId = indexar(dados.vigencias, ({ id }) => id);
    const porParametro = agrupar(dados.vigencias, ({ parametro }) => parametro);
    for (const parametro of parametrosDe(legislacao)) {
      const { codigo, nome } = parametro;
      const vigencias = new LinhaDoTempo(`valor de "${nome}" (${codigo})`, porParametro.get(codigo) ?? []);
      this.parametros.set(codigo, { parametro, vigencias });
    }
    for (const tributo of legislacao.tributos) {
      this.tributos.set(tributo.codigo, {
        tributo,
        formulas: new LinhaDoTempo(`fórmula de ${tributo.sigla ?? tributo.nome}`, tributo.formulas),
        mora: new LinhaDoTempo(`regra de mora de ${tributo.sigla ?? tributo.nome}`, tributo.mora),
      });
    }
  }

  valor<T>(parametro: Parametro<T>, data: Data): T {
    return this.ler(parametro, this.vigencia(parametro, data));
  }

  /** The entry that holds on that date, with its legal basis. */
  vigencia(parametro: Parametro, data: Data): Vigencia {
    const declarado = this.parametros.get(parametro.codigo);
    if (declarado) return declarado.vigencias.em(data);
    throw new Recusa(
      'PLUGIN_INVALIDO',
      `O parâmetro "${parametro.codigo}" é usado, mas não está na lista "parametros" da legislação. Inclua-o.`,
    );
  }

  /** An entry as formulas read it. It is checked again, since a plugin's upgrade may have changed its declaration. */
  ler<T>(parametro: Parametro<T>, vigencia: Vigencia): T {
    let lido = this.lidos.get(vigencia);
    if (lido === undefined) {
      try {
        lido = lerValor(parametro, validarValor(parametro, vigencia.valor));
      } catch (erro) {
        if (!(erro instanceof Recusa)) throw erro;
        const causa = `O valor em vigor desde ${formatarData(vigencia.inicio)} não serve. ${erro.message}`;
        throw new Recusa('LEGISLACAO_INCOMPLETA', causa);
      }
      this.lidos.set(vigencia, lido);
    }
    return lido as T;
  }

  /** Whether any of the town's own values in force on that day is still an example. */
  temExemploEm(data: Data): boolean {
    return [...this.parametros.values()].some(
      ({ parametro, vigencias }) =>
        parametro.papel !== 'nacional' && vigencias.vigentesEm(data).some(({ exemplo }) => exemplo),
    );
  }

  parametro(codigo: string): Parametro | undefined {
    return this.parametros.get(codigo)?.parametro;
  }

  vigenciasDe(parametro: Parametro): Vigencia[] {
    return this.dados.vigencias.filter((vigencia) => vigencia.parametro === parametro.codigo);
  }

  /** The same law, had this parameter these values instead of its own. */
  com(parametro: Parametro, vigencias: readonly Vigencia[]): Regras {
    const demais = this.dados.vigencias.filter((vigencia) => vigencia.parametro !== parametro.codigo);
    return new Regras(this.legislacao, { ...this.dados, vigencias: [...demais, ...vigencias] });
  }

  vigenciaPorId(id: string): Vigencia | undefined {
    return this.vigenciasPorId.get(id);
  }

  tributo(codigo: string): Tributo {
    return this.noTempo(codigo).tributo;
  }

  /** The short name. Old records stay readable after their plugin drops a tributo or a receita: they show its code. */
  nomeDoTributo(codigo: string): string {
    const tributo = this.tributos.get(codigo)?.tributo;
    return tributo?.sigla ?? tributo?.nome ?? this.receitaPropria(codigo)?.nome ?? codigo;
  }

  /** Such a receita is assessed by itself, with its code in place of a tributo's. It has no formula, and only the staff's late charges. */
  ehReceitaPropria(codigo: string): boolean {
    return !this.tributos.has(codigo) && this.receitaPropria(codigo) !== undefined;
  }

  /** The tributo whose late charges a debt bears. A tax fine has those of the ISS, and another receita of the town's own, none. */
  tributoDaMora(codigo: string): string | undefined {
    if (codigo === MULTA_POR_INFRACAO) return this.tributos.has(ISS) ? ISS : this.legislacao.tributos[0]?.codigo;
    return this.ehReceitaPropria(codigo) ? undefined : this.tributo(codigo).codigo;
  }

  /** Of what is assessed under this code. A receita of the town's own may be a taxa, and so a tax. */
  ehTributario(codigo: string): boolean {
    return !this.ehReceitaPropria(codigo) || ESPECIES.some((uma) => uma === this.receitaPropria(codigo)?.especie);
  }

  nomeDaReceita(codigo: string): string {
    return (
      [...this.receitas, ...(this.dados.receitas ?? [])].find((receita) => receita.codigo === codigo)?.nome ?? codigo
    );
  }

  /** Of every tributo, in the order in which they are declared. */
  get receitas(): Receita[] {
    return this.legislacao.tributos.flatMap(({ receitas }) => receitas);
  }

  /** A formula's `tipo` is its tributo's code, as was checked when the plugin loaded. */
  formula<Tipo extends Formula['tipo']>(tributo: Tipo, data: Data): Extract<Formula, { tipo: Tipo }> {
    return this.noTempo(tributo).formulas.em(data) as Extract<Formula, { tipo: Tipo }>;
  }

  regraDeMora(tributo: string, data: Data): RegraDeMora {
    return this.noTempo(tributo).mora.em(data);
  }

  /** All the staff's rules of charges that were not withdrawn. */
  get encargos(): readonly RegraDeEncargo[] {
    return this.dados.encargos ?? [];
  }

  /** The same law, had it these rules of charges instead of its own. */
  comEncargos(encargos: readonly RegraDeEncargo[]): Regras {
    return new Regras(this.legislacao, { ...this.dados, encargos });
  }

  /** Those that can reach a tributo's debts of one year, by precedence. */
  regrasDeEncargo(tributo: string, exercicio: number): RegraDeEncargo[] {
    let suas = this.encargosPorTributo.get(tributo);
    if (!suas) {
      suas = this.encargos.filter((regra) => (regra.tributo ? regra.tributo === tributo : this.tributos.has(tributo)));
      const seguido = tributo === MULTA_POR_INFRACAO && this.tributoDaMora(tributo);
      if (seguido) suas.push(...this.encargos.filter((regra) => (regra.tributo ?? seguido) === seguido));
      this.encargosPorTributo.set(tributo, suas.sort(porPrecedencia));
    }
    return suas.filter(
      (regra) =>
        (regra.primeiroExercicio ?? exercicio) <= exercicio && exercicio <= (regra.ultimoExercicio ?? exercicio),
    );
  }

  serie(indice: Indice): Serie {
    let serie = this.series.get(indice);
    if (!serie) {
      const conhecido = INDICES.find(({ codigo }) => codigo === indice);
      const opcoes = INDICES.map(({ codigo }) => codigo).join(', ');
      if (!conhecido) throw new Recusa('NAO_ENCONTRADO', `O índice "${indice}" não existe. Use ${opcoes}.`, 'indice');
      const doMunicipio = this.dados.indices.filter((mes) => mes.indice === indice);
      this.series.set(indice, (serie = new Serie(conhecido.nome, [...mesesPublicados(indice), ...doMunicipio])));
    }
    return serie;
  }

  private receitaPropria(codigo: string) {
    return this.dados.receitas?.find((receita) => receita.propria && receita.codigo === codigo);
  }

  private noTempo(codigo: string): TributoNoTempo {
    const tributo = this.tributos.get(codigo);
    if (tributo) return tributo;
    const opcoes = [...this.tributos.keys()].join(', ');
    throw new Recusa('NAO_ENCONTRADO', `O município não tem o tributo "${codigo}". Use ${opcoes}.`, 'tributo');
  }
}
