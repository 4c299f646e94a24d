// The files of a new plugin, kept as text so that they ship in the compiled package. Its author reads pt-BR.

const index = (name: string) => `import { definePlugin, TRIBUTOS } from 'erario/plugin';
import { iptu, murado } from './iptu.js';
import { mora } from './mora.js';
import * as parametros from './parametros.js';

export default definePlugin({
  nome: '${name}',
  versaoDaApi: 1,
  descricao: 'Legislação tributária de ${name}',
  legislacao: {
    // Troque pelos dados do município.
    municipio: { nome: '${name}', uf: 'MG', codigoIbge: '0000000', fuso: 'America/Sao_Paulo' },
    tributos: [
      {
        ...TRIBUTOS.iptu,
        receitas: [
          ...TRIBUTOS.iptu.receitas,
          {
            codigo: 'coleta_de_lixo',
            nome: 'Taxa de coleta de lixo',
            especie: 'taxa',
            natureza: '11220101',
            fundamento: 'Taxa de exemplo, sem base em lei municipal',
          },
        ],
        formulas: [iptu],
        mora: [mora],
      },
    ],
    parametros: Object.values(parametros),
    camposDoImovel: [murado],
  },
});
`;

const parametros = `import { PADROES, parametro, plantaDeValores, valorDeExemplo } from 'erario/plugin';

// Valores inventados. Troque cada valorDeExemplo(…) pelo que diz a lei:
// { inicio: '2027-01-01', valor: '0.5', fundamento: 'a lei e o artigo', exemplo: false }
const DESDE = '2020-01-01';

export const { precoPorFace, precoPorBairro, precoPorZona } = plantaDeValores({
  unidade: 'R$/m²',
  porZona: [valorDeExemplo(DESDE, { 1: '300', 2: '200', 3: '100' })],
});

export const precoDaEdificacao = parametro.tabela({
  codigo: 'precoDaEdificacao',
  nome: 'Preço da edificação por padrão',
  papel: 'base_do_iptu',
  unidade: 'R$/m²',
  chaves: PADROES,
  padroes: [valorDeExemplo(DESDE, { simples: '800', medio: '1200', superior: '2000' })],
});

export const aliquotaPredial = parametro.percentual({
  codigo: 'aliquotaPredial',
  nome: 'Alíquota do imóvel edificado',
  papel: 'aliquota',
  padroes: [valorDeExemplo(DESDE, '0.5')],
});

export const aliquotaTerritorial = parametro.percentual({
  codigo: 'aliquotaTerritorial',
  nome: 'Alíquota do terreno vago',
  papel: 'aliquota',
  padroes: [valorDeExemplo(DESDE, '2')],
});

export const aliquotaDoTerrenoMurado = parametro.percentual({
  codigo: 'aliquotaDoTerrenoMurado',
  nome: 'Alíquota do terreno vago e murado',
  papel: 'aliquota',
  padroes: [valorDeExemplo(DESDE, '1')],
});

export const coletaDeLixo = parametro.dinheiro({
  codigo: 'coletaDeLixo',
  nome: 'Coleta de lixo do imóvel edificado',
  papel: 'taxa',
  padroes: [valorDeExemplo(DESDE, '120')],
});

export const descontoDaCotaUnica = parametro.percentual({
  codigo: 'descontoDaCotaUnica',
  nome: 'Desconto da cota única, sobre o imposto',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '10')],
});

export const maximoDeParcelas = parametro.inteiro({
  codigo: 'maximoDeParcelas',
  nome: 'Número máximo de parcelas',
  papel: 'pagamento',
  minimo: '1',
  maximo: '12',
  padroes: [valorDeExemplo(DESDE, 6)],
});

export const parcelaMinima = parametro.dinheiro({
  codigo: 'parcelaMinima',
  nome: 'Valor mínimo da parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, '50')],
});

export const primeiroVencimento = parametro.diaDoAno({
  codigo: 'primeiroVencimento',
  nome: 'Vencimento da cota única e da primeira parcela',
  papel: 'pagamento',
  padroes: [valorDeExemplo(DESDE, { dia: 10, mes: 3 })],
});

export const jurosAoMes = parametro.percentual({
  codigo: 'jurosAoMes',
  nome: 'Juros de mora ao mês',
  papel: 'mora',
  padroes: [valorDeExemplo(DESDE, '1')],
});

export const multaDeMora = parametro.percentual({
  codigo: 'multaDeMora',
  nome: 'Multa de mora',
  papel: 'mora',
  maximo: '20',
  padroes: [valorDeExemplo(DESDE, '2')],
});
`;

const iptu = `import { campoExtra, Decimal, formulaDoIptu, precoDoTerreno } from 'erario/plugin';
import * as lei from './parametros.js';

export const murado = campoExtra({ nome: 'murado', rotulo: 'Terreno murado', tipo: 'booleano' });

function valorDoTerreno(calculo) {
  const { imovel, passo } = calculo;
  const area = imovel.areaTerreno.vezes(imovel.fracaoIdeal);
  return passo('Terreno: área × fração × preço', area.vezes(precoDoTerreno(calculo, lei)).arredondar());
}

function valorDaEdificacao({ edificacao, valor, passo }) {
  if (!edificacao) return Decimal.ZERO;
  const preco = valor(lei.precoDaEdificacao).para(edificacao.padrao);
  return passo('Edificação: área × preço', edificacao.area.vezes(preco).arredondar());
}

function aliquota({ edificacao, campo, valor }) {
  if (edificacao) return valor(lei.aliquotaPredial);
  return valor(campo(murado) ? lei.aliquotaDoTerrenoMurado : lei.aliquotaTerritorial);
}

export const iptu = formulaDoIptu({
  nome: 'IPTU',
  versao: 1,
  inicio: '2020-01-01',
  fundamento: 'Fórmula de exemplo. Cite aqui a lei municipal.',
  calcular(calculo) {
    const { exercicio, edificacao, valor, passo } = calculo;
    const valorVenal = passo('Valor venal', valorDoTerreno(calculo).mais(valorDaEdificacao(calculo)));
    const imposto = passo('Imposto', valorVenal.vezes(passo('Alíquota', aliquota(calculo), '%').porCento()).arredondar());
    const coleta = edificacao ? passo('Coleta de lixo', valor(lei.coletaDeLixo)) : Decimal.ZERO;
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
`;

const mora = `import { regraDeMora } from 'erario/plugin';
import * as lei from './parametros.js';

// O Erário já cuida do dia útil, do teto da SELIC e do limite de 20% da multa.
export const mora = regraDeMora({
  nome: 'Mora',
  inicio: '2020-01-01',
  fundamento: 'Regra de exemplo. Cite aqui a lei municipal.',
  correcao: ({ principal, variacao }) => principal.vezes(variacao('ipca')).arredondar(),
  juros: ({ corrigido, meses, valor }) => corrigido.vezes(valor(lei.jurosAoMes).porCento()).vezes(meses).arredondar(),
  multa: ({ corrigido, valor }) => corrigido.vezes(valor(lei.multaDeMora).porCento()).arredondar(),
  // A mesma regra em palavras, para a certidão de dívida ativa.
  porExtenso: (valor) => ({
    correcao: 'pela variação acumulada do IPCA',
    juros: \`de \${valor(lei.jurosAoMes)} a cada virada do mês, sobre o valor corrigido\`,
    multa: \`de \${valor(lei.multaDeMora)} sobre o valor corrigido\`,
  }),
});
`;

const casos = `import { casoDeIptu, casoDeMora } from 'erario/testing';

// Tire cada valor esperado da lei, nunca do programa.
export default [
  casoDeIptu({
    nome: 'Imóvel edificado paga 0,5% e a coleta de lixo',
    exercicio: 2027,
    imovel: {
      zona: '1',
      areaTerreno: '200',
      areaConstruida: '100',
      uso: 'residencial',
      padrao: 'medio',
      conservacao: 'bom',
    },
    espera: { valorVenal: '180000.00', imposto: '900.00', taxas: '120.00', cotaUnica: '930.00', parcelas: 6 },
  }),
  casoDeIptu({
    nome: 'Terreno vago paga 2%, em parcelas de ao menos R$ 50',
    exercicio: 2027,
    imovel: { zona: '3', areaTerreno: '80' },
    espera: { imposto: '160.00', taxas: '0.00', parcelas: 3, primeiraParcela: '53.34', demaisParcelas: '53.33' },
  }),
  casoDeIptu({
    nome: 'Terreno vago e murado paga 1%',
    exercicio: 2027,
    imovel: { zona: '3', areaTerreno: '80', campos: { murado: 'true' } },
    espera: { imposto: '80.00' },
  }),
  casoDeMora({
    nome: 'Vencido no sábado, paga-se na segunda sem encargos',
    principal: '1000.00',
    vencimento: '2026-03-14',
    pagamento: '2026-03-16',
    espera: { total: '1000.00' },
  }),
  casoDeMora({
    nome: 'Correção e juros, juntos, não passam da SELIC',
    indices: { ipca: { '2026-03': '0.50' } },
    principal: '1000.00',
    vencimento: '2026-03-10',
    pagamento: '2026-04-10',
    espera: { correcao: '5.00', juros: '5.00', multa: '20.10', tetoAplicado: true },
  }),
];
`;

const readme = (name: string, path: string) => `# ${name}

Plugin de legislação para o Erário. Tudo aqui é exemplo, até ser trocado pela lei do município.

| Arquivo | Conteúdo |
| --- | --- |
| index.js | O município, seus tributos e receitas |
| parametros.js | Alíquotas, preços e prazos, cada um com vigência e fundamento |
| iptu.js | A fórmula do IPTU |
| mora.js | Correção, juros e multa |
| casos.js | Os casos legais: dados de entrada e valores esperados |

Para conferir os casos, nesta pasta, sem instalar nem compilar nada:

    npm test

Para usar o plugin, vá à pasta da instalação, aquela em que o Erário é iniciado. Em outra pasta, o município iria para
um segundo banco de dados, que o servidor não vê.

    npx erario tenant create ${name} --plugin "${path}"

O \`npm test\` usa node_modules/erario, um atalho para a instalação que criou o plugin. Sem o atalho, use
\`npx erario plugin test "${path}"\` na pasta da instalação. O manual está em node_modules/erario/docs/plugins.md.
`;

const manifest = (name: string) => ({
  name: `erario-plugin-${name}`,
  version: '0.1.0',
  type: 'module',
  main: 'index.js',
  scripts: { test: 'node node_modules/erario/bin/erario.js plugin test .' },
});

/** Each file's text, by its name. `path` is the plugin's folder. */
export function pluginTemplate(name: string, path: string): Record<string, string> {
  return {
    'package.json': `${JSON.stringify(manifest(name), null, 2)}\n`,
    '.gitignore': 'node_modules\n.erario\n',
    'README.md': readme(name, path),
    'index.js': index(name),
    'parametros.js': parametros,
    'iptu.js': iptu,
    'mora.js': mora,
    'casos.js': casos,
  };
}
