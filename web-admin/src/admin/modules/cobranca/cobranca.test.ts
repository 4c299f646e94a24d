import { comEndereco, responderAosBoletos } from '../../../../../test/boletos.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('a real convênio takes over from the example, with its Pix key', async () => {
  const cidade = await erario.assessed(CASA);
  const tab = await browser.open(cidade, 'admin/convenios', { as: cidade });
  await tab.see('convênio de exemplo');
  await tab.click('Novo convênio');
  await tab.fill({
    'Código do banco': '104',
    'Número do convênio': '0777',
    'Código na FEBRABAN': '3921',
    'Chave Pix': 'chave torta',
  });
  await tab.press('Enter');
  await tab.wait('the refusal', () => tab.page.$('[data-path=chavePix][aria-invalid=true]'));
  await tab.check('convenios-recusado');
  await tab.fill({ 'Chave Pix': 'fazenda@cidade.example' });
  await tab.press('Enter');
  await tab.see('104 777 FEBRABAN 3921');
  await tab.seeNo('convênio de exemplo');
  await tab.check('convenios');
  await cidade.carne('casa');
  expect((await cidade.query('{ guias { nodes { pix } } }')).guias.nodes[0].pix).toContain('fazenda@cidade.example');
});

test('a town with no convênio is told so before its first guia', async () => {
  const town = await erario.town({ convenio: false });
  const tab = await browser.open(town, 'admin/', { as: town });
  await tab.click('Cadastrar o convênio');
  await tab.see('Nenhum convênio cadastrado');
});

test('a boleto goes from its convênio to a refusal, to the counter, and is written off by hand', async () => {
  const cidade = await erario.assessed(CASA);
  await comEndereco(cidade, MARIA);
  const tab = await browser.open(cidade, 'admin/convenios', { as: cidade });
  await tab.click('Novo convênio');
  await tab.choose('Serviço', 'Boleto registrado');
  await tab.choose('Banco', '104 Caixa Econômica Federal');
  await tab.fill({
    'Código do beneficiário': '654321',
    Agência: '43210',
    'Dígito da agência': '4',
    'Nome do beneficiário': 'Município de Santarém',
    CNPJ: '11222333000181',
    'Endereço completo': 'Praça da Matriz, 1',
  });
  await tab.press('Enter');
  await tab.see('tem até 4 algarismos');
  await tab.check('convenio-de-boleto');
  await tab.fill({ Agência: '4321' });
  await tab.press('Enter');
  await tab.see('Boletos – Caixa Econômica Federal');

  const [{ id }] = await cidade.debitos('casa');
  const guia = await cidade.mutate('emitirGuia', { debitoIds: [id] }, 'guia { id numero }');
  await responderAosBoletos(cidade, 'O CEP do pagador não existe.');
  const fila = await browser.open(cidade, 'admin/', { as: cidade });
  await fila.click('Ver os recusados');
  await fila.see('Maria da Conceição', 'O CEP do pagador não existe.');
  await fila.check('boletos-recusados');
  await fila.click('Reenviar');
  await fila.see('novo nosso número');
  await fila.click('Reenviar');
  await fila.see('Nenhum atende a estes filtros');

  const balcao = await browser.open(cidade, `admin/guias/${guia.id}`, { as: cidade });
  await balcao.see('O banco ainda vai registrar este boleto');
  await balcao.check('guia-aguarda-o-banco');
  await responderAosBoletos(cidade);
  await balcao.see('10496.54', '10470000012225', 'Imprimir');
  await balcao.check('guia-com-boleto');

  const lista = await browser.open(cidade, 'admin/boletos', { as: cidade });
  await lista.click('Baixar');
  await lista.fill({ Motivo: 'Pediu outro vencimento' });
  await lista.press('Enter');
  await lista.see('A baixar Pediu outro vencimento');
  await balcao.see('Esta guia foi baixada');
});
