import { type CalculoDoIptu, Decimal, formulaDoIptu, precoDoTerreno } from 'erario/plugin';
import * as lei from './parametros.js';

function valorDoTerreno(calculo: CalculoDoIptu): Decimal {
  const { imovel, valor, passo } = calculo;
  const computada = valor(lei.areaComputada)
    .fatiar(imovel.areaTerreno)
    .reduce((soma, fatia) => soma.mais(fatia.base.vezes(fatia.valor.porCento())), Decimal.ZERO);
  const area = passo('Área computada', computada, 'm²').vezes(imovel.fracaoIdeal);
  const preco = precoDoTerreno(calculo, lei);
  const situacao = valor(lei.fatorDeSituacao).para(imovel.situacao);
  return passo('Terreno: área × fração × preço × situação', area.vezes(preco).vezes(situacao).arredondar());
}

function valorDaEdificacao({ edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (!edificacao) return Decimal.ZERO;
  const preco = valor(lei.precoDaEdificacao).para(edificacao.padrao);
  const conservacao = valor(lei.fatorDeConservacao).para(edificacao.conservacao);
  return passo('Edificação: área × preço × conservação', edificacao.area.vezes(preco).vezes(conservacao).arredondar());
}

function impostoSobre(valorVenal: Decimal, { edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (!edificacao) return valorVenal.vezes(passo('Alíquota', valor(lei.aliquotaTerritorial), '%').porCento());
  const acrescimo = valor(lei.acrescimoPorUso).para(edificacao.uso);
  let soma = Decimal.ZERO;
  for (const fatia of valor(lei.aliquotaPredial).fatiar(valorVenal)) {
    const aliquota = fatia.valor.mais(acrescimo);
    const rotulo = `${aliquota.formatar()}% de R$ ${fatia.base.formatar(2)}`;
    soma = soma.mais(passo(rotulo, fatia.base.vezes(aliquota.porCento())));
  }
  return soma;
}

/** The rise is limited only where an imposto was billed the year before and neither area has changed since. */
function comLimiteDeAumento(imposto: Decimal, { imovel, anterior, valor, passo }: CalculoDoIptu): Decimal {
  if (!anterior || anterior.imposto.ehZero()) return imposto;
  if (!anterior.areaTerreno.igualA(imovel.areaTerreno)) return imposto;
  if (!anterior.areaConstruida.igualA(imovel.areaConstruida)) return imposto;
  const limite = anterior.imposto.vezes(valor(lei.limiteSobreOAnterior).porCento()).arredondar();
  return imposto.maiorQue(limite) ? passo('Imposto, com o limite de aumento', limite) : imposto;
}

function coletaDeLixo({ edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (!edificacao) return Decimal.ZERO;
  return passo('Coleta de lixo', valor(lei.coletaPorUso).para(edificacao.uso).arredondar());
}

export const iptu = formulaDoIptu({
  nome: 'IPTU de Muriaé',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, arts. 32 a 34. Fórmula de exemplo, não conferida com a lei municipal.',
  calcular(calculo) {
    const { exercicio, valor, passo } = calculo;
    const valorVenal = passo('Valor venal', valorDoTerreno(calculo).mais(valorDaEdificacao(calculo)));
    const calculado = passo('Imposto', impostoSobre(valorVenal, calculo).arredondar());
    const imposto = comLimiteDeAumento(calculado, calculo);
    const coleta = coletaDeLixo(calculo);
    const desconto = imposto.vezes(valor(lei.descontoDaCotaUnica).porCento()).arredondar();
    return {
      valorVenal,
      receitas: { iptu: imposto, coleta_de_lixo: coleta },
      cotaUnica: { descontos: { iptu: passo('Desconto da cota única', desconto) } },
      parcelas: {
        maximo: valor(lei.maximoDeParcelas),
        valorMinimo: valor(lei.parcelaMinima),
        primeiroVencimento: valor(lei.primeiroVencimento).em(exercicio),
      },
    };
  },
});
