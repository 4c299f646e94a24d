import { inspecionarArquivo } from '../inspecao/index.js';
import {
  defeitoDoDevedor,
  descreverOcorrencia,
  detalhesDaCda,
  escreverMovimento,
  escreverPedidos,
  lerArquivoDaCra,
  nomeDoArquivo,
  TIPOS_DE_PEDIDO,
} from './index.js';
import { DETALHE, HEADER, TRAILER } from './layout.js';

const endereco = {
  logradouro: 'Rua São João',
  numero: '10',
  bairro: 'Aparecida',
  cep: '68005120',
  cidade: 'Santarém',
  uf: 'PA',
};
const MARIA = { nome: 'Maria D’Ávila & "Filhas" <ltda>', cpfCnpj: '52998224725', endereco };
const EMPRESA = { nome: 'Açaí do Norte', cpfCnpj: '11222333000181', endereco };

const cda = (valor, devedores = [MARIA]) =>
  detalhesDaCda({
    ...{
      nossoNumero: '000000000000007',
      numero: '12/2027',
      emissao: '2027-02-03',
      valor,
      praca: 'Santarém',
      devedores,
    },
    ...{ credor: { ...EMPRESA, nome: 'Município de Santarém', codigo: '77' }, declaracao: 'G' },
  });

const REMESSA = {
  ...{ tipo: 'remessa', nome: 'B9010403.271', data: '2027-03-04', apresentante: { codigo: '901', nome: 'Prefeitura' } },
  comarcas: [
    { codigo: '1506807', sequencial: 12, detalhes: [...cda(123456n, [MARIA, EMPRESA]), ...cda(27400n)] },
    { codigo: '1501402', sequencial: 1, detalhes: cda(5n) },
  ],
};

const retorno = (grafia, detalhe = {}) =>
  escreverMovimento(
    {
      ...REMESSA,
      tipo: 'retorno',
      comarcas: [
        {
          codigo: '1506807',
          sequencial: 1,
          detalhes: [{ saldo: 27400n, ocorrencia: '1', ocorridoEm: '2027-03-09', ...detalhe }],
        },
      ],
    },
    grafia,
  );

const linhasDe = (bytes) => bytes.toString('latin1').split('\r\n').slice(0, -1);
const em = (linha, de, ate) => linha.slice(de - 1, ate);

test('the fields of each record fill its 600 columns', () => {
  const tamanhos = [HEADER, DETALHE, TRAILER].map(({ campos }) =>
    campos.reduce((soma, { tamanho }) => soma + tamanho, 0),
  );
  expect(tamanhos).toEqual([600, 600, 600]);
});

test("a remessa in text has each value in the manual's columns, in upper-case ASCII", () => {
  const linhas = linhasDe(escreverMovimento(REMESSA, 'texto'));
  const [header, maria, empresa] = linhas;
  expect(linhas.filter((linha) => !/^[ -`{-~]{600}$/.test(linha))).toEqual([]);
  expect(em(header, 45, 99)).toBe(
    '04032027' + 'BFOSDTTPR' + '000012' + '0003000200000002' + '      ' + '043' + '1506807',
  );
  expect(em(maria, 199, 274)).toBe(
    '000000000000007' + 'CDA' + '12/2027    ' + '03022027' + '99999999' + '001' + '00000000123456'.repeat(2),
  );
  expect(em(maria, 296, 359)).toBe('N1' + `MARIA D'AVILA & "FILHAS" <LTDA>`.padEnd(45) + '002' + '00052998224725');
  expect(em(maria, 371, 445)).toBe('RUA SAO JOAO, 10'.padEnd(45) + '68005120' + 'SANTAREM'.padEnd(20) + 'PA');
  expect([em(maria, 477, 477), em(maria, 488, 507).trim()]).toEqual(['G', 'APARECIDA']);
  expect([em(empresa, 297, 297), em(empresa, 343, 359)]).toEqual(['2', '00111222333000181']);
});

test('each comarca has its own sequence and record numbers, and a trailer that adds up', () => {
  const linhas = linhasDe(escreverMovimento(REMESSA, 'texto'));
  expect(linhas.map((linha) => linha[0] + em(linha, 600, 600)).join(' ')).toBe('01 12 13 14 95 01 12 93');
  // Three details, two titles and two originals; 1.234,56 for each of two debtors, and 274,00.
  expect(em(linhas[4], 53, 75)).toBe('00007' + '000000000000274312');
  expect(em(linhas[7], 53, 75)).toBe('00003' + '000000000000000005');
});

test('text and XML say the same', () => {
  const [texto, xml] = ['texto', 'xml'].map((grafia) => lerArquivoDaCra(escreverMovimento(REMESSA, grafia)));
  expect(xml).toEqual(texto);
  expect(xml.comarcas).toMatchObject([
    { codigo: '1506807', sequencial: 12, total: 274312n, divergencias: [] },
    { codigo: '1501402', sequencial: 1, detalhes: [{ saldo: 5n }] },
  ]);
});

test("a presenter's long code goes in field 16, with 999 in its place", () => {
  const bytes = escreverMovimento({ ...REMESSA, apresentante: { codigo: 'PM0535', nome: 'Prefeitura' } }, 'xml');
  expect(bytes.toString()).toMatch(/h02="999".* h16="PM0535"/);
  expect(lerArquivoDaCra(bytes).comarcas[0].apresentante).toBe('PM0535');
});

test('a long street is cut so that the number stays, and a number that does not fit is refused', () => {
  const [{ rua }] = cda(1n, [
    { ...MARIA, endereco: { ...endereco, logradouro: 'Avenida '.repeat(9), numero: '1234' } },
  ]);
  expect(rua).toBe('AVENIDA AVENIDA AVENIDA AVENIDA AVENIDA, 1234');
  expect(() => retorno('xml', { numero: '1234567/2027' })).toThrow('não cabe no campo "número do título"');
});

test.each([
  [{ cpfCnpj: '52998224726' }, 'não tem CPF ou CNPJ válido'],
  [{ cpfCnpj: '12ABC34501DE35' }, 'CNPJ com letras'],
  [{ nome: '李明' }, 'nome sem letras'],
  [{ endereco: { ...endereco, cep: null } }, 'não tem CEP'],
])('the layout cannot carry a debtor with %j', (mudanca, defeito) => {
  expect(defeitoDoDevedor({ ...MARIA, ...mudanca })).toContain(defeito);
});

test.each([
  ['274', 27400n],
  ['134.8', 13480n],
  ['27.01', 2701n],
  ['0.5', 50n],
  ['00000000065021', 65021n],
  ['', 0n],
])('in XML, "%s" is %s centavos', (escrito, centavos) => {
  const xml = retorno('xml').toString().replace('t18="274.00"', `t18="${escrito}"`);
  expect(lerArquivoDaCra(Buffer.from(xml)).comarcas[0].detalhes[0].saldo).toBe(centavos);
});

test.each([
  [
    'an amount with thousands',
    'xml',
    (texto) => texto.replace('t18="274.00"', 't18="1.234"'),
    'Linha 6: o campo "saldo do título" (t18)',
  ],
  ['a date that does not exist', 'xml', (texto) => texto.replace('09032027', '31022027'), 'DDMMAAAA'],
  ['no end', 'xml', (texto) => texto.slice(0, -30), 'malformado'],
  ['no trailer', 'texto', (texto) => texto.slice(0, 1204), 'Linha 2: o arquivo acaba sem o trailer'],
  ['a column lost', 'texto', (texto) => texto.replace('\r\n1901', '\r\n191'), 'Linha 2: o registro foi cortado'],
  ['nothing in it', 'texto', () => '\r\n', 'está vazio'],
  ['nothing of the CRA', 'texto', () => 'A2123456', 'não é da CRA'],
])('a file with %s is refused, naming the cause', (_nome, grafia, estragar, causa) => {
  expect(() => lerArquivoDaCra(Buffer.from(estragar(retorno(grafia).toString())))).toThrow(causa);
});

test.each(['texto', 'xml'])('a file in %s reads the same however it was saved', (grafia) => {
  const texto = retorno(grafia).toString();
  const formas = [`\ufeff${texto}`, `\r\n${texto}\r\n\r\n`, texto.replace(/\r?\n/g, '\r'), texto.replace(/\r?\n/g, '')];
  for (const bytes of [...formas.map((forma) => Buffer.from(forma)), Buffer.from(`\ufeff${texto}`, 'utf16le')])
    expect(lerArquivoDaCra(bytes)).toEqual(lerArquivoDaCra(retorno(grafia)));
});

test('totals that do not add up are pointed out, and the lines are still read', () => {
  const [comarca] = lerArquivoDaCra(
    Buffer.from(retorno('xml').toString().replace('t06="274.00"', 't06="300"')),
  ).comarcas;
  expect(comarca.divergencias).toEqual(['Comarca 1506807: o trailer declara R$ 300,00, e os saldos somam R$ 274,00.']);
  expect(comarca.detalhes).toHaveLength(1);
});

test('an occurrence names its irregularities, known or not', () => {
  const detalhe = { ocorrencia: '5', irregularidade: '06', outrasIrregularidades: '149800' };
  expect(descreverOcorrencia(detalhe)).toBe(
    'Devolvido por irregularidade, sem custas: endereço do devedor insuficiente (06); CEP incorreto (14); irregularidade (98).',
  );
});

test("a file's name has its kind, the presenter, the day and its place in the day", () => {
  expect(nomeDoArquivo('remessa', '999', '2014-01-24')).toBe('B9992401.141');
  expect(TIPOS_DE_PEDIDO.map((tipo) => nomeDoArquivo(tipo, '901', '2027-03-04', 9).slice(0, -11))).toEqual([
    'DP',
    'CP',
    'AD',
    'AC',
  ]);
  expect(() => nomeDoArquivo('remessa', '901', '2027-03-04', 10)).toThrow();
});

test.each(TIPOS_DE_PEDIDO)('a file of %s groups its titles by comarca and office', (tipo) => {
  const titulo = {
    comarca: '1506807',
    cartorio: '01',
    protocolo: '12',
    protocoladoEm: '2027-03-05',
    numero: '1/2027',
    devedor: 'ANA & CIA',
    valor: 100n,
  };
  const titulos = [
    titulo,
    { ...titulo, protocolo: '13' },
    { ...titulo, cartorio: '02' },
    { ...titulo, comarca: '1501402' },
  ];
  const bytes = escreverPedidos({ tipo, titulos });
  expect(
    bytes
      .toString()
      .match(/<(comarca|cartorio)>/g)
      .join(''),
  ).toBe('<comarca><cartorio><cartorio><comarca><cartorio>');
  expect(lerArquivoDaCra(bytes)).toEqual({ tipo, titulos });
});

test.each(['texto', 'xml'])('inspect explains a retorno in %s, and counts only what was paid', (grafia) => {
  const { explicacao, ...valores } = inspecionarArquivo(retorno(grafia), '2027-03-10');
  expect(valores).toMatchObject({ tipo: 'cra_retorno', pagamentos: 1, total: 27400n });
  expect(explicacao).toMatch(/Santarém \(PA\)[^]*Pago no cartório \(1\)/);
  expect(inspecionarArquivo(retorno(grafia, { ocorrencia: '2' }), '2027-03-10')).toMatchObject({
    pagamentos: 0,
    total: 0n,
  });
});
