import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { casoDeIptu, casoDeMora, conferirCaso } from 'erario/testing';
import { describeWithSharedData, sharedPath } from '../../test/shared-data.js';

const pluginDe = async (municipio) => (await import(`../../plugins/${municipio}/index.js`)).default;

const ler = (arquivo) =>
  parse(readFileSync(sharedPath('examples', arquivo)), {
    columns: true,
    delimiter: ';',
    cast: (celula) => celula.replace(/^(\d+),(\d+)$/, '$1.$2') || undefined,
  });

function imovel(inscricao) {
  const linha = ler('imoveis.csv').find((candidata) => candidata.inscricao === inscricao);
  const { zona, bairro, uso, padrao, conservacao, situacao } = linha;
  return {
    ...{ zona, bairro, uso, padrao, conservacao, situacao },
    areaTerreno: linha.area_terreno,
    fracaoIdeal: linha.fracao_ideal,
    areaConstruida: linha.area_construida,
    anoConstrucao: linha.ano_construcao && Number(linha.ano_construcao),
  };
}

async function conferirIptu({ municipio, inscricao }, espera) {
  const nome = `${municipio} ${inscricao}`;
  conferirCaso(await pluginDe(municipio), casoDeIptu({ nome, exercicio: 2027, imovel: imovel(inscricao), espera }));
}

describeWithSharedData('the worked examples of the three towns', () => {
  test('every valor venal, imposto and taxa comes out to the centavo', async () => {
    const linhas = ler('iptu-2027.csv');
    expect(linhas.length).toBeGreaterThanOrEqual(120);
    for (const linha of linhas)
      await conferirIptu(linha, { valorVenal: linha.valor_venal, imposto: linha.imposto, taxas: linha.taxas });
  });

  test('every cota única and parcela comes out to the centavo', async () => {
    const linhas = ler('parcelas-2027.csv');
    expect(linhas.length).toBeGreaterThanOrEqual(120);
    for (const linha of linhas) {
      await conferirIptu(linha, {
        cotaUnica: linha.cota_unica,
        parcelas: Number(linha.parcelas),
        primeiraParcela: linha.primeira,
        demaisParcelas: linha.parcelas === '1' ? null : linha.demais,
      });
    }
  });

  test('every late charge comes out to the centavo', async () => {
    const linhas = ler('atualizacao.csv');
    expect(linhas.length).toBeGreaterThanOrEqual(72);
    for (const { municipio, principal, vencimento, pagamento, ...espera } of linhas) {
      const nome = `${municipio} ${vencimento} ${pagamento}`;
      conferirCaso(await pluginDe(municipio), casoDeMora({ nome, principal, vencimento, pagamento, espera }));
    }
  });
});
