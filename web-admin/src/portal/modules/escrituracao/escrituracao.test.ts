import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CONSTRUTORA, declarar, empresa, enderecoEm, OFICINA, tomado } from '../../../../../test/iss.js';
import { titular } from '../../../../../test/representacao.js';

const erario = useInstallation();
const browser = useBrowser();

test('on a phone, a company declares a service that it took, corrects and removes it, and finds its livro', async () => {
  const town = await erario.town();
  const { id } = await empresa(town);
  const dona = await titular(town, OFICINA);
  const tab = await browser.open(town, `empresas/${id}`, { as: dona });
  await tab.click('Serviços declarados');
  await tab.see('Nenhum documento declarado');
  await tab.check('declarados');
  await tab.click('Declarar serviço tomado');
  await tab.fill({
    'Número da nota': '77',
    'Data da emissão': '10/12/2024',
    'CPF ou CNPJ do prestador': CONSTRUTORA,
    'Nome ou razão social': 'Construtora Guamá',
    'Valor do serviço': '1000',
    Município: 'belem pa',
  });
  await tab.click('Belém (PA)');
  await tab.fill({ Serviço: '07.02' });
  await tab.choose('Serviço', '07.02');
  await tab.click('Retenção do ISS');
  await tab.choose('Quem retém o ISS', 'Retido pelo tomador');
  await tab.check('declarar');
  await tab.click('Conferir');
  await tab.see('R$ 50,00', 'Este ISS entra no seu mês');
  await tab.check('declarar-previa');
  await tab.click('Declarar o documento');
  await tab.see('Nota nº 77', 'Comprovante', 'Corrigir');
  await tab.check('declarado');

  await tab.click('Corrigir');
  await tab.fill({ 'Valor do serviço': '600' });
  await tab.click('Conferir');
  await tab.click('Corrigir o documento');
  await tab.see('Nota nº 77', 'R$ 30,00');
  await tab.click('Excluir');
  await tab.fill({ Motivo: 'Era de outra filial' });
  await tab.click('Excluir');
  await tab.see('Documento excluído.');

  const livro = await browser.open(town, `empresas/${id}/livro`, { as: dona });
  await livro.see('Baixar o livro');
  await livro.check('livro');
  const planilha = String(
    await dona.download(await livro.page.$eval('a[href*=".csv"]', (a) => a.getAttribute('href'))),
  );
  expect(planilha).toMatch(/10\/12\/2024;77;;Declarada;Substituída.*\n.*10\/12\/2024;77;;Declarada;Cancelada/);
});

test('a customer confirms the withholding that an outside provider declared', async () => {
  const town = await erario.town();
  const { id } = await empresa(town);
  const deFora = { cpfCnpj: CONSTRUTORA, tipo: 'de_fora', autorizadaDesde: null, endereco: enderecoEm('1501402') };
  const documento = tomado({ papel: 'PRESTADOR', dps: { tomador: { cpfCnpj: OFICINA } } });
  const nota = await declarar(town, await empresa(town, deFora), documento);
  const tab = await browser.open(town, `empresas/${id}/recebidas/${nota.id}`, { as: await titular(town, OFICINA) });
  await tab.click('Eu retive o ISS');
  await tab.see('você reteve R$ 50,00');
  await tab.click('Eu retive o ISS');
  await tab.see('Desfazer', 'Comprovante');
});
