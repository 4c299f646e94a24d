import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const EMAIL = 'maria.auxiliadora.albuquerque.cavalcanti@escritoriodecontabilidade.example';
const MARKUP = '<img src=x onerror=alert(1)>';

test('at the counter, a clerk links an account, registers a paper procuração and ends the link', async () => {
  const town = await erario.assessed(CASA);
  const conta = await town.cidadao(EMAIL, `Maria ${MARKUP}`);
  const imoveis = async () => (await conta.query('{ imoveis { totalCount } }')).imoveis.totalCount;
  const pagina = `admin/contribuintes/${(await town.contribuinte(MARIA)).id}`;
  const tab = await browser.open(town, pagina, { as: await town.as('atendente') });
  await tab.click('Portal');
  await tab.see('Nenhuma conta ligada', 'Nenhuma procuração');
  await tab.check('portal-do-contribuinte-vazio');

  await tab.click('Ligar uma conta');
  await tab.fill({ 'E-mail da conta': 'outra@exemplo.com.br', 'Documentos conferidos': 'CNH' });
  await tab.press('Enter');
  await tab.see('Não há conta no portal com o e-mail');
  await tab.check('ligar-conta');
  await tab.fill({ 'E-mail da conta': EMAIL });
  await tab.press('Enter');
  await tab.see(`Maria ${MARKUP}`, 'Balcão');
  expect(await imoveis()).toBe(1);
  const cortada = (tabela) => tabela.scrollWidth > tabela.clientWidth;
  expect(await tab.page.$eval('[role=region][aria-label="Contas do portal"]', cortada)).toBe(false);

  await tab.click('Registrar procuração');
  await tab.fill({ 'E-mail do procurador': 'caio@exemplo.com.br', 'Procuração em papel': '2º Ofício, livro 12' });
  await tab.choose('Perfil', 'Despachante');
  await tab.click('Registrar');
  await tab.see('Falta aceitar', 'Emitir e baixar certidões');
  await tab.seeNo('Emitir guias para pagamento');
  await tab.check('portal-do-contribuinte');

  const leitor = await browser.open(town, pagina, { as: await town.as('tesouraria') });
  await leitor.click('Portal');
  await leitor.see('caio@exemplo.com.br', 'Balcão');
  expect(await leitor.text('main')).not.toMatch(/Ligar uma conta|Encerrar|Revogar/);

  await tab.click('Encerrar');
  await tab.fill({ Motivo: 'A pedido' });
  await tab.click('Encerrar');
  await tab.see('Encerrado');
  expect(await imoveis()).toBe(0);
});
