import { Decimal, distintos, formatarData, garantido, type Centavos, type Data } from '../../kernel/index.js';
import {
  calcularEncargos,
  descreverMora,
  explicarEncargos,
  INDICES,
  type Encargos,
  type EntradaDeEncargos,
  type Regras,
} from '../../legislacao/index.js';
import { concessoesEm, vencimentoEm } from './concessao.js';
import type { Debito } from './debito.js';
import { distribuir, totalDe, type Linha } from './linhas.js';

/** On time runs to the first bank business day on or after the due date. */
export function emAtraso({ calendario }: Regras, vencimento: Data, dia: Data): boolean {
  return dia > vencimento && dia > calendario.primeiroDiaUtil(vencimento);
}

type Devido = Pick<Debito, 'tributo' | 'exercicio' | 'vencimentoOriginal' | 'concessoes' | 'fases' | 'semMultaDeMora'>;

/** The percentage of the multa that a payment made on that day is forgiven. Amnesties do not add up: the largest holds. */
export function anistiaEm(regras: Regras, debito: Devido, dia: Data): Decimal | undefined {
  return concessoesEm(debito, dia)
    .flatMap((uma) => (uma.tipo === 'anistia' && !(uma.ate && emAtraso(regras, uma.ate, dia)) ? uma.percentual : []))
    .map((percentual) => Decimal.de(percentual))
    .sort((um, outro) => outro.comparar(um))[0];
}

export const porCentoDe = (valor: Centavos, percentual: Decimal): Centavos =>
  Decimal.deCentavos(valor).vezes(percentual.porCento()).arredondar().emCentavos();

export function entradaDosEncargos(debito: Devido, principal: Centavos, dia: Data): EntradaDeEncargos {
  const { tributo, exercicio, fases, semMultaDeMora } = debito;
  return {
    tributo,
    exercicio,
    fases,
    semMultaDeMora,
    principal,
    vencimento: vencimentoEm(debito, dia),
    pagamento: dia,
  };
}

function entradaComAnistia(regras: Regras, debito: Devido, principal: Centavos, dia: Data): EntradaDeEncargos {
  const entrada = entradaDosEncargos(debito, principal, dia);
  return debito.concessoes.length > 0 ? { ...entrada, anistia: anistiaEm(regras, debito, dia) } : entrada;
}

/** The law's charges on some of a debt's principal, under the due date and the amnesty that it has on that day. */
export function encargosDe(regras: Regras, debito: Devido, principal: Centavos, dia: Data): Encargos {
  return calcularEncargos(regras, entradaComAnistia(regras, debito, principal, dia));
}

/** Why they come to that, in sentences for the taxpayer. */
export function explicarEncargosDe(regras: Regras, debito: Devido, principal: Centavos, dia: Data): string[] {
  return explicarEncargos(regras, entradaComAnistia(regras, debito, principal, dia));
}

/**
 * How each of a debt's charges is worked out, from when and under what law, as a CDA must say. The sentences have no
 * amounts and do not spell out the due date, so the parcelas of a year usually share them.
 */
export function descreverEncargos(regras: Regras, debito: Devido, dia: Data): string[] {
  return descreverMora(regras, entradaDosEncargos(debito, 0n, dia), dia);
}

export interface DebitoAtualizado {
  readonly encargos: Encargos;
  /** The principal, and each charge split over the receitas in proportion to it. */
  readonly linhas: Linha[];
}

/** What settles a debt's balance on a day. Charges are worked out on what is left, so none is ever charged twice. */
export function atualizar(regras: Regras, debito: Debito, saldo: readonly Linha[], dia: Data): DebitoAtualizado {
  const encargos = encargosDe(regras, debito, totalDe(saldo), dia);
  const acrescimos = (['correcao', 'juros', 'multa', 'honorarios', 'custas'] as const).flatMap((componente) =>
    distribuir(encargos[componente], saldo, componente),
  );
  return { encargos, linhas: [...saldo, ...acrescimos] };
}

/** What the taxpayer should know of how these charges were worked out. */
export function avisosDosEncargos(
  encargos: readonly Pick<Encargos, 'tetoAplicado' | 'indicesIncompletos'>[],
): string[] {
  const incompletos = encargos.flatMap(({ indicesIncompletos }) =>
    indicesIncompletos.map(({ indice, ultimoMes }) => {
      const { nome } = garantido(INDICES.find(({ codigo }) => codigo === indice));
      return `O índice ${nome} foi considerado até ${formatarData(ultimoMes)}, o último mês disponível.`;
    }),
  );
  const teto = encargos.some(({ tetoAplicado }) => tetoAplicado);
  return [
    ...(teto ? ['A correção e os juros foram limitados à taxa SELIC (STF, Tema 1217).'] : []),
    ...distintos(incompletos),
  ];
}
