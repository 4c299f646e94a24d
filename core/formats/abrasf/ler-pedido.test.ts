import { cabecalho, Emissor, envelope, pessoa } from '../../../test/abrasf.js';
import { lerChamada, lerPedido, listaDeErros, versaoPedida } from './index.js';
import { codigoDoPais, siglaDoPais } from './paises.js';

const emissor = new Emissor({ session: { tenant: { codigoIbge: '1506807' } } });
const ler = (xml) => lerPedido('GerarNfse', xml).declaracao.dps;

function codigosDe(fazer) {
  try {
    fazer();
  } catch ({ mensagens }) {
    return mensagens.map(({ codigo }) => codigo).sort();
  }
  return [];
}

test.each([
  [{ Valores: { Aliquota: '0.0500' } }, { aliquota: '5' }],
  [{ Valores: { Aliquota: '05' } }, { aliquota: '5' }],
  [{ Valores: { Aliquota: '2.7900000000' } }, { aliquota: '2.79' }],
  [
    { Valores: { ValorServicos: '1000.5', ValorPis: '.65', ValorIr: '15,0000' } },
    { valorServicos: 100050n, pis: 65n, ir: 1500n },
  ],
  [{ Servico: { ItemListaServico: '01.07.01' } }, { item: '0107', codigoNacional: '010701' }],
  [{ Servico: { CodigoCnae: '452000100' } }, { cnae: '4520001' }],
  [{ Servico: { CodigoCnae: '161001' } }, { cnae: '0161001' }],
  [{ Servico: { CodigoCnae: '0', MunicipioIncidencia: '0' } }, { cnae: undefined, municipioDeIncidencia: undefined }],
  [{ Servico: { Discriminacao: String.raw`a\s\nb` } }, { discriminacao: 'a\nb' }],
  [{ Servico: { IssRetido: 1 } }, { retencao: 'tomador' }],
  [{ Servico: { IssRetido: 1, ResponsavelRetencao: 2 } }, { retencao: 'intermediario' }],
  [{ Servico: { ResponsavelRetencao: 1 } }, { retencao: 'nenhuma' }],
  [{ Servico: { CodigoPais: '1058' } }, { paisDaPrestacao: undefined, municipioDaPrestacao: '1506807' }],
  [{ Servico: { CodigoMunicipio: '9999999', CodigoPais: '230' } }, { paisDaPrestacao: 'DE' }],
  [{ data: '2025-01-15T23:30:00-03:00' }, { competencia: '2025-01-15', rps: { emitidoEm: '2025-01-15' } }],
  [{ Tomador: { IdentificacaoTomador: pessoa('00000000000') } }, { tomador: { cpfCnpj: undefined } }],
])('%j reads as its sender meant it', (mudancas, lido) => {
  expect(ler(emissor.gerar(1, mudancas))).toMatchObject(lido);
});

test('a declaration, a missing namespace, prefixes, comments and processing instructions change nothing', () => {
  const xml = emissor.gerar(1);
  for (const variante of [
    `\ufeff\n<?xml version="1.0" encoding="utf-16"?>${xml}`,
    `<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`,
    xml.replace(/ xmlns=".*?"/, ''),
    xml.replace(/<\/?/g, '$&n:').replace('xmlns', 'xmlns:n'),
    xml.replace('1000.00', '1<!-- a -->000.00'),
    xml.replace('<TomadorServico>', '<?editor a?>$&'),
  ])
    expect(ler(variante)).toEqual(ler(xml));
});

test("a vendor's elements are kept, and its IBS and CBS classification is read", () => {
  const IBSCBS = { cIndOp: '020101', indFinal: 0, valores: { CST: '200', cClassTrib: '200002' } };
  expect(ler(emissor.gerar(1)).extensoes).toBeUndefined();
  expect(ler(emissor.gerar(1, { IBSCBS, Servico: { cNBS: '120013110' } }))).toMatchObject({
    nbs: '120013110',
    ibsCbs: { cst: '200', classificacao: '200002', operacao: '020101', consumidorFinal: false },
    extensoes: expect.stringMatching(/^<IBSCBS>.*<cNBS>120013110<\/cNBS>$/),
  });
});

test('every faulty field is told at once, and money is never rounded', () => {
  const errado = emissor.gerar(1, {
    data: '2025-02-30',
    Valores: { ValorServicos: '1.005', ValorPis: '1.000,00' },
    Servico: { IssRetido: 3, Discriminacao: '', CodigoPais: '9' },
  });
  expect(codigosDe(() => ler(errado))).toEqual(['E100', 'E15', 'E193', 'E284', 'E36', 'E41', 'E95']);
});

test.each([
  ['DOCTYPE', '<!-- <a> --><?pi?>\n<!DOCTYPE a [<!ENTITY a "b">]><GerarNfseEnvio>&a;</GerarNfseEnvio>'],
  ['malformado', '<GerarNfseEnvio>&a;</GerarNfseEnvio>'],
  ['32 níveis', `${'<a>'.repeat(33)}${'</a>'.repeat(33)}`],
  ['prefixos demais', `<a>${'<b/>'.repeat(60_000)}</a>`],
  ['prefixos demais', `<a ${Array.from({ length: 30 }, (_, n) => `xmlns:p${n}="urn:a"`).join(' ')}/>`],
  ['atributos', `<a ${Array.from({ length: 3000 }, (_, n) => `a${n}=""`).join(' ')}/>`],
  ['Envie um GerarNfseEnvio', emissor.cancelar(1)],
])('a document is refused with "%s"', (causa, xml) => {
  expect(() => ler(xml)).toThrow(causa);
});

test("a refusal stays small, however long the RPS's name and however many its faults", () => {
  const IdentificacaoRps = { Numero: 1, Serie: 'ABCDEF', Tipo: 1 };
  expect(codigosDe(() => ler(emissor.gerar(1, { Rps: { IdentificacaoRps } })))).toEqual(['E93']);
  expect(codigosDe(() => ler(emissor.gerar(1, { $xml: '<Deducao/>'.repeat(59_000) })))).toHaveLength(500);
});

test("one query's content does not pass for another's", () => {
  const xml = emissor.porRps(1).replaceAll('ConsultarNfseRps', 'ConsultarNfseServicoPrestado');
  expect(() => lerPedido('ConsultarNfseServicoPrestado', xml)).toThrow('IdentificacaoRps é de outra consulta');
});

test('the header names the version, and without one the document does', () => {
  const lote = new Emissor(emissor.town, undefined, { versao: '2.02' }).lote(1, [1]);
  expect([
    versaoPedida(lote, cabecalho('2.03')),
    versaoPedida(lote),
    versaoPedida(emissor.gerar(1)),
    versaoPedida(emissor.porRps(1)),
  ]).toEqual(['2.03', '2.02', '2.04', '2.03']);
  expect(['<a', cabecalho('2.01'), cabecalho('3.00')].flatMap((um) => codigosDe(() => versaoPedida(lote, um)))).toEqual(
    ['E183', 'E184', 'E185'],
  );
});

test("an operation may go by its document's name", () => {
  expect(lerChamada(envelope('ConsultarNfseFaixa', '<a/>'))).toMatchObject({
    operacao: 'ConsultarNfsePorFaixa',
    nome: 'ConsultarNfseFaixa',
    dados: '<a/>',
  });
});

test('a message is split into cause and remedy, and cut without splitting a character', () => {
  const xml = listaDeErros([{ codigo: 'E1', mensagem: `Falta a nota nº 1. Use ${'😀'.repeat(300)}` }]);
  expect(xml).toContain(`<Mensagem>Falta a nota nº 1.</Mensagem><Correcao>Use ${'😀'.repeat(195)}…</Correcao>`);
});

test('countries go both ways', () => {
  expect([codigoDoPais('US'), codigoDoPais('AR'), siglaDoPais('6076'), siglaDoPais('0639')]).toEqual([
    '2496',
    '0639',
    'PT',
    'AR',
  ]);
});
