// Who and what a programme takes. Pure.
import { distintos, ehCpf, formatarData, type Data } from '../../kernel/index.js';
import { MULTA_POR_INFRACAO, type Fase, type Programa, type Regras } from '../../legislacao/index.js';
import { emAtraso, type Debito } from '../debitos/index.js';
import { contar } from './termos.js';

export interface Candidato extends Pick<Debito, 'tributo' | 'exercicio' | 'vencimento'> {
  readonly descricao: string;
  readonly fase: Fase;
  readonly acordosAnteriores: number;
}

const FASES: Record<Fase, string> = {
  exercicio: 'que ainda não foram inscritos em dívida ativa',
  divida_ativa: 'inscritos em dívida ativa',
  protesto: 'protestados',
  execucao: 'em execução fiscal',
};

/** Why a programme does not take a debt, if it does not. */
export function foraDoPrograma(regras: Regras, programa: Programa, debito: Candidato, hoje: Data): string | undefined {
  const { tributo, exercicio, vencimento, fase, acordosAnteriores } = debito;
  const { tributos, primeiroExercicio, ultimoExercicio, vencidosAte, reparcelamentos } = programa;
  // An auto's fine goes with its tax, and earns most by being agreed on before it falls due.
  const deAuto = tributo === MULTA_POR_INFRACAO;
  if (tributos.length > 0 && !tributos.some((um) => um === tributo || (deAuto && um === regras.tributoDaMora(tributo))))
    return `O programa não abrange ${regras.nomeDoTributo(tributo)}.`;
  if (programa.somenteVencidos && !deAuto && !emAtraso(regras, vencimento, hoje))
    return 'O programa só aceita débitos vencidos.';
  if (!programa.fases.includes(fase)) return `O programa não aceita débitos ${FASES[fase]}.`;
  if (primeiroExercicio && exercicio < primeiroExercicio)
    return `O programa só abrange os exercícios de ${primeiroExercicio} em diante.`;
  if (ultimoExercicio && exercicio > ultimoExercicio)
    return `O programa só abrange os exercícios até ${ultimoExercicio}.`;
  if (vencidosAte && vencimento > vencidosAte)
    return `O programa só abrange o que venceu até ${formatarData(vencidosAte)}.`;
  if (acordosAnteriores <= reparcelamentos) return undefined;
  return reparcelamentos === 0
    ? 'O programa não aceita débitos que já foram parcelados.'
    : `O programa só aceita ${contar(reparcelamentos, 'reparcelamento', 'reparcelamentos')} de cada débito.`;
}

export function pessoaForaDoPrograma({ pessoa }: Programa, cpfCnpj: string | null): string | undefined {
  if (!cpfCnpj) return 'A confissão de dívida pede o CPF ou o CNPJ do contribuinte. Complete o cadastro.';
  if (!pessoa || ehCpf(cpfCnpj) === (pessoa === 'fisica')) return undefined;
  return `O programa é só para pessoas ${pessoa === 'fisica' ? 'físicas' : 'jurídicas'}.`;
}

/** Each reason why these debts cannot make one agreement under a programme, with the first debt that it is true of. */
export function impedimentosDoPrograma(
  regras: Regras,
  programa: Programa,
  cpfCnpj: string | null,
  debitos: readonly Candidato[],
  hoje: Data,
): string[] {
  const daPessoa = pessoaForaDoPrograma(programa, cpfCnpj);
  if (daPessoa) return [daPessoa];
  const motivos = debitos.map((debito) => foraDoPrograma(regras, programa, debito, hoje));
  const dosDebitos = distintos(motivos).flatMap((motivo) => {
    const [primeiro, ...outros] = debitos.filter((_, indice) => motivos[indice] === motivo);
    const mais = outros.length > 0 ? ` e mais ${outros.length}` : '';
    return motivo && primeiro ? `${primeiro.descricao}${mais}: ${motivo.replace(/^O/, 'o')}` : [];
  });
  const tributos = distintos(debitos.map(({ tributo }) => tributo)).filter((um) => um !== MULTA_POR_INFRACAO);
  const mistura = !programa.misturaTributos && tributos.length > 1;
  return [...dosDebitos, ...(mistura ? ['Um acordo não mistura tributos: faça um para cada.'] : [])];
}
