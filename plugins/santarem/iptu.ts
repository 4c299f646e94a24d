import { type CalculoDoIptu, Decimal, formulaDoIptu, precoDoTerreno } from 'erario/plugin';
import * as lei from './parametros.js';

function valorDoTerreno(calculo: CalculoDoIptu): Decimal {
  const { imovel, valor, passo } = calculo;
  const area = imovel.areaTerreno.vezes(imovel.fracaoIdeal);
  const preco = precoDoTerreno(calculo, lei);
  const situacao = valor(lei.fatorDeSituacao).para(imovel.situacao);
  return passo('Terreno: área × fração × preço × situação', area.vezes(preco).vezes(situacao).arredondar());
}

function valorDaEdificacao({ edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (!edificacao) return Decimal.ZERO;
  const preco = valor(lei.precoDaEdificacao).para(edificacao.padrao);
  const conservacao = valor(lei.fatorDeConservacao).para(edificacao.conservacao);
  const depreciacao = valor(lei.depreciacaoAnual).porCento().vezes(edificacao.idade());
  const idade = passo('Fator de idade', Decimal.de(1).menos(depreciacao).noMinimo(valor(lei.fatorDeIdadeMinimo)), '');
  const produto = edificacao.area.vezes(preco).vezes(conservacao).vezes(idade);
  return passo('Edificação: área × preço × conservação × idade', produto.arredondar());
}

function impostoSobre(valorVenal: Decimal, { imovel, edificacao, valor, passo }: CalculoDoIptu): Decimal {
  const aliquota = edificacao ? valor(lei.aliquotaPredial).para(edificacao.uso) : valor(lei.aliquotaTerritorial);
  passo('Alíquota', aliquota, '%');
  const integral = passo('Valor venal × alíquota', valorVenal.vezes(aliquota.porCento()));
  const reducao = integral.vezes(passo('Redução da zona', valor(lei.reducaoPorZona).para(imovel.zona), '%').porCento());
  return passo('Imposto, com a redução da zona', integral.menos(reducao).arredondar());
}

function coletaDeLixo({ edificacao, valor, passo }: CalculoDoIptu): Decimal {
  if (!edificacao) return Decimal.ZERO;
  const pelaArea = edificacao.area.vezes(valor(lei.coletaPorMetro)).arredondar();
  return passo('Coleta de lixo', pelaArea.noMaximo(valor(lei.coletaMaxima)));
}

export const iptu = formulaDoIptu({
  nome: 'IPTU de Santarém',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Código Tributário Nacional, arts. 32 a 34. Fórmula de exemplo, não conferida com a lei municipal.',
  calcular(calculo) {
    const { exercicio, edificacao, valor, passo, fundamento } = calculo;
    const valorVenal = passo('Valor venal', valorDoTerreno(calculo).mais(valorDaEdificacao(calculo)));
    const calculado = impostoSobre(valorVenal, calculo);
    const isento = edificacao?.uso === 'residencial' && !valorVenal.maiorQue(valor(lei.limiteDaIsencao));
    const imposto = isento ? passo('Imposto, com a isenção', 0) : calculado;
    const coleta = coletaDeLixo(calculo);
    const desconto = imposto.vezes(valor(lei.descontoDaCotaUnica).porCento()).arredondar();
    return {
      valorVenal,
      receitas: { iptu: imposto, coleta_de_lixo: coleta },
      beneficio: isento ? { tipo: 'isencao', fundamento: fundamento(lei.limiteDaIsencao), renuncia: calculado } : null,
      cotaUnica: { descontos: { iptu: passo('Desconto da cota única', desconto) } },
      parcelas: {
        maximo: valor(lei.maximoDeParcelas),
        valorMinimo: valor(lei.parcelaMinima),
        primeiroVencimento: valor(lei.primeiroVencimento).em(exercicio),
      },
    };
  },
});
