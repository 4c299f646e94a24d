import type { LeiDoParcelamento } from 'erario/plugin';

const DE_EXEMPLO = { fundamento: 'Programa de exemplo, sem base em lei municipal', exemplo: true };

export const parcelamento: LeiDoParcelamento = {
  programas: [
    {
      ...DE_EXEMPLO,
      nome: 'Parcelamento ordinário',
      inicio: '2020-01-01',
      minimoDePrestacoes: 2,
      maximoDePrestacoes: 48,
      prestacaoMinima: '60.00',
      entradaMinima: '5',
      jurosAoMes: '0.5',
      imputacao: 'proporcional',
      reparcelamentos: 1,
      entradaNoReparcelamento: '25',
      multaPorAtraso: '5',
      jurosPorMesDeAtraso: '1',
    },
    {
      ...DE_EXEMPLO,
      nome: 'Quitação à vista',
      inicio: '2025-01-01',
      fim: '2029-12-31',
      ultimoExercicio: 2025,
      maximoDePrestacoes: 1,
      diasParaOPrimeiroPagamento: 15,
      reparcelamentos: 2,
      faixas: [{ ate: 1, multa: '90', juros: '90' }],
      multaPorAtraso: '5',
      diasParaRescindir: 10,
      diasDeAviso: 10,
    },
  ],
};
