import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../../../../../test/iss.js';
import { outorgar, titular } from '../../../../../test/representacao.js';
import { CASA, JOAO, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';

async function escolherMunicipio(tab, label, digitado, opcao) {
  await tab.fill({ [label]: digitado });
  await tab.click(opcao);
}

test('on a phone, three fields make a note, and more are asked for only when the server needs them', async () => {
  const town = await erario.town();
  await empresa(town);
  const tab = await browser.open(town, 'painel', { as: await titular(town, OFICINA) });
  await tab.click('Notas fiscais e ISS');
  await tab.click('Emitir nota');
  await tab.fill({ 'CPF ou CNPJ do cliente': HOSPITAL, 'Valor do serviço': '1000' });
  await tab.choose('Serviço', '07.02');
  expect(await tab.page.$$('form [data-path]')).toHaveLength(3);
  await tab.check('nota-tres-campos');

  await tab.click('Conferir a nota');
  await tab.see('Informe a razão social do tomador.', 'Informe o endereço do tomador');
  await tab.check('nota-cnpj-novo');
  await tab.fill({ 'Nome ou razão social': `Hospital ${MARKUP}`, Logradouro: 'Av. Nazaré', CEP: '66035000' });
  await escolherMunicipio(tab, 'Município', 'belem pa', 'Belém (PA)');
  await tab.click('Conferir a nota');
  await tab.see('ISS (5%) R$ 50,00', 'Av. Nazaré, Belém (PA)', 'Cliente Hospital', 'Espécie do serviço 070201');
  const emitirANota = await tab.page.$('[role=dialog] [type=submit]');
  await tab.wait('the button, with no scrolling', () => emitirANota.isIntersectingViewport({ threshold: 1 }));
  await tab.check('nota-previa');
  await tab.click('Emitir a nota');
  await tab.see('Nota nº 1 emitida', `Hospital ${MARKUP}`);
  await tab.check('nota-emitida');

  await tab.click('Copiar');
  await tab.click('Nota completa');
  await tab.click('Prestado fora do município');
  await escolherMunicipio(tab, 'Município da prestação', 'obidos', 'Óbidos (PA)');
  await tab.click('Detalhar em itens');
  await tab.fill({ 'O que foi feito': 'Reboco', Quantidade: '2,5', 'Preço unitário': '100,01' });
  await tab.click('Incluir item');
  await tab.fill({ 'O que foi feito': 'Pintura', 'Preço unitário': '49,97' }, { row: 'Item 2' });
  await tab.click('Retenções federais');
  await tab.fill({ INSS: '33' });
  await tab.click('Descontos');
  await tab.fill({ 'Desconto incondicionado': '99' });
  await tab.click('Descontos');
  await tab.click('Conferir a nota');
  await tab.see('O ISS é devido em Óbidos (PA). Informe a alíquota de lá.');
  await tab.check('nota-completa');
  await tab.fill({ 'Alíquota do ISS': '3' });
  await tab.click('Conferir a nota');
  await tab.click('Emitir a nota');
  await tab.see('Nota nº 2 emitida', 'Reboco: 2,5 x R$ 100,01 = R$ 250,03', 'ISS (3%) R$ 9,00', 'líquido R$ 267,00');

  await tab.click('Substituir');
  await tab.fill({ 'Valor do serviço': '400' });
  await tab.click('Conferir a nota');
  await tab.see('A nota nº 2 deixa de valer');
  await tab.click('Substituir a nota');
  await tab.see('Nota nº 3 emitida', 'ISS (3%) R$ 12,00', 'Substitui Nota nº 2');

  await tab.click('Notas emitidas');
  await tab.see('1 a 3 de 3', 'Substituída');
  await tab.check('notas-emitidas');
  expect(await tab.saved('Exportar')).toContain("45.997.418/0001-53;'07.02;1000,00;1000,00;50,00;");
  await tab.fill({ 'Número, RPS, CPF ou CNPJ': '1' });
  await tab.see('1 a 1 de 1');
  await tab.click('Hospital');
  await tab.click('Cancelar');
  await tab.see('O ISS de R$ 50,00 sai do mês 01/2025');
  await tab.check('nota-cancelar');
  await tab.click('Cancelar a nota');
  await tab.see('Esta nota foi cancelada', 'Cancelada pelo prestador');

  await tab.go('empresas');
  await tab.click('Oficina Tapajós');
  await tab.see('Últimas notas');
  await tab.check('empresa-inicio');
  await tab.click('Emitir nota');
  await tab.click('Meus clientes');
  await tab.click('Hospital');
  expect(await tab.value('CPF ou CNPJ do cliente')).toBe('45.997.418/0001-53');
  await tab.fill({ 'CPF ou CNPJ do cliente': MARIA });
  expect([await tab.value('Nome ou razão social'), await tab.value('Logradouro')]).toEqual(['', '']);
});

test('the full form carries a foreign customer, an intermediary, an RPS, an event, IBS codes and deductions to the note', async () => {
  const town = await erario.town();
  const { id } = await empresa(town, { itens: ['07.02'] });
  const tab = await browser.open(town, `empresas/${id}/notas/nova`, { as: await titular(town, OFICINA) });
  await tab.click('Nota completa');
  await tab.fill({ 'CPF ou CNPJ do cliente': MARIA });
  await tab.click('O cliente é de outro país');
  await tab.fill({ 'Número fiscal': '501234567', 'Nome ou razão social': 'Douro Lda', 'E-mail': 'geral@douro' });
  await tab.fill({ Cidade: 'Porto', 'Valor do serviço': '5000' });
  await tab.choose('País', 'Portugal');
  for (const [parte, campos] of Object.entries({
    Intermediário: { 'CPF ou CNPJ do intermediário': HOSPITAL },
    'Converter um recibo': { 'Número do RPS': '15', Série: 'A', 'Data do RPS': '10012025' },
    Obra: { ART: 'PA123' },
    'Evento ou espetáculo': { 'Nome do evento': 'Sairé', 'Primeiro dia': '10012025', 'Último dia': '08012025' },
    'Classificação do IBS': { 'Situação tributária': '000', 'Classificação tributária': '000001', Indicador: '020201' },
    Deduções: {},
  })) {
    await tab.click(parte);
    await tab.fill(campos, { row: parte });
  }
  await tab.click('Incluir documento');
  await tab.fill({ 'Número ou chave': '881', NCM: '25', 'Data do documento': '05012025', 'Valor deduzido': '1000' });
  await tab.click('Retenção do ISS');
  await tab.choose('Quem retém o ISS', 'Retido pelo intermediário');
  await tab.click('Conferir a nota');
  await tab.see('O campo NCM da dedução 1 deve ter 8 dígitos.', 'O evento não pode acabar antes de começar.');
  await tab.check('nota-com-evento');
  await tab.fill({ NCM: '25232910', 'Último dia': '12012025' });
  await tab.click('Conferir a nota');
  await tab.click('Emitir a nota');
  await tab.see('Nota nº 1 emitida', 'O e-mail informado não é válido', 'Porto, Portugal', 'líquido R$ 4.800,00');
  await tab.see('Sairé · 10/01/2025 a 12/01/2025', 'CST 000 · cClassTrib 000001 · cIndOp 020201');
  const { nfses } = await town.query(`{ nfses { nodes { base recolhimento dps {
    competencia rps { numero } obra { art } tomador { cpfCnpj nif } intermediario { cpfCnpj } documentosDeDeducao { ncm }
  } } } }`);
  const dps = {
    competencia: '2025-01-10',
    rps: { numero: '15' },
    obra: { art: 'PA123' },
    tomador: { cpfCnpj: null, nif: '501234567' },
    intermediario: { cpfCnpj: HOSPITAL },
    documentosDeDeducao: [{ ncm: '25232910' }],
  };
  expect(nfses.nodes).toEqual([{ base: '4000.00', recolhimento: 'RETIDO', dps }]);
});

test('after the term an accountant asks, a citizen disputes, and a fiscal decides', async () => {
  const town = await erario.town();
  await town.importar(CASA);
  const oficina = await empresa(town);
  await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Costura da Ana', enquadramento: { regime: 'mei' } });
  await empresa(town, { cpfCnpj: JOAO, nome: 'João Pedreiro', tipo: 'autonomo', autorizadaDesde: null });
  await emitir(town, oficina, { valorServicos: '700.00' });
  const { chaveDeAcesso } = await emitir(town, oficina, {}, 'chaveDeAcesso');
  erario.today('2025-02-03');
  const contador = await town.cidadao('contador@exemplo.com.br');
  for (const cliente of [OFICINA, HOSPITAL, JOAO])
    await outorgar(await titular(town, cliente), 'contador@exemplo.com.br', contador, { poderes: ['emitir_notas'] });

  const tab = await browser.open(town, 'empresas', { as: contador });
  await tab.see('Costura da Ana');
  await tab.check('empresas');
  for (const [nome, aviso] of [
    ['Costura da Ana', 'o MEI só emite no emissor nacional'],
    ['João Pedreiro', 'não está autorizada a emitir'],
  ]) {
    await tab.click(nome);
    await tab.see(aviso);
    await tab.seeNo('Emitir nota ');
    await tab.click('Empresas');
  }
  await tab.click('Oficina Tapajós');
  await tab.click('Maria da Conceição', { row: '700,00' });
  await tab.click('Pedir o cancelamento');
  await tab.see('O prazo acabou em 25/01/2025');
  await tab.fill({ Explicação: 'O cliente desistiu' });
  await tab.click('Enviar o pedido');
  await tab.see('À espera da prefeitura');

  const maria = await browser.open(town, 'painel', { as: await titular(town, MARIA) });
  await maria.click('Notas recebidas');
  await maria.click('Oficina Tapajós', { row: '1.000,00' });
  await maria.see('Você reconhece este serviço?');
  await maria.check('nota-recebida');
  await maria.click('Contestar');
  await maria.fill({ Explicação: MARKUP });
  await maria.click('Contestar a nota');
  await maria.see('Você contestou esta nota.');

  const fiscal = await browser.open(town, 'admin/', { as: await town.as('fiscal') });
  await fiscal.click('Ver os pedidos');
  await fiscal.see('Erro na emissão: O cliente desistiu');
  await fiscal.check('pedidos-de-cancelamento');
  await fiscal.click('Nº 1');
  await fiscal.see('O prestador pede o cancelamento', 'As contas, passo a passo');
  await fiscal.check('nota-do-fisco');
  await fiscal.click('Deferir');
  await fiscal.click('Deferir o pedido');
  await fiscal.see('Cancelada pela prefeitura');

  await fiscal.go('admin/notas-contestadas');
  await fiscal.see(`Serviço não prestado: ${MARKUP}`);
  await fiscal.fill({ 'Buscar contribuinte': chaveDeAcesso });
  await fiscal.press('Enter');
  await fiscal.see('Válida Contestada');
  await fiscal.check('nota-contestada');
  await fiscal.click('Manter a nota');
  await fiscal.fill({ Justificativa: 'Há ordem de serviço' });
  await fiscal.click('Enviar a resposta');
  await fiscal.see('Mantida pela prefeitura');
  await fiscal.seeNo('Válida Contestada');
  await maria.page.reload();
  await maria.see('A prefeitura manteve a nota: Há ordem de serviço');
  await fiscal.click('Cancelar de ofício');
  await fiscal.fill({ Explicação: 'Processo 12/2025' });
  await fiscal.click('Cancelar a nota');
  await fiscal.see('Nota nº 2', 'Esta nota foi cancelada');
  await fiscal.click('Notas fiscais');
  await fiscal.see('1 a 2 de 2');
  await fiscal.check('notas-do-fisco');
  await fiscal.go(`admin/contribuintes/${oficina.contribuinteId}`);
  await fiscal.settle();
  await fiscal.click('Notas fiscais');
  await fiscal.see('Serviços', '1 a 2 de 2');
});

test('a late replacement is refused, asked for again and granted, and the customer accepts the new note', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  const hospital = await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Hospital Regional' });
  const { id } = await emitir(town, oficina, { tomador: { cpfCnpj: HOSPITAL } });
  erario.today('2025-04-01');
  const tab = await browser.open(town, `empresas/${oficina.id}/notas/${id}`, { as: await titular(town, OFICINA) });
  const fiscal = await browser.open(town, 'admin/', { as: await town.as('fiscal') });
  async function pedir(explicacao) {
    await tab.click('Pedir a substituição');
    await tab.fill({ 'Valor do serviço': '800' });
    await tab.click('Conferir a nota');
    await tab.fill({ Explicação: explicacao });
    await tab.check('pedir-substituicao');
    await tab.click('Enviar o pedido');
    await tab.see('À espera da prefeitura');
    await fiscal.go(`admin/notas/${id}`);
    await fiscal.see('O prestador pede a substituição', explicacao, 'Valor R$ 800,00');
  }

  await pedir('O preço era outro');
  await fiscal.check('pedido-de-substituicao');
  await fiscal.click('Indeferir');
  await fiscal.fill({ Justificativa: 'Falta o contrato' });
  await fiscal.click('Indeferir o pedido');
  await fiscal.see('Pedido negado pela prefeitura');
  await tab.page.reload();
  await tab.see('A prefeitura negou o pedido, e a nota continua valendo Falta o contrato');
  await tab.check('pedido-negado');
  const cortados = (rotulos) => rotulos.filter((um) => um.scrollWidth > um.clientWidth).map((um) => um.textContent);
  expect(await tab.page.$$eval('main .mantine-Button-label', cortados)).toEqual([]);
  await pedir('Contrato 12, entregue no balcão');
  await fiscal.click('Deferir');
  await fiscal.click('Deferir o pedido');
  await fiscal.see('Ver a nota nº 2');

  const cliente = await browser.open(town, `empresas/${hospital.id}/recebidas`, { as: await titular(town, HOSPITAL) });
  await cliente.click('Oficina Tapajós', { row: '800,00' });
  await cliente.click('Aceitar');
  await cliente.see('não poderá mais contestar');
  await cliente.click('Aceitar');
  await cliente.see('Você aceitou esta nota.', 'ISS (5%) R$ 40,00');
});

test('once installed, the portal says when it is offline, and keeps nothing', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'ajuda');
  await tab.settle();
  await tab.page.evaluate(() => dispatchEvent(new Event('appinstalled')));
  const isActive = async () => (await navigator.serviceWorker.getRegistration())?.active?.state === 'activated';
  await tab.wait('the service worker', () => tab.page.evaluate(isActive));
  expect((await tab.go('')).fromServiceWorker()).toBe(true);
  await tab.settle();
  expect(await tab.page.evaluate(() => caches.keys())).toEqual([]);

  const worker = await tab.page.browserContext().waitForTarget((target) => target.type() === 'service_worker');
  const session = await worker.createCDPSession();
  await session.send('Network.enable');
  async function connect(online) {
    const conditions = { offline: !online, latency: 0, downloadThroughput: -1, uploadThroughput: -1 };
    await session.send('Network.emulateNetworkConditions', conditions);
    await tab.page.setOfflineMode(!online);
  }
  await connect(false);
  await tab.go('ajuda');
  await tab.see('Sem conexão');
  await connect(true);
  await tab.click('Tentar de novo');
  await tab.see('Perguntas frequentes');
});
