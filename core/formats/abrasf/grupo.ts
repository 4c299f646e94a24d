import type { XmlElement } from 'libxml2-wasm';
import { agrupar, Decimal, lerData, type Centavos, type Data } from '../../kernel/index.js';
import { filhosDe } from '../xml/index.js';
import { PedidoRecusado, type Mensagem } from './mensagens.js';
import type { Codigos } from './padrao.js';

/** The message's code for a field that is wrong and, if the field is required, for one that is missing. */
type Erros = readonly [invalido: string, ausente?: string];

function lerDecimal(texto: string): Decimal | undefined {
  return Decimal.ler(texto.replace(',', '.').replace(/^\+/, '').replace(/^\./, '0.').replace(/\.$/, ''));
}

/**
 * Reads an element's children by local name, in any order and namespace, as clients respect neither. An empty one counts as
 * missing. What is wrong goes into `erros`, so that all is told at once.
 */
export class Grupo {
  private readonly naoLidos: Map<string, XmlElement[]>;
  private readonly abertos: Grupo[] = [];

  constructor(
    readonly elemento: XmlElement,
    readonly erros: Mensagem[] = [],
  ) {
    this.naoLidos = agrupar(filhosDe(elemento), ({ name }) => name);
    this.naoLidos.delete('Signature');
  }

  anotar(codigo: string, mensagem: string): void {
    this.erros.push({ codigo, mensagem });
  }

  recusarSeHouverErro(): void {
    if (this.erros.length > 0) throw new PedidoRecusado(this.erros);
  }

  /** Each name can be read once. */
  todos(nome: string): XmlElement[] {
    const filhos = this.naoLidos.get(nome) ?? [];
    this.naoLidos.delete(nome);
    return filhos;
  }

  /** A second one is refused, since a signature might cover either. */
  private unico(nome: string): XmlElement | undefined {
    const [filho, outro] = this.todos(nome);
    if (outro) this.anotar('E160', `O elemento ${nome} está repetido em ${this.elemento.name}.`);
    return filho;
  }

  private faltou(nome: string, codigo: string | undefined): void {
    if (codigo) this.anotar(codigo, `Falta o elemento ${nome} em ${this.elemento.name}.`);
  }

  private abrir(elemento: XmlElement): Grupo {
    const grupo = new Grupo(elemento, this.erros);
    this.abertos.push(grupo);
    return grupo;
  }

  grupo(nome: string, ausente?: string): Grupo | undefined {
    const filho = this.unico(nome);
    if (!filho) this.faltou(nome, ausente);
    return filho && this.abrir(filho);
  }

  /** One without which there is nothing more to read. */
  exigido(nome: string): Grupo {
    const grupo = this.grupo(nome, 'E160');
    if (grupo) return grupo;
    throw new PedidoRecusado(this.erros);
  }

  grupos(nome: string): Grupo[] {
    return this.todos(nome).map((filho) => this.abrir(filho));
  }

  texto(nome: string, ausente?: string): string | undefined {
    const texto = this.unico(nome)?.content.trim();
    if (texto) return texto;
    this.faltou(nome, ausente);
    return undefined;
  }

  /** `forma` completes "… não é". */
  ler<T>(
    nome: string,
    [invalido, ausente]: Erros,
    forma: string,
    leitor: (texto: string) => T | undefined,
  ): T | undefined {
    const texto = this.texto(nome, ausente);
    const valor = texto === undefined ? undefined : leitor(texto);
    if (texto && valor === undefined)
      this.anotar(invalido, `"${texto.slice(0, 30)}", em ${this.elemento.name}/${nome}, não é ${forma}.`);
    return valor;
  }

  inteiro(nome: string, erros: Erros): bigint | undefined {
    return this.ler(nome, erros, 'um número de até 15 dígitos', (texto) =>
      /^\+?0{0,30}\d{1,15}$/.test(texto) ? BigInt(texto) : undefined,
    );
  }

  decimal(nome: string, erros: Erros): Decimal | undefined {
    return this.ler(nome, erros, 'um número como 2.50', lerDecimal);
  }

  /** Zeros may follow the centavos, but nothing is rounded. */
  dinheiro(nome: string, erros: Erros): Centavos | undefined {
    return this.ler(nome, erros, 'um valor com até duas casas, como 1234.56', (texto) => {
      const valor = lerDecimal(texto);
      return valor?.igualA(valor.arredondar(2)) ? valor.arredondar(2).emCentavos() : undefined;
    });
  }

  /** The day as it is written, whatever time or zone follows it. */
  data(nome: string, erros: Erros): Data | undefined {
    return this.ler(nome, erros, 'uma data como 2025-01-31', (texto) =>
      lerData(texto.replace(/(?<=^.{10})[TZ +-].*/, '')),
    );
  }

  opcao<T extends string>(nome: string, erros: Erros, codigos: Codigos<T>): T | undefined {
    return this.ler(nome, erros, `um destes códigos: ${Object.values(codigos).join(', ')}`, (texto) =>
      (Object.keys(codigos) as T[]).find((opcao) => codigos[opcao] === Number(texto)),
    );
  }

  /** Passes over the standard's elements that change nothing here. */
  ignorar(...nomes: string[]): void {
    for (const nome of nomes) this.naoLidos.delete(nome);
  }

  /** What nobody read, here or in the groups that were opened. */
  sobras(): XmlElement[] {
    return [...[...this.naoLidos.values()].flat(), ...this.abertos.flatMap((grupo) => grupo.sobras())];
  }
}
