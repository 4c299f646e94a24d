import { reducoesDaMulta } from '../penalidades/reducoes.js';
import { parametro, type Parametro, valorDeExemplo } from './parametro.js';

/** Early enough for any debt in reais. */
export const DESDE_O_REAL = '1994-07-01';

export const padraoDoSistema = { inicio: DESDE_O_REAL, fundamento: 'Padrão do sistema', exemplo: false } as const;

export const residuoPerdoavel = parametro.dinheiro({
  codigo: 'residuoPerdoavel',
  nome: 'Resíduo perdoado em pagamento a menor',
  papel: 'pagamento',
  padroes: [{ ...padraoDoSistema, valor: '0' }],
});

export const validadeDaCertidao = parametro.inteiro({
  codigo: 'validadeDaCertidao',
  nome: 'Validade da certidão',
  unidade: 'dias',
  minimo: '1',
  maximo: '3650',
  padroes: [valorDeExemplo(DESDE_O_REAL, 90)],
});

export const pisoDaExecucao = parametro.dinheiro({
  codigo: 'pisoDaExecucao',
  nome: 'Valor mínimo de uma execução fiscal',
  papel: 'pagamento',
  padroes: [{ ...padraoDoSistema, valor: '0' }],
});

export const execucaoDeBaixoValor = parametro.dinheiro({
  codigo: 'execucaoDeBaixoValor',
  nome: 'Limite da execução fiscal de baixo valor',
  papel: 'pagamento',
  padroes: [
    { ...padraoDoSistema, fim: '2024-02-21', valor: '0' },
    { inicio: '2024-02-22', fundamento: 'Resolução CNJ 547/2024, art. 1º', exemplo: false, valor: '10000' },
  ],
});

export const prazoParaRemeter = parametro.inteiro({
  codigo: 'prazoParaRemeter',
  nome: 'Prazo para enviar um débito vencido à dívida ativa',
  unidade: 'dias úteis',
  minimo: '1',
  maximo: '1000',
  padroes: [{ ...padraoDoSistema, fundamento: 'Padrão do sistema, pelo CTN, art. 201, § 3º', valor: 90 }],
});

/** Every town has these, beside its plugin's own. */
export const PARAMETROS_DO_NUCLEO: readonly Parametro[] = [
  residuoPerdoavel,
  validadeDaCertidao,
  prazoParaRemeter,
  pisoDaExecucao,
  execucaoDeBaixoValor,
  reducoesDaMulta,
];
