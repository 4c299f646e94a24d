import { formatarData, garantido, lerData, Recusa } from '../kernel/index.js';
import { chaveEstranha, ehLista, ehObjeto, ehTexto } from './json.js';
import { type Datado, primeiraSobreposicao } from './periodos.js';

/** One object of the declaration, which knows the way to itself so that a refusal can point at it. */
export class Trecho {
  readonly dados: Record<string, unknown>;

  constructor(
    private readonly caminho: string,
    dados: unknown,
  ) {
    if (!ehObjeto(dados)) throw new Recusa('PLUGIN_INVALIDO', `${caminho} deve ser um objeto.`);
    this.dados = dados;
  }

  recusar(chave: string, causa: string): never {
    throw new Recusa('PLUGIN_INVALIDO', `${this.caminho}.${chave} ${causa}`);
  }

  somente(...chaves: string[]): void {
    const estranha = chaveEstranha(this.dados, chaves);
    if (estranha !== undefined) this.recusar(estranha, `não existe. Use: ${chaves.join(', ')}.`);
  }

  /** The keys that this object's `tipo` adds to those of every kind. */
  chavesDoTipo(porTipo: Readonly<Record<string, readonly string[]>>): readonly string[] {
    this.opcao('tipo', Object.keys(porTipo));
    return garantido(porTipo[String(this.dados.tipo)]);
  }

  exigir(chave: string, esperado: string, serve: (valor: unknown) => unknown): void {
    if (!serve(this.dados[chave])) this.recusar(chave, `deve ser ${esperado}.`);
  }

  seHouver(chave: string, esperado: string, serve: (valor: unknown) => unknown): void {
    this.exigir(chave, esperado, (valor) => valor === undefined || valor === null || serve(valor));
  }

  textos(...chaves: string[]): void {
    for (const chave of chaves) this.exigir(chave, 'um texto não vazio', ehTexto);
  }

  padrao(chave: string, padrao: RegExp, esperado: string): void {
    this.exigir(chave, esperado, (valor) => ehTexto(valor) && padrao.test(valor));
  }

  opcao(chave: string, opcoes: readonly unknown[], presenca?: 'opcional'): void {
    if (presenca && this.dados[chave] === undefined) return;
    this.exigir(chave, `um destes: ${opcoes.join(', ')}`, (valor) => opcoes.includes(valor));
  }

  funcoes(...chaves: string[]): void {
    for (const chave of chaves) this.exigir(chave, 'uma função', (valor) => typeof valor === 'function');
  }

  objeto(chave: string): Trecho {
    return new Trecho(`${this.caminho}.${chave}`, this.dados[chave]);
  }

  lista(chave: string, minimo = 0): Trecho[] {
    const itens = this.dados[chave];
    if (!ehLista(itens) || itens.length < minimo)
      this.recusar(chave, `deve ser uma lista${minimo ? ' não vazia' : ''}.`);
    return itens.map((item, posicao) => {
      const nome = ehObjeto(item) && ehTexto(item.codigo) ? item.codigo : posicao;
      return new Trecho(`${this.caminho}.${chave}[${nome}]`, item);
    });
  }
}

export const DATADO = ['inicio', 'fim', 'fundamento'];

export const ehData = (valor: unknown) => ehTexto(valor) && lerData(valor);
export const ehInteiroPositivo = (valor: unknown) => Number.isSafeInteger(valor) && Number(valor) > 0;

/** A list of dated things, each with its legal basis, no two of which hold at once. */
export function datados(dono: Trecho, chave: string, proprias: readonly string[], minimo = 0): Trecho[] {
  const itens = dono.lista(chave, minimo);
  for (const item of itens) {
    item.somente(...proprias, ...DATADO);
    item.exigir('inicio', 'uma data, como 2020-01-01', ehData);
    item.seHouver(
      'fim',
      'uma data não anterior ao início',
      (fim) => ehData(fim) && String(fim) >= String(item.dados.inicio),
    );
    item.textos('fundamento');
  }
  const dia = primeiraSobreposicao(dono.dados[chave] as Datado[]);
  if (dia) dono.recusar(chave, `tem duas vigências em ${formatarData(dia)}.`);
  return itens;
}
