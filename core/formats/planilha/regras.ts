import { Recusa } from '../../kernel/index.js';
import type { CampoDaPlanilha } from './campo-da-planilha.js';
import { chaveDaColuna, chaveDoValor, citar, limpar } from './celula.js';
import { acharOpcao, lerCelula } from './ler-celula.js';
import { erroNoMapa, type Mapa, type Regra } from './mapa.js';
import type { MarcaDecimal } from './numeros.js';

const MAIS_EXEMPLOS = 5;

/** A field together with what the map says of it. The map's own values are checked once, here. */
export class RegraDoCampo {
  /** The headers that the map gives for this field; failing those, its own name and label serve. */
  readonly colunasDoMapa: readonly string[];
  readonly marca: MarcaDecimal | undefined;
  readonly derivar: Regra['derivar'];
  readonly ignorada: boolean;
  /** `undefined` when the field is not a constant. */
  readonly constante: string | null | undefined;
  private readonly traducoes = new Map<string, string | null>();
  private readonly outros: string | null | undefined;
  private readonly semTraducao = { linhas: 0, exemplos: new Set<string>() };
  private comZeroAEsquerda: string | undefined;

  constructor(
    readonly campo: CampoDaPlanilha,
    regra: Regra = {},
  ) {
    if (regra.derivar && campo.tipo !== 'texto') throw this.erro('só um campo de texto pode ser derivado');
    if (regra.decimal && campo.tipo !== 'decimal' && campo.tipo !== 'inteiro')
      throw this.erro('só um campo numérico tem marca decimal');
    if (regra.ignorar && campo.obrigatorio) throw this.erro('um campo obrigatório não pode ser ignorado');
    this.ignorada = regra.ignorar ?? false;
    this.colunasDoMapa = [regra.coluna ?? []].flat();
    this.marca = regra.decimal;
    this.derivar = regra.derivar;
    this.constante = regra.constante === undefined ? undefined : this.valorDoMapa(regra.constante);
    this.outros = regra.outros === undefined ? undefined : this.valorDoMapa(regra.outros);
    for (const [de, para] of Object.entries(regra.valores ?? {}))
      this.traducoes.set(chaveDoValor(de), this.valorDoMapa(para));
  }

  /** The keys of the headers that may hold this field, best first. */
  chaves(): string[][] {
    const proprias = [this.campo.nome, this.campo.rotulo].map(chaveDaColuna);
    const uma = (nome: string) => [chaveDaColuna(nome)];
    const sinonimos = this.colunasDoMapa.length > 0 || this.derivar ? [] : (this.campo.sinonimos ?? []);
    return [...this.colunasDoMapa.map(uma), proprias, ...sinonimos.map(uma)];
  }

  ler(texto: string): string | null {
    const traducao = this.traducoes.size > 0 ? this.traducoes.get(chaveDoValor(texto)) : undefined;
    if (traducao !== undefined) return traducao;
    return this.caiEmOutros(texto) ? (this.outros ?? null) : lerCelula(this.campo, texto, this.marca);
  }

  /** A default decides someone's tax, so the first pass counts how often it will be used. */
  observar(texto: string): void {
    if (!this.caiEmOutros(texto)) {
      if (this.campo.chaveDeTabela && /^0\d+$/.test(texto) && !this.traducoes.has(texto))
        this.comZeroAEsquerda ??= texto;
      return;
    }
    this.semTraducao.linhas++;
    if (this.semTraducao.exemplos.size < MAIS_EXEMPLOS) this.semTraducao.exemplos.add(citar(texto));
  }

  avisos(): (string | undefined)[] {
    return [this.avisoDeOutros(), this.avisoDeZeros()];
  }

  private avisoDeZeros(): string | undefined {
    const codigo = this.comZeroAEsquerda;
    if (!codigo) return undefined;
    const semZeros = citar(codigo.replace(/^0+(?=\d)/, ''));
    return `traz códigos com zero à esquerda, e ${citar(codigo)} não é ${semZeros}. Se as tabelas do município usam ${semZeros}, corrija a coluna ou traduza-a com "valores" no mapa.`;
  }

  private avisoDeOutros(): string | undefined {
    const { linhas, exemplos } = this.semTraducao;
    if (linhas === 0) return undefined;
    const quantas = linhas === 1 ? '1 linha' : `${linhas} linhas`;
    return `traz valores que o mapa não traduz, como ${[...exemplos].join(', ')}: vale "${this.outros ?? ''}" em ${quantas}.`;
  }

  private caiEmOutros(texto: string): boolean {
    if (this.outros === undefined || !texto || this.traducoes.has(chaveDoValor(texto))) return false;
    return this.campo.tipo !== 'opcao' || !acharOpcao(this.campo, texto);
  }

  private valorDoMapa(texto: string): string | null {
    try {
      return lerCelula(this.campo, limpar(texto));
    } catch (erro) {
      throw erro instanceof Recusa ? this.erro(erro.message) : erro;
    }
  }

  private erro(causa: string): Recusa {
    return erroNoMapa(`campos.${this.campo.nome}`, causa);
  }
}

export function regrasDosCampos(campos: readonly CampoDaPlanilha[], mapa: Mapa | undefined): RegraDoCampo[] {
  const regras = new Map(Object.entries(mapa?.campos ?? {}));
  const nomes = campos.map(({ nome }) => nome);
  const estranho = [...regras.keys()].find((nome) => !nomes.includes(nome));
  if (estranho !== undefined) throw erroNoMapa('campos', `o campo "${estranho}" não existe. Use ${nomes.join(', ')}`);
  // A synonym is a guess, so it yields to a field or a map that asks for that header by name.
  const pedidas = new Set(
    campos.flatMap(({ nome, rotulo }) => [nome, rotulo, regras.get(nome)?.coluna ?? []].flat()).map(chaveDaColuna),
  );
  return campos.map((campo) => {
    const sinonimos = campo.sinonimos?.filter((nome) => !pedidas.has(chaveDaColuna(nome)));
    return new RegraDoCampo({ ...campo, sinonimos }, regras.get(campo.nome));
  });
}
