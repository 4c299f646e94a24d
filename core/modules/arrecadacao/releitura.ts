import { comparar, garantido, Recusa, somar, tentar } from '../../kernel/index.js';
import type { Movimento, NovoMovimento, Saldos } from '../debitos/index.js';
import type { Alcance } from './alcance.js';
import { aplicar, comoReceita, semDestino, type Cenario } from './aplicar.js';
import { ofertaDe, type Oferta } from './oferta.js';
import { contaNoRazao, destinoDe, type Destino, type Pagamento } from './pagamento.js';

export interface Entrada {
  readonly pagamento: Pagamento;
  /** The movimentos that stand in its name; `null` for a new payment. */
  readonly atuais: readonly Movimento[] | null;
  /** It was just reversed, restored, paired, or pointed at another guia. */
  readonly mudou: boolean;
}

/** A payment whose movimentos are to be posted, or posted anew. */
export interface Baixa {
  readonly pagamento: Pagamento;
  /** `null` for a new payment. */
  readonly antes: Destino | null;
  readonly depois: Destino;
  /** Why money paid on a known guia could not be applied. */
  readonly recusa?: Recusa;
  readonly desfeitos: readonly Movimento[];
  readonly feitos: readonly NovoMovimento[];
}

const assinaturaDe = (movimentos: readonly NovoMovimento[]) =>
  movimentos
    .map((m) => [m.conta, m.debitoId ?? m.titularId, m.tipo, m.receita, m.componente, m.valor].join())
    .sort()
    .join(' ');

/** How much these add to each destination, net of what they take from earlier payments. */
export function variacaoDe(baixas: readonly Baixa[]): Destino {
  const em = (destino: keyof Destino) =>
    somar(baixas, ({ antes, depois }) => depois[destino] - (antes?.[destino] ?? 0n));
  return { aplicado: em('aplicado'), credito: em('credito'), naoIdentificado: em('naoIdentificado') };
}

export const debitosDe = (itens: readonly { readonly debitoId?: string | null }[]): string[] =>
  itens.flatMap(({ debitoId }) => debitoId ?? []);

/** Goes through payments in the order in which they were made, working out again those that a change can reach. Pure. */
export class Releitura {
  constructor(
    private readonly alcance: Alcance,
    private readonly cenario: Cenario,
    private readonly saldos: Saldos,
    /** The debts whose balance is not what the payments still to be read last saw. */
    private readonly afetados: Set<string>,
  ) {}

  /** `entradas` come in the order of arrival, which settles only a tie between payments of one guia. */
  ler(entradas: readonly Entrada[]): Baixa[] {
    const emOrdem = entradas
      .map((entrada) => ({ entrada, vez: this.vezDe(entrada.pagamento) }))
      .sort((a, b) => comparar(a.vez, b.vez));
    return emOrdem.flatMap(({ entrada }) => this.lerUma(entrada) ?? []);
  }

  /** Within a day, the cota única first, as that costs the taxpayer least; then the older guia. */
  private vezDe({ pagoEm, guiaId }: Pagamento): string {
    const guia = this.alcance.guias.get(guiaId ?? '');
    return `${pagoEm} ${guia?.tipo === 'cota_unica' ? 0 : 1} ${String(guia?.numero ?? '').padStart(19, '0')}`;
  }

  private lerUma({ pagamento, atuais, mudou }: Entrada): Baixa | undefined {
    const guia = pagamento.guiaId ? garantido(this.alcance.guias.get(pagamento.guiaId)) : undefined;
    const oferta = guia && ofertaDe(guia, this.cenario.debitoDe, this.alcance.sucessores);
    if (atuais && !mudou) {
      const tocados = [
        ...debitosDe([...atuais, ...(oferta?.itens ?? [])]),
        ...(oferta?.sobrasPara ?? []).map(({ id }) => id),
      ];
      if (!tocados.some((id) => this.afetados.has(id))) {
        this.saldos.somar(atuais);
        return undefined;
      }
    }

    const { feitos, recusa } = this.movimentosDe(pagamento, oferta);
    this.saldos.somar(feitos);
    if (atuais && assinaturaDe(atuais) === assinaturaDe(feitos)) return undefined;
    const desfeitos = atuais ?? [];
    for (const id of debitosDe([...desfeitos, ...feitos])) this.afetados.add(id);
    return { pagamento, antes: atuais && destinoDe(atuais), depois: destinoDe(feitos), recusa, desfeitos, feitos };
  }

  private movimentosDe(pagamento: Pagamento, oferta: Oferta | undefined): Pick<Baixa, 'feitos' | 'recusa'> {
    if (!contaNoRazao(pagamento)) return { feitos: [] };
    if (pagamento.receitas) return { feitos: comoReceita(pagamento.receitas, pagamento.pagoEm) };
    if (!oferta || pagamento.par === 'duvidoso') return { feitos: semDestino(pagamento) };
    const resultado = tentar(() => aplicar(pagamento, oferta, this.cenario));
    // A gap in the law must not lose the money: it waits as unidentified.
    return resultado instanceof Recusa ? { feitos: semDestino(pagamento), recusa: resultado } : { feitos: resultado };
  }
}
