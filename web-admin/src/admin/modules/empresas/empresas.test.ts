import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../../../../../test/iss.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('staff open an inscrição, change its regime, close it, and import another', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/empresas/nova', { as: await town.as('fiscal') });
  await tab.fill({
    'CPF ou CNPJ': OFICINA,
    'Nome ou razão social': 'Oficina Tapajós Ltda',
    'Início das atividades': '02032020',
    'Incluir CNAE': '4520001',
    'Incluir serviço': '14.01',
  });
  await tab.click('14.01');
  await tab.see('4520-0/01');
  await tab.click('Autorizar a emitir NFS-e desde hoje');
  await tab.click('Abrir a inscrição');
  await tab.see('o endereço precisa de logradouro, bairro e CEP');
  await tab.fill({ Logradouro: 'Rua do Comércio', Bairro: 'Centro', CEP: '68005000' });
  await tab.check('empresa-nova');
  await tab.click('Abrir a inscrição');
  await tab.see('Autorizada desde 15/01/2025');
  await tab.check('empresa');

  await tab.click('Regime');
  await tab.click('Mudar o regime');
  await tab.choose('Regime', 'Simples Nacional');
  await tab.fill({ 'A partir de': '01012025', 'Motivo da alteração': 'Opção deferida' });
  await tab.see('As notas já emitidas, de 01/01/2025 em diante, ficam como saíram');
  await tab.click('Registrar o regime');
  await tab.see('Simples Nacional, anexo III');
  await tab.click('Faturamento');
  await tab.fill({ 'Receita de 12/2024': '30000' });
  await tab.click('Declarar o faturamento');
  await tab.see('Faturamento declarado.');
  await tab.click('Cadastro');
  await tab.click('Dar baixa');
  await tab.fill({ Motivo: 'Encerrou' });
  await tab.click('Baixar a inscrição');
  await tab.see('Bloqueada: a inscrição não está ativa');
  await tab.click('Histórico');
  await tab.see('Baixa de inscrição', 'R$ 30.000,00');

  await tab.click('Empresas');
  await tab.click('Importar planilha');
  await tab.attach(
    'Escolha a planilha',
    'empresas.csv',
    `CCM;CNPJ;Razão social;Abertura\n77;${HOSPITAL};Hospital;01/02/2021`,
  );
  await tab.click('Conferir sem importar');
  await tab.click('Importar 1 inscrição');
  await tab.click('Ver as empresas');
  await tab.see('45.997.418/0001-53', 'Baixada');
  await tab.check('empresas');
});

test('an outside provider registers on a phone, and one approval lets them in', async () => {
  const town = await erario.town();
  const conta = await town.cidadao('ana@exemplo.test', 'Ana');
  const celular = await browser.open(town, 'empresas', { as: conta });
  await celular.click('Pedir uma inscrição');
  await celular.click('Sou de outro município');
  await celular.fill({
    'CPF ou CNPJ': HOSPITAL,
    'Nome ou razão social': 'Construtora Guamá',
    'Início das atividades': '01022021',
    Logradouro: 'Avenida Nazaré',
    CEP: '66035000',
    Município: 'belem pa',
  });
  await celular.click('Belém (PA)');
  await celular.check('pedir-inscricao');
  await celular.click('Enviar o pedido');
  await celular.see('Em análise');

  const tab = await browser.open(town, 'admin/credenciamentos', { as: await town.as('atendente') });
  await tab.click('Analisar');
  await tab.click('Aprovar');
  await tab.see('O pedido veio sem documento.', 'Dá a Ana acesso a tudo');
  await tab.fill({ 'O que foi conferido': 'Contrato social, no balcão' });
  await tab.check('credenciamento');
  await tab.click('Aprovar o pedido');
  await tab.see('Nenhum pedido espera resposta');

  const depois = await browser.open(town, 'empresas', { as: conta });
  await depois.click('Construtora Guamá');
  await depois.click('Cadastro');
  await depois.see('Avenida Nazaré');
  await depois.check('cadastro-no-portal');
});

test('a company asks to issue; staff approve, edit it, name a partner and grant a benefit; every tab opens', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const oficina = await empresa(town, { autorizadaDesde: null, itens: [] });
  const celular = await browser.open(town, `empresas/${oficina.id}`, { as: await titular(town, OFICINA) });
  await celular.click('Pedir a autorização');
  await celular.fill({ 'Incluir serviço': '14.01' });
  await celular.click('14.01');
  await celular.check('pedir-autorizacao');
  await celular.click('Enviar o pedido');
  await celular.see('Em análise');

  const tab = await browser.open(town, 'admin/credenciamentos', { as: town });
  await tab.click('Analisar');
  await tab.click('Aprovar');
  await tab.click('Aprovar o pedido');
  await tab.see('Nenhum pedido espera resposta');

  await tab.go(`admin/empresas/${oficina.id}`);
  await tab.click('Editar');
  await tab.fill({ 'Nome fantasia': 'Tapajós Motos', Bairro: 'Aldeia', Motivo: 'Alteração contratual' });
  await tab.check('empresa-editar');
  await tab.click('Salvar as alterações');
  await tab.see('Tapajós Motos', 'Aldeia', 'Autorizada desde 15/01/2025');

  await tab.click('Sócios');
  await tab.click('Informar os sócios');
  await tab.fill({ Participação: '120', 'Sócio 1': 'Maria' });
  await tab.click('Maria da Conceição');
  await tab.click('Registrar os sócios');
  await tab.see('As participações somam 120%');
  await tab.check('socios');
  await tab.fill({ Participação: '60' });
  await tab.click('Registrar os sócios');
  await tab.see('Sócios registrados.', 'Mudar os sócios');

  await tab.click('Benefícios');
  await tab.click('Conceder um benefício');
  await tab.choose('Espécie', 'Redução de alíquota');
  await tab.fill({ Redução: '40', Desde: '01012025', Fundamento: 'Lei 9/2024' });
  await tab.check('beneficio');
  // The percentage, now off the screen, is not sent.
  await tab.choose('Espécie', 'Imunidade');
  await tab.click('Conceder');
  await tab.see('Benefício concedido.');
  expect((await emitir(town, oficina)).iss).toBe('0.00');

  const abas = await tab.page.$$eval('[role=tab]', (todas) => todas.map((aba) => aba.textContent));
  expect(abas).toEqual(expect.arrayContaining(['Notas fiscais', 'Livro fiscal', 'ISS do mês', 'Histórico']));
  for (const aba of abas) {
    await tab.click(aba);
    await tab.check(`empresa-${aba}`);
    expect([aba, await tab.page.$('main [data-failure]')]).toEqual([aba, null]);
  }
});
