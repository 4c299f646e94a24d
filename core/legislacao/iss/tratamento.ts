import { Decimal, type Centavos } from '../../kernel/index.js';
import { Anotador } from '../memoria.js';
import { comoCentavos, comoDecimal, executar } from '../norma.js';
import type { Regras } from '../regras.js';
import { ehPessoaJuridica } from './conferir-partes.js';
import { ISS } from './formula.js';
import type { Servico } from './servico.js';
import { ULTIMO_DIA_DO_ISS_INTEIRO } from './transicao.js';

export interface Tratamento {
  /** As the town's list has it, before any benefit or phase-down. */
  readonly aliquota: Decimal;
  readonly deducoes: Centavos;
  readonly retencaoObrigatoria: boolean;
}

/** Runs the town's formula. After 2028 its rates are read as they stood on that year's last day. */
export function tratamentoDe(
  regras: Regras,
  anotador: Anotador,
  { dps, prestador, tomadorSubstituto }: Servico,
): Tratamento {
  const { item, competencia } = dps;
  const formula = regras.formula(ISS, competencia);
  const data = competencia > ULTIMO_DIA_DO_ISS_INTEIRO ? ULTIMO_DIA_DO_ISS_INTEIRO : competencia;
  const tratamento = executar(formula, () =>
    formula.calcular({
      valor: (parametro, dia = parametro.papel === 'aliquota' ? data : competencia) => anotador.valor(parametro, dia),
      fundamento: anotador.fundamento,
      passo: anotador.passo,
      servico: {
        item,
        competencia,
        temObra: Boolean(dps.obra),
        preco: Decimal.deCentavos(dps.valorServicos - dps.descontoIncondicionado),
        deducoes: Decimal.deCentavos(dps.deducoes),
        documentosDeDeducao: (dps.documentosDeDeducao ?? []).map(({ tipo, ncm, valor }) => ({
          tipo,
          ncm: ncm ?? null,
          valor: Decimal.deCentavos(valor),
        })),
      },
      prestador: { regime: prestador.regime, deFora: prestador.municipio !== regras.legislacao.municipio.codigoIbge },
      tomador: { pessoaJuridica: ehPessoaJuridica(dps.tomador), substituto: tomadorSubstituto },
    }),
  );
  return {
    aliquota: comoDecimal(formula, 'a alíquota', tratamento.aliquota),
    deducoes: comoCentavos(formula, 'o valor das deduções', tratamento.deducoes),
    retencaoObrigatoria: tratamento.retencaoObrigatoria,
  };
}
