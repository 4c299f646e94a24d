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

/** Every town has these, beside its plugin's own. */
export const PARAMETROS_DO_NUCLEO: readonly Parametro[] = [residuoPerdoavel, validadeDaCertidao];
