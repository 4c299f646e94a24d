// How a schedule of instalments is shared out among some debts. Pure.
import { agrupar, Decimal, dividirInteiros, garantido, ratear, somar, type Centavos } from '../../kernel/index.js';
import type { Encargo } from '../../legislacao/index.js';
import { ehRedutivel, porCentoDe, reducaoDe, totalDe, type Linha, type Reducao } from '../debitos/index.js';
import type { PrestacaoPrevista } from './cronograma.js';
import type { Termos } from './termos.js';

/** `valor` is what is left to pay after the discount. */
export interface LinhaDoAcordo extends Linha {
  readonly abatimento: Centavos;
}

export interface PrestacaoPlanejada extends PrestacaoPrevista {
  /** They add up to its `amortizacao`. */
  readonly linhas: readonly LinhaDoAcordo[];
}

export const abatimentoDe = (linhas: readonly LinhaDoAcordo[]): Centavos =>
  somar(linhas, ({ abatimento }) => abatimento);

/** A programme's discount and a fine's reduction do not add up: each line gets the larger. */
export const comOsDescontos = (
  linhas: readonly Linha[],
  { descontos }: Pick<Termos, 'descontos'>,
  reducao?: Reducao,
): LinhaDoAcordo[] =>
  linhas.map((linha) => {
    const percentual = descontos[linha.componente as Encargo];
    const desconto = percentual ? porCentoDe(linha.valor, Decimal.de(percentual)) : 0n;
    const reduzido = reducao && ehRedutivel(linha) ? reducaoDe(linha.valor, reducao) : 0n;
    const abatimento = desconto > reduzido ? desconto : reduzido;
    return { ...linha, valor: linha.valor - abatimento, abatimento };
  });

/** What these lines take off the debts' balances, whether paid or forgiven. */
export const principalDe = (linhas: readonly LinhaDoAcordo[]): Centavos =>
  somar(linhas, ({ componente, valor, abatimento }) => (componente === 'principal' ? valor + abatimento : 0n));

export const temAlgo = ({ valor, abatimento }: LinhaDoAcordo): boolean => valor > 0n || abatimento > 0n;

/**
 * The same fraction of each line, such that they come to `valor`. They keep their places. A debt earns its discounts in
 * step with what is paid of it, so that none is left over when it is settled.
 */
export function fatiaDe(linhas: readonly LinhaDoAcordo[], valor: Centavos): LinhaDoAcordo[] {
  const valores = ratear(
    valor,
    linhas.map((linha) => linha.valor),
  );
  const partes = linhas.map((linha, indice) => ({ linha, valor: garantido(valores[indice]), abatimento: 0n }));
  for (const doDebito of agrupar(partes, ({ linha }) => linha.debitoId).values()) {
    const inteiras = doDebito.map(({ linha }) => linha);
    if (totalDe(doDebito) === 0n) continue;
    const abatimentos = ratear(
      dividirInteiros(abatimentoDe(inteiras) * totalDe(doDebito), totalDe(inteiras)),
      inteiras.map(({ abatimento }) => abatimento),
    );
    doDebito.forEach((parte, indice) => (parte.abatimento = garantido(abatimentos[indice])));
  }
  return partes.map(({ linha, ...parte }) => ({ ...linha, ...parte }));
}

/** Takes each amount in turn from the first pile that has anything left. */
function repartir(pilhas: readonly (readonly LinhaDoAcordo[])[], valores: readonly Centavos[]): LinhaDoAcordo[][] {
  const restos = [...pilhas];
  return valores.map((valor) => {
    const linhas: LinhaDoAcordo[] = [];
    for (let falta = valor; falta > 0n;) {
      const pilha = garantido(restos[0]);
      const fatia = falta < totalDe(pilha) ? fatiaDe(pilha, falta) : pilha;
      if (fatia === pilha) restos.shift();
      else restos[0] = pilha.map((linha, indice) => menos(linha, garantido(fatia[indice])));
      linhas.push(...fatia.filter(temAlgo));
      falta -= totalDe(fatia);
    }
    return linhas;
  });
}

export const menos = (linha: LinhaDoAcordo, parte: Pick<LinhaDoAcordo, 'valor' | 'abatimento'>): LinhaDoAcordo => ({
  ...linha,
  valor: linha.valor - parte.valor,
  abatimento: linha.abatimento - parte.abatimento,
});

/** `debitos` has each debt's lines, after the discounts, oldest debt first. */
export function montarPlano(
  debitos: readonly (readonly LinhaDoAcordo[])[],
  cronograma: readonly PrestacaoPrevista[],
  { imputacao }: Pick<Termos, 'imputacao'>,
): PrestacaoPlanejada[] {
  const linhas = repartir(
    imputacao === 'proporcional' ? [debitos.flat()] : debitos,
    cronograma.map(({ amortizacao }) => amortizacao),
  );
  return cronograma.map((prestacao, indice) => ({ ...prestacao, linhas: garantido(linhas[indice]) }));
}
