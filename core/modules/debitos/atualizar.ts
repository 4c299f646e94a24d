import { distintos, formatarData, garantido, type Data } from '../../kernel/index.js';
import { calcularEncargos, INDICES, type Encargos, type Regras } from '../../legislacao/index.js';
import type { Debito } from './debito.js';
import { distribuir, totalDe, type Linha } from './linhas.js';

/** On time runs to the first bank business day on or after the due date. */
export function emAtraso({ calendario }: Regras, vencimento: Data, dia: Data): boolean {
  return dia > vencimento && dia > calendario.primeiroDiaUtil(vencimento);
}

export interface DebitoAtualizado {
  readonly encargos: Encargos;
  /** The principal, and each charge split over the receitas in proportion to it. */
  readonly linhas: Linha[];
}

/** What settles a debt's balance on a day. Charges are worked out on what is left, so none is ever charged twice. */
export function atualizar(regras: Regras, debito: Debito, saldo: readonly Linha[], dia: Data): DebitoAtualizado {
  const { tributo, vencimento } = debito;
  const encargos = calcularEncargos(regras, { tributo, principal: totalDe(saldo), vencimento, pagamento: dia });
  const acrescimos = (['correcao', 'juros', 'multa'] as const).flatMap((componente) =>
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
