import type { LeiDoParcelamento } from 'erario/plugin';

const DE_EXEMPLO = { fundamento: 'Programa de exemplo, sem base em lei municipal', exemplo: true };

export const parcelamento: LeiDoParcelamento = {
  programas: [
    {
      ...DE_EXEMPLO,
      nome: 'Parcelamento ordinário',
      inicio: '2020-01-01',
      minimoDePrestacoes: 2,
      maximoDePrestacoes: 60,
      prestacaoMinima: '40.00',
      jurosAoMes: '0.8',
      capitalizados: true,
      reparcelamentos: 2,
      entradaNoReparcelamento: '10',
      multaPorAtraso: '10',
      jurosPorMesDeAtraso: '1',
    },
    {
      ...DE_EXEMPLO,
      nome: 'REFIS',
      inicio: '2025-01-01',
      fim: '2029-12-31',
      vencidosAte: '2025-12-31',
      maximoDePrestacoes: 12,
      prestacaoMinima: '40.00',
      reparcelamentos: 3,
      faixas: [
        { ate: 1, multa: '100', juros: '90' },
        { ate: 12, multa: '70', juros: '50' },
      ],
      multaPorAtraso: '10',
      jurosPorMesDeAtraso: '1',
      prestacoesParaRescindir: 2,
      diasParaRescindir: 60,
    },
  ],
};
