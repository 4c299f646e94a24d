import { brasaoDeExemplo } from '../../../../../core/demo/brasao.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';

const erario = useInstallation();
const browser = useBrowser();

test('a town takes its own name, a readable colour and a crest, and the portal wears them', async () => {
  const cidade = await erario.town();
  const tab = await browser.open(cidade, 'admin/municipio', { as: cidade });
  await tab.fill({ Cor: '#33cc77', 'Nome do município': 'Vila <b>Nova</b>' });
  await tab.see('Texto branco não se lê');
  const brasao = brasaoDeExemplo('#1d6b45', 2);
  await tab.attach('Enviar o brasão', 'metade.png', brasao.subarray(0, 900));
  await tab.see('danificada');
  await tab.check('municipio-recusado');

  await tab.click('Usar este tom mais escuro');
  const cor = await tab.value('Cor');
  await tab.click('Salvar');
  await tab.see('Dados do município salvos');
  await tab.attach('Enviar o brasão', 'brasao.png', brasao);
  await tab.see('Brasão trocado');
  await tab.click('Recarregar');
  await tab.wait('the crest in the menu', () => tab.page.$('nav img'));
  await tab.see('MUNICÍPIO DE VILA <B>NOVA</B>');
  await tab.check('municipio');
  expect((await cidade.query('{ municipio { cor } }')).municipio).toEqual({ cor });

  const portal = await browser.open(cidade, '');
  await portal.see('Vila <b>Nova</b>');
  await portal.wait('the crest', () => portal.page.$eval('header img', (image) => image.naturalWidth > 0));

  await tab.page.bringToFront();
  await tab.click('Retirar');
  await tab.see('ficam sem brasão');
  await tab.click('Retirar');
  await tab.see('Brasão retirado', 'Enviar o brasão');
});
