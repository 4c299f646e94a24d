import { useBrowser } from '../../../../../../test/browser.js';
import { useInstallation } from '../../../../../../test/installation.js';
import { CASA, LOTE, NESGA } from '../../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const CHACARA = 'chacara;;;Estrada <b>Velha</b>;;Várzea;3;1000;0;;;;;meio';
const LEI = { 'Fundamento legal': 'Lei <i>9</i>/2025', 'Publicada em': '20122025' };

async function abrir(path, plugin = 'santarem') {
  erario.today('2025-12-22');
  const cidade = await erario.town({ plugins: [plugin] });
  await cidade.importar(CASA, LOTE, NESGA, CHACARA);
  await cidade.lancar(2025);
  return { cidade, tab: await browser.open(cidade, `admin/parametros${path}`, { as: await cidade.as('fiscal') }) };
}

const total = async (cidade, inscricao) =>
  (await cidade.imovel(inscricao, 'simularIptu(exercicio: 2026) { total }')).simularIptu.total;
const ultimoValor = async (cidade, codigo) =>
  (await cidade.query(`{ parametro(codigo: "${codigo}") { vigencias { valor } } }`)).parametro.vigencias.at(-1).valor;

async function verESalvar(tab) {
  await tab.click('Ver o efeito');
  await tab.click('Salvar valor');
  await tab.see('Valor salvo', 'Informado por');
}

test('a rate is raised: its effect and the warning come first, the next simulation uses it, and it can be withdrawn', async () => {
  const { cidade, tab } = await abrir('');
  await tab.see('ainda usam valores de exemplo');
  await tab.check('parametros');
  await tab.click('Alíquota do terreno vago');
  await tab.click('Novo valor');
  await tab.click('Ver o efeito');
  await tab.see('Preencha este campo');
  await tab.fill({ ...LEI, Valor: '101' });
  await tab.press('Enter');
  await tab.see('maior que o máximo');
  await tab.check('parametro-recusado');

  await tab.fill({ Valor: '2' });
  await tab.press('Enter');
  await tab.see(
    'começa cedo demais',
    'pode começar em 20/03/2026',
    'Efeito no IPTU de 2026',
    '+R$ 210,00 (33,3%)',
    'Estrada <b>Velha</b>',
  );
  await tab.fill({ 'Incluir um imóvel': 'beco' });
  await tab.click('nesga');
  await tab.see('+R$ 21,00');
  await tab.check('parametro-efeito');
  await tab.click('Ver a conta', { row: 'lote' });
  await tab.see('Com a mudança: R$ 840,00', 'Lei <i>9</i>/2025');
  await tab.check('parametro-conta');
  await tab.press('Escape');

  await tab.click('Salvar valor');
  await tab.see('Marque para salvar');
  expect(await total(cidade, 'lote')).toBe('630.00');
  await tab.click('Estou ciente');
  await tab.click('Salvar valor');
  await tab.see('A partir de 01/01/2026', 'Salvo com ciência do aviso', 'Lei <i>9</i>/2025');
  expect(await total(cidade, 'lote')).toBe('840.00');
  await tab.check('parametro-linha-do-tempo');

  await tab.click('Retirar');
  await tab.fill({ Motivo: 'Lei vetada' });
  await tab.click('Retirar valor');
  await tab.see('Substituídos e retirados', 'Motivo: Lei vetada');
  expect(await total(cidade, 'lote')).toBe('630.00');
});

test('an edit after the preview takes the button away, and the past asks for a reason', async () => {
  const { cidade, tab } = await abrir('/aliquotaPredial');
  await tab.click('Trocar pelo valor da lei');
  await tab.fill({ ...LEI, 'Publicada em': '01062019', 'Não residencial': '0,7' });
  await tab.click('Ver o efeito');
  await tab.see('Já foi lançado o IPTU de 2025 (4 imóveis)', 'Salvar valor');
  await tab.fill({ Residencial: '0,45' });
  await tab.seeNo('Salvar valor');
  await tab.click('Ver o efeito');
  await tab.fill({ Motivo: 'Era exemplo' });
  await tab.check('parametro-correcao');
  await tab.click('Salvar valor');
  await tab.see('Substituído por');
  expect(await ultimoValor(cidade, 'aliquotaPredial')).toEqual({ residencial: '0.45', nao_residencial: '0.7' });
});

test('a planta de valores is pasted, checked against the register, and raised by a percentage', async () => {
  const { cidade, tab } = await abrir('/precoPorBairro/novo');
  await tab.see('A tabela está vazia');
  await tab.click('Colar de planilha');
  await tab.find('textarea', 'Linhas copiadas').then((campo) => campo.focus());
  const outros = Array.from({ length: 40 }, (_, n) => `Vila ${n}\t10`);
  await tab.page.keyboard.sendCharacter(['Bairro\tPreço', 'centro\tR$ 1.000,00', ...outros].join('\n'));
  await tab.click('Usar estas linhas');
  await tab.see('Mostrando 30 de 41 linhas', 'Nenhum imóvel do cadastro tem "Vila 0"');
  await tab.click('Reajustar tudo');
  await tab.fill({ Reajuste: '4,5' });
  await tab.press('Enter');
  await tab.fill({ 'Buscar na tabela': 'vila 39' });
  await tab.see('Mostrando 1 de 41');
  await tab.fill({ 'Valor da linha 41': '12,34', ...LEI });
  await tab.click('Ver o efeito');
  await tab.see('É um aumento, e respeita os prazos');
  await tab.check('parametro-planta');
  await tab.click('Salvar valor');
  await tab.see('Ver as 41 linhas');
  await tab.check('parametro-tabela');
  expect(await ultimoValor(cidade, 'precoPorBairro')).toMatchObject({
    centro: '1045',
    'Vila 38': '10.45',
    'Vila 39': '12.34',
  });
});

test('brackets, a due date and a number of parcelas each have their own fields', async () => {
  const { cidade, tab } = await abrir('/multaPorAtraso/novo', 'muriae');
  await tab.click('Incluir faixa');
  await tab.fill({ 'Limite da faixa 3': '150', 'Valor da faixa 3': '7,5', ...LEI });
  await tab.click('Ver o efeito');
  await tab.see('Efeito em um débito em atraso', '-R$ 25,00');
  await tab.check('parametro-faixas');
  await tab.click('Salvar valor');
  await tab.see('Acima de 150 dias', 'Valor salvo');

  await tab.go('admin/parametros/primeiroVencimento/novo');
  await tab.choose('Mês', 'abril');
  await tab.fill({ ...LEI, Dia: '31' });
  await tab.press('Enter');
  await tab.see('O mês não tem esse dia');
  await tab.fill({ Dia: '30' });
  await tab.press('Enter');
  await tab.see('desde 30/04/2026');
  await tab.check('parametro-vencimento');
  await verESalvar(tab);

  await tab.go('admin/parametros/maximoDeParcelas/novo');
  await tab.fill({ ...LEI, Valor: '4' });
  await verESalvar(tab);
  expect([await ultimoValor(cidade, 'primeiroVencimento'), await ultimoValor(cidade, 'maximoDeParcelas')]).toEqual([
    { dia: 30, mes: 4 },
    4,
  ]);
});

test('the fiscal unit follows inflation with no warning, in a town with no property yet', async () => {
  erario.today('2025-12-22');
  const cidade = await erario.town({ plugins: ['extrema'] });
  const tab = await browser.open(cidade, 'admin/parametros/ufm/novo', { as: cidade });
  await tab.fill({ ...LEI, 'Vale desde': '01012026', Valor: '4,33' });
  await tab.press('Enter');
  await tab.see('Não é aumento', 'IPCA acumulou 4,46%', 'ainda não tem imóveis');
  await tab.check('parametro-ufm');
  await tab.go('admin/parametros/validadeDaCertidao/novo');
  await tab.fill({ ...LEI, Valor: '60' });
  await tab.press('Enter');
  await tab.see('Salvar valor');
  await tab.seeNo('Efeito no IPTU');

  erario.today('2028-01-01');
  await tab.go('admin/parametros');
  await tab.see('R$ 4,56 Sem reajuste há um ano');
  await tab.go('admin/parametros/nada');
  await tab.see('Parâmetro não encontrado');
});

test('a rate of the ISS is listed apart, and its effect is on the list of services', async () => {
  const { tab } = await abrir('?assunto=ISS');
  await tab.see('Prazo para cancelar uma NFS-e');
  await tab.seeNo('Alíquota do terreno vago');
  await tab.go('admin/parametros/aliquotaGeralDoIss/novo');
  await tab.fill({ ...LEI, Valor: '4' });
  await tab.press('Enter');
  await tab.see('Não é aumento de tributo', 'Efeito no ISS', 'Serviços de pesquisas');
  await tab.seeNo('Efeito no IPTU');
  await tab.check('parametro-do-iss');
});
