import { Decimal, lerData, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import type { Elemento } from '../soap/index.js';
import type { Ambiente } from './xml.js';

export const ilegivel = (causa: string): Recusa => new Recusa('ENTRADA_INVALIDA', causa);

/** Reads an element's descendants by path, as `valores/vLiq`. What it does not ask for is passed over, so later layouts can be read. */
export class Grupo {
  constructor(readonly elemento: Elemento) {}

  grupo(caminho: string): Grupo | undefined {
    let atual: Elemento | undefined = this.elemento;
    for (const nome of caminho.split('/')) atual = atual?.filhos.find((filho) => filho.nome === nome);
    return atual && new Grupo(atual);
  }

  exigir(caminho: string): Grupo {
    return this.grupo(caminho) ?? this.falta(caminho);
  }

  falta(caminho: string): never {
    throw ilegivel(`Falta ${caminho} em ${this.elemento.nome}.`);
  }

  texto(caminho: string): string | null {
    const texto = this.grupo(caminho)?.elemento.texto.trim() ?? '';
    return texto === '' ? null : texto;
  }

  /** `null` if it is absent. One that is there and makes no sense refuses the document. */
  ler<T>(caminho: string, leitor: (texto: string) => T | undefined): T | null {
    const texto = this.texto(caminho);
    const valor = texto === null ? null : leitor(texto);
    if (valor === undefined) throw ilegivel(`"${texto?.slice(0, 60)}" não é um valor de ${caminho}.`);
    return valor;
  }

  codigo(caminho: string, forma: RegExp): string | null {
    return this.ler(caminho, (texto) => (forma.test(texto) ? texto : undefined));
  }

  dinheiro(caminho: string): Centavos | null {
    const texto = this.codigo(caminho, /^\d{1,15}(\.\d\d?)?$/);
    return texto === null ? null : Decimal.de(texto).emCentavos();
  }

  aliquota(caminho: string): string | null {
    const texto = this.codigo(caminho, /^\d{1,3}(\.\d{1,4})?$/);
    return texto && Decimal.de(texto).toString();
  }

  data(caminho: string): Data | null {
    return this.ler(caminho, lerData);
  }

  instante(caminho: string): Date {
    const texto = this.codigo(caminho, /^20\d\d-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/) ?? this.falta(caminho);
    if (Number.isNaN(Date.parse(texto))) throw ilegivel(`"${texto.slice(0, 60)}" não é um valor de ${caminho}.`);
    return new Date(texto);
  }

  chave(caminho: string): string | null {
    return this.codigo(caminho, /^[0-9A-Z]{50}$/);
  }

  ambiente(): Ambiente {
    return (this.codigo('tpAmb', /^[12]$/) ?? this.falta('tpAmb')) === '1' ? 'producao' : 'homologacao';
  }
}
