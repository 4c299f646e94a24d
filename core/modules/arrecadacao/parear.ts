// One payment can be reported up to three times: by a clerk, by the bank's API and in the bank's file. Pure.
import { agrupar, distintos, garantido, indexar } from '../../kernel/index.js';
import { CANAL_PIX, originalDe, type Pagamento } from './pagamento.js';

type Par = Pagamento['par'];

const mesmoMeio = (a: Pagamento, b: Pagamento): boolean =>
  (a.canal === CANAL_PIX && b.canal === CANAL_PIX) || (a.cobrancaId !== null && a.cobrancaId === b.cobrancaId);

/** Of two reports about one debt. A source never reports the same money twice, as each of its reports has a key. */
function semelhanca(a: Pagamento, b: Pagamento): Par {
  if (a.origem === b.origem) return null;
  // A clerk cannot tell the means or the guia from a receipt, and may have mistyped the amount or the day.
  if (a.origem === 'manual' || b.origem === 'manual')
    return a.valor === b.valor || a.pagoEm === b.pagoEm ? 'duvidoso' : null;
  if (a.guiaId !== b.guiaId) return null;
  // A notary's guia has no code, so a bank's report is on it only if staff took it for the notary's transfer, days later.
  if (a.origem === 'cartorio' || b.origem === 'cartorio') return a.valor === b.valor ? 'duvidoso' : null;
  const iguais = [mesmoMeio(a, b), a.valor === b.valor, a.pagoEm === b.pagoEm].filter(Boolean).length;
  return iguais === 3 ? 'confirmado' : iguais === 2 ? 'duvidoso' : null;
}

/** Which reports are, or may be, the same money. */
export class Pares {
  readonly mudados = new Map<string, Pagamento>();
  private readonly porId: Map<string, Pagamento>;
  private readonly seguidores: Map<string | null, Pagamento[]>;

  constructor(antigos: readonly Pagamento[]) {
    this.porId = indexar(antigos, ({ id }) => id);
    this.seguidores = agrupar(antigos, ({ parId }) => parId);
  }

  de = (id: string): Pagamento => this.mudados.get(id) ?? garantido(this.porId.get(id));

  original = (id: string): Pagamento => originalDe(id, this.de);

  /** The sources of this report and of those that repeat it or, `comDuvidas`, that may. */
  origens(id: string, comDuvidas = false): Pagamento['origem'][] {
    const seguidores = (this.seguidores.get(id) ?? []).map((seguidor) => this.de(seguidor.id));
    const contam = seguidores.filter(({ par }) => par === 'confirmado' || (comDuvidas && par === 'duvidoso'));
    return [this.de(id).origem, ...contam.flatMap((seguidor) => this.origens(seguidor.id, comDuvidas))];
  }

  /** One source has reported each of them. */
  saoDois(um: string, outro: string): boolean {
    const doOutro = this.origens(this.original(outro).id);
    return this.origens(this.original(um).id).some((origem) => doOutro.includes(origem));
  }

  marcar(pagamento: Pagamento, par: Par, parId: string | null): void {
    this.mudados.set(pagamento.id, { ...pagamento, par, parId });
    if (parId) this.seguidores.set(parId, [...(this.seguidores.get(parId) ?? []), pagamento]);
  }
}

/**
 * Pairs new reports with earlier ones that pay any of the same parcelas, so that no money has two reports from one
 * source. Gives, by id, those of either kind that changed.
 */
export function parear(
  novos: readonly Pagamento[],
  antigos: readonly Pagamento[],
  parcelasDe: (pagamento: Pagamento) => readonly string[],
): Map<string, Pagamento> {
  const pares = new Pares(antigos);
  const porParcela = agrupar(
    antigos.flatMap((antigo) => parcelasDe(antigo).map((parcela) => ({ parcela, antigo }))),
    ({ parcela }) => parcela,
  );
  const juntar = (par: Par, serve: (original: Pagamento, novo: Pagamento) => boolean) => {
    for (const novo of novos.filter(({ id }) => !pares.mudados.has(id))) {
      const vizinhos = parcelasDe(novo).flatMap((parcela) => porParcela.get(parcela) ?? []);
      const outro = distintos(vizinhos.map(({ antigo }) => antigo))
        .filter((antigo) => semelhanca(novo, antigo) === par)
        .map(({ id }) => pares.original(id))
        .find((original) => serve(original, novo));
      if (outro) pares.marcar(novo, par, outro.id);
    }
  };

  juntar('confirmado', ({ id }, { origem }) => !pares.origens(id).includes(origem));
  // A clerk's doubt outlives the pairing of the bank's own two reports.
  for (const antigo of antigos)
    if (antigo.par === 'duvidoso' && pares.saoDois(antigo.id, garantido(antigo.parId)))
      pares.marcar(antigo, null, null);
  juntar(
    'duvidoso',
    ({ id, par, estornoId }, { origem }) => !par && !estornoId && !pares.origens(id, true).includes(origem),
  );
  return pares.mudados;
}
