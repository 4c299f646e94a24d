import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { XmlDocument } from 'libxml2-wasm';
import { SignedXml } from 'xml-crypto';
import { Emissor, envelope, pessoa, postar, resposta, VERSOES } from '../../../test/abrasf.js';
import { assinante, autoridade, certificar, raizDeTeste } from '../../../test/assinaturas.js';
import { certificate, LOOPBACK_NAME, revocationList } from '../../../test/certificates.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { cidadeComOficina, provaDeConceito } from '../../../test/prova-de-conceito.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { lerPedido } from '../../formats/abrasf/index.js';
import { conferirAssinatura } from '../../formats/xmldsig/index.js';
import { read, sql, startTarefa } from '../../platform/index.js';
import { exigirEmpresa } from '../nfse/index.js';
import { receberArquivoDeLote, xmlDasNotas } from './index.js';
import { processarLote } from './processar-lote.job.js';
import { registrarLote } from './receber-lote.js';

const pasta = mkdtempSync(join(tmpdir(), 'erario-abrasf-'));
const gravar = (nome, conteudo) => (writeFileSync(join(pasta, nome), conteudo), join(pasta, nome));
afterAll(() => rmSync(pasta, { recursive: true }));

const servidor = await certificate('CN=Servidor', { names: [LOOPBACK_NAME] });
gravar('raiz.pem', (await raizDeTeste()).cert);
gravar('raiz.crl', await revocationList(await raizDeTeste()));

const erario = useInstallation({
  settings: {
    CERT_LOGIN_URL: 'https://127.0.0.1',
    CERT_LOGIN_PORT: '0',
    CERT_LOGIN_CERT: gravar('servidor.tls', servidor.cert),
    CERT_LOGIN_KEY: gravar('servidor.key', servidor.key),
    CERT_LOGIN_TRUST: pasta,
  },
});

const linhas = (town, consulta) => read(town.session, (tx) => tx.query(consulta));

/** For each element that the town should sign, who did. */
function assinaturasDe(xml) {
  const documento = XmlDocument.fromString(xml);
  const feitas = documento
    .find('//*[@Id]')
    .map((elemento) => [elemento.name, conferirAssinatura(elemento).certificado?.fingerprint256]);
  documento.dispose();
  return feitas;
}

test.each(VERSOES)("Extrema's live test passes in version %s", (versao) => provaDeConceito(erario, versao));

describe('signatures', () => {
  test('only what the provider or its proxy signed changes the books', async () => {
    const { town, emissor } = await cidadeComOficina(erario);
    await empresa(town, { cpfCnpj: HOSPITAL });
    await emissor.enviar('GerarNfse', emissor.gerar(1));
    const semCertificado = new Emissor(town);
    const estranho = new Emissor(town, await assinante(HOSPITAL));
    const falso = new Emissor(town, await assinante(OFICINA, { issuer: await autoridade('Outra') }));
    const pedidos = (de) => ({
      GerarNfse: de.gerar(2),
      RecepcionarLoteRps: de.lote(1, [2]),
      RecepcionarLoteRpsSincrono: de.loteSincrono(1, [2]),
      CancelarNfse: de.cancelar(1),
      SubstituirNfse: de.substituir(1, 2),
    });
    // Not even an administrator's token stands in for a signature.
    const codigos = (de, mudar = (xml) => xml) =>
      Promise.all(
        Object.entries(pedidos(de)).map(
          async ([operacao, xml]) => (await de.consultar(operacao, mudar(xml))).codigos[0],
        ),
      );

    expect(await codigos(semCertificado)).toEqual(['E174', 'E173', 'E173', 'E180', 'E225']);
    expect(await codigos(estranho)).toEqual(Array(5).fill('E171'));
    expect(await codigos(falso)).toEqual(Array(5).fill('E189'));
    expect(await codigos(emissor, (xml) => xml.replace(/1000\.00|(?<=<CodigoCancelamento>)2/, '4'))).toEqual([
      'E324',
      'E325',
      'E325',
      'E172',
      'E172',
    ]);

    const daOficina = { Prestador: pessoa(OFICINA) };
    const hospital = new Emissor(town, await assinante(HOSPITAL), { cpfCnpj: HOSPITAL });
    expect((await hospital.enviar('RecepcionarLoteRpsSincrono', hospital.lote(1, [[2, daOficina]]))).codigos).toEqual([
      'E348',
    ]);
    expect((await hospital.enviar('CancelarNfse', hospital.cancelar(1))).codigos).toEqual(['E78']);
    const deOutraCidade = Object.assign(new Emissor(town, emissor.assinante), { municipio: '1501402' });
    expect((await emissor.enviar('CancelarNfse', deOutraCidade.cancelar(1))).codigos).toEqual(['E78']);
    expect(await linhas(town, sql`select numero, cancelamento_id from nfse`)).toEqual([
      { numero: 1n, cancelamentoId: null },
    ]);

    await outorgar(await titular(town, OFICINA), `${JOAO}@exemplo.com.br`, await titular(town, JOAO), {
      poderes: ['emitir_notas'],
    });
    const contador = new Emissor(town, await assinante(JOAO), { algoritmo: 'rsa-sha256' });
    const dele = contador.gerar(2);
    expect((await contador.enviar('GerarNfse', dele)).numeros).toEqual(['2']);
    expect(
      await linhas(town, sql`select a.autor from pedido_abrasf p join ato a on a.id = p.ato_id where p.xml = ${dele}`),
    ).toEqual([{ autor: 'Certificado de 111.444.777-35' }]);
  });

  test('a signature that was moved, or that covers something else, protects nothing', async () => {
    const { town, emissor } = await cidadeComOficina(erario);
    const assinado = emissor.gerar(1);
    const [original] = /<InfDeclaracaoPrestacaoServico.*<\/InfDeclaracaoPrestacaoServico>/.exec(assinado);
    const forjado = original.replace('1000.00', '9000.00');
    const comOutroId = forjado.replace('"rps1"', '"outro"');
    const soOInterno = emissor.assinar(new Emissor(town).gerar(1, { Rps: { $Id: 'interno' } }), 'interno');
    const [assinatura] = /<Signature.*<\/Signature>/.exec(soOInterno);

    for (const [xml, codigo] of [
      [assinado.replace(original, forjado).replace('</GerarNfseEnvio>', `<Guardado>${original}</Guardado>$&`), 'E324'],
      [assinado.replace(original, comOutroId).replace('</Signature>', `<Object>${original}</Object>$&`), 'E324'],
      [assinado.replace(original, comOutroId + original), 'E160'],
      [assinado.replace(original, comOutroId.replace('<Competencia>', `<Guardado>${original}</Guardado>$&`)), 'E324'],
      [soOInterno, 'E324'],
      [soOInterno.replace(assinatura, '').replace('</InfDeclaracaoPrestacaoServico>', `$&${assinatura}`), 'E324'],
    ])
      expect((await emissor.enviar('GerarNfse', xml)).codigos[0]).toBe(codigo);

    const umAMais = emissor
      .lote(1, [1], { assinarLote: false, QuantidadeRps: 2 })
      .replace('</ListaRps>', `<Rps>${comOutroId}</Rps>$&`);
    expect((await emissor.enviar('RecepcionarLoteRps', umAMais)).codigos).toEqual(['E174']);
    expect(
      (await emissor.enviar('RecepcionarLoteRpsSincrono', emissor.lote(1, [1], { assinarRps: false }))).numeros,
    ).toEqual(['1']);
    expect(
      (await emissor.enviar('RecepcionarLoteRpsSincrono', emissor.lote(2, [2], { assinarLote: false }))).numeros,
    ).toEqual(['2']);
  });

  test('the town signs notes of every channel and their cancellations, and keeps what it signed', async () => {
    const { town, emissor, oficina, prefeitura } = await cidadeComOficina(erario);
    await emitir(town, oficina);
    const antigo = new Emissor(town, emissor.assinante, { versao: '2.02' });
    const { xml } = await antigo.enviar('SubstituirNfse', antigo.substituir(1, 1));
    const por = ({ certificado }) =>
      ['InfNfse', 'Confirmacao', 'SubstituicaoNfse', 'InfNfse'].map((nome) => [nome, certificado.fingerprint256]);
    expect(assinaturasDe(xml)).toEqual(por(prefeitura));

    const nova = await certificar(town);
    const guardadas = await read(town.session, async (tx) =>
      xmlDasNotas(tx, await tx.query(sql`select * from nfse order by numero`)),
    );
    expect(guardadas.map((uma) => [/versao="(.*?)"/.exec(uma)[1], assinaturasDe(uma)[0][1]])).toEqual([
      ['2.03', prefeitura.certificado.fingerprint256],
      ['2.02', prefeitura.certificado.fingerprint256],
    ]);
    const outro = new Emissor(town, undefined, { versao: '2.04' });
    expect(assinaturasDe((await outro.consultar('ConsultarNfsePorFaixa', outro.porFaixa(1, 2))).xml)).toEqual(
      por(nova),
    );
  });

  test('a town with no certificate still issues', async () => {
    const town = await erario.town();
    await emitir(town, await empresa(town));
    const emissor = new Emissor(town);
    expect(assinaturasDe((await emissor.consultar('ConsultarNfsePorFaixa', emissor.porFaixa(1, 1))).xml)).toEqual([
      ['InfNfse', undefined],
    ]);
  });
});

test('a query needs a certificate on the connection, a signature or a token', async () => {
  const { town, emissor } = await cidadeComOficina(erario);
  await emissor.enviar('GerarNfse', emissor.gerar(1));
  const consulta = emissor.porRps(1);
  const saida = ({ numeros, codigos }) => numeros[0] ?? codigos[0];
  const comToken = async (token) =>
    saida(await emissor.enviar('ConsultarNfsePorRps', consulta, { Authorization: `Bearer ${token}` }));
  async function porTls(quem, operacao = 'ConsultarNfsePorRps', dados = consulta) {
    const endereco = `${erario.app.settings.certificateLogin.origin}/t/${town.session.tenant.slug}/ws/nfse`;
    const opcoes = { method: 'POST', ca: servidor.cert, cert: quem?.cert, key: quem?.key };
    const recebido = await new Promise((resolve, reject) =>
      request(endereco, opcoes, resolve).on('error', reject).end(envelope(operacao, dados)),
    );
    return saida(resposta(resposta(await text(recebido)).um('outputXML')));
  }
  async function assinadaPor(quem) {
    const embrulhada = consulta.replace(/(?<=>)<IdentificacaoRps>.*<\/Prestador>/, '<Pedido Id="p">$&</Pedido>');
    return saida(
      await emissor.enviar('ConsultarNfsePorRps', new Emissor(town, await assinante(quem)).assinar(embrulhada, 'p')),
    );
  }

  expect([saida(await emissor.enviar('ConsultarNfsePorRps', consulta)), await porTls(undefined)]).toEqual([
    'E182',
    'E182',
  ]);
  expect([await assinadaPor(OFICINA), await assinadaPor(HOSPITAL)]).toEqual(['1', 'E171']);
  // As one library does it: the whole query signed with an empty URI, and sent as elements.
  const C14N = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
  const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
  const { key: privateKey, cert: publicCert } = emissor.assinante;
  const inteira = new SignedXml({
    privateKey,
    publicCert,
    canonicalizationAlgorithm: C14N,
    signatureAlgorithm: `${DSIG}rsa-sha1`,
  });
  inteira.addReference({
    xpath: '/*',
    isEmptyUri: true,
    transforms: [`${DSIG}enveloped-signature`, C14N],
    digestAlgorithm: `${DSIG}sha1`,
  });
  inteira.computeSignature(consulta.replace(/ xmlns=".*?"/, ''));
  const embutida = envelope('ConsultarNfsePorRps', '').replace(
    /<nfseCabecMsg>.*<\/nfseDadosMsg>/,
    inteira.getSignedXml(),
  );
  expect([
    saida(await postar(town, embutida)),
    saida(await postar(town, embutida.replace('<Numero>1', '<Numero>2'))),
  ]).toEqual(['1', 'E172']);
  expect([await porTls(emissor.assinante), await porTls(await assinante(JOAO))]).toEqual(['1', 'E171']);
  expect(await porTls(await assinante(OFICINA, { issuer: undefined }))).toBe('E189');
  await outorgar(await titular(town, OFICINA), `${JOAO}@exemplo.com.br`, await titular(town, JOAO), {
    poderes: ['notas'],
  });
  expect(await porTls(await assinante(JOAO))).toBe('1');

  const tomados = async (quem, consulente) =>
    porTls(
      await assinante(quem),
      'ConsultarNfseServicoTomado',
      emissor.tomados(consulente, { NumeroNfse: 1, Tomador: pessoa(MARIA) }),
    );
  expect([await tomados(MARIA, MARIA), await tomados(HOSPITAL, MARIA), await tomados(HOSPITAL, HOSPITAL)]).toEqual([
    '1',
    'E171',
    'E212',
  ]);

  const [leitor, outro] = [await town.as('admin', ['nfse.ler']), await town.as('admin', ['empresas.ler'])];
  expect(await Promise.all([leitor, outro, await erario.town()].map(({ token }) => comToken(token)))).toEqual([
    '1',
    'E157',
    'E179',
  ]);
  expect(await linhas(town, sql`select from consulta where autor_id = ${leitor.tokenId}`)).toHaveLength(1);
});

test('a provider may be named by its inscrição alone, with any mask', async () => {
  const { town, emissor } = await cidadeComOficina(erario);
  const [{ inscricao }] = await linhas(town, sql`select inscricao from empresa`);
  const gerar = (InscricaoMunicipal) =>
    emissor.enviar('GerarNfse', emissor.gerar(1, { Prestador: { InscricaoMunicipal } }));
  expect([(await gerar('999.999')).codigos, (await gerar(`00.0${inscricao}`)).numeros]).toEqual([['E43'], ['1']]);
});

describe('batches', () => {
  const sincrono = (emissor, ...lote) => emissor.enviar('RecepcionarLoteRpsSincrono', emissor.loteSincrono(...lote));

  test('a batch is all or nothing, tells every fault, and keeps its number only if it is taken', async () => {
    const { emissor } = await cidadeComOficina(erario);
    const recusado = await sincrono(emissor, 1, [
      1,
      [2, { Valores: { Aliquota: 4 } }],
      [3, { Servico: { ItemListaServico: '04.01' } }],
    ]);
    expect([recusado.codigos, recusado.todos('IdentificacaoRps/Numero')]).toEqual([
      ['E165', 'E138'],
      ['2', '3'],
    ]);
    expect((await emissor.consultar('ConsultarNfsePorRps', emissor.porRps(1))).codigos).toEqual(['E89']);

    const corridas = await Promise.all([1, 2, 3].map(() => sincrono(emissor, 1, [1, 2])));
    expect(corridas.map(({ numeros, codigos }) => [...numeros, ...codigos].join()).sort()).toEqual([
      '1,2',
      'E233',
      'E233',
    ]);
    expect((await sincrono(emissor, 2, [3, 2])).codigos).toEqual(['E10']);
    expect((await sincrono(emissor, 2, [3], { QuantidadeRps: 2 })).codigos).toEqual(['E69']);
    const numeros = (quantos) => Array.from({ length: quantos }, (_, indice) => indice + 3);
    expect((await sincrono(emissor, 2, numeros(51), { assinarRps: false })).codigos).toEqual(['E214']);
    expect((await sincrono(emissor, 2, numeros(50), { assinarRps: false })).numeros).toEqual(numeros(50).map(String));

    const antigo = new Emissor(emissor.town, undefined, { versao: '2.03' });
    const pagina = (numero) => antigo.consultar('ConsultarNfsePorFaixa', antigo.porFaixa(1, undefined, numero));
    const [primeira, segunda, terceira] = [await pagina(1), await pagina(2), await pagina(3)];
    expect([
      primeira.numeros.length,
      primeira.um('ProximaPagina'),
      segunda.numeros,
      segunda.um('ProximaPagina'),
      terceira.codigos,
    ]).toEqual([50, '2', ['51', '52'], undefined, ['E319']]);
  });

  test('a cancelled RPS becomes a cancelled note, and one that replaces another replaces its note', async () => {
    const { emissor } = await cidadeComOficina(erario);
    const troca = (Numero) => ({ Rps: { RpsSubstituido: { Numero, Serie: 'A', Tipo: 1 } } });
    const lote = await sincrono(emissor, 1, [
      1,
      [2, { Rps: { Status: 2 } }],
      [3, troca(1)],
      [4, { Valores: { ValorIss: '1.00' } }],
    ]);
    expect([
      lote.numeros,
      lote.todos('IdentificacaoNfse/Numero'),
      lote.todos('NfseSubstituidora'),
      lote.codigos,
    ]).toEqual([['1', '2', '3', '4'], ['1', '2'], ['3'], ['A14']]);
    expect((await sincrono(emissor, 2, [5, [6, troca(2)]])).codigos).toEqual(['E236']);
    expect((await emissor.enviar('GerarNfse', emissor.gerar(5, troca(9)))).codigos).toEqual(['E76']);
    expect((await emissor.consultar('ConsultarNfsePorRps', emissor.porRps(5))).numeros).toEqual([]);
    // Sent again after a timeout, it is told of its own note. A twin in the batch is told of none.
    expect((await emissor.enviar('GerarNfse', emissor.gerar(3, troca(1)))).codigos).toEqual(['E10']);
    expect((await sincrono(emissor, 2, [5, [5, { ...troca(4), $Id: 'outro' }]])).codigos).toEqual(['E71']);
  });

  test('a batch waits in the queue, and yields its notes once however often it is run', async () => {
    const { town, emissor, oficina } = await cidadeComOficina(erario);
    const pedido = lerPedido('RecepcionarLoteRps', emissor.lote(1, [1, 2]));
    const lote = await town.act(async (act) =>
      registrarLote(act, {
        empresa: await exigirEmpresa(act, oficina.id),
        canal: 'webservice',
        versao: '2.04',
        pedido,
      }),
    );
    const consultar = (de = emissor) => de.consultar('ConsultarLoteRps', de.porProtocolo(lote.protocolo));
    const naFila = await consultar();
    expect([naFila.um('Situacao'), naFila.codigos]).toEqual(['2', ['E178']]);
    expect((await emissor.consultar('ConsultarNfsePorRps', emissor.porRps(2))).codigos).toEqual(['E92']);
    expect((await consultar(new Emissor(town, undefined, { cpfCnpj: HOSPITAL }))).codigos).toEqual(['E86']);

    await town.act((act) => Promise.all([1, 2, 3].map(() => startTarefa(act, processarLote, { loteId: lote.id }))));
    await until(
      async () =>
        (await linhas(town, sql`select from tarefa where tipo = ${processarLote.tipo} and estado = 'CONCLUIDA'`))
          .length === 3,
    );
    const pronto = await consultar();
    expect([pronto.um('Situacao'), pronto.numeros]).toEqual(['4', ['1', '2']]);
  });

  test("an uploaded file need not be signed, but must be the company's own and unaltered", async () => {
    const { town, emissor, oficina } = await cidadeComOficina(erario);
    const enviar = (xml) =>
      town.act(async (act) =>
        receberArquivoDeLote(act, await exigirEmpresa(act, oficina.id), Buffer.from(xml, 'latin1')),
      );
    await expect(enviar(emissor.lote(1, [1]).replace('1000.00', '1.00'))).rejects.toThrow('mudou depois de assinado');
    await expect(enviar(new Emissor(town, undefined, { cpfCnpj: HOSPITAL }).lote(1, [1]))).rejects.toThrow(
      'O prestador informado não é',
    );
    await enviar(new Emissor(town).lote(1, [1]));
    expect(await until(async () => (await linhas(town, sql`select canal from nfse`))[0])).toEqual({ canal: 'arquivo' });
  });
});

test('each dialect is answered in kind, and what is no request gets a code', async () => {
  const { town, emissor } = await cidadeComOficina(erario);
  const enviar = (body, headers) => fetch(`${town.address}/ws/nfse`, { method: 'POST', body, headers });
  const SOAP_1_2 = 'http://www.w3.org/2003/05/soap-envelope';

  const embutido = `<e:Envelope xmlns:e="${SOAP_1_2}" xmlns:t="urn:outro"><e:Body><t:GerarNfse>${emissor.gerar(1)}</t:GerarNfse></e:Body></e:Envelope>`;
  const recebido = await enviar(Buffer.from(embutido, 'latin1'));
  const texto = await recebido.text();
  expect(recebido.headers.get('content-type')).toMatch(/^application\/soap\+xml/);
  expect(texto).toMatch(new RegExp(`${SOAP_1_2}.*GerarNfseResponse xmlns:ns2="urn:outro"`, 's'));
  expect([resposta(texto), resposta(resposta(texto).um('outputXML'))].map(({ um }) => um('Discriminacao'))).toEqual([
    'Revisão do motor',
    'Revisão do motor',
  ]);

  const SOAPAction = '"http://nfse.abrasf.org.br/GerarNfse"';
  for (const [codigo, corpo] of [
    ['E160', '{"a": 1}'],
    ['E160', `<!DOCTYPE a [<!ENTITY a "b">]>${envelope('GerarNfse', emissor.gerar(2))}`],
    ['E203', envelope('GerarNfse', 'a'.repeat(2 ** 21))],
    ['E184', envelope('GerarNfse', emissor.gerar(2), '1.00')],
    ['E186', envelope('GerarNfse', '')],
  ])
    expect((await postar(town, corpo, { SOAPAction })).codigos).toEqual([codigo]);

  const falha = await enviar(envelope('Outra', ''));
  expect([falha.status, resposta(await falha.text()).um('faultstring')]).toEqual([
    500,
    expect.stringMatching(/^E238: /),
  ]);
});
