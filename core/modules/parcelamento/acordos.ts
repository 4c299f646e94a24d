// How money paid towards an agreement settles its instalments. `liquidar` asks, and posts.
import { agrupar, dividirInteiros, garantido, indexar, type Centavos, type Data } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { loadAll, rowsBy, sql, type Tx } from '../../platform/index.js';
import { lerAcordos, type Acordos, type AlvoNoAcordo } from '../arrecadacao/index.js';
import { noDebito, totalDe, type Linha, type NovoMovimento } from '../debitos/index.js';
import { regrasDe } from '../parametros/index.js';
import { parcelamentoPorId, type Parcelamento } from './parcelamento.js';
import { fatiaDe } from './plano.js';
import { lerPrestacoes, type Prestacao } from './prestacao.js';
import { acrescimosEm, Baixas, linhasAPagar, type Acrescimos } from './resto.js';

/** What a guia asks for one instalment. */
export interface PrestacaoDaGuia extends Acrescimos {
  readonly guiaId: string;
  readonly prestacaoId: string;
  readonly amortizacao: Centavos;
}

export const prestacoesPorGuia = rowsBy<PrestacaoDaGuia>('prestacao_da_guia', 'guiaId', sql`prestacao_id`);

interface Cobrada {
  readonly parcelamento: Pick<Parcelamento, 'rescindidoEm' | 'termos'>;
  readonly prestacao: Prestacao;
  /** An offset has no guia. */
  readonly naGuia?: PrestacaoDaGuia;
}

export class AcordosEmMemoria implements Acordos {
  private readonly baixas = new Baixas();

  constructor(
    private readonly regras: Regras,
    /** By guia or by agreement, earliest first. */
    private readonly cobradasPor: ReadonlyMap<string, readonly Cobrada[]>,
    private readonly saldoDe: (debitoId: string, dia: Data) => readonly Linha[],
  ) {}

  somar(movimentos: readonly NovoMovimento[]): void {
    this.baixas.somar(movimentos);
  }

  devido(alvo: AlvoNoAcordo, dia: Data, comoEmitida: boolean): Linha[][] | undefined {
    const { rescindidoEm, termos } = garantido(this.cobradasPor.get(alvo.id)?.[0]).parcelamento;
    if (rescindidoEm && dia > rescindidoEm) return undefined;
    return this.abertas(alvo, dia).map(({ prestacao, naGuia, resto }) => {
      if (!naGuia || !comoEmitida)
        return linhasAPagar(resto, acrescimosEm(this.regras, termos, prestacao, totalDe(resto), dia));
      const emitido = (valor: Centavos) => dividirInteiros(valor * totalDe(resto), naGuia.amortizacao);
      return linhasAPagar(resto, { juros: emitido(naGuia.juros), multa: emitido(naGuia.multa) });
    });
  }

  /** Each part of an instalment that is paid earns the same part of its discounts, which are charged and forgiven at once. */
  abatimentos(alvo: AlvoNoAcordo, dia: Data, feitos: readonly NovoMovimento[]): NovoMovimento[] {
    const baixas = feitos.filter(({ prestacaoId, tipo }) => prestacaoId && tipo !== 'encargo');
    if (baixas.length === 0) return [];
    return this.abertas(alvo, dia)
      .flatMap(({ prestacao, resto }) =>
        // By what each debt really got, so that one which is settled has earned all of its own.
        [...agrupar(resto, ({ debitoId }) => debitoId)].flatMap(([id, suas]) =>
          fatiaDe(
            suas,
            -totalDe(baixas.filter(({ prestacaoId, debitoId }) => prestacaoId === prestacao.id && debitoId === id)),
          ),
        ),
      )
      .filter(({ abatimento }) => abatimento > 0n)
      .flatMap((linha) => [
        // The principal is in the ledger already.
        ...(linha.componente === 'principal' ? [] : [noDebito('encargo', linha, linha.abatimento, dia)]),
        noDebito('abatimento', linha, -linha.abatimento, dia),
      ]);
  }

  /** A debt that was revised after the agreement ended hands its lines to the one that took its place. */
  private abertas({ id, itens, substitutos }: AlvoNoAcordo, dia: Data) {
    const cobradas = this.cobradasPor.get(id) ?? [];
    const seus = new Set(itens.map(({ debitoId }) => debitoId));
    const restos = this.baixas.restos(
      cobradas.map(({ prestacao }) =>
        prestacao.linhas
          .map((linha) => ({ ...linha, debitoId: substitutos.get(linha.debitoId) ?? linha.debitoId }))
          .filter(({ debitoId }) => seus.has(debitoId)),
      ),
      (debitoId) => this.saldoDe(debitoId, dia),
    );
    return cobradas
      .map((cobrada, indice) => ({ ...cobrada, resto: garantido(restos[indice]) }))
      .filter(({ resto }) => resto.length > 0);
  }
}

async function cobradasPor(tx: Tx, guiaIds: readonly string[], acordoIds: readonly string[]) {
  const nasGuias = (await prestacoesPorGuia(tx, guiaIds)).flat();
  const prestacoes = await lerPrestacoes(
    tx,
    sql`id = any(${nasGuias.map(({ prestacaoId }) => prestacaoId)}::uuid[]
      || array(select id from prestacao where parcelamento_id = any(${acordoIds})))`,
  );
  const parcelamentoDe = await loadAll(
    tx,
    parcelamentoPorId,
    prestacoes.map(({ parcelamentoId }) => parcelamentoId),
  );
  const porId = indexar(prestacoes, ({ id }) => id);
  const cobradas = [
    ...nasGuias.map((naGuia) => ({ alvo: naGuia.guiaId, naGuia, prestacao: garantido(porId.get(naGuia.prestacaoId)) })),
    ...prestacoes.map((prestacao) => ({ alvo: prestacao.parcelamentoId, prestacao })),
  ];
  return agrupar(
    cobradas
      .map((cobrada) => ({ ...cobrada, parcelamento: parcelamentoDe(cobrada.prestacao.parcelamentoId) }))
      .sort((uma, outra) => uma.prestacao.numero - outra.prestacao.numero),
    ({ alvo }) => alvo,
  );
}

export const pagarPeloAcordo = lerAcordos.handler(async (tx, pedido) => {
  const { guiaIds, acordoIds, saldoDe } = pedido;
  pedido.acordos = new AcordosEmMemoria(await regrasDe(tx), await cobradasPor(tx, guiaIds, acordoIds), saldoDe);
});
