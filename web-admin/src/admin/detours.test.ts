import { useBrowser } from '../../../test/browser.js';
import { useInstallation } from '../../../test/installation.js';
import { LOTE } from '../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('a narrow role is offered no link, tab or button that would be refused', async () => {
  const cidade = await erario.assessed(LOTE);
  await cidade.pagar((await cidade.carne('lote'))[1]);
  const escopo = ['imoveis.ler', 'pagamentos.ler', 'anotacoes.ler', 'imoveis.alterar', 'certidoes.emitir'];
  const tab = await browser.open(cidade, `admin/imoveis/${(await cidade.imovel('lote')).id}`, {
    as: await cidade.as('admin', escopo),
  });
  await tab.see('R$ 78,75');
  expect([await tab.text('[role=tab]'), await tab.text('main')]).toEqual([
    'Pagamentos Cadastro',
    expect.not.stringMatching(/Editar|Certidão/),
  ]);

  const outra = await browser.open(cidade, 'admin/duplicados', {
    as: await cidade.as('admin', ['contribuintes.unificar']),
  });
  await outra.see('O seu papel não dá acesso');
});

test('a filter that the address misspells is ignored', async () => {
  const cidade = await erario.assessed(LOTE);
  await cidade.pagar((await cidade.carne('lote'))[1]);
  const tab = await browser.open(cidade, 'admin/imoveis?ordem=x&grupo=constructor&zona=99', { as: cidade });
  await tab.see('Terreno vago 1 a 1');
  await tab.go('admin/usuarios?ordem=x');
  await tab.see('Nenhum usuário encontrado');
  await tab.go('admin/pedidos-de-acesso?situacao=x');
  await tab.see('Nenhum pedido espera resposta');
  await tab.go('admin/pagamentos?de=ontem&valor=1,00&ordem=x');
  await tab.see('R$ 78,75');

  await tab.fill({ 'Nº da guia': '999' });
  await tab.see('Nenhum pagamento com esses filtros');
  await tab.click('Pagamentos');
  await tab.see('R$ 78,75');
  expect(await tab.value('Nº da guia')).toBe('');
});
