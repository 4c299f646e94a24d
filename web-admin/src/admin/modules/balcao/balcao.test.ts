import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { useMail } from '../../../../../test/mail.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();
const mail = useMail(erario);

const MARKUP = '<img src=x onerror=alert(1)>"';
const textoDo = async (tab, link) => (await pdfPages(await tab.download(link))).join(' ');
const daMaria = async (cidade, as = cidade, resto = '') =>
  browser.open(cidade, `admin/contribuintes/${(await cidade.contribuinte(MARIA)).id}${resto}`, { as });
const doImovel = async (cidade, inscricao, as = cidade) =>
  browser.open(cidade, `admin/imoveis/${(await cidade.imovel(inscricao)).id}`, { as });

test('a clerk signs in, finds a person, ticks debts, issues a guia and mails it, with no mouse', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const senha = 'uma senha bem comprida';
  await cidade.mutate('salvarUsuario', { login: 'ana', nome: 'Ana Souza', senha, papeis: ['atendente'] });
  erario.today('2025-04-22');
  const tab = await browser.open(cidade, 'admin/');
  const digitar = (texto) => tab.page.keyboard.type(texto);

  await tab.tabTo('Usuário');
  await digitar('ana');
  await tab.tabTo('Senha');
  await digitar(`${senha}\n`);
  await tab.see('Ana Souza');
  await tab.settle();
  await tab.press('/');
  await digitar('conceicao MAR');
  await tab.see('529.982.247-25');
  await tab.settle();
  await tab.press('Enter');
  await tab.see('Rua São João, 9');

  await tab.tabTo('Marcar vencidos');
  await tab.press('Enter');
  await tab.tabTo('Marcar IPTU 2025, parcela 2 de 8');
  await tab.press('Space');
  // Twelve days at 0.33% on 122,25 and on 78,75, and a parcela of 122,25 that is not yet due.
  await tab.see('R$ 331,21 em 3 débitos');
  await tab.check('contribuinte');
  await tab.press('Enter');
  await tab.see('Valor da guia R$ 331,21');
  await digitar('30042025');
  await tab.see('Valor da guia R$ 336,52');
  await tab.check('emitir-guia');
  await tab.press('Enter');

  await tab.see('Guia nº 00000001', 'R$ 336,52 Pague até', 'Pague com Pix', 'por Ana Souza');
  expect(await textoDo(tab, 'Imprimir')).toContain('336,52');
  await tab.tabTo('Enviar por e-mail');
  await tab.press('Enter');
  await tab.see('Vão o PDF');
  await tab.check('enviar-guia');
  await digitar('maria@correio.example\n');
  expect((await mail.next('maria@correio.example')).subject).toContain('R$ 336,52, para pagar até 30/04/2025');
  await tab.see('maria@correio.example Enviado');
  await tab.check('guia');

  const { guia } = await cidade.query('{ guia(numero: "1") { valor vencimento codigoBarras } }');
  await cidade.pagar(guia);
  await tab.see('O banco informou o pagamento da guia nº 00000001', 'Valor da guia R$ 336,52', 'Pagamentos Pago em');
  await tab.seeNo('Pague com Pix');
  await tab.check('guia-paga');
});

test('debts are shown as of any date, explained, exported and put on paper', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  await cidade.lancar(2024);
  await cidade.pagar((await cidade.carne('casa'))[1]);
  erario.today('2025-04-22');
  const tab = await daMaria(cidade);
  await tab.see('8 parcelas em aberto');
  await tab.check('contribuinte-varios-anos');

  await tab.fill({ 'Valores em': '02052025' });
  await tab.see('Total em 02/05/2025');
  await tab.page.$$eval('[aria-expanded]', (anos) =>
    anos.findLast((ano) => ano.innerText.includes('IPTU 2025')).click(),
  );
  await tab.click('R$ 85,28: entenda os acréscimos');
  await tab.see('o atraso é de 22 dias', 'Somando tudo, paga-se R$ 85,28');
  await tab.check('acrescimos');
  await tab.press('Escape');
  expect(await tab.saved('Exportar')).toContain(
    'IPTU 2025, parcela 1 de 8;10/04/2025;Vencido;Em cobrança ordinária;78,75;0,34;0,45;5,74;85,28',
  );

  await tab.click('Extrato');
  await tab.click('Emitir extrato');
  expect(await textoDo(tab, 'Abrir para imprimir')).toContain('Extrato de débitos em 02/05/2025');
  await tab.click('Concluir');

  await tab.fill({ 'Valores em': '14012025' });
  await tab.see('Nada se devia em 14/01/2025', 'Esta é a posição ao fim de 14/01/2025');
  await tab.check('posicao-passada');
});

test('the cota única is offered while it holds, and a guia that is overdue gets a second copy', async () => {
  const cidade = await erario.assessed(LOTE);
  const tab = await doImovel(cidade, 'lote', await cidade.as('atendente'));
  await tab.see('Em cota única, até 10/04/2025, sai por R$ 535,50');
  await tab.check('imovel');
  await tab.click('Emitir cota única');
  await tab.see('R$ 535,50 Pague até');

  erario.today('2025-04-30');
  await tab.page.reload();
  await tab.see('Esta guia venceu');
  await tab.check('guia-vencida');
  await tab.click('Segunda via');
  await tab.click('Emitir segunda via');
  await tab.see('Guia nº 00000002', 'R$ 635,20 Pague até');
  await tab.click('Rua São João, 9');
  await tab.see('Parcela 8 de 8');
  await tab.seeNo('cota única');
});

test('payments, credit and documents are listed, and a second copy goes into the history', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const [cotaUnica] = await cidade.carne('lote');
  const [, parcela] = await cidade.carne('casa');
  await cidade.pagar(cotaUnica, parcela, parcela);
  const tab = await daMaria(cidade, await cidade.as('atendente'), '?aba=pagamentos');
  await tab.see('Crédito R$ 122,25', 'IPTU 2025, cota única · lote');
  await tab.check('pagamentos');
  await tab.choose('Mostrar', 'Que deixaram crédito');
  await tab.see('1 a 1 de 1');

  await tab.click('Certidão');
  await tab.see('Ela sairá Positiva com efeito de negativa');
  await tab.fill({ Finalidade: 'Financiamento' });
  await tab.check('certidao');
  await tab.press('Enter');
  expect(await textoDo(tab, 'Abrir para imprimir')).toContain('Financiamento');
  await tab.check('certidao-pronta');
  await tab.press('Escape');

  await tab.click('Documentos');
  await tab.see('1 a 18 de 18');
  await tab.check('documentos');
  await tab.click('Carnês');
  await tab.see('Lançado');
  await tab.click('Segunda via', { row: 'casa' });
  expect(await textoDo(tab, 'Abrir para imprimir')).toContain('Parcela 2 de 8');
  await tab.press('Escape');
  await tab.click('Certidões');
  await tab.click('Segunda via', { row: 'Financiamento' });
  await tab.see('ficou registrada no histórico');
  await tab.press('Escape');
  await tab.check('certidoes');
  await tab.click('Histórico');
  await tab.see('Entrega de segunda via', 'Certidão nº 000001/2025', 'Carnê de 2025');
  await tab.check('historico-do-balcao');
});

test('a fiscal suspends debts and lifts the suspension; an atendente sees it but is offered neither', async () => {
  const cidade = await erario.assessed(LOTE);
  erario.today('2025-04-30');
  const tab = await doImovel(cidade, 'lote', await cidade.as('fiscal'));
  await tab.click('Marcar todo o IPTU 2025');
  await tab.click('Ajustar');
  await tab.click('Suspender');
  await tab.see('Suspende, desde 30/04/2025, 8 débitos');
  await tab.fill({ Motivo: 'Impugnou a área', Processo: MARKUP });
  await tab.check('suspender');
  await tab.press('Enter');
  await tab.see('Suspenso R$ 635,20', `Reclamação ou recurso administrativo: ${MARKUP}`);
  await tab.check('suspenso');

  const outra = await doImovel(cidade, 'lote', await cidade.as('atendente'));
  await outra.see('Suspensão desde 30/04/2025');
  await outra.settle();
  expect(await outra.text('main button, main a')).not.toMatch(/Levantar|Ajustar|Editar/);

  await tab.page.bringToFront();
  await tab.click('Levantar suspensão');
  await tab.see('deixa de valer para 8 débitos');
  await tab.fill({ Motivo: 'Impugnação julgada improcedente' });
  await tab.press('Enter');
  await tab.see('Vencido R$ 83,95');
  await tab.seeNo('Suspensão desde');
});

test('markup in a name and an address stays text on every tab, on a desk and on a phone', async () => {
  const cidade = await erario.assessed(CASA);
  const [{ id }, { id: imovelId }] = [await cidade.contribuinte(MARIA), await cidade.imovel('casa')];
  await cidade.mutate('alterarContribuinte', { id, nome: MARKUP });
  await cidade.mutate('salvarImovel', { id: imovelId, logradouro: MARKUP });
  const [guia] = await cidade.carne('casa');
  const tab = await daMaria(cidade);
  await tab.see('Marcar todos');
  for (const aba of ['Imóveis', 'Cadastro', 'Lançamentos']) {
    await tab.click(aba);
    await tab.see(MARKUP);
    await tab.check(`contribuinte-${aba}`);
  }
  await tab.go(`admin/imoveis/${imovelId}`);
  for (const aba of ['Titulares', 'Cadastro']) {
    await tab.click(aba);
    await tab.see(MARKUP);
    await tab.check(`imovel-${aba}`);
  }
  for (const pagina of [`contribuintes/${id}`, `guias/${guia.id}`]) {
    const celular = await browser.open(cidade, `admin/${pagina}`, { as: cidade, phone: true });
    await celular.see(`${MARKUP}, 10`);
    await celular.check(`celular-${pagina.split('/')[0]}`);
  }
});

test('a page says when there is nothing, when its record does not exist and when the server refuses', async () => {
  const cidade = await erario.assessed(NESGA);
  const { id } = await cidade.mutate(
    'cadastrarContribuinte',
    { cpfCnpj: JOAO, nome: 'João Batista' },
    'contribuinte { id }',
  );
  const tab = await browser.open(cidade, `admin/contribuintes/${id}`, { as: cidade });
  await tab.see('Nenhum débito em aberto');
  await tab.check('sem-debitos');
  for (const [aba, texto] of Object.entries({
    Pagamentos: 'Nenhum pagamento',
    Documentos: 'Nenhuma guia',
    Imóveis: 'Nenhum imóvel',
  })) {
    await tab.click(aba);
    await tab.see(texto);
  }
  await tab.go(`admin/imoveis/${id}`);
  await tab.see('Imóvel não encontrado');
  await tab.go('admin/guias/123');
  await tab.see('Guia não encontrada');

  await tab.go(`admin/imoveis/${(await cidade.imovel('nesga')).id}`);
  await tab.click('Marcar todos');
  await tab.click('Emitir guia');
  await tab.fill({ Vencimento: '01122025' });
  await tab.press('Enter');
  await tab.see('Uma guia com acréscimos pode vencer até 15/02/2025');
  await tab.check('guia-recusada');

  await tab.click('Voltar');
  await tab.page.setOfflineMode(true);
  await tab.click('Certidão');
  await tab.see('Não foi possível prever o resultado', 'Não foi possível calcular');
  expect(await tab.text('[role=dialog]')).not.toContain('Ela sairá');
});

test('the tabs hold still while the alerts and the totals arrive', async () => {
  const cidade = await erario.assessed(LOTE);
  const { id } = await cidade.imovel('lote');
  await cidade.mutate('anotar', { assuntoId: id, texto: 'Cão bravo', alerta: true });
  const tab = await browser.open(cidade, 'admin/imoveis', { as: cidade });
  await tab.settle();
  await tab.page.evaluate(() => {
    const { fetch } = window;
    const held = (name) => new Promise((release) => (window[name] = release));
    const [alerts, totals] = [held('releaseAlerts'), held('releaseTotals')];
    window.fetch = async (url, init) => {
      if (init.body.includes('query AlertasDe')) await alerts;
      if (init.body.includes('query Extrato(')) await totals;
      return fetch(url, init);
    };
  });
  const topo = () => tab.page.$eval('[role=tablist]', (abas) => abas.getBoundingClientRect().top + scrollY);

  await tab.click('lote');
  await tab.see('Inscrição lote');
  expect(await tab.text('[role=tab]')).toBe('');
  await tab.page.evaluate(() => window.releaseAlerts());
  await tab.see('Cão bravo', 'Calculando…');
  const antes = await topo();
  await tab.page.evaluate(() => window.releaseTotals());
  await tab.see('Total, hoje R$ 630,00');
  expect(await topo()).toBe(antes);
});

test('a role sees only the parts that it may', async () => {
  const cidade = await erario.assessed(LOTE);
  const [{ id }] = await cidade.carne('lote');
  const tab = await doImovel(cidade, 'lote', await cidade.as('admin', ['imoveis.ler']));
  await tab.see('Terreno vago');
  expect([await tab.text('[role=tab]'), await tab.text('main')]).toEqual([
    'Cadastro',
    expect.not.stringMatching(/Maria|R\$/),
  ]);
  const parceiro = await browser.open(cidade, `admin/guias/${id}`, { as: await cidade.as('parceiro') });
  await parceiro.see('R$ 535,50 Pague até');
  expect(await parceiro.text('main')).not.toMatch(/Maria|Imprimir|São João/);
});
