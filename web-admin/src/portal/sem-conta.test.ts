import { randomBytes } from 'node:crypto';
import { PNG } from 'pngjs';
import { useBrowser } from '../../../test/browser.js';
import { useInstallation } from '../../../test/installation.js';
import { pdfPages, scanImage, scanPdf } from '../../../test/pdf.js';
import { CASA, JOAO, MARIA, NESGA } from '../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const PAR = { 'Inscrição do imóvel': 'casa', 'CPF ou CNPJ do titular': MARIA };
const TEXTOS = {
  aviso: 'A cota única vence em 10 de abril. O município não envia guias por <i>WhatsApp</i>.',
  endereco: 'Praça da Matriz, 100 - Centro',
  horario: 'Segunda a sexta, das 8h às 14h',
  telefone: '156',
  email: 'tributos@prefeitura.example',
};

async function buscar(tab, par = PAR) {
  await tab.fill(par);
  await tab.press('Enter');
}

const ultimaGuia = async (cidade) =>
  (await cidade.query('{ guias(first: 1) { nodes { pix linhaDigitavel codigoBarras valor vencimento } } }')).guias
    .nodes[0];

async function copiado(tab, botao) {
  await tab.page
    .browserContext()
    .overridePermissions(new URL(tab.address).origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await tab.click(botao);
  await tab.see('Copiado');
  return tab.page.evaluate(() => navigator.clipboard.readText());
}

test('on a phone, a citizen goes from search to Pix, sees it paid, gets the certidão and checks it', async () => {
  const cidade = await erario.assessed(
    CASA.replace('Maria da', '<b>Maria</b> da').replace('São João', '<u>São João</u>'),
  );
  await cidade.mutate('alterarPortal', TEXTOS);
  erario.today('2025-05-20');
  const tab = await browser.open(cidade, '');
  await tab.see(TEXTOS.aviso, TEXTOS.horario);
  await tab.check('inicio');

  await buscar(tab);
  await tab.see('Rua <u>São João</u> - Centro', '<b>Maria</b> C.', '2 débitos marcados');
  expect(await tab.text()).not.toContain('Conceição');
  await tab.check('debitos');
  const total = await tab.text('main [role=status]');

  await tab.click('Gerar guia');
  await tab.see('Pague com Pix', /R\$ [\d,]+/.exec(total)[0]);
  await tab.check('pagamento');
  const guia = await ultimaGuia(cidade);
  expect(await scanImage(await (await tab.page.$('[aria-label="QR Code do Pix"]')).screenshot())).toEqual([guia.pix]);
  expect(await copiado(tab, 'Copiar código Pix')).toBe(guia.pix);
  expect(await scanPdf(await tab.download('Abrir a guia em PDF'))).toContain(guia.pix);

  await tab.page.evaluate(() => (window.mesmaPagina = true));
  expect(await cidade.pagar(guia)).toMatchObject({ aplicado: guia.valor });
  await tab.see('O banco informou o pagamento');
  expect([await tab.text('[role=status] h2'), await tab.page.evaluate(() => window.mesmaPagina)]).toEqual([
    'Pago',
    true,
  ]);
  await tab.check('pago');

  await tab.click('Emitir a certidão do imóvel');
  await tab.see('Inscrição casa');
  await tab.check('certidao-do-imovel');
  await tab.click('Emitir certidão');
  await tab.see('Certidão Positiva com Efeito de Negativa');
  await tab.check('certidao-emitida');
  const pdf = await tab.download('Abrir a certidão em PDF');
  const [codigo] = /(\w{4}-){3}\w{4}/.exec((await pdfPages(pdf))[0]);

  await tab.click('Conferir');
  await tab.see('Conferir um documento');
  await buscar(tab, { 'Código do documento': codigo.toLowerCase() });
  await tab.see('Certidão autêntica', '000001/2025');
  await tab.check('conferida');

  const [impresso] = await scanPdf(pdf);
  await tab.page.goto(new URL(new URL(impresso).pathname, cidade.address).href);
  await tab.see('Certidão autêntica', 'Rua <u>São João</u>');
  await tab.check('pelo-qr-code');
});

test('the first page, with all that it fetches and a crest that will not compress, is under 250 kB on the wire', async () => {
  const cidade = await erario.town();
  const ruido = PNG.sync.write({ width: 256, height: 256, data: randomBytes(256 * 256 * 4) });
  await cidade.mutate('definirBrasao', { arquivoId: await cidade.upload(ruido, 'brasao.png') });
  await cidade.mutate('alterarPortal', TEXTOS);
  const tab = await browser.open(cidade, 'ajuda');
  await tab.settle();
  const rede = await tab.page.createCDPSession();
  await rede.send('Network.enable');
  await rede.send('Network.clearBrowserCache');
  const tipos = new Set();
  let bytes = 0;
  rede.on('Network.responseReceived', ({ type }) => tipos.add(type));
  rede.on('Network.loadingFinished', ({ encodedDataLength }) => (bytes += encodedDataLength));
  await tab.go('');
  await tab.see(TEXTOS.aviso, 'Emitir nota de serviço', 'nota avulsa');
  await tab.page.waitForNetworkIdle();
  expect([...tipos]).toEqual(expect.arrayContaining(['Document', 'Script', 'Stylesheet', 'Image', 'Fetch']));
  // React alone is over 50 kB, so less than that would mean that a cache had answered.
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(250_000);
});

test('on a desktop and from the keyboard, whoever ticks the whole year is pointed to the cota única', async () => {
  const cidade = await erario.assessed(CASA);
  await cidade.mutate('alterarPortal', TEXTOS);
  const debitoIds = [(await cidade.debitos('casa'))[7].id];
  await cidade.mutate('suspenderDebitos', { debitoIds, causa: 'IMPUGNACAO', processo: '1' });
  const tab = await browser.open(cidade, '', { phone: false });
  await tab.see(TEXTOS.aviso);
  await tab.check('inicio-largo');
  await buscar(tab);
  await tab.see('1 débito marcado R$ 122,25', 'Com a cobrança suspensa');
  await tab.tabTo('Marcar todos');
  await tab.press('Enter');
  await tab.tabTo('IPTU 2025, parcela 8');
  await tab.press('Space');
  await tab.see('8 débitos marcados R$ 978,00', 'R$ 135,90 mais barato');
  await tab.check('cota-unica-largo');

  await tab.tabTo('Pagar a cota única');
  await tab.press('Enter');
  await tab.see('R$ 842,10 Pague até 10/04/2025');
  await tab.check('pagamento-largo');
  expect((await copiado(tab, 'Copiar linha digitável')).replace(/(\d{11})\d/g, '$1')).toBe(
    (await cidade.carne('casa'))[0].codigoBarras,
  );
});

test('a wrong pair is explained, a carnê stands in for the CPF, and a settled property says so', async () => {
  const cidade = await erario.assessed(NESGA);
  const [cotaUnica] = await cidade.carne('nesga');
  await cidade.pagar(cotaUnica);
  const tab = await browser.open(cidade, 'segunda-via');
  await buscar(tab, { ...PAR, 'Inscrição do imóvel': 'nesga' });
  await tab.see('Não encontramos um imóvel');
  await tab.check('nao-encontrado');

  await tab.click('Não sei o CPF');
  await buscar(tab, { 'Linha digitável': cotaUnica.codigoBarras });
  await tab.see('Beco do Sol', 'Tudo em dia');
  await tab.check('em-dia');
  await tab.click('Sair deste imóvel');
  await tab.page.reload();
  await tab.see('Inscrição do imóvel');
  expect(await tab.text()).not.toContain('Beco do Sol');
});

test('a guia outlives a lost connection and a reload, and one whose pass has expired asks for the property again', async () => {
  const cidade = await erario.assessed(CASA);
  const tab = await browser.open(cidade, 'segunda-via');
  await buscar(tab);
  await tab.see('Economize R$ 135,90');
  await tab.check('cota-unica');
  await tab.page.setOfflineMode(true);
  await tab.click('Gerar guia');
  await tab.see('Não foi possível falar com o servidor');
  await tab.page.setOfflineMode(false);
  await tab.click('Gerar guia');
  await tab.see('Pague com Pix');
  await tab.page.reload();
  await tab.see('Pague com Pix');

  erario.today('2025-04-11');
  await tab.see('Esta consulta expirou');
  await tab.check('expirada');
  await buscar(tab);
  await tab.see('Esta guia venceu');
  expect(await tab.text()).not.toContain('Pague com Pix');
  await tab.check('guia-vencida');
  await tab.click('Ver os débitos de hoje');
  await tab.see('Venceu em 10/04/2025');

  await tab.go('segunda-via/999');
  await tab.see('não tem uma guia com este número');
  expect(await tab.text()).not.toContain('Tentar de novo');
  await tab.check('guia-inexistente');
});

test('a certidão that cannot be issued, and a code that is false or mistyped, say what to do', async () => {
  const cidade = await erario.assessed(CASA);
  erario.today('2025-04-11');
  const tab = await browser.open(cidade, 'certidao');
  await tab.check('certidao');
  await buscar(tab, { 'CPF ou CNPJ': MARIA });
  await tab.see('não pôde ser emitida', 'Ver os débitos no meu painel');
  await tab.check('certidao-recusada');
  await tab.click('Pedir outra certidão');
  await buscar(tab, { 'CPF ou CNPJ': JOAO });
  await tab.see('Certidão Negativa de Débitos');

  await tab.go('certidoes/0000-0000-0000-0000');
  await tab.see('Não encontramos esta certidão');
  await tab.check('falsa');
  await buscar(tab, { 'Código de outro documento': '<script>alert(1)</script>' });
  await tab.see('Não reconhecemos este código');
  await tab.seeNo('Não encontramos esta certidão');
  await tab.check('codigo-errado');
});

test('what an administrator publishes appears in the help and privacy pages', async () => {
  const cidade = await erario.town();
  const mesa = await browser.open(cidade, 'admin/portal', { as: cidade });
  await mesa.fill({ Telefone: 'ramal 2', 'Nome do encarregado': 'Ana <b>Lima</b>', Horário: TEXTOS.horario });
  await mesa.click('Publicar');
  await mesa.see('não é um telefone');
  await mesa.check('admin-portal');
  await buscar(mesa, { Telefone: '156' });
  await mesa.see('O portal foi atualizado');

  const tab = await browser.open(cidade, 'ajuda');
  await tab.click('O que é a cota única?');
  await tab.see('nunca as duas', TEXTOS.horario);
  await tab.check('ajuda');
  await tab.click('Privacidade');
  await tab.see('Ana <b>Lima</b>', '13.709');
  await tab.check('privacidade');
});
