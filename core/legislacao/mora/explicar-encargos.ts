import { Decimal, distintos, formatarData, formatarReais, type Centavos } from '../../kernel/index.js';
import type { Regras } from '../regras.js';
import { calcularEncargos, type EntradaDeEncargos } from './calcular-encargos.js';
import { baseLegal, SEM_MULTA_DE_MORA } from './descrever-mora.js';
import { DEBITO_NA_FASE } from './descrever-regra.js';
import type { Encargo } from './regra-de-encargo.js';

/** The share is worked back from the amounts, so it holds for any town's rule. */
function parteDe(valor: Centavos, base: Centavos, nomeDaBase: string): string {
  const pontos = Decimal.deCentavos(valor).vezes(100).divididoPor(Decimal.deCentavos(base), 2);
  return `${formatarReais(valor)}, cerca de ${pontos.formatar()}% ${nomeDaBase}`;
}

/** Why a debt comes to what it does on a day, in sentences that a citizen can follow. */
export function explicarEncargos(regras: Regras, entrada: EntradaDeEncargos): string[] {
  const { tributo, principal, vencimento, pagamento } = entrada;
  if (principal === 0n) return ['Não há o que pagar neste débito.'];
  const encargos = calcularEncargos(regras, entrada);
  const { emAtraso, diasDeAtraso, correcao, juros, honorarios, custas, anistiado, total, teto, semTeto } = encargos;
  const prazo = regras.calendario.primeiroDiaUtil(vencimento);
  if (!emAtraso) {
    const adiado = prazo === vencimento ? '' : ', o primeiro dia útil depois do vencimento';
    return [`Até ${formatarData(prazo)}${adiado}, paga-se ${formatarReais(principal)}, sem acréscimos.`];
  }

  const dias = diasDeAtraso === 1 ? '1 dia' : `${diasDeAtraso} dias`;
  const atraso = `O valor de ${formatarReais(principal)} venceu em ${formatarData(vencimento)}. Em ${formatarData(pagamento)}, o atraso é de ${dias}.`;
  if (!regras.tributoDaMora(tributo) && encargos.regras.length === 0)
    return [atraso, 'Não são calculados acréscimos sobre esta receita.'];
  const multa = encargos.multa + anistiado;
  const porque = (encargo: Encargo) => {
    const fase = encargos.regras.find((regra) => regra.encargo === encargo)?.fase ?? 'exercicio';
    return fase === 'exercicio' ? 'pela cobrança do débito vencido' : `porque o débito foi ${DEBITO_NA_FASE[fase]}`;
  };
  const normas = [...(encargos.doPlugin ? [encargos.doPlugin] : []), ...encargos.regras];
  const corrigido = correcao > 0n ? 'do valor corrigido' : 'do valor original';
  const pelaLei = formatarReais(semTeto.correcao + semTeto.juros);
  return [
    atraso,
    correcao > 0n &&
      `A correção monetária repõe a inflação do período: ${parteDe(correcao, principal, 'do valor original')}.`,
    juros > 0n && `Os juros crescem com o tempo de atraso: ${parteDe(juros, principal + correcao, corrigido)}.`,
    multa > 0n && `A multa é a penalidade pelo atraso: ${parteDe(multa, principal + correcao, corrigido)}.`,
    entrada.semMultaDeMora === true && SEM_MULTA_DE_MORA,
    encargos.tetoAplicado &&
      `Pela regra do município, correção e juros somariam ${pelaLei}. Ficaram em ${formatarReais(teto)}, porque não podem passar da taxa SELIC do período (STF, Tema 1217).`,
    anistiado > 0n && `Uma anistia perdoa ${formatarReais(anistiado)} da multa.`,
    honorarios > 0n && `Há ${formatarReais(honorarios)} de honorários advocatícios, ${porque('honorarios')}.`,
    custas > 0n && `Há ${formatarReais(custas)} de custas processuais, ${porque('custas')}.`,
    `Somando tudo, paga-se ${formatarReais(total)}.`,
    ...distintos(normas.map(({ fundamento }) => baseLegal(fundamento))),
  ].filter((frase) => frase !== false);
}
