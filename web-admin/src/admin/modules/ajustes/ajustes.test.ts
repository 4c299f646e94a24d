import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { LOTE } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('an administrator sets a limit, a fiscal asks for ajustes, and the administrator approves and undoes one', async () => {
  const cidade = await erario.assessed(LOTE);
  erario.today('2025-04-30');
  const admin = await browser.open(cidade, 'admin/ajustes', { as: cidade });
  await admin.see('Não há limite definido', 'Nenhum ajuste ainda');
  await admin.click('Limites de aprovação');
  await admin.fill({ 'Limite geral': '100' });
  await admin.check('ajustes-limites');
  await admin.press('Enter');
  await admin.see('Acima de R$ 100,00');

  const imovel = `admin/imoveis/${(await cidade.imovel('lote')).id}`;
  const fiscal = await browser.open(cidade, imovel, { as: await cidade.as('fiscal') });
  async function ajustar(marcar, ato) {
    await fiscal.click(marcar);
    await fiscal.click('Ajustar');
    await fiscal.click(ato);
  }
  await ajustar('Marcar vencidos', 'Anistiar a multa');
  await fiscal.see('Perdoa 100% da multa de 1 débito: R$ 5,20');
  await fiscal.fill({ Motivo: 'Aderiu ao programa', 'Fundamento legal': 'Lei 1/2025' });
  await fiscal.check('ajustes-anistia');
  await fiscal.press('Enter');
  await fiscal.see('o ajuste nº 1 foi efetivado', 'Vencido R$ 78,75');

  await ajustar('Marcar todos', 'Conceder remissão');
  await fiscal.choose('Perdoar', 'Um percentual');
  await fiscal.fill({ 'Percentual do principal': '50', Motivo: 'Enchente', 'Fundamento legal': 'Lei 2/2025' });
  await fiscal.see('O valor de R$ 315,00 passa do limite de R$ 100,00');
  await fiscal.check('ajustes-remissao');
  await fiscal.click('Pedir aprovação');
  await fiscal.see('o ajuste nº 2 aguarda a aprovação', 'Remissão nº 2, de R$ 315,00, aguarda aprovação');
  await fiscal.click('Ajustes');
  await fiscal.see('Anistia nº 1');
  await fiscal.check('ajustes-aba');

  const tab = await browser.open(cidade, 'admin/', { as: cidade });
  await tab.see('1 ajuste aguarda a sua aprovação');
  await tab.click('Ver a fila');
  await tab.see('Remissão nº 2');
  await tab.check('ajustes-fila');
  await tab.click('Remissão nº 2');
  await tab.see('Perdoa R$ 315,00 do principal de 8 débitos');
  await tab.check('ajustes-pendente');
  await tab.click('Aprovar');
  await tab.see('Tudo é conferido de novo, e');
  await tab.click('Aprovar');
  await tab.see('Aprovado por');
  await tab.click('Desfazer');
  await tab.see('passa de R$ 315,00 para R$ 630,00');
  await tab.fill({ Motivo: 'Imóvel errado' });
  await tab.click('Pedir aprovação');
  await tab.click('Ajuste nº 3');
  await tab.see('O pedido é seu');
  await tab.click('Retirar o pedido');
  await tab.see('sai da fila');
  await tab.click('Retirar o pedido');
  await tab.see('Retirado por');
  await tab.check('ajustes-retirado');
});
