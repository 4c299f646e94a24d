import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages } from '../../../test/pdf.js';
import { CASA, LOTE, MARIA } from '../../../test/town.js';

const erario = useInstallation();

/** Red on the left, and nothing on the right. */
function bitmap(width, height) {
  const data = Buffer.alloc(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++)
    if (pixel % width < width / 2) data.set([200, 0, 0, 255], pixel * 4);
  return { width, height, data };
}

const png = (width = 600, height = 300) => PNG.sync.write(Object.assign(new PNG(), bitmap(width, height)));
const jpg = () => jpeg.encode(bitmap(300, 300), 90).data;

async function setCrest(town, file) {
  const arquivoId = file && (await town.upload(file, 'brasao.png'));
  return (await town.mutate('definirBrasao', { arquivoId }, 'municipio { brasao }')).brasao;
}

describe('the colour', () => {
  const paint = (town, cor) => town.mutate('alterarMunicipio', { cor }, 'municipio { cor }');

  test('must carry white text: #767676 is the lightest grey that does', async () => {
    const town = await erario.town();
    await expect(paint(town, '#777777')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'como #757575', 'cor'));
    await expect(paint(town, 'azul')).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'não é uma cor', 'cor'));
    await paint(town, '#767676');
    await town.mutate('alterarMunicipio', { orgao: 'Fazenda' });
    expect((await town.visitor.query('{ municipio { cor } }')).municipio).toEqual({ cor: '#767676' });
    expect(await paint(town, ' 06A ')).toEqual({ cor: '#0066aa' });
  });

  test('that is suggested for a refused one is accepted', async () => {
    const town = await erario.town();
    const { message } = await paint(town, '#FFCC00').catch((error) => error);
    const [, cor] = /como (#\w+)/.exec(message);
    expect(await paint(town, cor)).toEqual({ cor });
  });
});

describe('the crest', () => {
  test('is public, small, and keeps its shape and transparency', async () => {
    const town = await erario.town();
    const response = await town.visitor.fetch(await setCrest(town, Buffer.concat([png(), Buffer.from('resto')])));
    expect(response.headers.get('content-type')).toBe('image/png');
    const { width, height, data } = PNG.sync.read(Buffer.from(await response.arrayBuffer()));
    expect([width, height, [...data.subarray(0, 4)], data[255 * 4 + 3]]).toEqual([256, 128, [200, 0, 0, 255], 0]);
  });

  test('is the only file that its address gives, and only in its town and while it is the crest', async () => {
    const [town, other] = [await erario.town(), await erario.town()];
    const path = await setCrest(town, jpg());
    const status = async (client, id) => (await client.visitor.fetch(`brasao/${id}`)).status;
    const id = path.split('/').at(-1);
    expect([await status(town, id), await status(other, id), await status(town, await town.upload('x'))]).toEqual([
      200, 404, 404,
    ]);
    expect([await setCrest(town, null), await status(town, id)]).toEqual([null, 404]);
  });

  test.each([
    ['an SVG named as a PNG', () => '<svg xmlns="http://www.w3.org/2000/svg"/>', 'não é uma imagem PNG nem JPEG'],
    ['half a PNG', () => png().subarray(0, png().length / 2), 'danificada'],
    ['a PNG with a changed byte', () => png().fill(7, 90, 91), 'danificada'],
    ['a bare signature', () => png().subarray(0, 10), 'danificada'],
    ['half a JPEG', () => jpg().subarray(0, jpg().length / 2), 'danificada'],
    ['an icon', () => png(32, 47), '32 × 47'],
    ['a poster', () => png(4001, 2), 'grande demais'],
    ['a heavy file', () => Buffer.concat([png(), Buffer.alloc(5 * 2 ** 20)]), '5 MB'],
  ])('refuses %s, and stays as it was', async (_name, file, cause) => {
    const town = await erario.town();
    const brasao = await setCrest(town, png(48, 48));
    await expect(setCrest(town, file())).rejects.toMatchObject(refusal('ARQUIVO_INVALIDO', cause, 'arquivoId'));
    expect((await town.query('{ municipio { brasao } }')).municipio).toEqual({ brasao });
  });

  test('heads every kind of PDF, once in each file, and leaves those already made as they were', async () => {
    const town = await erario.assessed(CASA, LOTE);
    const certidao = async () => (await town.mutate('emitirCertidao', { cpfCnpj: MARIA }, 'certidao { pdf }')).pdf;
    const crestsIn = async (path) => (await town.download(path)).toString('latin1').split('/DeviceRGB').length - 1;
    const earlier = await certidao();
    await town.download(earlier);

    await setCrest(town, png());
    const volume = Object.entries((await town.imprimir(2025)).arquivos).find(([nome]) => nome.endsWith('.pdf'))[1];
    const [{ pdf: guia }] = (await town.query('{ guias { nodes { pdf } } }')).guias.nodes;
    const { arquivos } = await town.run('gerarRelatorio', { codigo: 'iptu-por-zona', formato: 'PDF' });
    const paths = [earlier, await certidao(), volume, guia, arquivos['iptu-por-zona.pdf']];
    expect(await Promise.all(paths.map(crestsIn))).toEqual([0, 1, 1, 1, 1]);
    expect((await pdfPages(await town.download(volume))).length).toBeGreaterThan(4);
  });
});
