import { createHash, generateKeyPairSync, KeyObject, sign, webcrypto } from 'node:crypto';
import { XmlDocument } from 'libxml2-wasm';
import { assinante, raizDeTeste } from '../../../test/signatarios.js';
import { assinarElemento, assinarEmParalelo, conferirAssinatura } from './index.js';

const DS = 'http://www.w3.org/2000/09/xmldsig#';
const C14N = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const NOTA = '<Inf Id="1"><Valor>100.00</Valor><Texto a="x&#10;y">Ação &amp; $&amp; &#13;\n</Texto></Inf>';
const XML = `<Envio xmlns="urn:nfse" xmlns:xsi="urn:xsi" xml:lang="pt"><Rps>${NOTA}</Rps></Envio>`;

let oficina;
beforeAll(async () => {
  oficina = await assinante('11222333000181');
});

function conferir(xml, nome = 'Inf', mensagem = undefined) {
  const documento = XmlDocument.fromString(xml);
  const achar = (local) => documento.get(`//*[local-name()="${local}"]`);
  try {
    return conferirAssinatura(achar(nome), mensagem && achar(mensagem));
  } finally {
    documento.dispose();
  }
}

const assinado = (xml = XML, algoritmo = 'rsa-sha1') => assinarElemento(xml, '1', oficina, algoritmo);
const invalida = (causa, deOutroElemento = false) => ({
  situacao: 'invalida',
  causa: expect.stringContaining(causa),
  deOutroElemento,
});

test('an element with no signature beside or inside it is unsigned', () => {
  expect(conferir(XML)).toEqual({ situacao: 'ausente' });
});

test('a key with an outsize exponent is not tried', async () => {
  const rsa = {
    name: 'RSASSA-PKCS1-v1_5',
    hash: 'SHA-256',
    modulusLength: 1024,
    publicExponent: new Uint8Array([2, 0, 0, 1]),
  };
  const keys = await webcrypto.subtle.generateKey(rsa, true, ['sign', 'verify']);
  const { certificado } = await assinante('11222333000181', { keys });
  const xml = assinarElemento(XML, '1', { certificado, chave: KeyObject.from(keys.privateKey) }, 'rsa-sha1');
  expect(conferir(xml)).toEqual(invalida('não confere com o certificado'));
});

describe.each(['rsa-sha1', 'rsa-sha256'])('%s', (algoritmo) => {
  test('the signature follows the element, with no prefix, and names its signer', () => {
    const xml = assinado(`<?xml version="1.0" encoding="UTF-8"?>${XML}`, algoritmo);
    expect(xml).toMatch(
      /^<\?xml version="1.0" encoding="UTF-8"\?><Envio .*<\/Inf><Signature xmlns="[^"]+"><SignedInfo>/s,
    );
    const { situacao, certificado, cadeia } = conferir(xml);
    expect([situacao, certificado.fingerprint256, cadeia]).toEqual(['valida', oficina.certificado.fingerprint256, []]);
  });

  test('a changed amount or an added space breaks it, and a comment does not', () => {
    const xml = assinado(XML, algoritmo);
    expect(conferir(xml.replace('100.00', '1.00'))).toEqual(invalida('Inf mudou depois de assinado'));
    expect(conferir(xml.replace('<Valor>', ' <Valor>'))).toEqual(invalida('Inf mudou depois de assinado'));
    expect(conferir(xml.replace('<Valor>', '<!-- nota --><Valor>')).situacao).toBe('valida');
  });

  test('signing in the thread pool gives the same document', async () => {
    expect(await assinarEmParalelo(XML, '1', oficina, algoritmo)).toBe(assinado(XML, algoritmo));
  });

  test('a processing instruction hides no element of a signature', () => {
    const xml = assinado(XML, algoritmo).replace('</KeyInfo>', '$&<?editor a?><Object/>');
    expect(conferir(xml)).toEqual(invalida('deve ter só SignedInfo'));
  });

  test('a long accented text survives the buffers', () => {
    const xml = assinado(XML.replace('Ação', 'ç€'.repeat(20_000)), algoritmo);
    expect([conferir(xml).situacao, xml.includes('ç€'.repeat(20_000))]).toEqual(['valida', true]);
  });
});

test('only an inclusive signature covers the namespaces around the element', () => {
  const comOutro = (algoritmo) => conferir(assinado(XML, algoritmo).replace('<Rps>', '<Rps xmlns:n="urn:n">')).situacao;
  expect([comOutro('rsa-sha1'), comOutro('rsa-sha256')]).toEqual(['invalida', 'valida']);
});

test('a message inline in an envelope is checked without the namespaces of the envelope', () => {
  const envelope = `<s:Envelope xmlns:s="urn:soap"><s:Body>${assinado(`<Envio>${NOTA}</Envio>`)}</s:Body></s:Envelope>`;
  expect([conferir(envelope, 'Inf', 'Envio').situacao, conferir(envelope).situacao]).toEqual(['valida', 'invalida']);
});

test('a batch signature covers the signatures within it', () => {
  const lote = assinarElemento(assinado(`<Envio><Lote Id="L">${NOTA}</Lote></Envio>`), 'L', oficina, 'rsa-sha1');
  expect([conferir(lote).situacao, conferir(lote, 'Lote').situacao]).toEqual(['valida', 'valida']);
  expect(conferir(lote.replace(/<Signature .*?<\/Signature>/, ''), 'Lote')).toEqual(invalida('Lote mudou'));
});

test('an empty URI covers the whole message, less the signature', () => {
  const consulta = '<Consulta><Numero>7</Numero></Consulta>';
  const informacoes =
    `<SignedInfo xmlns="${DS}"><CanonicalizationMethod Algorithm="${C14N}"></CanonicalizationMethod>` +
    `<SignatureMethod Algorithm="${DS}rsa-sha1"></SignatureMethod><Reference URI=""><Transforms>` +
    `<Transform Algorithm="${DS}enveloped-signature"></Transform></Transforms><DigestMethod Algorithm="${DS}sha1"></DigestMethod>` +
    `<DigestValue>${createHash('sha1').update(consulta).digest('base64')}</DigestValue></Reference></SignedInfo>`;
  const xml = consulta.replace(
    '</Consulta>',
    `<Signature xmlns="${DS}">${informacoes}<SignatureValue>${sign('sha1', Buffer.from(informacoes), oficina.chave).toString('base64')}` +
      `</SignatureValue><KeyInfo><X509Data><X509Certificate>${oficina.der.toString('base64')}</X509Certificate></X509Data></KeyInfo></Signature></Consulta>`,
  );
  expect(conferir(xml, 'Consulta').situacao).toBe('valida');
  expect(conferir(`<s:Body xmlns:s="urn:soap">${xml}</s:Body>`, 'Consulta', 'Consulta').situacao).toBe('valida');
  expect(conferir(xml.replace('>7<', '>8<'), 'Consulta')).toEqual(invalida('Consulta mudou'));
});

test('the signer is found among the certificates sent, in any order', async () => {
  const { der } = await raizDeTeste();
  const xml = assinado().replace(
    '<X509Data>',
    `<X509Data><X509Certificate>${der.toString('base64')}</X509Certificate>`,
  );
  const { certificado, cadeia } = conferir(xml);
  expect([certificado.raw, cadeia.map(({ raw }) => raw)]).toEqual([oficina.der, [der]]);
});

test('a signature by another key is refused', () => {
  const { privateKey: chave } = generateKeyPairSync('rsa', { modulusLength: 1024 });
  expect(conferir(assinarElemento(XML, '1', { ...oficina, chave }, 'rsa-sha1'))).toEqual(invalida('não confere'));
});

test('a signature of a part does not vouch for the whole', () => {
  const xml = assinado('<Envio><Inf Id="2"><Rps Id="1"/></Inf></Envio>').replace(/(<Signature .*)<\/Inf>/, '</Inf>$1');
  expect(conferir(xml)).toEqual(invalida('se refere a "#1"', true));
});

test('the signed element kept elsewhere does not vouch for one put in its place', () => {
  const embrulhado = (id) =>
    assinado()
      .replace('<Inf Id="1"><Valor>100.00', `<Inf Id="${id}"><Valor>1.00`)
      .replace('</Rps>', () => `<Guardado>${NOTA}</Guardado></Rps>`);
  expect(conferir(embrulhado('1'))).toEqual(invalida('O Id "1" aparece mais de uma vez'));
  expect(conferir(embrulhado('2'))).toEqual(invalida('se refere a "#1"', true));
});

test.each([
  ['an Object', /<\/KeyInfo>/, '$&<Object/>', 'Signature deve ter só'],
  ['two references', /<Reference .*<\/Reference>/, '$&$&', 'SignedInfo deve ter só'],
  ['XPath', /<Transforms>/, '$&<Transform Algorithm="http://www.w3.org/TR/1999/REC-xpath-19991116"/>', 'transformação'],
  ['HMAC', /#rsa-sha1/, '#hmac-sha1', 'Use RSA com SHA-1 ou SHA-256'],
  ['an outside reference', /URI="#1"/, 'URI="outro.xml#1"', 'se refere a'],
  ['no certificate', /<X509Data>.*<\/X509Data>/, '', 'KeyInfo deve trazer'],
  ['a broken certificate', /(<X509Certificate>)..../, '$1', 'não é um certificado'],
  ['a relative namespace', /<Rps>/, '<Rps xmlns:r="relativo">', 'forma canônica'],
  ['a DOCTYPE', /^/, '<!DOCTYPE Envio>', 'DOCTYPE'],
])('a signature with %s is refused', (_caso, de, para, causa) => {
  expect(conferir(assinado().replace(de, para))).toMatchObject({
    situacao: 'invalida',
    causa: expect.stringContaining(causa),
  });
});
