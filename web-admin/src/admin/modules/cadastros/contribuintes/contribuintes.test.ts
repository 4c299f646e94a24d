import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { CASA, JOAO, MARIA, NESGA } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)> Lima';

test('the list searches, filters and exports, and markup in a name stays text', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/contribuintes', { as: await town.as('tesouraria') });
  await tab.see('Ainda não há contribuintes');
  await tab.seeNo('Novo contribuinte');
  await tab.check('contribuintes-vazio');

  await town.importar(CASA, NESGA.replace(';;;', `;;${MARKUP};`));
  await town.mutate('alterarContribuinte', {
    ...(await town.contribuinte(MARIA)),
    contatos: [{ tipo: 'TELEFONE', valor: '93991234567' }],
    enderecos: [{ tipo: 'DOMICILIO', logradouro: 'Rua A', numero: '5', cidade: 'Belém', uf: 'PA' }],
  });
  await tab.go('admin/contribuintes');
  await tab.see(MARKUP, '529.982.247-25');
  await tab.check('contribuintes');
  await tab.fill({ 'Nome, CPF ou CNPJ': 'conceicao' });
  await tab.seeNo(MARKUP);
  expect(await tab.saved('Exportar')).toContain(
    'Maria da Conceição;529.982.247-25;Rua A, 5, Belém - PA;(93) 99123-4567',
  );
  await tab.choose('Mostrar', 'Sem CPF');
  await tab.see('Nenhum contribuinte encontrado');
});

test('a company with letters in its CNPJ is registered, after a warning of a look-alike', async () => {
  const town = await erario.town();
  await town.importar(NESGA.replace(';;;', ';;PADARIA SOL;'));
  const tab = await browser.open(town, 'admin/contribuintes/novo', { as: await town.as('atendente') });
  await tab.fill({ 'CPF ou CNPJ': '12abc34501de36', Nome: 'Padaria do Sol Ltda' });
  await tab.see('Este CPF ou CNPJ não existe', 'Esta pessoa pode já ter cadastro', 'PADARIA SOL');
  await tab.click('Incluir endereço');
  await tab.click('Incluir telefone');
  await tab.click('Incluir e-mail');
  await tab.fill({ Telefone: '9399', 'E-mail': 'sol@padaria.example' });
  await tab.click('Cadastrar contribuinte');
  await tab.see('Digite o telefone com o DDD', 'Preencha este campo');
  await tab.check('contribuinte-novo-erros');

  await tab.fill({ 'CPF ou CNPJ': '12abc34501de35', Logradouro: 'Rua do Pão', CEP: '68005000' });
  await tab.click('Remover o contato 1');
  await tab.click('Cadastrar contribuinte');
  await tab.see('Contribuinte cadastrado');
  expect(await town.contribuinte('12ABC34501DE35', 'contatos { valor } enderecos { cep cidade numero }')).toEqual({
    contatos: [{ valor: 'sol@padaria.example' }],
    enderecos: [{ cep: '68005000', cidade: 'Santarém', numero: null }],
  });
});

test('an edit keeps what a colleague changed meanwhile, and says so where the two collide', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const { id } = await town.contribuinte(MARIA);
  const tab = await browser.open(town, `admin/contribuintes/${id}/editar`, { as: await town.as('atendente') });
  await tab.fill({ Nome: 'Maria Souza', 'CPF ou CNPJ': JOAO, Motivo: 'Casou-se' });
  await tab.see('Quem entra no portal com o novo documento');
  await tab.check('contribuinte-editar');
  const contatos = [{ tipo: 'EMAIL', valor: 'maria@correio.example' }];
  await town.mutate('alterarContribuinte', { id, nome: 'Maria Sousa', contatos });
  await tab.press('Enter');
  await tab.see('Outra pessoa alterou "Nome"');

  await tab.fill({ Nome: 'Maria da Conceição' });
  await tab.press('Enter');
  await tab.see('Cadastro alterado');
  expect(await town.contribuinte(JOAO, 'nome contatos { tipo valor }')).toEqual({ nome: 'Maria Sousa', contatos });

  await tab.go(`admin/contribuintes/${town.session.tenant.id}/editar`);
  await tab.see('Contribuinte não encontrado');
  await tab.check('contribuinte-inexistente');
});
