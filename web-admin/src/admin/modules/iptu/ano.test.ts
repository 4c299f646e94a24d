import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const MARKUP = '<img src=x onerror=alert(1)>';

/** Another system's export. The first two rows are CASA and LOTE. */
const PLANILHA = [
  'Cadastro imobiliário;;;;;;;;;;;',
  'COD IMOV;Documento;Dono;Endereço;Setor;Terreno m2;Edif m2;Constr em;Tipo;Acab;Estado;Obs',
  `01.001;${MARIA};Maria da Conceição;Rua São João;1;200,00;120,00;1950;Casa;Médio;Bom;esquina?`,
  `01.002;${JOAO};${MARKUP};Rua São João;1;100,00;0;;;;;`,
  `01.003;${JOAO};João;Rua Nova;1;12,5,0;0;;;;;`,
].join('\r\n');

test('a clerk takes an empty town from its spreadsheet to its first payment', async () => {
  const town = await erario.town();
  const tab = await browser.open(town, 'admin/', { as: town });
  await tab.see('Ainda não foi lançado');
  await tab.check('ano-inicio-vazio');
  await tab.click('Preparar o IPTU');
  await tab.see('O cadastro ainda não tem imóveis');
  await tab.check('ano-iptu-vazio');

  await tab.click('Importar imóveis');
  await tab.see('Envie a planilha');
  await tab.check('ano-envio');
  await tab.attach('Escolha a planilha', 'cadastro.csv', Buffer.from(PLANILHA, 'latin1'));
  await tab.see('cadastro.csv: 3 linhas e 12 colunas', MARKUP);
  await tab.click('Conferir sem importar');
  await tab.see('Diga de onde vem este campo.');
  await tab.check('ano-colunas-pendentes');
  for (const [campo, origem] of Object.entries({
    'Inscrição imobiliária': 'COD IMOV',
    'Zona fiscal': 'Setor',
    'Área construída': 'Edif m2',
    'Ano de construção': 'Constr em',
    Uso: 'Tipo',
    Padrão: 'Acab',
    Conservação: 'Estado',
    Situação: 'O mesmo valor para todos',
  }))
    await tab.choose(`Origem de ${campo}`, origem);
  await tab.choose('Valor de Situação', 'meio de quadra');
  await tab.see('1 valor a traduzir');
  await tab.page.reload();
  await tab.choose('Uso: Casa', 'residencial');
  await tab.check('ano-colunas');
  await tab.click('Conferir sem importar');

  await tab.see(
    'Imóveis novos 2',
    'Linhas rejeitadas 1',
    'Linha 5',
    '"12,5,0" não é um número',
    'meio de quadra',
    MARKUP,
  );
  await tab.check('ano-conferencia');
  expect(String(await tab.download('Linhas rejeitadas'))).toContain('01.003');
  expect((await town.query('{ imoveis { totalCount } }')).imoveis.totalCount).toBe(0);
  await tab.click('Importar 2 imóveis');
  await tab.see('Importação concluída');
  await tab.check('ano-importado');

  await tab.click('Ir para o IPTU');
  await tab.see('Calcula o IPTU de 2 imóveis ativos');
  await tab.check('ano-iptu-inicio');
  await tab.click('Simular');
  await tab.see('2 imóveis esperam o lançamento, no total de R$ 1.608,00', 'Não há IPTU de 2024');
  await tab.click('Lançar o IPTU de 2025');
  await tab.see('Em branco, vale o da lei: 10/04/2025');
  await tab.check('ano-lancar');
  await tab.click('Lançar 2 imóveis');
  await tab.see('A receber R$ 1.608,00', '2 imóveis lançados ainda não têm carnê');
  await tab.click('Imprimir os carnês');
  await tab.check('ano-imprimir');
  await tab.click('Gerar os carnês');
  await tab.seeNo('Gerar os carnês');
  await tab.page.reload();
  expect(String(await tab.download('Volume 1'))).toMatch(/^%PDF/);
  await tab.check('ano-iptu');
  const guias = String(await tab.download('Lista das guias')).split('\n');
  const [, , vencimento, valor, codigoBarras] = guias.find((linha) => linha.startsWith('01.001;1;')).split(';');
  expect(valor).toBe('122,25');

  erario.today('2025-04-11');
  await tab.click('Retornos bancários');
  await tab.attach('Escolha os arquivos', 'banco.ret', town.retorno({ codigoBarras, valor: '122.25', vencimento }));
  await tab.see('Aplicado R$ 122,25');
  await tab.click('Ver linha a linha');
  await tab.see('Quitou', 'Maria da Conceição');
  await tab.click('01.001');
  await tab.see('Rua São João');
  await tab.click('Pagamentos');
  await tab.see('Aplicado em débitos', '10/04/2025');
  expect(await tab.text('[role=tabpanel] tbody')).toContain('R$ 122,25 R$ 122,25');
  await tab.click('Início');
  await tab.see('Recebido R$ 122,25', 'A receber R$ 1.485,75');
  await tab.check('ano-inicio');
});

test('a simulation is compared with the year before, down to each property', async () => {
  const town = await erario.town();
  await town.importar(CASA, LOTE);
  await town.lancar(2024);
  await town.importar(
    LOTE.replace(';100;', ';200;').replace('Rua São João', MARKUP),
    NESGA,
    NESGA.replace('nesga', 'ermo').replace(';1;', ';99;'),
  );
  await town.lancar(2025, { simular: true });
  const tab = await browser.open(town, 'admin/iptu', { as: await town.as('fiscal') });
  await tab.see('1 imóvel ficou de fora', 'Diferença +R$ 693,00');
  await tab.check('iptu-simulado');
  await tab.click('Ver a comparação');
  await tab.see('Sobe mais de 50% 1 imóvel +R$ 630,00', `${MARKUP}, 9`, 'R$ 630,00 R$ 1.260,00 +R$ 630,00 +100%');
  await tab.check('iptu-comparacao');
  await tab.click('Sem lançamento no ano anterior');
  await tab.see('nesga Beco do Sol');
  await tab.click('Por bairro');
  await tab.see('Centro 3 R$ 1.608,00 R$ 2.301,00');
  await tab.click('Baixar a planilha');
  await tab.see('iptu-2024-e-2025.csv está pronto');
});

test('undoing a batch shows first what was paid on it, and takes its carnês off the screen', async () => {
  const town = await erario.assessed(CASA, LOTE);
  await town.imprimir(2025);
  await town.pagar((await town.carne('casa'))[1]);
  const tab = await browser.open(town, 'admin/iptu', { as: await town.as('fiscal') });
  await tab.click('Desfazer');
  await tab.see('Valor a cancelar R$ 1.608,00', 'Vira crédito R$ 122,25');
  await tab.fill({ Motivo: 'Tabela errada' });
  await tab.check('iptu-desfazer');
  await tab.click('Cancelar 2 lançamentos');
  await tab.see('Não distribua aqueles carnês');
  await tab.seeNo('Volume 1');
  expect(await town.razao()).toMatchObject({ aReceber: '0.00', creditos: '122.25' });
});
