import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useSftp } from '../../../../../test/sftp.js';
import { CASA } from '../../../../../test/town.js';

const erario = useInstallation({ settings: { OUTBOUND_ALLOW: '127.0.0.1' } });
const browser = useBrowser();
const sftp = useSftp();

test("the bank's SFTP is set up, its return is posted, and the one that it skipped is explained", async () => {
  const town = await erario.assessed(CASA);
  const guias = await town.carne('casa');
  await town.pagar(guias[1]);
  town.nsa++;
  sftp.files = { '<b>RCB001.ret': town.retorno(guias[2]) };

  const tab = await browser.open(town, 'admin/coleta', { as: town });
  await tab.click('Nova fonte');
  await tab.choose('Onde buscar', 'Em um servidor SFTP');
  const { servidor, porta, chaveDoServidor } = sftp.fonte;
  await tab.fill({ Nome: 'Banco do Brasil', Servidor: servidor, Porta: String(porta), Pasta: '/retornos' });
  await tab.fill({ Usuário: 'prefeitura', Senha: 'errada' });
  await tab.click('Perguntar ao servidor');
  await tab.wait('the key', async () => (await tab.value('Chave do servidor')) === chaveDoServidor);
  await tab.check('coleta-nova-fonte');
  await tab.click('Salvar');
  await tab.see('recusou o usuário');
  await tab.check('coleta-com-falha');

  await tab.click('Editar');
  await tab.fill({ Senha: 'segredo' });
  await tab.click('Salvar');
  await tab.see('<b>RCB001.ret', 'Esperando que termine');
  erario.today('2025-01-16');
  await tab.click('Visitar agora');
  await tab.see('Baixado', '122,25', 'Falta o retorno nº 2');
  await tab.check('coleta');

  await tab.click('Não virão');
  await tab.fill({ Motivo: 'O banco pulou o número' });
  await tab.press('Enter');
  await tab.seeNo('Falta o retorno');
});
