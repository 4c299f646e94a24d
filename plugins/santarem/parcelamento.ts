import type { LeiDoParcelamento } from 'erario/plugin';

const DE_EXEMPLO = { fundamento: 'Programa de exemplo, sem base em lei municipal', exemplo: true };

const comum = {
  ...DE_EXEMPLO,
  fases: ['divida_ativa', 'protesto', 'execucao'],
  misturaTributos: false,
  prestacaoMinima: '50.00',
  entradaNoReparcelamento: '20',
  multaPorAtraso: '2',
  jurosPorMesDeAtraso: '1',
} as const;

export const parcelamento: LeiDoParcelamento = {
  limites: [
    {
      inicio: '1994-07-01',
      fundamento: 'Limites de exemplo, sem base em lei municipal',
      somenteInscritos: true,
      umSoTributo: true,
    },
  ],
  programas: [
    {
      ...comum,
      nome: 'Parcelamento ordinário',
      inicio: '2020-01-01',
      minimoDePrestacoes: 2,
      maximoDePrestacoes: 36,
      entradaMinima: '10',
      jurosAoMes: '1',
      reparcelamentos: 2,
    },
    {
      ...comum,
      nome: 'REFIS',
      inicio: '2025-01-01',
      fim: '2029-12-31',
      ultimoExercicio: 2025,
      maximoDePrestacoes: 24,
      reparcelamentos: 1,
      faixas: [
        { ate: 1, multa: '100', juros: '100' },
        { ate: 6, multa: '80', juros: '80' },
        { ate: 12, multa: '60', juros: '60' },
        { ate: 24, multa: '40', juros: '40' },
      ],
    },
  ],
};
