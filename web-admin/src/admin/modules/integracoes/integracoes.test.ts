import { once } from 'node:events';
import { createServer } from 'node:http';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useReceiver } from '../../../../../test/receiver.js';
import { CASA, MARIA } from '../../../../../test/town.js';
import { until } from '../../../../../test/wait.js';

const erario = useInstallation({ settings: { OUTBOUND_ALLOW: '127.0.0.1' } });
const partner = useReceiver();
const browser = useBrowser();

test('the explorer runs an example, finds a field, and asks before it changes anything', async () => {
  const town = await erario.assessed(CASA);
  const tab = await browser.open(town, 'admin/api', { as: town });
  await tab.fill({ 'Procurar um campo': 'emitirGuia' });
  await tab.see('Mutation.emitirGuia');
  await tab.check('explorador-referencia');
  await tab.choose('Exemplo', 'O extrato');
  await tab.fill({ Variáveis: `{ "cpfCnpj": "${MARIA}" }` });
  await tab.click('Executar');
  await tab.see('"total": "978.00"');
  await tab.check('explorador');

  await tab.choose('Exemplo', 'Emitir uma certidão');
  await tab.click('Executar');
  await tab.see('Esta operação vale de verdade');
  expect((await town.query('{ certidoes { totalCount } }')).certidoes.totalCount).toBe(0);
  await tab.click('Executar');
  await tab.see('POSITIVA_COM_EFEITO_DE_NEGATIVA');
});

test("the explorer follows a subscription, and shows what a partner's token may not see", async () => {
  const town = await erario.assessed(CASA);
  const tab = await browser.open(town, 'admin/api', { as: town });
  await tab.fill({ Token: (await town.as('parceiro')).token, Variáveis: '{ "depoisDe": "0" }' });
  await tab.choose('Exemplo', 'Ouvir os pagamentos');
  await tab.click('Executar');
  await town.pagar((await town.carne('casa'))[1]);
  await tab.see('"valor": "122.25"');
  await tab.click('Parar');
  await tab.choose('Exemplo', 'O extrato');
  await tab.fill({ Variáveis: `{ "cpfCnpj": "${MARIA}" }` });
  await tab.click('Executar');
  await tab.see('SEM_PERMISSAO');
});

test("another site's page reaches the API only once it is listed, and the visitor's login only if that is allowed", async () => {
  const town = await erario.town();
  // Another port of the same host: the browser attaches the cookie, so only the server stands in the way.
  const site = createServer((_request, response) =>
    response.setHeader('content-type', 'text/html').end('<h1>Outro</h1>'),
  );
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${site.address().port}`;
  const tab = await browser.open(town, 'admin/sites-autorizados', { as: town, hosts: [host] });
  const other = await tab.page.browserContext().newPage();
  await other.goto(`http://${host}/`);
  site.close();
  const ask = (query, init) =>
    other.evaluate(
      (address, body, { headers, ...rest }) =>
        fetch(`${address}/graphql`, {
          method: 'POST',
          body,
          headers: { 'content-type': 'application/json', ...headers },
          ...rest,
        })
          .then((response) => response.json())
          .then(({ data }) => data)
          .catch(() => 'blocked'),
      town.address,
      JSON.stringify({ query }),
      init,
    );
  const attempts = async () => [
    await ask('{ eu { nome } }', { headers: { authorization: `Bearer ${town.token}` } }),
    await ask('{ eu { nome } }', { credentials: 'include' }),
  ];
  const me = { eu: { nome: 'Administração' } };
  expect(await attempts()).toEqual(['blocked', 'blocked']);

  await tab.page.bringToFront();
  await tab.see('Nenhum outro site');
  await tab.check('sites-vazio');
  await tab.click('Autorizar site');
  await tab.fill({ 'Endereço do site': `http://${host}/pagina` });
  await tab.press('Enter');
  await tab.see('a autorização vale para o site inteiro');
  await tab.check('sites-erro');
  await tab.fill({ 'Endereço do site': `http://${host}/` });
  await tab.press('Enter');
  await tab.see('Com token, ou sem login');
  await tab.check('sites');
  expect(await attempts()).toEqual([me, 'blocked']);

  await tab.click('Retirar');
  await tab.see('deixam de poder chamar a API');
  await tab.click('Retirar');
  await tab.see('Nenhum outro site');
  expect(await attempts()).toEqual(['blocked', 'blocked']);
});

test('a webhook is set up and tested, and an event that its partner refuses is passed over', async () => {
  const town = await erario.assessed(CASA);
  const guias = await town.carne('casa');
  const tab = await browser.open(town, 'admin/webhooks', { as: town });
  await tab.click('Novo webhook');
  await tab.fill({ Nome: 'Contabilidade', Endereço: partner.url });
  await tab.choose('Só do tributo', 'IPTU');
  await tab.check('webhook-novo');
  await tab.click('Salvar');
  await tab.see('whsec_');
  await tab.click('Já guardei');
  await tab.click('Contabilidade');
  await tab.click('Enviar um teste');
  await tab.see('Entregue.', 'HTTP 200: <b>resposta 200</b>');

  partner.answers = Array(20).fill(422);
  await town.pagar(guias[1], guias[2]);
  await until(async () => (await town.query('{ webhooks { falhas } }')).webhooks[0].falhas);
  await tab.page.reload();
  await tab.see('A entrega falhou', 'HTTP 422');
  await tab.check('webhook');
  await tab.click('Pular');
  await tab.see('fica sem este evento');
  await tab.click('Pular');
  await until(() => partner.received.at(-1).event.dados.guiaId === guias[2].id);
});
