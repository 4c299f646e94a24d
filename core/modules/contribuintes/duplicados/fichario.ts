import { agrupar, distintos } from '../../../kernel/index.js';
import { compararFichas, GRAUS, type Ficha, type Semelhanca } from './indicios.js';
import { chavesDoNome, compararNomes, type Nome } from './nomes.js';

/** With more namesakes than this, a name alone says too little. */
const MAXIMO_DE_XARAS = 5;
/** A name or a clue that more records share, such as "Desconhecido" or the town hall's phone, leads to none of them. */
const MAIOR_GRUPO = 200;

function indexarPorChaves<T>(itens: Iterable<T>, chavesDe: (item: T) => readonly string[]): Map<string, T[]> {
  const indice = new Map<string, T[]>();
  for (const item of itens) {
    for (const chave of chavesDe(item)) {
      const grupo = indice.get(chave);
      if (grupo) grupo.push(item);
      else indice.set(chave, [item]);
    }
  }
  return indice;
}

/** A whole register, indexed so that each record is compared with a few others and not with all. */
export class Fichario {
  private readonly porNome: Map<Nome, Ficha[]>;
  private readonly nomesPorChave: Map<string, Nome[]>;
  private readonly porPista: Map<string, Ficha[]>;
  private readonly parecidos = new Map<Nome, Nome[]>();

  /** Records of one name must share one `Nome`, which is then compared once for them all. */
  constructor(readonly fichas: readonly Ficha[]) {
    this.porNome = agrupar(fichas, ({ nome }) => nome);
    this.nomesPorChave = indexarPorChaves(this.porNome.keys(), chavesDoNome);
    this.porPista = indexarPorChaves(fichas, ({ pistas }) => pistas);
  }

  /** The later records that may be the same person, so that each pair comes up once. */
  suspeitosDe(ficha: Ficha): (Semelhanca & { outra: Ficha })[] {
    const xaras = this.contarXaras(ficha.nome);
    const grupos = [
      ...(xaras > MAIOR_GRUPO ? [] : this.nomesParecidos(ficha.nome).map((nome) => this.porNome.get(nome) ?? [])),
      ...ficha.pistas.map((pista) => this.porPista.get(pista) ?? []).filter(({ length }) => length <= MAIOR_GRUPO),
    ];
    return distintos(grupos.flat().filter(({ id }) => id > ficha.id)).flatMap((outra) => {
      if (!compararNomes(ficha.nome, outra.nome)) return [];
      const semelhanca = compararFichas(ficha, outra, Math.max(xaras, this.contarXaras(outra.nome)) > MAXIMO_DE_XARAS);
      return semelhanca && semelhanca.pontos >= GRAUS.BAIXA ? { ...semelhanca, outra } : [];
    });
  }

  private contarXaras(nome: Nome): number {
    return this.nomesParecidos(nome).reduce((soma, outro) => soma + (this.porNome.get(outro)?.length ?? 0), 0);
  }

  /** A name with surnames missing needs another clue to count, and is found through that clue. */
  private nomesParecidos(nome: Nome): Nome[] {
    let nomes = this.parecidos.get(nome);
    if (!nomes) {
      const grupos = chavesDoNome(nome).map((chave) => this.nomesPorChave.get(chave) ?? []);
      const parecido = (outro: Nome) => outro.palavras.length === nome.palavras.length && compararNomes(nome, outro);
      nomes = distintos(grupos.flatMap((grupo) => grupo.filter(parecido)));
      this.parecidos.set(nome, nomes);
    }
    return nomes;
  }
}
