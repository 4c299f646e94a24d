import { unzipSync } from 'fflate';
import { XmlDocument } from 'libxml2-wasm';
import { Emissor } from '../../../test/abrasf.js';
import { assinante, certificar, confiar } from '../../../test/assinaturas.js';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { until } from '../../../test/wait.js';
import { conferirAssinatura } from '../../formats/xmldsig/index.js';
import { read, sql } from '../../platform/index.js';
import { MAXIMOS } from './pacote.js';

const erario = useInstallation();

const LOTE = 'situacao canal quantidade mensagens { codigo numeroDoRps } nfses(first: 50) { nodes { numero canal } }';
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

async function oficinaEm(town) {
  await Promise.all([confiar(town), certificar(town)]);
  const oficina = await empresa(town);
  const dona = await titular(town, OFICINA);
  const enviar = (xml, quem = dona) =>
    quem.mutate(
      'enviarLoteDeRps',
      { empresaId: oficina.id, arquivo: Buffer.from(xml).toString('base64') },
      'lote { id }',
    );
  async function processar(xml) {
    const { id } = await enviar(xml);
    return until(async () => {
      const { loteDeRps } = await dona.query(`{ loteDeRps(id: "${id}") { ${LOTE} } }`);
      return loteDeRps.situacao !== 'PENDENTE' && loteDeRps;
    });
  }
  return { oficina, dona, enviar, processar, emissor: new Emissor(town, await assinante(OFICINA)) };
}

async function pacote(quem, filtro = {}) {
  const consulta =
    'query ($filtro: FiltroDeNfses) { pacoteDeNfses(filtro: $filtro) { quantidade xml { url } pdf { url } } }';
  return (await quem.query(consulta, { filtro })).pacoteDeNfses;
}

const abrir = async (quem, { url }) => unzipSync(new Uint8Array(await quem.download(url)));

test("an uploaded batch tells each RPS's errors and, once mended and saved in any encoding, becomes notes", async () => {
  const { emissor, processar } = await oficinaEm(await erario.town());
  expect(await processar(emissor.lote(1, [1, [2, { Valores: { Aliquota: '4.99' } }]]))).toMatchObject({
    situacao: 'RECUSADO',
    quantidade: 2,
    mensagens: [{ codigo: expect.stringMatching(/^E/), numeroDoRps: '2' }],
    nfses: { nodes: [] },
  });
  const emLatin1 = Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n${emissor.lote(1, [1, 2])}\r\n`,
    'latin1',
  );
  expect(await processar(emLatin1)).toMatchObject({
    situacao: 'PROCESSADO',
    canal: 'ARQUIVO',
    nfses: { nodes: ['1', '2'].map((numero) => ({ numero, canal: 'ARQUIVO' })) },
  });
  expect((await processar(`\ufeff${emissor.lote(2, [3])}`)).situacao).toBe('PROCESSADO');
});

test("an upload is refused if it was altered, is another's, is no batch, or comes from who may only look", async () => {
  const town = await erario.town();
  const { emissor, enviar, dona } = await oficinaEm(town);
  const lote = emissor.lote(1, [1]);
  await expect(enviar(lote.replace('1000.00', '10.00'))).rejects.toThrow('mudou depois de assinado');
  await expect(enviar(new Emissor(town, await assinante(HOSPITAL)).lote(1, [1]))).rejects.toThrow('não é o prestador');
  await expect(enviar(new Emissor(town, undefined, { cpfCnpj: HOSPITAL }).lote(1, [1]))).rejects.toThrow(
    'não é Oficina',
  );
  await expect(enviar('numero;valor')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'malformado'));
  const contador = await town.cidadao('contador@exemplo.com.br');
  await outorgar(dona, 'contador@exemplo.com.br', contador, { poderes: ['notas'] });
  await expect(enviar(lote, contador)).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  expect((await town.query('{ lotesDeRps { totalCount } }')).lotesDeRps.totalCount).toBe(0);
});

test("a note's XML is signed by the town, goes only to its parties and to staff, and is on record as a look", async () => {
  const town = await erario.town();
  const { oficina, dona } = await oficinaEm(town);
  await town.mutate('cadastrarContribuinte', { cpfCnpj: MARIA, nome: 'Maria' });
  await town.mutate('cadastrarContribuinte', { cpfCnpj: JOAO, nome: 'João' });
  const [maria, joao] = [await titular(town, MARIA), await titular(town, JOAO)];
  const { xml: caminho } = await emitir(town, oficina, {}, 'xml');

  const xml = await town.download(caminho);
  const documento = XmlDocument.fromBuffer(xml);
  expect(conferirAssinatura(documento.get('//*[local-name()="InfNfse"]')).situacao).toBe('valida');
  documento.dispose();
  expect([await dona.download(caminho), await maria.download(caminho)]).toEqual([xml, xml]);
  const vistos = await read(town.session, (tx) =>
    tx.query(sql`select assunto_id from consulta where autor_id = ${maria.contaId}`),
  );
  expect(vistos).toContainEqual({ assuntoId: oficina.contribuinteId });

  const outra = await erario.town();
  const situacoes = [
    joao.fetch(caminho),
    town.visitor.fetch(caminho),
    (await town.as('admin', ['imoveis.ler'])).fetch(caminho),
    outra.fetch(caminho.replace(/^\/t\/[^/]+\//, '')),
    town.fetch('downloads/nfse-xml/1'),
  ];
  expect((await Promise.all(situacoes)).map(({ status }) => status)).toEqual([404, 401, 403, 404, 404]);
});

test("a ZIP holds the filter's notes that are the downloader's own, up to a limit", async () => {
  const town = await erario.town();
  const { oficina, dona, emissor, processar } = await oficinaEm(town);
  await processar(emissor.lote(1, upTo(50)));
  const { id: nfseId, xml } = await emitir(town, oficina, {}, 'id xml');
  await town.mutate('cancelarNfse', { nfseId, empresaId: oficina.id, causa: 'DUPLICIDADE' });
  await emitir(town, await empresa(town, { cpfCnpj: HOSPITAL }));

  const doMes = await pacote(town, { mes: '2025-01' });
  expect([doMes.quantidade, (await pacote(dona)).quantidade]).toEqual([52, 51]);
  expect(Object.keys(await abrir(town, doMes.xml))).toHaveLength(52);
  // Staff's own address gives her no more than hers does.
  const dela = await abrir(dona, doMes.xml);
  expect(Object.keys(dela)).toEqual([...upTo(50), '51-cancelada'].map((numero) => `nfse-${OFICINA}-${numero}.xml`));
  expect(Buffer.from(dela[`nfse-${OFICINA}-51-cancelada.xml`])).toEqual(await town.download(xml));

  const pdfs = Object.values(await abrir(dona, (await pacote(dona, { situacao: 'CANCELADA' })).pdf));
  expect([pdfs.length, (await pdfPages(Buffer.from(pdfs[0]))).join()]).toEqual([
    1,
    expect.stringContaining('Cancelada em'),
  ]);
  expect(await pacote(dona, { mes: '2024-12' })).toEqual({ quantidade: 0, xml: { url: null }, pdf: { url: null } });

  const { pdf: maximo } = MAXIMOS;
  MAXIMOS.pdf = 51;
  try {
    expect([(await pacote(town)).pdf.url, (await pacote(dona)).pdf.url]).toEqual([null, expect.any(String)]);
    await expect(town.download(doMes.pdf.url)).rejects.toThrow('até 51 notas');
  } finally {
    MAXIMOS.pdf = maximo;
  }
  erario.today('2025-01-17');
  await expect(town.download(doMes.xml.url)).rejects.toThrow('Este endereço venceu');
});

test("a note that came by no web service is in the town's version of ABRASF, signed or not", async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  const versao = async () =>
    /versao="(.*?)"/.exec(await town.download((await emitir(town, oficina, {}, 'xml')).xml))[1];
  expect(await versao()).toBe('2.03');
  await certificar(town);
  expect(await versao()).toBe('2.03');
});
