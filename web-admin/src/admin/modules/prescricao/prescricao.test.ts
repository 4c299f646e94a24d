import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('a fiscal is warned, reads how a term was counted, records a fact, and asks to write off what has prescribed', async () => {
  const cidade = await erario.assessed(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João Batista`));
  erario.today('2030-05-20');
  const tab = await browser.open(cidade, 'admin/prescricao', { as: await cidade.as('fiscal') });
  await tab.see('Nenhum débito perto de prescrever');
  await tab.click('Apurar agora');
  await tab.see('Total de 16 débitos');
  await tab.check('prescricao-lista');
  expect(await tab.saved('Exportar')).toContain(
    'casa;Maria da Conceição;529.982.247-25;Em cobrança ordinária;10/04/2030',
  );

  await tab.go('admin/');
  await tab.see('12 débitos prescrevem em até 180 dias');
  await tab.click('Ver os maiores');
  await tab.see('Total de 12 débitos');
  await tab.click('IPTU 2025, parcela 5 de 8', { row: 'João' });
  await tab.see('STJ, Tema 980', 'Último dia: 10/08/2030', 'pode contar pelo calendário');
  await tab.click('Registrar um fato');
  await tab.see('Vale para as 8 parcelas');
  await tab.choose('O que houve', 'Instauração de mediação');
  await tab.fill({ 'Data do fato': '03052030', 'Documento ou processo': 'Termo 4/2030' });
  await tab.attach('Anexar uma cópia', 'termo.pdf', '%PDF-1.4 Termo de mediação');
  await tab.see('Anexado: termo.pdf');
  await tab.check('prescricao-novo-fato');
  await tab.click('Registrar');
  await tab.see('Último dia: 03/05/2035', 'regra não conferida com o texto oficial');
  await tab.check('prescricao-do-debito');
  await tab.click('Anular');
  await tab.fill({ Motivo: 'Era de outro imóvel' });
  await tab.press('Enter');
  await tab.seeNo('03/05/2035');

  await tab.go('admin/prescricao');
  await tab.click('Pedir a baixa dos prescritos');
  await tab.see('Extingue por prescrição 4 débitos, com R$ 402,00 de principal', 'sempre pede aprovação');
  await tab.fill({ Motivo: 'Parecer da procuradoria', Processo: '15/2030' });
  await tab.check('prescricao-baixa');
  await tab.click('Pedir aprovação');
  await tab.see('o ajuste nº 1 aguarda a aprovação');
});
