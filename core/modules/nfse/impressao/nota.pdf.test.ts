import { buffer } from 'node:stream/consumers';
import { pdfPages, pdfWords } from '../../../../test/pdf.js';
import { renderNota } from './nota.pdf.js';

const TIMBRE = { municipio: 'Exemplo', uf: 'PA', orgao: 'Secretaria de Finanças', endereco: null };

const ZEROS = { deducoes: 0n, descontoIncondicionado: 0n, descontoCondicionado: 0n, pis: 0n, cofins: 0n, inss: 0n };

const nota = ({ dps = {}, tributacao = {}, ...resto } = {}) =>
  renderNota(TIMBRE, {
    titulo: 'NFS-e',
    numero: '7',
    avisos: [],
    teor: {
      prestador: { nome: 'Oficina', cpfCnpj: '11222333000181' },
      dps: {
        ...{ ...ZEROS, ir: 0n, csll: 0n, outrasRetencoes: 0n },
        ...{ item: '14.01', valorServicos: 100_000n, competencia: '2026-03-05', discriminacao: 'Revisão' },
        ...dps,
      },
      tributacao: {
        ...{ regime: 'normal', exigibilidade: 'exigivel', retencao: 'nenhuma', recolhimento: 'prestador' },
        ...{ deducoes: 0n, reducaoDaBase: 0n, base: 90_000n, aliquota: '2.5', iss: 2250n, valorLiquido: 100_000n },
        ...tributacao,
      },
    },
    ...resto,
  });

const texto = async (dados) => (await pdfPages(nota(dados))).join(' ');

const IMPOSTO = 'Base de cálculo R$ 900,00 Alíquota 2,50% Valor do ISS R$ 22,50';

test.each([
  ['a company of the normal regime shows its tax', {}, [IMPOSTO], ['SIMPLES NACIONAL']],
  [
    'an optante voids it',
    { regime: 'simples' },
    ['OPTANTE PELO SIMPLES NACIONAL', 'FISCAL DE IPI'],
    ['22,50', '900,00'],
  ],
  ['an optante shows what is withheld', { regime: 'simples', retencao: 'tomador' }, [IMPOSTO, 'OPTANTE'], ['IMPEDIDO']],
  [
    'above the sublimit it shows it, and says why',
    { regime: 'simples', acimaDoSublimite: true },
    [IMPOSTO, 'IMPEDIDO'],
    [],
  ],
])('%s', async (_regra, tributacao, tem, naoTem) => {
  const lido = await texto({ tributacao });
  expect([...tem, ...naoTem].filter((trecho) => lido.includes(trecho))).toEqual(tem);
});

test('withholdings, the IBS and the CBS are each told', async () => {
  const parcela = (aliquota, valor) => ({ aliquota, valor });
  const ibsCbs = {
    ...{ cst: '000', classificacao: '000001', base: 97_750n },
    ...{ ibsEstadual: parcela('0.1', 98n), ibsMunicipal: parcela('0', 0n), cbs: parcela('0.9', 880n) },
  };
  expect(await texto({ dps: { ir: 1500n }, tributacao: { ibsCbs, valorLiquido: 98_500n } })).toMatch(
    /IR retido R\$ 15,00.*IBS estadual \(0,10%\) R\$ 0,98.*CBS \(0,90%\) R\$ 8,80.*Valor líquido R\$ 985,00/,
  );
  const dizExemplo = async (exemplo) =>
    /IBS e da CBS são exemplos/.test(await texto({ tributacao: { ibsCbs: { ...ibsCbs, exemplo } } }));
  expect([await dizExemplo(true), await dizExemplo(false)]).toEqual([true, false]);
});

test('an IBS and a CBS that were not worked out are said not to be, with no figure', async () => {
  const lido = await texto({ tributacao: { ibsCbs: { cst: '410', classificacao: '410001' } } });
  expect(lido).toMatch(/IBS e CBS Não calculados.*não conhece a redução ou a dispensa do CST 410/);
  expect(lido).not.toMatch(/IBS estadual|Base do IBS/);
});

test.each([
  ['many lines', Array.from({ length: 200 }, (_, linha) => `Peça ${1000 + linha}`).join('\n')],
  ['one word', 'W'.repeat(2000)],
])('a description of 2,000 characters in %s is whole, and inside the margins', async (_forma, discriminacao) => {
  const words = await pdfWords(await buffer(nota({ dps: { discriminacao } })));
  const suas = words.filter(({ text }) => /^(Peça|1\d{3}|W+)$/.test(text));
  expect(suas.map(({ text }) => text).join('')).toBe(discriminacao.replace(/\s/g, ''));
  expect(suas.filter(({ right, bottom }) => right > 562 || bottom > 795)).toEqual([]);
});

test('a cancelled note, and one of example values, says so on every page', async () => {
  const tarja = { marca: 'CANCELADA', explicacao: 'Não vale.' };
  const paginas = await pdfPages(
    nota({ tarja, dps: { discriminacao: 'a\n'.repeat(99) }, tributacao: { exemplo: true } }),
  );
  expect(paginas.length).toBeGreaterThan(1);
  for (const pagina of paginas) expect(pagina.replaceAll(' ', '')).toMatch(/valoresdeexemplo.*CANCELADA/);
});
