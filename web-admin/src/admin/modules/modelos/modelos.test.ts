import { tornarSemEfeito } from '../../../../../core/modules/modelos/index.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CARTA, COM_TIPOS_DE_TESTE, emitirDocumento } from '../../../../../test/modelos.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation(COM_TIPOS_DE_TESTE);
const browser = useBrowser();

async function comControl(tab, tecla) {
  await tab.page.keyboard.down('Control');
  await tab.press(tecla);
  await tab.page.keyboard.up('Control');
}

test('a tax officer rewords a letter, sees it on paper, saves it and goes back to the default', async () => {
  const cidade = await erario.town();
  const tab = await browser.open(cidade, 'admin/modelos', { as: await cidade.as('fiscal') });
  const naPrevia = (texto) =>
    tab.wait(`"${texto}" in the preview`, async () => (await tab.text('article')).includes(texto));
  const digitar = async (texto) => {
    await tab.wait('the cursor', () => tab.page.evaluate(() => document.activeElement.isContentEditable));
    await tab.page.keyboard.type(texto);
  };
  await tab.see('Carta de teste');
  await tab.check('modelos');
  await tab.click('Carta de teste');
  await naPrevia('A Fulana de Tal deve:');

  await (await tab.find('[role=textbox]', 'Texto do modelo')).click();
  await comControl(tab, 'End');
  await tab.press('Enter');
  await digitar('Atenciosamente, ');
  await tab.choose('Inserir campo', 'Quem emitiu');
  await naPrevia('Atenciosamente, fiscal');
  await digitar(' {{ cargo }}');
  await tab.see('O campo "cargo" não existe');
  await tab.check('modelo-com-erro');
  await tab.press(...Array(12).fill('Backspace'), 'Enter');
  await digitar('Cite o processo.');
  await tab.page.keyboard.down('Shift');
  await tab.press('Home');
  await tab.page.keyboard.up('Shift');
  await tab.click('Centralizar');
  await tab.choose('Só imprimir a seleção se houver', 'Processo');
  await tab.see('{% if processo %}Cite o processo.{% endif %}');

  await tab.go(`admin/modelos/${CARTA.codigo}`);
  await tab.see('Há alterações não salvas');
  await naPrevia('Atenciosamente, fiscal');
  await tab.click('Gerar amostra em PDF');
  const [amostra] = await pdfPages(await tab.download('Abrir a amostra'));
  expect(amostra).toMatch(/IPTU 2023.*Atenciosamente, fiscal Amostra sem valor/);
  await tab.check('modelo');

  await tab.click('Salvar');
  await tab.fill({ Motivo: 'Fecho cortês' });
  await tab.press('Enter');
  await tab.see('Do município, versão 1', 'É o que está em vigor', 'Cite o processo.');
  const { modelo } = await cidade.query(`{ modelo(tipo: "${CARTA.codigo}") { corpo } }`);
  expect(modelo.corpo).toMatch(/<p align="right">\{\{ municipio.*<p align="center">\{% if processo %\}Cite/);

  await tab.click('Versões');
  await tab.click('Voltar ao padrão');
  await tab.fill({ Motivo: 'Pedido da procuradoria' });
  await tab.press('Enter');
  await tab.see('2 (texto padrão)', 'Fecho cortês');
  await tab.check('modelo-versoes');
  await tab.click('Texto');
  await naPrevia('A Fulana de Tal deve:');
  await tab.seeNo('Atenciosamente');
});

test('a documento is at the counter, in its addressee’s portal and in the public check', async () => {
  const cidade = await erario.assessed(CASA);
  const maria = await titular(cidade, MARIA);
  const { contribuinteId } = maria;
  const id = await emitirDocumento(cidade, CARTA, { contribuinteId });
  await cidade.act((act) => tornarSemEfeito(act, [id], 'Os débitos foram pagos.'));
  const { codigo } = (await cidade.query(`{ documento(id: "${id}") { codigo } }`)).documento;

  const balcao = await browser.open(cidade, `admin/contribuintes/${contribuinteId}`, { as: cidade });
  await balcao.click('Documentos');
  await balcao.click('Outros');
  await balcao.see('Carta de teste nº 1/2025', 'Sem efeito', codigo);
  await balcao.check('documentos-do-contribuinte');
  await balcao.go(`admin/modelos/${CARTA.codigo}?aba=emitidos&busca=${codigo}`);
  await balcao.see('Carta de teste nº 1/2025');

  const portal = await browser.open(cidade, `painel/${contribuinteId}/documentos`, { as: maria });
  await portal.click('Cartas e termos');
  expect((await pdfPages(await portal.download('Carta de teste')))[0]).toContain(codigo);
  await portal.check('portal-cartas');
  await portal.go(`conferir/${codigo}`);
  await portal.see('Documento autêntico, mas sem efeito', 'Os débitos foram pagos.');
  await portal.check('conferir-documento');
});
