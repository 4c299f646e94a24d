import { escreverRetorno, lerRetorno, montarCodigoDeBarras } from './index.js';

const codigo = (valor) => montarCodigoDeBarras({ valor, emissor: '1234', campoLivre: '7'.repeat(25) });
const pagamentos = [
  { codigoBarras: codigo(10_050n), valor: 10_050n, pagoEm: '2099-04-09', tarifa: 98n, canal: '9' },
  { codigoBarras: codigo(4_000n), valor: 3_999n, pagoEm: '2099-04-08', creditadoEm: null },
];
const escrever = (mudancas = {}) =>
  escreverRetorno({ banco: '001', convenio: '123456', nsa: 7, data: '2099-04-10', pagamentos, ...mudancas });

const em = (linha, posicao, trecho) => linha.slice(0, posicao - 1) + trecho + linha.slice(posicao - 1 + trecho.length);
const [cabecalho, G1, G2, Z] = escrever().toString().split('\r\n');
const A = em(cabecalho, 23, 'PREF. DE SÃO JOÃO   ');
const linhas = [A, G1, G2, Z];
const ler = (...registros) => lerRetorno(Buffer.from(registros.join('\n')));

test('a return gives each payment, with totals before fees', () => {
  const [retorno] = lerRetorno(escrever());
  expect(retorno).toMatchObject({
    banco: '001',
    convenio: '123456',
    nsa: 7,
    data: '2099-04-10',
    total: 14_049n,
    tarifas: 98n,
  });
  expect(retorno.pagamentos).toMatchObject([
    { ...pagamentos[0], linha: 2, nsr: 1, creditadoEm: '2099-04-10' },
    { ...pagamentos[1], linha: 3, nsr: 2, tarifa: 0n },
  ]);
});

test("the writer puts each field in FEBRABAN's positions", () => {
  expect([cabecalho, G1, Z].map((linha) => linha.length)).toEqual([150, 150, 150]);
  expect(G1.slice(21, 108)).toBe(`2099040920990410${codigo(10_050n)}000000010050000009800000001`);
  expect(Z.trimEnd()).toBe('Z00000400000000000014049');
});

test('the writer refuses a value that does not fit, rather than cut it', () => {
  expect(() => escrever({ nsa: 1_000_000 })).toThrow(/não cabe no campo "NSA"/);
  expect(() => escrever({ pagamentos: [{ ...pagamentos[0], valor: -1n }] })).toThrow(/valor recebido/);
});

test.each([
  ['LF', Buffer.from(linhas.join('\n'))],
  ['CR', Buffer.from(linhas.join('\r'))],
  ['Latin-1', Buffer.from(linhas.join('\r\n'), 'latin1')],
  ['a BOM', Buffer.from(`\ufeff${linhas.join('\r\n')}`)],
  ['a BOM before Latin-1', Buffer.from(`ï»¿${linhas.join('\r\n')}`, 'latin1')],
  ['zero bytes after the trailer', Buffer.from(`${linhas.join('\r\n')}\r\n${'\0'.repeat(90)}`)],
  ['UTF-16', Buffer.from(`\ufeff${linhas.join('\r\n')}`, 'utf16le')],
  ['big-endian UTF-16 and no mark', Buffer.from(linhas.join('\n'), 'utf16le').swap16()],
  ['decomposed accents', Buffer.from(linhas.join('\n').normalize('NFD'))],
  ['UTF-8 counted in bytes', Buffer.from([A.replace('JOÃO  ', 'JOÃO'), G1, G2, Z].join('\n'))],
  ['trimmed lines', Buffer.from(linhas.map((linha) => linha.trimEnd()).join('\n'))],
  ['padded lines', Buffer.from(linhas.join('   \n'))],
  ['blank lines', Buffer.from(`\n${linhas.join('\n \n')}\n\n`)],
  ['a DOS end mark', Buffer.from(`${linhas.join('\r\n')}\r\n\x1a`)],
  ['no line breaks', Buffer.from(linhas.join(''))],
])('a file saved with %s is the same file', (_, bytes) => {
  const semLinhas = ([retorno]) => ({ ...retorno, pagamentos: retorno.pagamentos.map(({ linha, ...resto }) => resto) });
  expect(semLinhas(lerRetorno(bytes))).toEqual(semLinhas(lerRetorno(escrever())));
});

test('the fingerprint changes with any payment, even when the totals do not', () => {
  const outros = [{ pagoEm: '2099-04-07' }, { codigoBarras: codigo(1n) }, { tarifa: 99n }, { canal: '1' }, {}];
  const impressoes = outros.map(
    (outro) =>
      lerRetorno(escrever({ pagamentos: [{ ...pagamentos[0], ...outro }, pagamentos[1]] }))[0].impressaoDigital,
  );
  expect(new Set(impressoes).size).toBe(outros.length);
});

test('joined files give one return each, a day with no payments included', () => {
  const retornos = lerRetorno(Buffer.concat([escrever(), escrever({ nsa: 8, pagamentos: [] })]));
  expect(retornos.map(({ nsa, total }) => [nsa, total])).toEqual([
    [7, 14_049n],
    [8, 0n],
  ]);
});

test.each([
  ['a payment removed', [A, G1, Z], /^Linha 3: .*declara 4 registros, mas há 3/],
  ['an amount edited', [A, em(G1, 93, '1'), G2, Z], /^Linha 4: .*R\$ 140,49.*R\$ 140,50/],
  ['no trailer', [A, G1, G2], /^Linha 3: .*sem o trailer/],
  ['no trailer before the next group', [A, G1, ...linhas], /^Linha 3: .*falta o registro Z/],
  ['no header', [G1, G2, Z], /^Linha 1: falta o cabeçalho/],
  ['a payment after the trailer', [...linhas, G1], /^Linha 5: falta o cabeçalho/],
  ['a barcode edited', [A, G1, em(G2, 81, '8'), Z], /^Linha 3: .*dígito verificador/],
  ['an impossible date', [A, em(G1, 22, '20990230'), G2, Z], /^Linha 2: .*data do pagamento.*20990230/],
  ['a repeated NSR', [A, G1, em(G2, 108, '1'), Z], /^Linha 3: o NSR 1 já apareceu na linha 2/],
  ['a line cut in its amount', [A.trimEnd(), G1.slice(0, 90), G2, Z], /^Linha 2: o registro foi cortado/],
  ['a line cut after its NSR', [A, G1.slice(0, 120), G2, Z], /^Linha 2: o registro foi cortado/],
  ['a trailer cut in its total', [A, G1, G2, Z.slice(0, 23)], /^Linha 4: o registro foi cortado/],
  ['two records on one line', [A, G1 + G2, Z], /^Linha 2: o registro tem 291 posições/],
  ['the mark of a remessa', [em(A, 2, '1'), G1, G2, Z], /^Linha 1: .*remessa/],
  ['a débito automático header', [em(A, 82, 'DÉBITO AUTOMÁTICO'), Z], /^Linha 1: .*débito automático/],
  ['a débito automático record', [A, em(G1, 1, 'F'), Z], /^Linha 2: .*débito automático/],
  ['an unknown record', [A, em(G1, 1, 'Q'), G2, Z], /^Linha 2: .*"Q" é desconhecido/],
  ['nothing in it', [], /vazio/],
])('a file with %s is refused whole', (_, registros, causa) => {
  expect(() => ler(...registros)).toThrow(
    expect.objectContaining({ codigo: 'ARQUIVO_INVALIDO', message: expect.stringMatching(causa) }),
  );
});
