// From a programme to a form's values, which are text, and back.
import type { ProgramaEditavelFragment, SalvarProgramaDeParcelamentoInput as Pedido } from './programas.generated';

export const ENCARGOS = {
  multa: 'Multa',
  juros: 'Juros',
  correcao: 'Correção',
  honorarios: 'Honorários',
  custas: 'Custas',
};

export const FAIXA_VAZIA = { ate: '', multa: '', juros: '', correcao: '', honorarios: '', custas: '' };

const NUMEROS = {
  primeiroExercicio: '',
  ultimoExercicio: '',
  reparcelamentos: '0',
  minimoDePrestacoes: '1',
  maximoDePrestacoes: '',
  diasParaOPrimeiroPagamento: '5',
  prestacoesParaRescindir: '3',
  diasParaRescindir: '90',
  diasDeAviso: '15',
};

export const EM_BRANCO = {
  ...NUMEROS,
  nome: '',
  fundamento: '',
  inicio: '',
  fim: '',
  noPortal: false,
  tributos: [] as string[],
  misturaTributos: false,
  fases: ['DIVIDA_ATIVA', 'PROTESTO', 'EXECUCAO'],
  somenteVencidos: true,
  vencidosAte: '',
  pessoa: '',
  entradaMinima: '0',
  entradaNoReparcelamento: '0',
  prestacaoMinima: '',
  jurosAoMes: '0',
  capitalizados: false,
  faixas: [] as (typeof FAIXA_VAZIA)[],
  imputacao: 'MAIS_ANTIGO',
  suspendeDesde: 'PRIMEIRO_PAGAMENTO',
  multaPorAtraso: '0',
  jurosPorMesDeAtraso: '0',
};

export type Valores = typeof EM_BRANCO;

const comoTexto = <Modelo extends object>(modelo: Modelo, dados: object) =>
  Object.fromEntries(
    Object.keys(modelo).map((campo) => {
      const valor = (dados as Record<string, unknown>)[campo] ?? '';
      return [campo, typeof valor === 'number' ? String(valor) : valor];
    }),
  ) as Modelo;

export const valoresDe = (programa: ProgramaEditavelFragment): Valores => ({
  ...comoTexto(EM_BRANCO, programa),
  faixas: programa.faixas.map((faixa) => comoTexto(FAIXA_VAZIA, faixa)),
});

const comoDados = (valores: object): object =>
  Object.fromEntries(
    Object.entries(valores).map(([campo, valor]: [string, unknown]) => {
      if (valor === '') return [campo, null];
      return [campo, campo in NUMEROS || campo === 'ate' ? Number(valor) : valor];
    }),
  );

export const pedidoDe = (valores: Valores) =>
  ({ ...comoDados(valores), faixas: valores.faixas.map(comoDados) }) as Pedido;
