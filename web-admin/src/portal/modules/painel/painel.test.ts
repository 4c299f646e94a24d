import { randomUUID } from 'node:crypto';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { outorgar, titular } from '../../../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';
const DO_JOAO = LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João ${MARKUP}`);

test('a citizen ticks debts, pays one guia, sees it paid, and gets her papers', async () => {
  const town = await erario.assessed(CASA, LOTE);
  const [, primeira] = await town.carne('casa');
  await town.pagar({ ...primeira, valor: '130.00' });
  erario.today('2025-04-01');
  const tab = await browser.open(town, 'painel', { as: await titular(town, MARIA, 'maria@exemplo.com.br', 'Maria') });
  await tab.see('Maria da Conceição', 'R$ 1.485,75', 'R$ 7,75');
  await tab.check('painel-resumo');

  await tab.click('Escolher o que pagar');
  await tab.see('IPTU 2025 em cota única R$ 535,50 Economize R$ 94,50');
  await tab.click('Marcar todos', { row: '78,75' });
  await tab.see('o IPTU 2025 sai R$ 94,50 mais barato');
  await tab.click('Desmarcar todos');
  await tab.click('IPTU 2025, parcela 2 de 8', { row: '122,25' });
  await tab.click('IPTU 2025, parcela 1 de 8', { row: '78,75' });
  await tab.see('2 débitos marcados R$ 201,00');
  await tab.check('painel-debitos');
  await tab.click('Gerar guia');
  await tab.see('Pague com Pix', 'R$ 201,00');
  await tab.check('painel-guia');
  await town.pagar(
    (await town.query('{ guias(first: 1) { nodes { codigoBarras valor vencimento } } }')).guias.nodes[0],
  );
  await tab.see('O banco informou o pagamento');

  await tab.click('Voltar ao painel');
  await tab.click('Pagamentos');
  await tab.see('Crédito de R$ 7,75', 'IPTU 2025, parcela 1 de 8', 'Rua São João, 10', 'R$ 201,00');
  await tab.check('painel-pagamentos');

  await tab.click('Painel');
  await tab.click('Imóveis');
  await tab.see('Rua São João, 10');
  await tab.check('painel-imoveis');
  await tab.click('Rua São João, 10');
  await tab.see('120 m²', 'As contas, passo a passo');
  await tab.check('painel-ficha');
  expect((await pdfPages(await tab.download('Abrir o carnê')))[0]).toContain('Maria da Conceição');

  await tab.page.setOfflineMode(true);
  await tab.page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
  await tab.see('Não foi possível falar com o servidor', '120 m²');
  await tab.check('painel-sem-rede');
  expect((await tab.text()).match(/Tentar de novo/g)).toHaveLength(1);
  await tab.page.setOfflineMode(false);

  await tab.page.goto(tab.page.url().replace(/imoveis\/[^?]+/, `guias/${randomUUID()}`));
  await tab.see('Esta guia não está neste nome');
  expect(await tab.text()).not.toContain('Tentar de novo');
  await tab.check('painel-guia-inexistente');
  await tab.page.goto(tab.page.url().replace('guias', 'imoveis').slice(0, -5));
  await tab.see('Este imóvel não está neste nome');

  await tab.click('Meu painel');
  await tab.click('Documentos');
  await tab.click('Emitir certidão');
  await tab.see('Imóvel: Rua São João, 10');
  await tab.choose('Certidão de', 'Imóvel: Rua São João, 10');
  await tab.click('Emitir');
  await tab.see('Ela vale como uma negativa');
  await tab.check('painel-certidao');
  expect((await pdfPages(await tab.download('Abrir a certidão')))[0]).toContain('casa');
  await tab.click('Fechar');
  await tab.see('nº 000001/2025');
  await tab.check('painel-certidoes');
  for (const [aba, texto] of [
    ['Guias', 'Paga'],
    ['Carnês', 'Sem carnê neste nome'],
    ['Extrato', 'Gerar extrato'],
  ]) {
    await tab.click(aba);
    await tab.see(texto);
    await tab.check(`painel-${aba}`);
  }
  await tab.click('Gerar extrato');
  expect((await pdfPages(await tab.download('Abrir o extrato')))[0]).toContain('1.284,75');

  // The second parcela of the lote and the third of both properties.
  erario.today('2025-06-20');
  await tab.click('Painel');
  await tab.click('Débitos');
  await tab.click('Marcar 3 débitos vencidos');
  await tab.see('3 débitos marcados');
  await tab.check('painel-varios-vencidos');
});

test('an accountant works across two clients, and loses one while its page is open', async () => {
  const town = await erario.assessed(CASA, DO_JOAO);
  erario.today('2025-05-20');
  const [maria, joao] = [await titular(town, MARIA), await titular(town, JOAO)];
  const contador = await town.cidadao('caio@exemplo.com.br', `Caio ${MARKUP}`);
  await outorgar(joao, 'caio@exemplo.com.br', contador, { poderes: ['debitos'] });

  const dela = await browser.open(town, `painel/${maria.contribuinteId}/procuracoes`, { as: maria });
  await dela.see('Nenhuma procuração');
  await dela.check('procuracoes-nenhuma');
  await dela.click('Dar uma procuração');
  await dela.fill({ 'E-mail do procurador': 'caio@exemplo.com.br', 'Válida até': '01012030' });
  await dela.click('Enviar procuração');
  await dela.see('vale por até um ano');
  await dela.check('procuracoes-nova');
  await dela.fill({ 'Válida até': '31122025' });
  await dela.click('Enviar procuração');
  await dela.see('Falta aceitar');

  const dele = await browser.open(town, 'painel', { as: contador });
  await dele.click('Ver agora');
  await dele.see('Maria da Conceição');
  await dele.check('procuracoes-recebidas');
  await dele.click('Aceitar');
  await dele.seeNo('Falta aceitar');
  await dele.click('Painel');
  await dele.see('Em nome de quem?', `João ${MARKUP}`);
  await dele.check('painel-clientes');

  await dele.click('João');
  await dele.click('Débitos');
  await dele.see('Rua São João, 9');
  await dele.seeNo('Gerar guia');
  await dele.choose('Em nome de', 'Maria');
  await dele.see('Rua São João, 10', 'pelo atraso', '2 débitos marcados');
  await dele.seeNo('Rua São João, 9');
  await dele.click('Marcar todos');
  await dele.check('painel-debitos-vencidos');
  await dele.click('Gerar guia');
  await dele.see('Pague com Pix');

  await dela.page.reload();
  await dela.see(`Caio ${MARKUP}`);
  await dela.check('procuracoes-dadas');
  await dela.click('Ver atividade');
  await dela.see('Emissão de guia', 'Consulta ao imóvel casa');
  await dela.check('procuracoes-atividade');
  await dela.click('Fechar');
  await dela.click('Revogar');
  await dela.see('perde o acesso agora mesmo');
  await dela.click('Revogar');
  await dela.see('Revogada pelo contribuinte');

  await dele.see('Você não tem acesso a este contribuinte');
  expect(await dele.text('main')).not.toMatch(/Maria|Pix|R\$/);
  await dele.check('painel-sem-acesso');
  await dele.click('Ir para o painel');
  await dele.see(`João ${MARKUP}`, 'Procuração até 31/12/2025');
});

test('a new account asks for access, a clerk decides, and only then does it see anything', async () => {
  const town = await erario.assessed(CASA);
  const tab = await browser.open(town, 'painel', { as: await town.cidadao('m@exemplo.com.br', `Maria ${MARKUP}`) });
  await tab.see('Falta provar quem você é');
  await tab.check('painel-sem-vinculo');
  await tab.click('Pedir acesso');
  await tab.fill({ 'CPF ou CNPJ': MARIA });
  await tab.attach('Anexar documento', 'rg.pdf', 'não é um PDF');
  await tab.see('não é um PDF nem uma foto');
  await tab.check('painel-pedido');
  await tab.attach('Anexar documento', 'rg.pdf', '%PDF-1.7 identidade');
  await tab.see('Anexado: rg.pdf');
  await tab.click('Enviar pedido');
  await tab.see('Em análise');
  await tab.seeNo('Conceição');
  await tab.check('painel-em-analise');

  const balcao = await browser.open(town, 'admin/pedidos-de-acesso', { as: await town.as('atendente') });
  await balcao.see(`Maria ${MARKUP}`);
  await balcao.check('pedidos');
  await balcao.click('Analisar');
  expect(String(await balcao.download('rg.pdf'))).toBe('%PDF-1.7 identidade');
  await balcao.see('O nome da conta não é igual ao do cadastro.');
  await balcao.click('Aprovar');
  await balcao.fill({ 'Como a identidade foi conferida': 'RG com foto' });
  await balcao.check('pedidos-analise');
  await balcao.click('Liberar o acesso');
  await balcao.see('Nenhum pedido espera resposta');
  await balcao.check('pedidos-nenhum');

  await tab.page.reload();
  await tab.see('Maria da Conceição', 'R$ 978,00');
});
