import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { empresa } from '../../../../../test/iss.js';
import { JOAO, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('the ISS fixo goes from one inscrição to the batch and its carnês', async () => {
  const town = await erario.town();
  const fixo = (categoria, profissionais) => ({ regime: 'fixo', categoria, profissionais });
  await empresa(town, { cpfCnpj: MARIA, nome: 'Maria da Conceição', enquadramento: fixo('Nível superior', 1) });
  await empresa(town, { cpfCnpj: JOAO, nome: 'João Batista', enquadramento: fixo('Mestre', 1) });
  await empresa(town, { enquadramento: fixo('Nível médio', 3) });
  const tab = await browser.open(town, 'admin/iss-fixo', { as: town });
  await tab.see('não tem valor para "Mestre"');
  await tab.click('Lançar só esta', { row: 'Maria' });
  await tab.click('Confirmar o lançamento');
  await tab.see('Imprimir os carnês');

  await tab.click('Simular');
  await tab.click('Lançar o lote');
  await tab.check('iss-fixo-lancar');
  await tab.click('Confirmar o lançamento');
  await tab.see('R$ 3.000,00', '1 inscrição ficou de fora', 'Desfazer o lote');
  await tab.click('Imprimir os carnês');
  await tab.click('Imprimir os carnês');
  await tab.see('2 carnês em 1 volume', 'Lista das guias');
  await tab.check('iss-fixo');
});
