import { Decimal, distintos, formatarData, garantido, type Centavos, type Data } from '../../kernel/index.js';
import {
  calcularEncargos,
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

type Devido = Pick<Debito, 'tributo' | 'exercicio' | 'vencimentoOriginal' | 'concessoes' | 'fases'>;

export interface EncargosDoDebito extends Encargos {
  /** What an amnesty takes off the multa. `multa` and `total` are already without it. */
  readonly anistiado?: Centavos;
}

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
  const { tributo, exercicio, fases } = debito;
  return { tributo, exercicio, fases, principal, vencimento: vencimentoEm(debito, dia), pagamento: dia };
}

/** The law's charges on some of a debt's principal, under the due date and the amnesty that it has on that day. */
export function encargosDe(regras: Regras, debito: Devido, principal: Centavos, dia: Data): EncargosDoDebito {
  const encargos = calcularEncargos(regras, entradaDosEncargos(debito, principal, dia));
  const percentual = debito.concessoes.length > 0 && anistiaEm(regras, debito, dia);
  if (!percentual) return encargos;
  const anistiado = porCentoDe(encargos.multa, percentual);
  return { ...encargos, anistiado, multa: encargos.multa - anistiado, total: encargos.total - anistiado };
}

export interface DebitoAtualizado {
  readonly encargos: EncargosDoDebito;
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
