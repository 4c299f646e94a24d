import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CONSTRUTORA, emitir, empresa, enderecoEm, OFICINA } from '../../../../../test/iss.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { outorgar, titular } from '../../../../../test/representacao.js';

const erario = useInstallation();
const browser = useBrowser();

async function preencherTomado(tab, valor) {
  await tab.fill({
    'Número da nota': '77',
    'Data da emissão': '10/12/2024',
    'CPF ou CNPJ do prestador': CONSTRUTORA,
    'Nome ou razão social': 'Construtora Guamá',
    'Valor do serviço': valor,
    Município: 'belem pa',
  });
  await tab.click('Belém (PA)');
  await escolherServico(tab, '07.02');
}

async function escolherServico(tab, item) {
  await tab.fill({ Serviço: item });
  await tab.choose('Serviço', item);
}

async function corrigirValor(tab, valor) {
  await tab.click('Corrigir');
  await tab.fill({ 'Valor do serviço': valor });
  await tab.click('Conferir o imposto');
  await tab.click('Corrigir o documento');
  await tab.see('Documento corrigido.');
}

test('on a phone, an accountant declares, corrects and removes services taken, and the livro adds up', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  await emitir(town, oficina, { competencia: '2024-12-05', valorServicos: '1234.56' });
  const contador = await town.cidadao('contador@exemplo.com.br');
  const poderes = ['declaracoes', 'notas'];
  await outorgar(await titular(town, OFICINA), 'contador@exemplo.com.br', contador, { poderes });
  const inicio = `empresas/${oficina.id}`;
  const tab = await browser.open(town, inicio, { as: contador });
  await tab.click('Serviços declarados');
  await tab.see('Nenhum documento declarado');
  await tab.check('declarados');
  await tab.click('Declarar serviço tomado');
  await preencherTomado(tab, '1000');
  await tab.check('declarar');
  await tab.click('Conferir o imposto');
  await tab.see('R$ 50,00', 'Este ISS entra no mês 12/2024');
  await tab.check('declarar-previa');
  await tab.click('Declarar o documento');
  await tab.see('Nota nº 77', 'Comprovante');
  await tab.seeNo('12:00');
  await tab.check('declarado');
  await corrigirValor(tab, '600');
  await tab.see('ISS (5%) R$ 30,00', 'Substitui O registro anterior');
  await tab.click('Excluir');
  await tab.fill({ Motivo: 'Era de outra filial' });
  await tab.click('Excluir');
  await tab.see('Este registro foi excluído');
  await tab.check('declarado-excluido');

  await tab.go(`${inicio}/declarados/novo`);
  await tab.click('O prestador é de outro país');
  await tab.fill({
    'Número da nota': '9001',
    'Data da emissão': '12122024',
    'Nome ou razão social': 'Douro Software Lda',
    'Valor do serviço': '2500,50',
  });
  await tab.choose('País', 'Portugal');
  await escolherServico(tab, '01.07');
  await tab.check('declarar-de-fora-do-pais');
  await tab.click('Conferir o imposto');
  await tab.see('ISS (2%) R$ 50,01');
  await tab.click('Declarar o documento');
  await tab.see('Nota nº 9001');

  await tab.go(`${inicio}/livro`);
  await tab.check('livro');
  const planilha = String(await tab.download('Baixar a planilha'));
  expect(planilha).toMatch(/10\/12\/2024;77;;Declarada;Substituída.*\n.*10\/12\/2024;77;;Declarada;Cancelada/);
  // Provided, taken, 5% of the first and 2% of the second.
  expect((await pdfPages(await tab.download('Baixar o livro'))).join(' ')).toContain('1.234,56 2.500,50 61,73 50,01');
});

test('an outside provider declares a withholding, which its customer confirms and gets a receipt for', async () => {
  const town = await erario.town();
  const { id } = await empresa(town);
  const deFora = { nome: 'Construtora Guamá', tipo: 'de_fora', autorizadaDesde: null, endereco: enderecoEm('1501402') };
  const construtora = await empresa(town, { cpfCnpj: CONSTRUTORA, ...deFora });
  const dela = await browser.open(town, `empresas/${construtora.id}/declarados`, {
    as: await titular(town, CONSTRUTORA),
  });
  await dela.click('Declarar serviço prestado');
  await dela.fill({
    'Número da nota': '77',
    Série: 'A',
    'Data da emissão': '10122024',
    'CPF ou CNPJ do cliente': OFICINA,
    'Valor do serviço': '1000',
  });
  await escolherServico(dela, '07.02');
  await dela.choose('Quem retém o ISS', 'Retido pelo tomador');
  await dela.check('declarar-prestado');
  await dela.click('Conferir o imposto');
  await dela.see('até que quem o reteve confirme');
  await dela.click('Declarar o documento');
  await dela.see('O imposto é do prestador até que o tomador o confirme', 'Série A');

  const tab = await browser.open(town, `empresas/${id}/declarados`, { as: await titular(town, OFICINA) });
  await tab.see('Retenção a confirmar');
  await tab.click('Construtora Guamá');
  // Thirty days from the declaration, and not from the note.
  await tab.see('Eu retive o ISS', 'O prazo para contestar vai até 14/02/2025');
  await tab.check('retencao-a-confirmar');
  await tab.click('Eu retive o ISS');
  await tab.see('você reteve R$ 50,00');
  await tab.click('Eu retive o ISS');
  await tab.see('Desfazer a retenção');
  await tab.seeNo('Retenção a confirmar');
  await tab.click('Comprovante');
  await tab.check('comprovante');
  const [comprovante] = await pdfPages(await tab.download('De todo o mês'));
  expect(comprovante).toContain('77/A 10/12/2024 07.02 1.000,00 1.000,00 5,00 50,00 Não quitado');
});

test('a fiscal declares and corrects a document in a company’s name', async () => {
  const town = await erario.town();
  const { id } = await empresa(town);
  const tab = await browser.open(town, `admin/empresas/${id}?aba=livro-fiscal`, { as: await town.as('fiscal') });
  await tab.click('Declarar serviço tomado');
  await preencherTomado(tab, '1000');
  await tab.choose('Quem retém o ISS', 'Retido pelo tomador');
  await tab.check('declarar-pela-empresa');
  await tab.click('Conferir o imposto');
  await tab.click('Declarar o documento');
  await corrigirValor(tab, '600');
  await tab.see('ISS (5%) R$ 30,00');
  const { nfses } = await town.query('{ nfses(filtro: { situacao: NORMAL }) { nodes { iss devedora { id } } } }');
  expect(nfses.nodes).toEqual([{ iss: '30.00', devedora: { id } }]);
});
