// How money paid on an agreement's guias settles its instalments. `liquidar` asks, and posts.
import { agrupar, dividirInteiros, garantido, indexar, somar, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { loadAll, rowsBy, sql, type Tx } from '../../platform/index.js';
import { acordosDasGuias, type Acordos, type Oferta } from '../arrecadacao/index.js';
import { noDebito, totalDe, type Linha, type NovoMovimento } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { lerPrestacoes, parcelamentoPorId, type Parcelamento, type Prestacao } from './parcelamento.js';
import { fatiaDe } from './plano.js';
import { acrescimosEm, Baixas, linhasAPagar, type Acrescimos } from './resto.js';

/** What a guia asks for one instalment. */
export interface PrestacaoDaGuia extends Acrescimos {
  readonly guiaId: string;
  readonly prestacaoId: string;
  readonly amortizacao: Centavos;
}

export const prestacoesPorGuia = rowsBy<PrestacaoDaGuia>('prestacao_da_guia', 'guiaId', sql`prestacao_id`);

interface Cobrada {
  readonly parcelamento: Parcelamento;
  readonly prestacao: Prestacao;
  readonly naGuia: PrestacaoDaGuia;
}

class AcordosDasGuias implements Acordos {
  private readonly baixas = new Baixas();

  constructor(
    private readonly regras: Regras,
    private readonly cobradasPor: ReadonlyMap<string, readonly Cobrada[]>,
    private readonly saldoDe: (debitoId: string, dia: Data) => readonly Linha[],
  ) {}

  somar(movimentos: readonly NovoMovimento[]): void {
    this.baixas.somar(movimentos);
  }

  devido(guia: Oferta, dia: Data, comoEmitida: boolean): Linha[] | undefined {
    const { rescindidoEm, termos } = garantido(this.cobradasPor.get(guia.id)?.[0]).parcelamento;
    if (rescindidoEm && dia > rescindidoEm) return undefined;
    return this.abertas(guia, dia).flatMap(({ prestacao, naGuia, resto }) => {
      const emitido = (valor: Centavos) => dividirInteiros(valor * totalDe(resto), naGuia.amortizacao);
      const acrescimos = comoEmitida
        ? { juros: emitido(naGuia.juros), multa: emitido(naGuia.multa) }
        : acrescimosEm(this.regras, termos, prestacao, totalDe(resto), dia);
      return linhasAPagar(resto, acrescimos);
    });
  }

  /** Each part of an instalment that is paid earns the same part of its discounts, which are charged and forgiven at once. */
  abatimentos(guia: Oferta, dia: Data, feitos: readonly NovoMovimento[]): NovoMovimento[] {
    const baixas = feitos.filter(({ prestacaoId, tipo }) => prestacaoId && tipo !== 'encargo');
    if (baixas.length === 0) return [];
    return this.abertas(guia, dia)
      .flatMap(({ prestacao, resto }) =>
        fatiaDe(
          resto,
          somar(baixas, (baixa) => (baixa.prestacaoId === prestacao.id ? -baixa.valor : 0n)),
        ),
      )
      .filter(({ abatimento }) => abatimento > 0n)
      .flatMap((linha) => [
        noDebito('encargo', linha, linha.abatimento, dia),
        noDebito('abatimento', linha, -linha.abatimento, dia),
      ]);
  }

  /** A debt that was revised after the agreement ended hands its lines to the one that took its place. */
  private abertas(guia: Oferta, dia: Data) {
    const cobradas = this.cobradasPor.get(guia.id) ?? [];
    const daGuia = new Set(guia.itens.map(({ debitoId }) => debitoId));
    const restos = this.baixas.restos(
      cobradas.map(({ prestacao }) =>
        prestacao.linhas
          .map((linha) => ({ ...linha, debitoId: guia.substitutos.get(linha.debitoId) ?? linha.debitoId }))
          .filter(({ debitoId }) => daGuia.has(debitoId)),
      ),
      (debitoId) => this.saldoDe(debitoId, dia),
    );
    return cobradas
      .map((cobrada, indice) => ({ ...cobrada, resto: garantido(restos[indice]) }))
      .filter(({ resto }) => resto.length > 0);
  }
}

async function cobradasPor(tx: Tx, guiaIds: readonly string[]): Promise<Map<string, Cobrada[]>> {
  const nasGuias = (await prestacoesPorGuia(tx, guiaIds)).flat();
  const prestacoes = await lerPrestacoes(tx, sql`id = any(${nasGuias.map(({ prestacaoId }) => prestacaoId)})`);
  const parcelamentoDe = await loadAll(
    tx,
    parcelamentoPorId,
    prestacoes.map(({ parcelamentoId }) => parcelamentoId),
  );
  const porId = indexar(prestacoes, ({ id }) => id);
  const cobradas = nasGuias.map((naGuia) => {
    const prestacao = garantido(porId.get(naGuia.prestacaoId));
    return { naGuia, prestacao, parcelamento: parcelamentoDe(prestacao.parcelamentoId) };
  });
  return agrupar(
    cobradas.sort((uma, outra) => uma.prestacao.numero - outra.prestacao.numero),
    ({ naGuia }) => naGuia.guiaId,
  );
}

export const pagarPeloAcordo = acordosDasGuias.handler(async (tx, pedido) => {
  pedido.acordos = new AcordosDasGuias(await regrasDe(tx), await cobradasPor(tx, pedido.guiaIds), pedido.saldoDe);
});
