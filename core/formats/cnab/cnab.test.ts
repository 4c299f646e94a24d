import { CONTAS_DE_EXEMPLO, lerContaDeCobranca, nossoNumeroDe } from '../boleto/index.js';
import {
  escreverRemessaCnab,
  escreverRetornoCnab,
  ehDaConta,
  identificarRetornosCnab,
  larguraDoCnab,
  lerCnab,
} from './index.js';

const contaDo = (banco) => CONTAS_DE_EXEMPLO.find((conta) => conta.banco === banco);
const SANTANDER_400 = lerContaDeCobranca({ ...contaDo('033'), transmissao: '43210765432100009876' });
const arquivo = (banco, largura) => ({
  largura,
  conta: banco === '033' && largura === 400 ? SANTANDER_400 : contaDo(banco),
  beneficiario: { nome: 'Município de São João', documento: '11222333000181' },
  diasParaBaixa: 30,
  nsa: 12,
  data: '2027-03-02',
});
const pagador = {
  documento: '52998224725',
  nome: 'Conceição Araújo\r\nde Albuquerque Figueiredo e Vasconcelos',
  endereco: 'Travessa 1º de Maio, nº 7',
  bairro: 'Aparecida',
  cep: '68040050',
  cidade: 'Santarém',
  uf: 'PA',
};
const titulo = (banco, sequencial, mais) => ({
  instrucao: 'registrar',
  nossoNumero: nossoNumeroDe(contaDo(banco), sequencial),
  numeroDoDocumento: '345',
  emissao: '2027-03-01',
  vencimento: '2027-04-10',
  valor: 123_456n,
  pagador,
  ...mais,
});
const remessa = (banco, largura, titulos = [titulo(banco, 1)]) =>
  escreverRemessaCnab({ ...arquivo(banco, largura), titulos });
const pago = (banco, sequencial, mais) => ({
  tipo: 'pagamento',
  nossoNumero: nossoNumeroDe(contaDo(banco), sequencial),
  valor: 4_000n,
  tarifa: 210n,
  ...mais,
});
const retorno = (banco, largura, ocorrencias = [1, 2, 3].map((n) => pago(banco, n)), mais = {}) =>
  escreverRetornoCnab({ ...arquivo(banco, largura), ocorrencias, ...mais });

const linhasDe = (bytes) => bytes.toString('latin1').split('\r\n').slice(0, -1);
const juntar = (linhas, fim = '\r\n') => Buffer.from(linhas.join(fim), 'latin1');
const colunas = (linha, de, ate) => linha.slice(de - 1, ate);
const trocar = (linhas, numero, de, texto) =>
  linhas.with(
    numero - 1,
    linhas[numero - 1].slice(0, de - 1) + texto + linhas[numero - 1].slice(de - 1 + texto.length),
  );

const BANCOS = CONTAS_DE_EXEMPLO.map(({ banco }) => banco);
const TODOS = BANCOS.flatMap((banco) => [240, 400].map((largura) => [banco, largura]));

describe('a remessa', () => {
  test.each(TODOS)('of bank %s in %i columns is plain ASCII, and reads back', (banco, largura) => {
    const titulos = ['registrar', 'alterar', 'baixar'].map((instrucao, n) => titulo(banco, n + 1, { instrucao }));
    const bytes = remessa(banco, largura, titulos);
    expect(bytes.toString('latin1')).toMatch(new RegExp(`^([ -\`]{${largura}}\r\n)+$`));
    expect(lerCnab(bytes)).toMatchObject([
      {
        sentido: 'remessa',
        banco,
        data: '2027-03-02',
        titulos: titulos.map(({ instrucao, nossoNumero, vencimento, valor }) => ({
          ...{ instrucao, nossoNumero, vencimento, valor },
          pagador: expect.stringMatching(/^CONCEICAO ARAUJO DE ALB/),
        })),
      },
    ]);
  });

  test.each([
    ['001', 240, 3, 38, '76543210000000001   7'],
    ['033', 240, 3, 45, '0000000000019'],
    ['104', 240, 3, 41, '14000000000000001'],
    ['237', 240, 3, 38, '00900000000000000011'],
    ['341', 240, 3, 38, '10900000001'],
    ['756', 240, 3, 38, '000000001'],
    ['001', 240, 3, 78, '10042027000000000123456'],
    ['104', 240, 3, 221, '300103009'],
    ['104', 400, 2, 392, '301'],
    ['001', 240, 4, 18, '1000052998224725CONCEICAO'],
    ['001', 240, 4, 74, 'TRAVESSA 1O DE MAIO, NO 7 '],
    ['001', 240, 5, 1, '00100015         000004'],
    ['001', 240, 6, 1, '00199999         000001000006'],
    ['001', 400, 2, 64, '76543210000000001'],
    ['033', 400, 2, 18, '43210765432100009876'],
    ['033', 400, 2, 63, '00000019'],
    ['033', 400, 2, 383, 'I54'],
    ['033', 400, 3, 1, '90000030000000123456'],
    ['756', 400, 1, 27, '43214000654321      '],
    ['756', 400, 2, 140, '75643214990010327'],
    ['756', 400, 2, 173, '2' + '0'.repeat(19) + '9'],
    ['104', 400, 2, 57, '14000000000000001'],
    ['237', 400, 2, 21, '00090432100987654'],
    ['341', 400, 2, 109, '01345       1004270000000123456341'],
  ])("of bank %s in %i columns has, in line %i from column %i, the manual's %s", (banco, largura, linha, de, texto) => {
    expect(colunas(linhasDe(remessa(banco, largura))[linha - 1], de, de + texto.length - 1)).toBe(texto);
  });

  test("Caixa's CNAB 400 has its own code for a new due date", () => {
    expect(colunas(linhasDe(remessa('104', 400, [titulo('104', 1, { instrucao: 'alterar' })]))[1], 109, 110)).toBe(
      '05',
    );
  });

  test('is refused where the layout is not known', () => {
    const outra = (banco, largura, convenio) => () =>
      escreverRemessaCnab({
        ...arquivo(banco, largura),
        conta: lerContaDeCobranca({ ...contaDo(banco), convenio }),
        titulos: [],
      });
    expect(outra('033', 400, '7654321')).toThrow('código de transmissão de 20 algarismos');
    expect(() => nossoNumeroDe(SANTANDER_400, 10_000_000)).toThrow('se esgotou');
    expect(outra('104', 240, '1100001')).toThrow('sete algarismos');
    expect(outra('001', 400, '123456')).toThrow('sete algarismos');
    expect(() =>
      remessa('001', 240, [titulo('001', 1, { pagador: { ...pagador, documento: '12ABC34501DE35' } })]),
    ).toThrow('tem letras');
  });
});

describe('a return', () => {
  test.each(TODOS)('of bank %s in %i columns tells payments, gross, from everything else', (banco, largura) => {
    const escritas = [
      pago(banco, 1, { tipo: 'registro' }),
      pago(banco, 2, { tipo: 'rejeicao', tarifa: 0n }),
      pago(banco, 1, { ocorridoEm: '2027-03-01', creditadoEm: '2027-03-03' }),
      pago(banco, 3, { tipo: 'baixa', pago: 210n }),
    ];
    const [lido] = lerCnab(retorno(banco, largura, escritas));
    expect(lido.ocorrencias).toMatchObject(escritas);
    expect(lido.ocorrencias[2].pago).toBe(4_000n);
    expect(lido).toMatchObject({ nsa: 12, numerado: banco !== '033' || largura !== 400 });
    expect(ehDaConta(lido.beneficiario, contaDo(banco))).toBe(true);
    expect(ehDaConta(lido.beneficiario, { ...contaDo(banco), convenio: '1', conta: '1' })).toBe(false);
  });

  test.each([
    ['033', 109, '001122334', 392, '078'],
    ['104', 31, '112233', 390, '00078'],
    ['756', 32, '001122334', 101, '0000078'],
  ])("of bank %s in 400 columns is known by the client's code, from column %i", (banco, de, codigo, deDoNsa, nsa) => {
    const [lido] = lerCnab(juntar(trocar(trocar(linhasDe(retorno(banco, 400)), 1, de, codigo), 1, deDoNsa, nsa)));
    expect([lido.beneficiario, lido.nsa]).toEqual([{ convenio: String(Number(codigo)) }, 78]);
  });

  test("Itaú's amount is net of the fee, unless its CNAB 240 already gives the título's whole value", () => {
    expect(colunas(linhasDe(retorno('341', 400))[1], 254, 266)).toBe('0000000003790');
    const bruto = trocar(linhasDe(retorno('341', 240)), 4, 78, '000000000004000');
    expect(lerCnab(juntar(bruto))[0].ocorrencias.map((o) => o.pago)).toEqual([4_000n, 4_000n, 4_000n]);
  });

  test('code 17 is a payment everywhere in CNAB 240 but at Itaú, and an unknown code is none', () => {
    const tipoDe = (banco, codigo) =>
      lerCnab(juntar(trocar(trocar(linhasDe(retorno(banco, 240)), 3, 16, codigo), 4, 16, codigo)))[0].ocorrencias[0]
        .tipo;
    expect([tipoDe('001', '17'), tipoDe('341', '17'), tipoDe('001', '88')]).toEqual([
      'pagamento',
      'instrucao_recusada',
      'outra',
    ]);
  });

  test.each([
    [
      '001',
      240,
      '4648ZZ',
      [
        'o CPF ou CNPJ do pagador é inválido (46)',
        'o CEP do pagador é inválido (48)',
        'motivo que consta do manual do banco (ZZ)',
      ],
    ],
    ['001', 400, '82', ['o CEP do pagador é inválido (82)']],
    ['104', 400, '082', ['o CPF ou CNPJ do pagador é inválido (82)']],
    ['033', 400, '057101000', ['o CEP do pagador é inválido (57)', 'falta o nome do pagador (101)']],
    ['341', 400, '11000000', ['o CEP do pagador é inválido (11)']],
  ])('of bank %s in %i columns gives the reasons %s in words', (banco, largura, motivos, palavras) => {
    expect(
      lerCnab(retorno(banco, largura, [pago(banco, 1, { tipo: 'rejeicao', motivos })]))[0].ocorrencias[0].motivos,
    ).toEqual(palavras);
  });

  test("Banco do Brasil's short nosso número loses its check digit", () => {
    const conta = lerContaDeCobranca({ ...contaDo('001'), convenio: '123456' });
    const bytes = retorno('001', 240, [pago('001', 1, { nossoNumero: '12345600001' })], { conta });
    expect(colunas(linhasDe(bytes)[2], 38, 50)).toMatch(/^12345600001[\dX] $/);
    expect(lerCnab(bytes)[0].ocorrencias[0].nossoNumero).toBe('12345600001');
  });

  describe.each([240, 400])('of %i columns', (largura) => {
    const limpo = retorno('001', largura);
    const linhas = linhasDe(limpo);
    const comAcento = linhas.map((linha) => linha.replace('SAO JOAO', 'SÃO JOÃO'));
    const oQueDiz = (bytes) =>
      lerCnab(bytes).map(({ impressaoDigital, beneficiario }) => [impressaoDigital, beneficiario]);

    test.each([
      ['LF', juntar(linhas, '\n')],
      ['CR', juntar(linhas, '\r')],
      ['no line ends', juntar(linhas, '')],
      ['trimmed lines', juntar(linhas.map((linha) => linha.trimEnd()))],
      ['over-long lines', juntar(linhas.map((linha) => `${linha} `))],
      ['blank lines and 0x1A', juntar(['', ...linhas, '', '\x1a'], '\r\n\r\n')],
      ['Latin-1', juntar(comAcento)],
      ['UTF-8 with its mark', Buffer.from(`\ufeff${comAcento.join('\n')}`)],
      ['UTF-8 counted in bytes', Buffer.from(linhas.join('\n').replaceAll('SAO JOAO  ', 'SÃO JOÃO'))],
      ['UTF-16', Buffer.from(`\ufeff${comAcento.join('\r\n')}`, 'utf16le')],
      ['several lots', retorno('001', largura, undefined, { titulosPorLote: 2 })],
    ])('says the same with %s', (_, bytes) => {
      expect(oQueDiz(bytes)).toEqual(oQueDiz(limpo));
    });

    test('joined to another gives both, and names both even when cut', () => {
      const juntos = Buffer.concat([limpo, Buffer.from('\x1a'), retorno('104', largura, [], { nsa: 13 })]);
      expect(lerCnab(juntos).map(({ nsa, ocorrencias }) => [nsa, ocorrencias.length])).toEqual([
        [12, 3],
        [13, 0],
      ]);
      expect(identificarRetornosCnab(juntos.subarray(0, -largura), largura)).toEqual([
        { banco: '001', nsa: 12 },
        { banco: '104', nsa: 13 },
      ]);
    });

    test('is refused, naming a line, when any line is lost, repeated or cut in half', () => {
      linhas.forEach((linha, indice) => {
        expect(() => lerCnab(juntar(linhas.toSpliced(indice, 1)))).toThrow(/^Linha \d+: /);
        expect(() => lerCnab(juntar(linhas.toSpliced(indice, 0, linha)))).toThrow(/^Linha \d+: /);
        if (largura === 400 || linha[7] === '3')
          expect(() => lerCnab(juntar(linhas.with(indice, linha.slice(0, 120))))).toThrow(`Linha ${indice + 1}: `);
      });
    });
  });

  test('a header whose names lost their blanks is still read', () => {
    const linhas = linhasDe(retorno('756', 240));
    expect(lerCnab(juntar(linhas.with(0, linhas[0].replace(/SICOOB {17}/, 'SICOOB'))))).toEqual(
      lerCnab(juntar(linhas)),
    );
  });

  test("lots of two accounts are two returns, lest one's number pay the other's boleto", () => {
    const linhas = trocar(linhasDe(retorno('341', 240, undefined, { titulosPorLote: 2 })), 8, 67, '11111');
    expect(
      lerCnab(juntar(linhas)).map(({ beneficiario, ocorrencias }) => [beneficiario.conta, ocorrencias.length]),
    ).toEqual([
      ['98765', 2],
      ['11111', 1],
    ]);
  });

  const de240 = linhasDe(retorno('001', 240));
  const de400 = linhasDe(retorno('341', 400));
  test.each([
    [trocar(de240, 4, 85, 'O'), /^Linha 4: o campo "valor pago"/],
    [trocar(de240, 4, 138, '31022027'), /^Linha 4: o campo "data da ocorrência"/],
    [trocar(de240, 4, 138, '00000000'), /^Linha 3: o pagamento deste título não tem data/],
    [de240.with(3, de240[5]).with(5, de240[3]), /^Linha 4: este segmento U não é do título da linha 3/],
    [de240.toSpliced(2, 2), /^Linha 7: o trailer declara 8 registros no lote, mas há 6/],
    [trocar(de240, 2, 10, '20'), /^Linha 2: o lote é do serviço 20/],
    [trocar(de240, 1, 1, '748'), /não conhece o CNAB 240 do banco 748/],
    [trocar(de400, 2, 160, '9'), /^Linha 5: o trailer declara o total de R\$ 120,00/],
    [de400.with(1, `${de400[1].slice(0, 40)} ${de400[1].slice(40)}`), /^Linha 2: o registro tem 401 posições/],
    [trocar(linhasDe(retorno('001', 400)), 2, 1, '1'), /^Linha 2: .*convênios de sete algarismos/],
  ])('is refused with its cause (%#)', (linhas, causa) => {
    expect(() => lerCnab(juntar(linhas))).toThrow(causa);
  });
});

test('a barcode or another kind of bank file is not taken for CNAB', () => {
  const outros = ['00191699100000400000000001234567000000000517', 'A2123456'.padEnd(150), '1'.repeat(500), ''];
  expect(outros.map((texto) => larguraDoCnab(Buffer.from(`${texto}\n`)))).toEqual(outros.map(() => undefined));
});
