import type { Centavos } from '../../kernel/index.js';
import type * as lei from '../../legislacao/index.js';
import { DecimalScalar, DinheiroScalar, enumOf, field, INHERITED, optional, output } from '../../platform/index.js';
import { RegimeEnum, TipoDeBeneficioFiscalEnum } from '../empresas/index.js';
import { ExigibilidadeEnum, RetencaoEnum } from './dps.js';

export const RecolhimentoEnum = enumOf<lei.Recolhimento>(
  'RecolhimentoDoIss',
  'Como se paga o ISS de uma nota, ou por que não se paga.',
  {
    prestador: 'O prestador, por guia do município.',
    retido: 'Quem o reteve, por guia do município.',
    antecipado: 'Foi pago antes da emissão, como na nota avulsa.',
    simples: 'No DAS do Simples Nacional.',
    mei: 'No valor fixo do MEI.',
    fixo: 'No valor anual do profissional ou da sociedade.',
    estimativa: 'No valor mensal estimado.',
    outro_municipio: 'É devido a outro município.',
    suspenso: 'A cobrança está suspensa.',
    nao_devido: 'Não é devido.',
  },
);

@output('Um dos tributos da reforma, numa nota.', INHERITED)
class ParcelaDoIbsCbs {
  @field(() => DecimalScalar, 'Em pontos percentuais.')
  aliquota!: string;

  @field(() => DinheiroScalar, 'O valor.')
  valor!: Centavos;
}

@output('O IBS e a CBS que a nota destaca. O município não os cobra.', INHERITED)
class IbsCbs {
  @field(() => String, 'A situação tributária.')
  cst!: string;

  @field(() => String, 'O cClassTrib.')
  classificacao!: string;

  @field(() => String, 'O cIndOp.')
  operacao!: string;

  @optional(() => DinheiroScalar, 'A base de cálculo. Nula, como os valores, se o efeito do CST não é conhecido.')
  base?: Centavos;

  @optional(() => ParcelaDoIbsCbs, 'A parte do estado no IBS.')
  ibsEstadual?: ParcelaDoIbsCbs;

  @optional(() => ParcelaDoIbsCbs, 'A parte do município no IBS.')
  ibsMunicipal?: ParcelaDoIbsCbs;

  @optional(() => ParcelaDoIbsCbs, 'A CBS.')
  cbs?: ParcelaDoIbsCbs;

  @field(() => Boolean, 'Se alguma das alíquotas é um exemplo.')
  exemplo!: boolean;
}

@output('O benefício que uma nota usou.', INHERITED)
class BeneficioDaNota {
  @field(() => TipoDeBeneficioFiscalEnum, 'A espécie.')
  tipo!: lei.TipoDeBeneficioDoIss;

  @field(() => String, 'A norma ou a decisão que o concede.')
  fundamento!: string;
}

@output('O que a lei faz de um serviço.', INHERITED)
export class Tributacao {
  @field(() => RegimeEnum, 'O regime do prestador na competência.')
  regime!: lei.Regime;

  @field(() => Boolean, 'Se o prestador é do Simples e paga o ISS fora dele.')
  acimaDoSublimite!: boolean;

  @field(() => ExigibilidadeEnum, 'Se o ISS é devido.')
  exigibilidade!: lei.Exigibilidade;

  @optional(() => String, 'O processo que o suspende.')
  numeroDoProcesso!: string | null;

  @optional(() => String, 'O código do IBGE do município a que é devido.')
  municipioDeIncidencia!: string | null;

  @field(() => RetencaoEnum, 'Quem o retém.')
  retencao!: lei.Retencao;

  @field(() => RecolhimentoEnum, 'Como se paga.')
  recolhimento!: lei.Recolhimento;

  @field(() => DinheiroScalar, 'As deduções aceitas, com as que a lei presume.')
  deducoes!: Centavos;

  @field(() => DinheiroScalar, 'O que um benefício tirou da base.')
  reducaoDaBase!: Centavos;

  @field(() => DinheiroScalar, 'A base de cálculo.')
  base!: Centavos;

  @field(() => DecimalScalar, 'Em pontos percentuais.')
  aliquota!: string;

  @field(() => DinheiroScalar, 'O imposto.')
  iss!: Centavos;

  @field(() => DinheiroScalar, 'O preço menos os descontos e tudo o que foi retido.')
  valorLiquido!: Centavos;

  @optional(() => BeneficioDaNota, 'O benefício usado.')
  beneficio!: BeneficioDaNota | null;

  @optional(() => IbsCbs, 'O IBS e a CBS, de 2026 em diante.')
  ibsCbs!: IbsCbs | null;

  @field(() => Boolean, 'Se um valor de exemplo entrou no cálculo do ISS.')
  exemplo!: boolean;
}
