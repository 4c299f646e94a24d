import { PDF } from '../../../../../test/attachments.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';

const erario = useInstallation();
const browser = useBrowser();

test('an edital is published, read with no login on a phone, certified and withdrawn', async () => {
  const cidade = await erario.town();
  const noticia = { titulo: 'O carnê do IPTU já está no portal', texto: 'A cota única vence em abril.' };
  await cidade.mutate('salvarNoticia', { ...noticia, especie: 'NOTICIA', publicarEm: '2025-01-15' });
  const tab = await browser.open(cidade, 'admin/noticias/nova', { as: cidade });
  await tab.choose('Espécie', 'Edital');
  await tab.fill({
    Título: 'Limpeza de terrenos',
    Texto: 'Ficam notificados os <b>proprietários</b>.\nO prazo é de 30 dias.',
  });
  await tab.attach('Anexar um PDF', 'relação.pdf', PDF);
  await tab.see('PDF: relação.pdf', 'não mudam mais');
  await tab.check('noticias-redacao');
  await tab.click('Publicar agora');
  await tab.see('Já está no portal.', 'O carnê do IPTU');
  await tab.check('noticias-lista');

  const visitante = await browser.open(cidade, '');
  await visitante.see('Edital de 15/01/2025', 'O carnê do IPTU');
  await visitante.check('noticias-inicio');
  await visitante.click('Ver tudo');
  await visitante.choose('Mostrar', 'Só editais');
  await visitante.seeNo('O carnê do IPTU');
  await visitante.check('noticias-portal');
  await visitante.click('Limpeza de terrenos');
  await visitante.see('Edital publicado em 15/01/2025 12:00', '<b>proprietários</b>');
  expect(await visitante.download('Baixar o PDF')).toEqual(PDF);
  await visitante.check('noticias-edital');

  await tab.click('Limpeza de terrenos');
  await tab.click('Emitir certidão');
  await tab.see('Certidão de 15/01/2025');
  await tab.click('Retirar');
  await tab.fill({ Motivo: 'Fim do prazo' });
  await tab.press('Enter');
  await tab.see('15/01/2025 12:00: Fim do prazo');
  await tab.check('noticias-retirado');
  await visitante.page.reload();
  await visitante.see('Esta publicação não está no portal');
});
