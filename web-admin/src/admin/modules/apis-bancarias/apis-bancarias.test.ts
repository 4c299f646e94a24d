import { BancoPix, SO_LOOPBACK, useBancos } from '../../../../../test/bancos/index.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, NESGA } from '../../../../../test/town.js';
import { until } from '../../../../../test/wait.js';

const erario = useInstallation({ settings: { ...SO_LOOPBACK, OUTBOUND_TIMEOUT: '30' } });
const browser = useBrowser();
const bancos = useBancos(erario);

test('a Pix API is set up, mended when it fails, and shows a refusal and a Pix that was returned', async () => {
  const [town, banco] = [await erario.assessed(CASA, NESGA), await bancos.abrir(BancoPix)];
  const { endereco, enderecoDoToken, cliente, segredo, certificado, autoridade } = banco.acesso;
  const tab = await browser.open(town, 'admin/apis-bancarias', { as: town });
  await tab.click('Nova API');
  await tab.fill({ 'Endereço da API': endereco, 'Endereço do token': enderecoDoToken, 'Client ID': cliente });
  await tab.fill({ 'Client secret': 'errado', 'Autoridade do banco': autoridade });
  await tab.attach('Certificado', 'municipio.pem', banco.certificado.cert);
  await tab.click('Salvar');
  await tab.see('Falta a chave privada');
  await tab.check('apis-nova');
  await tab.attach('Certificado', 'municipio.pem', atob(certificado));
  await tab.click('Salvar');
  await tab.see('Com falha', 'recusou as credenciais', 'MUNICIPIO DE EXEMPLO');
  await tab.check('apis-com-falha');

  await until(() =>
    town.hurry().then(async () => (await town.query('{ apisBancarias { foraDoAr } }')).apisBancarias[0].foraDoAr),
  );
  await tab.go('admin/');
  await tab.see('está falhando');
  await tab.click('Ver as APIs dos bancos');
  await tab.click('Alterar');
  await tab.fill({ 'Client secret': segredo });
  await tab.click('Salvar');
  await tab.click('Testar a conexão');
  await tab.see('O banco respondeu.', 'Em dia');
  await tab.click('Webhook');
  await tab.click('Cadastrar no banco');
  await tab.see('Este foi cadastrado em');
  await tab.check('apis-webhook');
  await tab.press('Escape');

  banco.webhook = erario.url + new URL(banco.cadastro.webhookUrl).pathname;
  await town.carne('casa');
  await until(() => banco.cobrancas.size === 9);
  banco.recusa = '<b>A chave não pertence ao recebedor.';
  await town.carne('nesga');
  const pagamento = banco.pagar([...banco.cobrancas.values()].find(({ valor }) => valor === '122.25'));
  banco.devolver(pagamento, '22.25');
  await banco.avisar(pagamento);
  await tab.see('Pix devolvido', '22,25', banco.recusa);
  await tab.check('apis');
  await tab.click('Não estornar');
  await tab.fill({ Motivo: 'Restituição já lançada' });
  await tab.press('Enter');
  await tab.seeNo('Pix devolvido');
});
