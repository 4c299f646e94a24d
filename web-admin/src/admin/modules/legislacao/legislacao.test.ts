import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { CASA } from '../../../../../test/town.js';
import { deslocarMes, formatarData } from '../../../../../core/kernel/index.js';

const erario = useInstallation();
const browser = useBrowser();

test('a stale index is announced on the first page, until its months are entered', async () => {
  const cidade = await erario.town({ plugins: ['muriae'] });
  const selic = async () =>
    (await cidade.query('{ indices { codigo ultimoMes meses { mes variacao } } }')).indices.find(
      ({ codigo }) => codigo === 'selic',
    );
  const { ultimoMes } = await selic();
  const mes = (n) => formatarData(deslocarMes(ultimoMes, n));
  erario.today(`${deslocarMes(ultimoMes, 4)}-20`);

  const balcao = await browser.open(cidade, 'admin/', { as: await cidade.as('atendente') });
  await balcao.see('O índice SELIC está atrasado', 'Avise quem cuida');
  await balcao.seeNo('Feriados');
  const tab = await browser.open(cidade, 'admin/', { as: await cidade.as('fiscal') });
  await tab.see('Os 3 meses que faltam contam como zero');
  await tab.check('indices-no-inicio');
  await tab.click('Informar os meses');
  await tab.see('3 meses em falta');
  await tab.check('indices');
  await tab.click('Informar mês');
  await tab.fill({ Variação: '1,1' });
  await tab.press('Enter');
  await tab.see('Os 2 meses que faltam');

  await tab.click('Colar vários meses');
  await tab.fill({ 'Meses e variações': `${mes(1)} 1,01\n${mes(2)} um` });
  await tab.click('Salvar meses');
  await tab.see('Linha 2: "um" não é um número');
  await tab.fill({
    'Meses e variações': `${mes(1)} 1,01\n${mes(2)} 1,02\n${mes(3)};1,03%`,
    'Motivo da correção': 'Digitei errado',
  });
  await tab.see('Corrige 1,10%');
  await tab.check('indices-colar');
  await tab.click('Salvar meses');
  await tab.seeNo('contam como zero');
  expect((await selic()).meses.slice(-3).map(({ variacao }) => variacao)).toEqual(['1.01', '1.02', '1.03']);
});

test('a local holiday is added, repeated in the next year and removed', async () => {
  const cidade = await erario.town();
  const tab = await browser.open(cidade, 'admin/feriados', { as: cidade });
  await tab.click('Novo feriado');
  await tab.fill({ Data: '24062025', Nome: '<b>São João</b>' });
  await tab.press('Enter');
  await tab.see('24/06/2025 terça-feira <b>São João</b>');
  await tab.click('Ano seguinte');
  await tab.see('Repetir <b>São João</b>');
  await tab.check('feriados');
  await tab.click('Repetir');
  await tab.click('Salvar feriado');
  await tab.see('24/06/2026 quarta-feira');
  await tab.click('Excluir');
  await tab.click('Excluir feriado');
  await tab.seeNo('24/06/2026 quarta-feira');
});

test("a tributo's names and its message are edited, and the next carnê has them", async () => {
  const cidade = await erario.assessed(CASA);
  const tab = await browser.open(cidade, 'admin/tributos', { as: cidade });
  await tab.click('Editar');
  await tab.fill(
    { 'Nome da receita': 'Taxa de <b>resíduos</b>', 'Natureza de receita': '11225302' },
    { row: 'Taxa de coleta' },
  );
  await tab.see('o último é 1');
  await tab.check('tributos-editar');
  await tab.fill({ 'Natureza de receita': '11225301' }, { row: 'Taxa de coleta' });
  await tab.press('Enter');
  await tab.see('Taxa de <b>resíduos</b> Taxa 1.1.2.2.53.0.1');
  await tab.check('tributos');

  await tab.click('Mensagens do carnê');
  await tab.see('saem sem mensagem');
  await tab.check('mensagens-vazia');
  await tab.click('Nova mensagem');
  await tab.choose('Exercício', '2025');
  await tab.fill({ 'Na capa do carnê': 'Pague <b>em dia</b>.', 'Na guia': '1\n2\n3\n4' });
  await tab.see('1 de 3 linhas', 'não cabe nas 3 linhas');
  await tab.check('mensagens-previa');
  await tab.fill({ 'Na guia': '' });
  await tab.click('Salvar mensagem');
  await tab.see('2025 Pague <b>em dia</b>.');
  await tab.check('mensagens');

  await cidade.carne('casa');
  const [capa] = await pdfPages(await cidade.download((await cidade.lancamento('casa', 'carne { pdf }')).carne.pdf));
  expect(capa).toMatch(/Taxa de <b>resíduos<\/b>.*Pague <b>em dia<\/b>\./);
});
