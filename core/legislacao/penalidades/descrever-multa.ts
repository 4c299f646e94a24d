import { Decimal } from '../../kernel/index.js';
import { DE_QUE } from './calcular-multa.js';
import type { Multa } from './infracao.js';
import type { Reducoes } from './reducoes.js';

/** `50% do tributo; 100% com dolo; no mínimo R$ 100,00`. */
export function descreverMulta(multa: Multa, siglaDaUnidade: string | null): string {
  const { base, unidade, porCompetencia, emUnidadeFiscal } = multa;
  const quantia = (cifra: string) =>
    emUnidadeFiscal
      ? `${Decimal.de(cifra).formatar()} ${siglaDaUnidade ?? 'unidades fiscais'}`
      : `R$ ${Decimal.de(cifra).formatar(2)}`;
  const quanto = (cifra: string) => (base === 'fixa' ? quantia(cifra) : `${Decimal.de(cifra).formatar()}%`);
  const por = [unidade && `por ${unidade}`, porCompetencia && 'por competência'].filter(Boolean).join(' e ');
  return [
    `${quanto(multa.valor)} ${base === 'fixa' ? por : DE_QUE[base]}`.trim(),
    multa.comDolo && `${quanto(multa.comDolo)} com dolo`,
    multa.naReincidencia && `${quanto(multa.naReincidencia)} na reincidência`,
    multa.comDoloEReincidencia && `${quanto(multa.comDoloEReincidencia)} com ambos`,
    multa.minimo && `no mínimo ${quantia(multa.minimo)}`,
    multa.maximo && `no máximo ${quantia(multa.maximo)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** A sentence for each period that has any. */
export function descreverReducoes(reducoes: Reducoes): string[] {
  const frase = (quando: string, ...cifras: [pago: string, parcelado: string]) => {
    const partes = cifras.flatMap((cifra, indice) =>
      Decimal.de(cifra).ehZero()
        ? []
        : `${Decimal.de(cifra).formatar()}% se o item for ${indice ? 'parcelado' : 'pago'}`,
    );
    return partes.length > 0 ? [`${quando}, a multa cai ${partes.join(', ou ')}.`] : [];
  };
  return [
    ...frase('No prazo de defesa', reducoes.pagamentoNoPrazo, reducoes.parcelamentoNoPrazo),
    ...frase('Depois dele, e antes da dívida ativa', reducoes.pagamentoDepois, reducoes.parcelamentoDepois),
  ];
}
