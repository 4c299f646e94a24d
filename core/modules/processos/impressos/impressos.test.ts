import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { PDF as Pdf } from '@libpdf/core';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { PDF as QUEBRADO } from '../../../../test/attachments.js';
import { comCertificado } from '../../../../test/divida.js';
import { useInstallation } from '../../../../test/installation.js';
import { pdfPages, pdfWords, scanPdf } from '../../../../test/pdf.js';
import {
  anexo,
  lerProcesso,
  pedir,
  servidor,
  setor,
  tipoDeProcesso,
  ultimaComunicacao,
} from '../../../../test/processos.js';
import { titular } from '../../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../test/town.js';
import { qrModules } from '../../../platform/documents/index.js';
import { filesOf, read } from '../../../platform/index.js';
import { Copiadora } from './copia/copiadora.js';
import { lerEdicao } from './edicao.js';
import { folhear } from './folhear.js';

const erario = useInstallation();

/** A PDF of these objects, numbered from 1. The first is its catalogue. */
function pdfCom(...objetos) {
  let texto = '%PDF-1.7\n';
  const lugares = objetos.map((objeto, indice) => {
    const lugar = `${String(texto.length).padStart(10, '0')} 00000 n \n`;
    texto += `${indice + 1} 0 obj\n${objeto}\nendobj\n`;
    return lugar;
  });
  const fim = `trailer <</Size ${objetos.length + 1} /Root 1 0 R>>\nstartxref\n${texto.length}\n%%EOF\n`;
  return Buffer.from(`${texto}xref\n0 ${objetos.length + 1}\n0000000000 65535 f \n${lugares.join('')}${fim}`, 'latin1');
}
const fluxo = (dados, chaves = '') => `<</Length ${dados.length} ${chaves}>>\nstream\n${dados}\nendstream`;

/** An A3 page stored on its side and a small one, with inherited fonts, a filled field, and all that a PDF can run. */
const ESCRITURA = pdfCom(
  '<</Type/Catalog /Pages 2 0 R /OpenAction 7 0 R /AcroForm <</Fields [8 0 R]>>>>',
  `<</Type/Pages /Count 2 /Kids [3 0 R 4 0 R] /MediaBox [100 100 1291 942]
    /Resources <</Font <</F 11 0 R>> /Properties <</P 7 0 R /Q <</Type/Filespec /F (virus.exe)>>>>>>>>`,
  '<</Type/Page /Parent 2 0 R /Rotate 90 /Contents 5 0 R /AA <</O 7 0 R>>>>',
  '<</Type/Page /Parent 2 0 R /CropBox [100 100 400 500] /Contents [6 0 R] /Annots [8 0 R 9 0 R]>>',
  fluxo('BT /F 30 Tf 0 1 -1 0 200 150 Tm (Escritura) Tj ET'),
  fluxo('BT /F 12 Tf 120 450 Td (Recibo) Tj ET'),
  '<</S/JavaScript /JS (app.alert\\(1\\))>>',
  '<</Type/Annot /Subtype/Widget /FT/Tx /T (nome) /V (Preenchido) /DA (/F 12 Tf) /P 4 0 R /Rect [120 400 320 420] /AP <</N 10 0 R>>>>',
  '<</Type/Annot /Subtype/Link /Rect [100 100 400 500] /A <</S/URI /URI (https://golpe.invalid)>>>>',
  fluxo('BT /F 12 Tf 2 5 Td (Preenchido) Tj ET', '/Subtype/Form /BBox [0 0 200 20] /Resources <</Font <</F 11 0 R>>>>'),
  '<</Type/Font /Subtype/Type1 /BaseFont/Helvetica>>',
);

/** 400 × 300 pixels with a QR code, black on a ground of this opacity. */
function imagemCom(texto, fundo) {
  const [imagem, modulos] = [new PNG({ width: 400, height: 300 }), qrModules(texto)];
  for (let pixel = 0; pixel < 400 * 300; pixel++) {
    const escuro = modulos[Math.floor(pixel / 400 / 8) - 5]?.[Math.floor((pixel % 400) / 8) - 5];
    imagem.data.set(escuro ? [0, 0, 0, 255] : Array(4).fill(fundo), 4 * pixel);
  }
  return imagem;
}

/** As a phone held upright stores it: lying down, with Exif orientation 6. */
function fotoEmPe(texto) {
  const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  return Buffer.concat([Buffer.from('ffd8', 'hex'), exif, jpeg.encode(imagemCom(texto, 255), 90).data.subarray(2)]);
}

async function comSenha() {
  const pdf = Pdf.create();
  pdf.addPage();
  pdf.setProtection({ userPassword: 'segredo' });
  return Buffer.from(await pdf.save());
}

function guardar(nome, pdf) {
  if (!process.env.SCREENSHOTS) return;
  mkdirSync(process.env.SCREENSHOTS, { recursive: true });
  writeFileSync(join(process.env.SCREENSHOTS, `${nome}.pdf`), pdf);
}

/** Maria's request, in Protocolo, where Ana works and Davi does not. */
async function comPedido(arquivos) {
  const cidade = await erario.town();
  await cidade.importar(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Lima`));
  const setorId = await setor(cidade, 'Protocolo');
  const [ana, davi] = [await servidor(cidade, 'Ana', { setorId }), await servidor(cidade, 'Davi')];
  await comCertificado(cidade);
  await tipoDeProcesso(cidade, [setorId], { sigiloso: true });
  const maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  const anexos = [];
  for (const [nome, conteudo] of Object.entries(arquivos))
    anexos.push(await anexo(maria, anexos.length === 0 ? 'Escritura' : undefined, conteudo, nome));
  const processoId = await pedir(maria, maria.contribuinteId, {
    anexos,
    texto: 'Comprei a casa.\nPeço a troca.\n\nMaria',
  });
  const baixar = async (quem, qual = 'pdf') => {
    const caminho = (await lerProcesso(quem, processoId, qual))[qual];
    for (;;) {
      const resposta = await quem.fetch(caminho);
      if (resposta.status !== 503) return Buffer.from(await resposta.arrayBuffer());
    }
  };
  const agir = (quem, ato, pedido) => quem.mutate(ato, { processoId, ...pedido });
  return { cidade, ana, davi, maria, processoId, baixar, agir };
}

test('the whole file has a cover, an index and every peça on upright numbered sheets, and nothing in it runs', async () => {
  const extrato = Buffer.from('data;valor\n');
  const { cidade, ana, processoId, baixar } = await comPedido({
    'escritura.pdf': ESCRITURA,
    'fachada.jpg': fotoEmPe('fachada'),
    'croqui.png': PNG.sync.write(imagemCom('croqui', 0)),
    'extrato.csv': extrato,
    'quebrado.pdf': QUEBRADO,
    'protegido.pdf': await comSenha(),
    'cortada.jpg': fotoEmPe('cortada').subarray(0, 2000),
  });
  const pdf = await baixar(ana);
  guardar('integra', pdf);
  const folhas = await pdfPages(pdf);
  const com = (...textos) => expect.stringMatching(new RegExp(textos.join('.*')));
  expect(folhas).toEqual([
    com('Nº 1/2025', 'Troca de titular', 'Maria da Conceição', 'fl. 1$'),
    com(
      'Processo aberto 3',
      'Termo de abertura do processo nº 1/2025 4',
      'iniciais 5',
      'escritura.pdf. 6',
      'fachada.jpg 8',
      'croqui.png 9',
      'extrato.csv .não incorporado. 10',
      'fl. 2$',
    ),
    com('Processo aberto', 'fl. 3$'),
    com('Termo de abertura', 'Comprei a casa', 'fl. 4$'),
    com('Juntada dos documentos iniciais', 'fl. 5$'),
    com('^Escritura ', 'fl. 6$'),
    com('Recibo', 'Preenchido', 'fl. 7$'),
    com('fachada.jpg', 'fl. 8$'),
    com('croqui.png', 'fl. 9$'),
    com('extrato.csv', createHash('sha256').update(extrato).digest('hex'), 'Só se incorporam', 'fl. 10$'),
    com('quebrado.pdf', 'danificado', 'fl. 11$'),
    com('protegido.pdf', 'senha', 'fl. 12$'),
    com('cortada.jpg', 'danificado', 'fl. 13$'),
  ]);
  expect(
    pdf.toString('latin1').match(/JavaScript|app\.alert|golpe|virus|\/Annots|\/AcroForm|\/OpenAction|\/Rotate/g),
  ).toBeNull();
  expect(await scanPdf(pdf, 100)).toEqual(expect.arrayContaining(['croqui', 'fachada']));

  const palavras = await pdfWords(pdf);
  const onde = (texto, folha) => palavras.find(({ text, page }) => text === texto && page === folha);
  const { left, right, top, bottom } = onde('Escritura', 6);
  expect(right - left).toBeGreaterThan(2 * (bottom - top));
  // The photo that was taken upright has a portrait sheet, and the drawing a landscape one.
  expect([6, 8, 9].map((folha) => [onde('fl.', folha).left > 600, onde('fl.', folha).bottom < 30])).toEqual([
    [false, true],
    [false, true],
    [true, true],
  ]);
  const linhas = ['Comprei', 'Peço'].map((texto) => onde(texto, 4));
  expect([linhas[1].left - linhas[0].left, linhas[1].top > linhas[0].top]).toEqual([expect.closeTo(0), true]);

  const { andamentos } = await read(cidade.session, (tx) => lerEdicao(tx, { processoId, doInteressado: false }));
  const { indice } = await folhear(cidade.session, andamentos, { folhas: 6, bytes: 2 ** 20 });
  expect(indice.slice(3, 5).map(({ oQue }) => oQue)).toEqual([
    com('escritura', 'não incorporado'),
    com('fachada', 'não incorporado'),
  ]);
});

test('each copy holds only what its reader may see today, and a later andamento moves no sheet', async () => {
  const { cidade, ana, davi, maria, processoId, baixar, agir } = await comPedido({ 'escritura.pdf': ESCRITURA });
  const texto = async (quem) => (await pdfPages(await baixar(quem))).join('\n');
  const primeira = await pdfPages(await baixar(ana));
  await agir(ana, 'despacharProcesso', { texto: 'Parece falsa.' });
  await agir(ana, 'fazerExigencia', { texto: 'Traga a matrícula.' });
  const segunda = await pdfPages(await baixar(ana));
  expect(segunda.slice(2, primeira.length)).toEqual(primeira.slice(2));
  expect(segunda.join()).toMatch(/interno Parece falsa.*Traga a matrícula/);
  expect(await texto(maria)).toMatch(/Via do interessado[^]*Recibo/);
  expect(await texto(maria)).not.toMatch(/Parece falsa|Despacho|matrícula/);

  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  const { andamentos } = await lerProcesso(ana, processoId, 'andamentos { nodes { id } }');
  await cidade.mutate('desentranharAnexos', { andamentoId: andamentos.nodes[1].id, motivo: 'É de outro processo' });
  erario.today('2025-01-30');
  await agir(ana, 'decidirProcesso', { resultado: 'INDEFERIDO', texto: 'Falta a matrícula.\nNada mais.' });
  expect(await texto(maria)).not.toMatch(/Termo de encerramento|Nada mais/);
  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  guardar('do-interessado', await baixar(maria));
  const final = await texto(maria);
  expect(final).toMatch(/foram retirados[^]*Traga a matrícula[^]*Termo de ciência[^]*Termo de encerramento/);
  expect(final).not.toMatch(/Recibo|escritura\.pdf|Parece falsa/);

  const [capa, etiqueta] = [await baixar(ana, 'capa'), await baixar(ana, 'etiqueta')];
  guardar('etiqueta', etiqueta);
  const endereco = expect.stringMatching(`/t/${cidade.session.tenant.slug}/admin/processos/${processoId}$`);
  expect([await scanPdf(capa), await scanPdf(etiqueta)]).toEqual([[endereco], [endereco]]);

  const joao = await titular(cidade, JOAO);
  const status = async (quem, caminho) => (await quem.fetch(caminho)).status;
  for (const tipo of ['processo', 'capa-do-processo', 'etiqueta-do-processo'])
    for (const quem of [davi, joao]) expect(await status(quem, `downloads/${tipo}/${processoId}`)).toBe(404);
  expect(await status(maria, `downloads/capa-do-processo/${processoId}`)).toBe(404);
  const guardados = await read(cidade.session, (tx) => filesOf(tx, processoId));
  expect(await Promise.all(guardados.map(({ id }) => status(cidade, `arquivos/${id}`)))).toEqual(Array(5).fill(404));
});

test('a file that takes too much to open is left out, and the next is still copied', async () => {
  const pasta = mkdtempSync(join(tmpdir(), 'erario-copia-'));
  const enorme = pdfCom(
    '<</Type/Catalog /Pages 2 0 R>>',
    '<</Type/Pages /Count 1 /Kids [3 0 R]>>',
    `<</Type/Page /Parent 2 0 R /MediaBox [0 0 99 99] /Contents [${'4 0 R '.repeat(100)}]>>`,
    fluxo(deflateSync(Buffer.alloc(2 ** 23, ' ')).toString('latin1'), '/Filter/FlateDecode'),
  );
  const copiadora = new Copiadora({ segundos: 120, megabytes: 200 });
  const copiar = (bytes) => {
    writeFileSync(join(pasta, 'anexo'), bytes);
    return copiadora.copiar({ caminho: join(pasta, 'anexo'), tipo: 'application/pdf', maximoDeFolhas: 9 });
  };
  try {
    expect(await copiar(enorme)).toContain('pesado demais');
    expect(await copiar(ESCRITURA)).toMatchObject({ folhas: 2 });
  } finally {
    await copiadora.desligar();
    rmSync(pasta, { recursive: true });
  }
});
