import { type CalculoDoIptu, Decimal, formulaDoIptu, precoDoTerreno } from 'erario/plugin';
import * as lei from './parametros.js';

function valorDoTerreno(calculo: CalculoDoIptu): Decimal {
  const { imovel, valor, passo } = calculo;
  const area = imovel.areaTerreno.vezes(imovel.fracaoIdeal);
  const preco = passo('Preço do terreno', precoDoTerreno(calculo, lei).vezes(valor(lei.ufm)), 'R$/m²');
  const situacao = valor(lei.fatorDeSituacao).para(imovel.situacao);
  return passo('Terreno: área × fração × preço × situação', area.vezes(preco).vezes(situacao).arredondar());
}

function valorDaEdificacao({ edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (!edificacao) return Decimal.ZERO;
  const emUfm = valor(lei.precoDaEdificacao).para(edificacao.padrao);
  const preco = passo('Preço da edificação', emUfm.vezes(valor(lei.ufm)), 'R$/m²');
  const conservacao = valor(lei.fatorDeConservacao).para(edificacao.conservacao);
  return passo('Edificação: área × preço × conservação', edificacao.area.vezes(preco).vezes(conservacao).arredondar());
}

function impostoSobre(valorVenal: Decimal, { edificacao, valor, passo }: CalculoDoIptu): Decimal {
  const aliquota = edificacao
    ? valor(lei.aliquotaPredial).emReais(valor(lei.ufm)).para(valorVenal)
    : valor(lei.aliquotaTerritorial);
  passo('Alíquota', aliquota, '%');
  return passo('Imposto', valorVenal.vezes(aliquota.porCento()).arredondar());
}

function cosip({ edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (edificacao) return Decimal.ZERO;
  return passo('COSIP', valor(lei.cosipDoTerreno).vezes(valor(lei.ufm)).arredondar());
}

export const iptu = formulaDoIptu({
  nome: 'IPTU de Extrema',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, arts. 32 a 34. Fórmula de exemplo, não conferida com a lei municipal.',
  calcular(calculo) {
    const { exercicio, valor, passo } = calculo;
    const valorVenal = passo('Valor venal', valorDoTerreno(calculo).mais(valorDaEdificacao(calculo)));
    const imposto = impostoSobre(valorVenal, calculo);
    const desconto = imposto.vezes(valor(lei.descontoDaCotaUnica).porCento()).arredondar();
    return {
      valorVenal,
      receitas: { iptu: imposto, cosip: cosip(calculo) },
      cotaUnica: { descontos: { iptu: passo('Desconto da cota única', desconto) } },
      parcelas: {
        maximo: valor(lei.maximoDeParcelas),
        valorMinimo: valor(lei.parcelaMinima).vezes(valor(lei.ufm)),
        primeiroVencimento: valor(lei.primeiroVencimento).em(exercicio),
      },
    };
  },
});
