import { spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XmlDocument } from 'libxml2-wasm';
import { programPath } from '../../../test/programs.js';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { assinante } from '../../../test/signatarios.js';
import { assinarElemento, conferirAssinatura } from './index.js';

const DS = 'http://www.w3.org/2000/09/xmldsig#';
const INCLUSIVA = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const EXCLUSIVA = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const HASHES = {
  sha1: [`${DS}rsa-sha1`, `${DS}sha1`],
  sha256: ['http://www.w3.org/2001/04/xmldsig-more#rsa-sha256', 'http://www.w3.org/2001/04/xmlenc#sha256'],
};

/** All that canonicalisation has to get right: inherited, unused and undone namespaces, order, escapes, comments. */
const CONTEUDO = `
    <Valor z="1" a='x"&#9;&#10;y' n:b="2">100.00</Valor><!-- fora do resumo --><?dica sim?>
    <Texto xmlns="">Ação &amp; &lt;reação> &#13;<![CDATA[<b>]]>𝄞</Texto><Vazio/>`;
const documento = (depois = '') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<?estilo a?><Envio xmlns="urn:nfse" xmlns:n="urn:n" xmlns:u="urn:sem-uso" xml:lang="pt">
  <Rps xmlns:n="urn:outro" xml:space="preserve"><Inf Id="n1">${CONTEUDO}</Inf>\n${depois}</Rps></Envio>`;

/** Of each element of these names. */
function conferir(xml, ...nomes) {
  const lido = XmlDocument.fromString(xml);
  try {
    const mensagem = lido.get('//*[substring-after(local-name(), "Envio") = "" and contains(local-name(), "Envio")]');
    return nomes
      .flatMap((nome) => lido.find(`//*[local-name()="${nome}"]`))
      .map((elemento) => conferirAssinatura(elemento, mensagem ?? undefined));
  } finally {
    lido.dispose();
  }
}

const situacoes = (...argumentos) => conferir(...argumentos).map(({ situacao }) => situacao);

describe('against xmlsec1', () => {
  let pasta, programa, oficina;
  const caminho = (nome) => join(pasta, nome);

  beforeAll(async () => {
    pasta = mkdtempSync(join(tmpdir(), 'erario-xmlsec-'));
    [programa, oficina] = await Promise.all([programPath('xmlsec1'), assinante('11222333000181')]);
    writeFileSync(caminho('chave.pem'), oficina.key);
    writeFileSync(caminho('certificado.pem'), oficina.cert);
  });
  afterAll(() => rmSync(pasta, { recursive: true }));

  function xmlsec(xml, ...argumentos) {
    writeFileSync(caminho('documento.xml'), xml);
    return spawnSync(programa, [...argumentos, '--id-attr:Id', 'Inf', caminho('documento.xml')], { encoding: 'utf8' });
  }
  const aceita = (xml) => xmlsec(xml, '--verify', '--insecure').status === 0;

  function assinadoPorEle({ c14n, hash, uri, prefixo, dentroDoMetodo = '' }) {
    const modelo =
      `<Signature xmlns="${DS}">\n<SignedInfo><!-- assinado ou não -->` +
      `<CanonicalizationMethod Algorithm="${c14n}">${dentroDoMetodo}</CanonicalizationMethod><SignatureMethod Algorithm="${HASHES[hash][0]}"/>` +
      `<Reference URI="${uri}"><Transforms><Transform Algorithm="${DS}enveloped-signature"/><Transform Algorithm="${c14n}">${dentroDoMetodo}</Transform>` +
      `</Transforms><DigestMethod Algorithm="${HASHES[hash][1]}"/><DigestValue/></Reference></SignedInfo>\n<SignatureValue/>` +
      `<KeyInfo><X509Data><X509Certificate/></X509Data></KeyInfo></Signature>`;
    const comPrefixo = modelo.replace(/<(\/?)(?=[A-Z])/g, `<$1${prefixo}:`).replace('xmlns=', `xmlns:${prefixo}=`);
    const chave = `${caminho('chave.pem')},${caminho('certificado.pem')}`;
    const { status, stdout, stderr } = xmlsec(
      documento(prefixo ? comPrefixo : modelo),
      '--sign',
      '--privkey-pem',
      chave,
    );
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  test.each(['rsa-sha1', 'rsa-sha256'])('it accepts what we sign with %s, until that is altered', (algoritmo) => {
    const xml = assinarElemento(documento(), 'n1', oficina, algoritmo);
    expect([aceita(xml), aceita(xml.replace('100.00', '100.01'))]).toEqual([true, false]);
  });

  const casos = [INCLUSIVA, `${INCLUSIVA}#WithComments`, EXCLUSIVA, `${EXCLUSIVA}WithComments`].flatMap((c14n) =>
    Object.keys(HASHES).flatMap((hash) => ['#n1', ''].map((uri) => ({ c14n, hash, uri, prefixo: '' }))),
  );
  const prefixos = `<ec:InclusiveNamespaces xmlns:ec="${EXCLUSIVA}" PrefixList="u #default"/>`;

  test.each([
    ...casos,
    { c14n: INCLUSIVA, hash: 'sha1', uri: '#n1', prefixo: 'ds' },
    { c14n: EXCLUSIVA, hash: 'sha256', uri: '#n1', prefixo: 'ds', dentroDoMetodo: prefixos },
  ])('we judge as it does what it signs with $hash, $c14n and URI "$uri" $prefixo', (caso) => {
    const xml = assinadoPorEle(caso);
    expect([...situacoes(xml, 'Inf'), ...situacoes(xml.replace('100.00', '100.01'), 'Inf')]).toEqual([
      'valida',
      'invalida',
    ]);
    // Whether each of these matters depends on the method.
    for (const [de, para] of [
      ['fora do resumo', 'outro'],
      ['assinado ou não', 'outro'],
      ['urn:sem-uso', 'urn:trocado'],
      ['xml:lang="pt"', 'xml:lang="es"'],
      ['estilo a', 'estilo b'],
    ]) {
      const mudado = xml.replace(de, para);
      expect([de, ...situacoes(mudado, 'Inf')]).toEqual([de, aceita(mudado) ? 'valida' : 'invalida']);
    }
  });

  test('a wrapped element, whose signature is still sound, is refused', () => {
    const xml = assinadoPorEle({ c14n: EXCLUSIVA, hash: 'sha256', uri: '#n1' });
    const embrulhado = xml.replace(
      /<Inf .*<\/Inf>/s,
      '<Guardado>$&</Guardado><Falsa Id="n2"><Valor>1.00</Valor></Falsa>',
    );
    expect([aceita(embrulhado), ...situacoes(embrulhado, 'Falsa')]).toEqual([true, 'invalida']);
  });
});

describeWithSharedData('what real clients sign', () => {
  const arquivo = (nome) => readFileSync(sharedPath('data/iss/abrasf/wire', nome), 'utf8');
  function mensagem(nome) {
    const envelope = arquivo(`${nome}.xml`);
    return /<nfseDadosMsg[^>]*><!\[CDATA\[(.*?)\]\]>/s.exec(envelope)?.[1] ?? envelope;
  }

  test.each([
    ['RecepcionarLoteRps', 'LoteRps', '1000.5'],
    ['RecepcionarLoteRpsSincrono', 'LoteRps', '1000.5'],
    ['CancelarNfse', 'InfPedidoCancelamento', '<Numero>1'],
    ['inline-GerarNfse', 'InfDeclaracaoPrestacaoServico', '1000.5'],
  ])('%s has a sound signature of %s, until it is altered', (nome, elemento, trecho) => {
    const [{ situacao, certificado }] = conferir(mensagem(nome), elemento);
    expect([situacao, certificado.raw]).toEqual(['valida', new X509Certificate(arquivo('signer-certificate.crt')).raw]);
    expect(situacoes(mensagem(nome).replace(trecho, `${trecho}1`), elemento)).toEqual(['invalida']);
  });

  test.each(['GerarNfse', 'RecepcionarLoteRpsSincrono'])(
    'in %s, the signature of the inner Rps vouches for no amount',
    (nome) => {
      expect(conferir(mensagem(nome), 'InfDeclaracaoPrestacaoServico')).toEqual([
        expect.objectContaining({ situacao: 'invalida', deOutroElemento: true }),
      ]);
    },
  );
});
