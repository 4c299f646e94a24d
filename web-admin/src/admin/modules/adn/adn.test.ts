import { useAdn } from '../../../../../test/adn/index.js';
import { notaNacional } from '../../../../../test/adn/notas.js';
import { SO_LOOPBACK } from '../../../../../test/bancos/index.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { emitir, empresa } from '../../../../../test/iss.js';

const erario = useInstallation({ settings: { ...SO_LOOPBACK, OUTBOUND_TIMEOUT: '30' } });
const browser = useBrowser();
const comAdn = useAdn(erario);

test('the link is set up, a rejected note is mended, and what arrived is shown', async () => {
  const { town, adn, insistir } = await comAdn();
  const oficina = await empresa(town);
  const { id } = await emitir(town, oficina);
  await emitir(town, oficina, { tomador: { nif: '1', nome: 'Acme', endereco: { pais: 'US' } } });
  adn.distribuir([notaNacional({ numero: 77 }).xml, '<b>']);
  const { enderecoDaRecepcao, enderecoDaDistribuicao, autoridade, cpfDoAgente } = adn.acesso;

  const tab = await browser.open(town, 'admin/repositorio-nacional', { as: town });
  await tab.see('A ligação ainda não foi configurada');
  await tab.click('Configurar');
  await tab.choose('Ambiente', 'Produção');
  await tab.fill({
    'Endereço da recepção': 'adn',
    'Endereço da distribuição': enderecoDaDistribuicao,
  });
  await tab.fill({ 'Enviar desde': '012025', 'Escriturar desde': '012025' });
  await tab.fill({ 'CPF do agente tributário': cpfDoAgente, 'Autoridade do ADN': autoridade });
  await tab.click('Salvar');
  await tab.see('comece por https://');
  await tab.check('adn-ligacao');
  await tab.fill({ 'Endereço da recepção': enderecoDaRecepcao });
  await tab.click('Salvar');
  await tab.see('Em dia', 'E0318', 'NFS-e nº 77', 'Nos livros', 'Documento ilegível', 'malformado');
  await tab.check('adn');

  await tab.go('admin/');
  await tab.see('1 documento espera reenvio.');
  await tab.click('Ver as pendências');
  await tab.click('Informar NBS');
  await tab.fill({ 'Código NBS': '1.1501.30.00' });
  await tab.press('Enter');
  await tab.see('1 documento voltou à fila.');
  await insistir(() => adn.notas.size === 2);
  await tab.seeNo('E0318');
  await tab.go(`admin/notas/${id}`);
  await tab.see('ADN: Entregue');
});
