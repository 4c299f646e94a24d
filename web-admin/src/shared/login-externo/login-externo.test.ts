import { useBrowser } from '../../../../test/browser.js';
import { useInstallation } from '../../../../test/installation.js';
import { CLIENT, govbr, useProvider } from '../../../../test/oidc.js';
import { appCode, SENHA, townWithAccounts } from '../../../../test/sign-in.js';
import { CASA, MARIA } from '../../../../test/town.js';

const erario = useInstallation({ settings: { OIDC_ALLOW_LOOPBACK: 'true' } });
const idp = useProvider();
const browser = useBrowser();

beforeEach(() => void (erario.app.settings.publicUrl = erario.url));

const open = (town, path, options) => browser.open(town, path, { hosts: [new URL(idp.issuer).host], ...options });

test('a citizen signs in through gov.br, and finds her property', async () => {
  const town = await erario.assessed(CASA);
  const admin = await open(town, 'admin/provedores', { as: town });
  await admin.check('provedores-vazio');
  await admin.click('Novo provedor');
  await admin.fill({
    'Nome no botão': 'gov.br',
    'Endereço do emissor': idp.issuer,
    'Identificador do cliente': CLIENT.clienteId,
    'Segredo do cliente': CLIENT.segredo,
  });
  await admin.click('É o gov.br');
  idp.redirects.push(await admin.value('Endereço de retorno'));
  await admin.check('provedor');
  await admin.click('Salvar');
  await admin.click('Testar');
  await admin.see('gov.br respondeu');
  await admin.check('provedores');

  idp.person = govbr(MARIA, 'bronze');
  const refused = await open(town, 'entrar');
  await refused.see('Entrar com gov.br');
  await refused.check('portal-entrar-govbr');
  await refused.click('Entrar com gov.br');
  await refused.see('prata ou ouro');
  await refused.check('portal-entrada-recusada');

  idp.person = govbr(MARIA, 'silver', { name: 'Maria <b>C</b>' });
  const tab = await open(town, 'conta');
  await tab.click('Entrar com gov.br');
  await tab.see('Maria <b>C</b>', 'gov.br: ligado a esta conta');
  await tab.check('portal-conta-govbr');
  const { value } = (await tab.page.cookies()).find(({ name }) => name === 'erario_portal');
  const maria = Object.assign(town.visitor, { token: value });
  expect((await maria.query('{ imovel(inscricao: "casa") { inscricao } }')).imovel).toEqual({ inscricao: 'casa' });
});

test('a clerk is told what to ask for, and signs in with her second factor once the identity is linked', async () => {
  const town = await townWithAccounts(erario);
  await idp.addTo(town, { area: 'ADMIN', nome: 'Conta da prefeitura' });
  idp.person = { sub: 'u-4711', name: 'Ana' };
  const tab = await open(town, 'admin/conta');
  await tab.see('Entrar com Conta da prefeitura');
  await tab.check('admin-entrar-provedor');
  await tab.click('Entrar com Conta da prefeitura');
  await tab.see('u-4711');
  await tab.check('admin-entrada-recusada');

  const admin = await open(town, `admin/usuarios/${town.anaId}`, { as: town });
  await admin.click('Acrescentar meio');
  await admin.fill({ 'Identificador no provedor': 'u-4711' });
  await admin.check('usuario-identidade');
  await admin.press('Enter');
  await admin.see('Remover');

  const ana = await town.ana();
  const chave = await ana.mutate('prepararSegundoFator', { senha: SENHA }, 'chave');
  const now = erario.app.clock().getTime();
  await ana.mutate('ativarSegundoFator', { codigo: appCode(chave, now) });

  await tab.click('Voltar');
  await tab.click('Entrar com Conta da prefeitura');
  await tab.see('Segunda etapa');
  await tab.fill({ Código: appCode(chave, now) });
  await tab.click('Confirmar');
  await tab.see('não confere');
  await tab.check('admin-segunda-etapa-provedor');
  await tab.fill({ Código: appCode(chave, now + 30_000) });
  await tab.click('Confirmar');
  await tab.see('Minha conta', 'ana@exemplo.test');
});
