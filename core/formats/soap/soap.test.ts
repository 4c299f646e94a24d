import { escreverFalha, escreverResposta, FalhaSoap, lerEnvelope } from './index.js';

const envelope = (corpo, antes = '') =>
  `${antes}<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Header><x>1</x></e:Header><e:Body>${corpo}</e:Body></e:Envelope>`;
const ler = (texto, codificacao = 'utf8') => lerEnvelope(Buffer.from(texto, codificacao));

test.each([
  ['utf8', '\ufeff<?xml version="1.0" encoding="UTF-8"?>'],
  ['utf8', '\n <?xml version="1.0" encoding="ISO-8859-1"?>'],
  ['latin1', '<?xml version="1.0" encoding="ISO-8859-1"?>'],
  ['latin1', ''],
  ['utf16le', '\ufeff'],
])('a request in %s reads the same, whatever it declares', (codificacao, declaracao) => {
  const corpo = '<não xmlns="urn:a"><p:b xmlns:p="urn:b">São &amp; <![CDATA[<?xml version="1.0"?><c/>]]></p:b></não>';
  expect(ler(envelope(corpo, declaracao), codificacao)).toMatchObject({
    nome: 'não',
    namespace: 'urn:a',
    filhos: [{ nome: 'b', texto: 'São & <?xml version="1.0"?><c/>', filhos: [] }],
  });
});

test.each([
  ['malformado', ''],
  ['malformado', '{"a": 1}'],
  ['malformado na linha 1', envelope('<a><b></c></a>')],
  ['malformado', envelope('<a>&nome;</a>')],
  ['DOCTYPE', envelope('<a>&nome;</a>', '<!DOCTYPE e [<!ENTITY nome "Maria">]>')],
  ['64 níveis', envelope(`${'<a>'.repeat(70)}${'</a>'.repeat(70)}`)],
  ['não é um envelope', '<a/>'],
  ['SOAP 1.1', '<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"/>'],
  ['um só elemento', envelope('')],
  ['um só elemento', envelope('<a/><b/>')],
])('what is no request is a fault that says "%s"', (causa, texto) => {
  expect(() => ler(texto)).toThrow(FalhaSoap);
  expect(() => ler(texto)).toThrow(causa);
});

test("an answer follows the contract's order, and its text stays text", () => {
  const contrato = { namespace: 'urn:a', tipos: { item: [{ nome: 'a' }, { nome: 'falta' }, { nome: 'b' }] } };
  const operacao = { nome: 'op', resposta: [{ nome: 'item', tipo: 'item', lista: true }] };
  const texto = '</a> & "]]>"\r\n😀';
  const { nome, filhos } = ler(escreverResposta(contrato, operacao, { item: [{ b: false, a: texto }, { a: '\0' }] }));
  expect([nome, ...filhos.map((item) => item.filhos.map((campo) => [campo.nome, campo.texto]))]).toEqual([
    'opResponse',
    [
      ['a', texto],
      ['b', 'false'],
    ],
    [['a', '\ufffd']],
  ]);
  expect(ler(escreverFalha(new FalhaSoap('Client', texto))).filhos.map((campo) => campo.texto)).toEqual([
    'S:Client',
    texto,
  ]);
});
