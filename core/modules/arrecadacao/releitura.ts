import {
  agrupar,
  comparar,
  garantido,
  indexar,
  Recusa,
  somar,
  tentar,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { totalDe, type Movimento, type NovoMovimento, type Saldos } from '../debitos/index.js';
import type { AlvoNoAcordo } from './acordos.js';
import type { Alcance } from './alcance.js';
import { comAsAnistias } from './anistias.js';
import { aplicar, comoReceita, semDestino, type Cenario } from './aplicar.js';
import { acordoDeHoje, debitosDeHoje, ofertaDe, type Oferta } from './oferta.js';
import { contaNoRazao, destinoDe, originalDe, type Destino, type Pagamento } from './pagamento.js';
import {
  aCompensar,
  comAsReservas,
  comoCompensacao,
  comoRestituicao,
  linhasCompensadas,
  reservar,
} from './usar-credito.js';
import type { UsoComDebitos } from './uso.js';

export interface Entrada {
  readonly pagamento: Pagamento;
  /** The movimentos that stand in its name; `null` for a new payment. */
  readonly atuais: readonly Movimento[] | null;
  /** It was just reversed, restored, paired, or pointed at another guia. */
  readonly mudou: boolean;
}

export interface EntradaDeUso {
  readonly uso: UsoComDebitos;
  readonly atuais: readonly Movimento[];
  /** It was just made, or undone. */
  readonly mudou: boolean;
}

/** A payment whose movimentos are to be posted, or posted anew. */
export interface Baixa {
  readonly pagamento: Pagamento;
  /** They are those of this use of its credit, which leaves its destinations as they were. */
  readonly uso?: UsoComDebitos;
  /** `null` for a new payment. */
  readonly antes: Destino | null;
  readonly depois: Destino;
  /** Why money paid on a known guia could not be applied. */
  readonly recusa?: Recusa;
  readonly desfeitos: readonly Movimento[];
  readonly feitos: readonly NovoMovimento[];
}

const VEZ_DA_GUIA: Partial<Record<string, number>> = { cota_unica: 0, parcelamento: 1 };

const assinaturaDe = (movimentos: readonly NovoMovimento[]) =>
  movimentos
    .map((m) => [m.conta, m.debitoId ?? m.titularId, m.tipo, m.receita, m.componente, m.prestacaoId, m.valor].join())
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

/** Goes through payments and offsets in the order in which they were made, working out again those that a change can reach. Pure. */
export class Releitura {
  private readonly pagamentos: Map<string, Pagamento>;
  /** By payment, the refunds in force. */
  private readonly restituicoes: Map<string, UsoComDebitos[]>;
  /** By payment and holder, the credit that the offsets still to be read can take. */
  private readonly creditos = new Map<string, Centavos>();

  /** `entradas` come in the order of arrival, which settles only a tie between payments of one guia. */
  constructor(
    private readonly alcance: Alcance,
    private readonly cenario: Cenario,
    private readonly saldos: Saldos,
    /** The debts whose balance, and the payments whose credit, is not what those still to be read last saw. */
    private readonly afetados: Set<string>,
    private readonly entradas: readonly Entrada[],
    /** The change cannot reach what was paid or offset before this day. */
    private readonly desde = '',
  ) {
    this.pagamentos = indexar(
      entradas.map(({ pagamento }) => pagamento),
      ({ id }) => id,
    );
    const restituicoes = alcance.usos.filter(({ tipo, desfeito }) => tipo === 'restituicao' && !desfeito);
    this.restituicoes = agrupar(restituicoes, (uso) => this.fonteDe(uso).id);
    for (const uso of restituicoes) this.somarCreditos(this.fonteDe(uso), comoRestituicao(uso));
  }

  ler(usos: readonly EntradaDeUso[]): Baixa[] {
    // Money that has come back can pay debts again.
    const devolvidos = usos.filter(({ uso, mudou }) => mudou && uso.desfeito && uso.tipo === 'restituicao');
    for (const { uso } of devolvidos) this.afetados.add(this.fonteDe(uso).id);
    const leituras = [
      ...this.entradas.map((entrada) => ({
        vez: this.vezDe(entrada.pagamento),
        ler: () => this.lerPagamento(entrada),
      })),
      // After the day's payments, one of which may be its source.
      ...usos.map((entrada) => ({ vez: `${entrada.uso.dia} 3`, ler: () => this.lerUso(entrada) })),
    ];
    return leituras.sort((a, b) => comparar(a.vez, b.vez)).flatMap(({ ler }) => ler() ?? []);
  }

  /** Within a day, the guias that have a discount first, as that costs the taxpayer least; then the older. */
  private vezDe({ pagoEm, guiaId }: Pagamento): string {
    const guia = this.alcance.guias.get(guiaId ?? '');
    return `${pagoEm} ${VEZ_DA_GUIA[guia?.tipo ?? ''] ?? 2} ${String(guia?.numero ?? '').padStart(19, '0')}`;
  }

  /** A use follows the money: if its payment turns out to repeat another, it draws on that one. */
  private fonteDe({ pagamentoId }: UsoComDebitos): Pagamento {
    return originalDe(pagamentoId, (id) => garantido(this.pagamentos.get(id)));
  }

  private somarCreditos({ id }: Pagamento, movimentos: readonly NovoMovimento[]): void {
    for (const { titularId, valor } of movimentos)
      if (titularId) this.creditos.set(id + titularId, (this.creditos.get(id + titularId) ?? 0n) - valor);
  }

  private somar(pagamento: Pagamento, movimentos: readonly NovoMovimento[]): void {
    this.saldos.somar(movimentos);
    this.cenario.acordos?.somar(movimentos);
    this.somarCreditos(pagamento, movimentos);
  }

  private afetar(pagamento: Pagamento, movimentos: readonly NovoMovimento[]): void {
    for (const id of [pagamento.id, ...debitosDe(movimentos)]) this.afetados.add(id);
  }

  private lerPagamento({ pagamento, atuais, mudou }: Entrada): Baixa | undefined {
    const guia = pagamento.guiaId ? garantido(this.alcance.guias.get(pagamento.guiaId)) : undefined;
    const oferta = guia && ofertaDe(guia, this.cenario.debitoDe, this.alcance.sucessores);
    if (atuais && !mudou) {
      const tocados = [
        pagamento.id,
        ...debitosDe([...atuais, ...(oferta?.itens ?? [])]),
        ...(oferta?.sobrasPara ?? []).map(({ id }) => id),
      ];
      if (pagamento.pagoEm < this.desde || !tocados.some((id) => this.afetados.has(id))) {
        this.somar(pagamento, atuais);
        return undefined;
      }
    }

    if (mudou) this.afetados.add(pagamento.id);
    const { feitos, recusa } = this.movimentosDe(pagamento, oferta);
    this.somar(pagamento, feitos);
    if (atuais && assinaturaDe(atuais) === assinaturaDe(feitos)) return undefined;
    const desfeitos = atuais ?? [];
    this.afetar(pagamento, [...desfeitos, ...feitos]);
    return { pagamento, antes: atuais && destinoDe(atuais), depois: destinoDe(feitos), recusa, desfeitos, feitos };
  }

  private movimentosDe(pagamento: Pagamento, oferta: Oferta | undefined): Pick<Baixa, 'feitos' | 'recusa'> {
    if (!contaNoRazao(pagamento)) return { feitos: [] };
    const reservas = reservar(pagamento, this.restituicoes.get(pagamento.id) ?? []);
    const { pagoEm, receitas, par } = pagamento;
    const livre = { valor: pagamento.valor + totalDe(reservas), pagoEm, restituido: -totalDe(reservas) };
    const resultado =
      oferta && par !== 'duvidoso'
        ? tentar(() => this.comOQueGanha(aplicar(livre, oferta, this.cenario), pagoEm, oferta))
        : undefined;
    if (resultado && !(resultado instanceof Recusa)) return { feitos: comAsReservas(resultado, reservas) };
    // A gap in the law must not lose the money: it waits as unidentified.
    const arrecadado = comoReceita(receitas ?? [], pagoEm);
    const resto = semDestino({ valor: livre.valor + totalDe(arrecadado), pagoEm });
    return { feitos: comAsReservas([...arrecadado, ...resto], reservas), recusa: resultado };
  }

  /** With what a settlement earns: an amnesty, or an agreement's discounts. */
  private comOQueGanha(feitos: readonly NovoMovimento[], dia: Data, alvo?: AlvoNoAcordo): NovoMovimento[] {
    const abatimentos = (alvo && this.cenario.acordos?.abatimentos(alvo, dia, feitos)) ?? [];
    return [...comAsAnistias(feitos, dia, this.cenario), ...abatimentos];
  }

  private lerUso({ uso, atuais, mudou }: EntradaDeUso): Baixa | undefined {
    const pagamento = this.fonteDe(uso);
    const mesmaFonte = atuais.every(({ pagamentoId }) => pagamentoId === pagamento.id);
    const restituido = uso.desfeito ? [] : comoRestituicao(uso);
    const feitos =
      uso.tipo === 'restituicao' ? restituido : this.compensar(uso, pagamento, atuais, mudou || !mesmaFonte);
    if (mesmaFonte && assinaturaDe(atuais) === assinaturaDe(feitos)) return undefined;
    if (uso.tipo === 'compensacao') this.afetar(pagamento, [...atuais, ...feitos]);
    return { pagamento, uso, antes: destinoDe([]), depois: destinoDe([]), desfeitos: atuais, feitos };
  }

  /** It takes no more than was agreed, than its payment still has in credit, or than its debts still owed on its day. */
  private compensar(uso: UsoComDebitos, fonte: Pagamento, atuais: readonly Movimento[], mudou: boolean) {
    const debitoIds = debitosDeHoje(uso.debitoIds, this.cenario.debitoDe, this.alcance.sucessores);
    let feitos: readonly NovoMovimento[] = atuais;
    const tocados = uso.dia < this.desde ? [] : [fonte.id, ...debitoIds, ...debitosDe(atuais)];
    if (mudou || tocados.some((id) => this.afetados.has(id))) {
      const credito = uso.desfeito ? 0n : (this.creditos.get(fonte.id + garantido(uso.titularId)) ?? 0n);
      const teto = credito < uso.valor ? credito : uso.valor;
      const acordo = uso.acordoId
        ? acordoDeHoje(uso.acordoId, uso.debitoIds.map(this.cenario.debitoDe), this.alcance.sucessores)
        : undefined;
      const linhas = tentar(() => linhasCompensadas(teto, aCompensar(debitoIds, uso.dia, this.cenario, acordo)));
      feitos = this.comOQueGanha(comoCompensacao(uso, linhas instanceof Recusa ? [] : linhas), uso.dia, acordo);
    }
    this.somar(fonte, feitos);
    return feitos;
  }
}
