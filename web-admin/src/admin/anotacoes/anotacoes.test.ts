import { PDF } from '../../../../test/attachments.js';
import { useBrowser } from '../../../../test/browser.js';
import { useInstallation } from '../../../../test/installation.js';
import { CASA } from '../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('an atendente writes an alert with an attachment, and later withdraws it', async () => {
  const town = await erario.assessed(CASA);
  const { id } = await town.imovel('casa');
  await town.mutate('anotar', { assuntoId: id, texto: 'Vistoria feita.\nVoltar em seis meses.' });
  const tab = await browser.open(town, `admin/imoveis/${id}?aba=anotacoes`, { as: await town.as('atendente') });
  await tab.click('Nova anotação');
  await tab.fill({ Anotação: 'Cão <b>bravo</b> no quintal' });
  await tab.click('Mostrar como alerta');
  await tab.attach('Anexar arquivos', '<i>laudo.pdf', PDF);
  await tab.see('<i>laudo.pdf (1 kB)');
  await tab.attach('Anexar arquivos', 'foto.jpg', '<html>');
  await tab.see('Salve-o como PDF');
  await tab.check('anotacao-nova');
  await tab.click('Salvar anotação');

  await tab.see('Antes de atender Cão <b>bravo</b> no quintal', 'por atendente');
  expect(await tab.download('<i>laudo.pdf')).toEqual(PDF);
  await tab.check('anotacoes');

  await tab.click('Retirar', { row: 'bravo' });
  await tab.fill({ Motivo: 'É do vizinho' });
  await tab.press('Enter');
  await tab.see('por atendente: É do vizinho');
  await tab.seeNo('Antes de atender');
  await tab.check('anotacao-retirada');
});

test('whoever may only read notes is offered no way to write one', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const reader = await town.as('admin', [
    'imoveis.ler',
    'contribuintes.ler',
    'debitos.ler',
    'anotacoes.ler',
    'autoria.ler',
  ]);
  const tab = await browser.open(town, `admin/imoveis/${(await town.imovel('casa')).id}?aba=anotacoes`, { as: reader });
  await tab.see('Nenhuma anotação');
  await tab.seeNo('Nova anotação');
  await tab.check('anotacoes-vazio');
});
