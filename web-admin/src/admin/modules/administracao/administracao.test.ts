import { useBrowser } from '../../../../../test/browser.js';
import { Client, refusal } from '../../../../../test/client.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useMail } from '../../../../../test/mail.js';
import { appCode, Device, SENHA, townWithAccounts } from '../../../../../test/sign-in.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
useMail(erario);
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';

async function asAdministrator(town, path) {
  await town.mutate('salvarUsuario', { login: 'rita', nome: 'Rita Moraes', senha: SENHA, papeis: ['admin'] });
  const { bearer } = await new Device(town, 'admin').entrar('rita', SENHA);
  return browser.open(town, `admin/${path}`, { as: bearer });
}

test("a new role's user sees only its menus, and is refused the other addresses", async () => {
  const town = await erario.assessed(CASA);
  const tab = await asAdministrator(town, 'setores');
  await tab.check('setores-vazio');
  await tab.click('Novo setor');
  await tab.fill({ Nome: `Cadastro ${MARKUP}`, Sigla: 'CAD' });
  await tab.press('Enter');
  await tab.see(`Cadastro ${MARKUP}`);
  await tab.check('setores');

  await tab.click('Papéis');
  await tab.click('Novo papel');
  await tab.fill({ 'Nome do papel': 'Estágio' });
  await tab.click('Ver imóveis');
  await tab.click('Ver contribuintes');
  await tab.check('papel');
  await tab.click('Criar papel');
  await tab.see('Papel salvo.', 'Estágio 2 de');
  await tab.check('papeis');

  await (await tab.find('nav a', 'Usuários')).click();
  await tab.click('Novo usuário');
  await tab.fill({ 'Nome completo': `Bia ${MARKUP}`, Usuário: 'rita', Senha: SENHA });
  await tab.choose('Setor', 'Cadastro');
  await tab.click('Estágio');
  await tab.click('Criar usuário');
  await tab.see('já é de Rita Moraes');
  await tab.check('usuario-novo');
  await tab.fill({ Usuário: 'bia' });
  await tab.press('Enter');
  await tab.see(`Bia ${MARKUP}`);
  await tab.check('usuarios');

  const bia = await browser.open(town, 'admin/');
  await bia.fill({ Usuário: 'bia', Senha: SENHA });
  await bia.press('Enter');
  await bia.click('Imóveis');
  await bia.see('Rua São João');
  const links = (page) =>
    page.$$eval('nav[aria-label="Menu principal"] a', (all) => all.map(({ pathname }) => pathname.split('/admin')[1]));
  const allowed = await links(bia.page);
  expect(allowed).toEqual(expect.arrayContaining(['/contribuintes', '/imoveis']));
  const others = (await links(tab.page)).filter((path) => !allowed.includes(path));
  expect(others).toEqual(
    expect.arrayContaining(['/usuarios', '/papeis', '/tokens', '/auditoria', '/consultas', '/duplicados']),
  );
  for (const path of ['/usuarios', '/papeis/novo', '/auditoria', '/provedores']) {
    await bia.go(`admin${path}`);
    await bia.see('O seu papel não dá acesso a esta tela');
  }
  const device = await new Device(town, 'admin').entrar('bia', SENHA);
  await expect(device.query('{ usuarios { totalCount } }')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
});

test('an administrator unlocks a clerk, removes a lost second factor, and cannot lock the town out', async () => {
  const town = await townWithAccounts(erario);
  const ana = await town.ana();
  const { chave } = await ana.mutate('prepararSegundoFator', { senha: SENHA }, 'chave uri');
  await ana.mutate('ativarSegundoFator', { codigo: appCode(chave, erario.app.clock()) });
  for (let tries = 0; tries < 6; tries++)
    await new Device(town, 'admin').entrar('ana', 'errada').catch(() => undefined);

  const tab = await asAdministrator(town, 'usuarios');
  await tab.click('Ana');
  await tab.see('por excesso de tentativas', 'Senha errada');
  await tab.check('usuario');
  await tab.click('Desbloquear');
  await tab.seeNo('por excesso de tentativas');
  await tab.click('Retirar verificação');
  await tab.fill({ Motivo: 'Perdeu o celular' });
  await tab.press('Enter');
  await tab.see('Não usa.');
  await tab.click('Enviar link de nova senha');
  await tab.see('O link vai para ana@exemplo.test');
  const again = await town.ana();

  await tab.click('Quem entrou');
  await tab.see('Bloqueado');
  await tab.check('entradas');
  await tab.click('Conectados agora');
  await tab.see('Você, agora');
  await tab.check('conectados');
  await tab.click('Desconectar', { row: 'Ana' });
  await tab.see('terá de entrar de novo');
  await tab.click('Desconectar');
  await tab.see('Aparelho desconectado.');
  expect(await again.whoAmI()).toBeUndefined();

  await tab.click('Rita Moraes');
  await tab.click('Desativar');
  await tab.see('perde o acesso agora');
  await tab.click('Desativar');
  await tab.see('é o único administrador ativo');
  await tab.check('usuario-ultimo-administrador');
});

test("a citizen's account is found and disabled", async () => {
  const town = await townWithAccounts(erario);
  const maria = await town.maria();
  await town.cidadao('outro@exemplo.test', MARKUP);
  const tab = await asAdministrator(town, 'contas-do-portal');
  await tab.see(MARKUP);
  await tab.check('contas-do-portal');
  await tab.fill({ 'Nome, e-mail ou CPF': 'maria' });
  await tab.seeNo(MARKUP);
  await tab.click('Maria');
  await tab.click('Desativar');
  await tab.fill({ Motivo: 'A titular não reconhece as entradas' });
  await tab.press('Enter');
  await tab.see('Reativar');
  await tab.check('conta-do-portal');
  expect(await maria.whoAmI()).toBeUndefined();
});

test('the settings that take an administrator are locked for others, who still save the rest', async () => {
  const town = await erario.town();
  const provedor = { codigo: 'rede', nome: 'Rede', area: 'ADMIN', clienteId: 'erario', segredo: 'segredo' };
  await town.mutate('salvarProvedorDeLogin', { ...provedor, emissor: 'https://rede.example' });
  const as = await town.as('admin', ['municipio.alterar', 'acesso.gerenciar', 'provedores.alterar']);
  const tab = await browser.open(town, 'admin/municipio', { as });
  const locked = () =>
    tab.page.$$eval('input[data-path]:is(:disabled, [readonly])', (all) => all.map(({ dataset }) => dataset.path));
  await tab.fill({ Órgão: 'Receita' });
  expect(await locked()).toEqual(['enderecoPublico']);
  await tab.click('Salvar');
  await tab.see('Dados do município salvos');

  await tab.click('Sites autorizados');
  await tab.click('Autorizar site');
  await tab.fill({ 'Endereço do site': 'https://app.example' });
  expect(await locked()).toEqual(['comLogin']);
  await tab.press('Enter');
  await tab.see('Com token, ou sem login');

  await tab.click('Provedores de login');
  await tab.see('https://rede.example');
  await tab.seeNo('Novo provedor');
  await tab.click('Editar');
  await tab.fill({ 'Nome no botão': 'Diretório' });
  expect(await locked()).toEqual(['emissor', 'clienteId', 'govbr']);
  await tab.check('provedor-restrito');
  await tab.press('Enter');
  await tab.see('Diretório https://rede.example');
});

test('however late the second click of a double click falls, one token is made', async () => {
  const tab = await asAdministrator(await erario.town(), 'tokens');
  await tab.click('Novo token');
  await tab.fill({ 'Para que serve': 'Contabilidade' });
  await tab.choose('Papel', 'Atendente');
  await tab.settle();
  const button = await tab.find('button', 'Criar token');
  // The worst moment: the answer is in, and the page has not yet been drawn again.
  await button.evaluate((element) => {
    const { json } = Response.prototype;
    const insist = async () => {
      for (let turn = 0; turn < 50; turn++) await Promise.resolve(element.click());
    };
    Response.prototype.json = function () {
      Response.prototype.json = json;
      return json.call(this).finally(() => void insist());
    };
    element.click();
  });
  await tab.click('Já guardei');
  await tab.page.reload();
  await tab.see('Contabilidade');
  expect((await tab.text('main table')).match(/Contabilidade/g)).toHaveLength(1);
});

test("a token's secret is shown once, and what it saw and did is on record after it is revoked", async () => {
  const town = await erario.assessed(CASA);
  const tab = await asAdministrator(town, 'tokens');
  await tab.click('Novo token');
  await tab.fill({ 'Para que serve': 'Recadastramento' });
  await tab.choose('Papel', 'Atendente');
  await tab.click('Limitar a algumas');
  await tab.click('Ver contribuintes');
  await tab.click('Cadastrar e alterar contribuintes');
  await tab.check('token-novo');
  await tab.click('Criar token');
  await tab.see('não será mostrado de novo');
  await tab.check('token-segredo');
  const partner = new Client(town.address, await tab.text('code'));
  await tab.click('Já guardei');

  const { contribuinte } = await partner.query(`{ contribuinte(cpfCnpj: "${MARIA}") { id } }`);
  await partner.mutate('alterarContribuinte', { id: contribuinte.id, nome: `Maria ${MARKUP}`, motivo: 'Censo' });
  await expect(partner.query('{ imoveis { totalCount } }')).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await tab.click('Revogar', { row: 'Recadastramento' });
  await tab.see('isso não se desfaz');
  await tab.click('Revogar');
  await tab.see('Revogado');
  await tab.check('tokens');
  expect(await tab.text()).not.toContain(partner.token);
  await expect(partner.query('{ eu { id } }')).rejects.toMatchObject(refusal('NAO_AUTENTICADO'));

  await tab.click('Quem fez o quê');
  await tab.see('Censo');
  await tab.check('auditoria');
  await tab.fill({ 'Contribuinte ou imóvel': 'maria' });
  await tab.click('Maria <img');
  await tab.wait('the filter', async () => !(await tab.text('table')).includes('Revogação de token'));
  await tab.click('Detalhes', { row: 'Censo' });
  await tab.see('Maria da Conceição', `Maria ${MARKUP}`);
  await tab.check('auditoria-ato');
  await tab.press('Escape');
  await tab.fill({ De: '01022025' });
  await tab.see('Nenhuma operação com esses filtros');
  await tab.check('auditoria-vazia');

  await tab.click('Quem viu o quê');
  await tab.see('Rita Moraes', 'Recadastramento');
  await tab.check('consultas');
  await tab.fill({ Quem: 'recad' });
  await tab.click('Recadastramento (token de API)');
  await tab.wait('the filter', async () => !(await tab.text('table')).includes('Rita Moraes'));
  expect((await tab.saved('Exportar')).trim().split('\r\n').slice(1)).toEqual([
    `15/01/2025 12:00;Recadastramento (token de API);Maria ${MARKUP};Cadastro;127.0.0.1`,
  ]);
  await tab.click('Maria <img');
  // The totals push the tabs down when they arrive, and a click aimed before that would miss.
  await tab.see('Total, hoje');
  await tab.settle();
  await (await tab.find('[role=tab]', 'Quem viu')).click();
  await tab.see('Recadastramento');
  await tab.check('consultas-aba');
});
