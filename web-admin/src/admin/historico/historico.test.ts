import { useBrowser } from '../../../../test/browser.js';
import { useInstallation } from '../../../../test/installation.js';
import { CASA, JOAO } from '../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test("a property's history reads as what people did, and exports a line for each field", async () => {
  const town = await erario.assessed(CASA);
  const { id } = await town.imovel('casa');
  const joao = await town.mutate(
    'cadastrarContribuinte',
    { cpfCnpj: JOAO, nome: '<b>João</b>' },
    'contribuinte { id }',
  );
  await (
    await town.as('fiscal')
  ).mutate('salvarImovel', { id, areaConstruida: '160.5', bairro: null, motivo: 'Vistoria' });
  await town.mutate('definirTitulares', {
    imovelId: id,
    titulares: [{ contribuinteId: joao.id }],
    desde: '2025-01-10',
  });
  await town.mutate('emitirGuia', { debitoIds: [(await town.debitos('casa'))[0].id] });
  await town.mutate('emitirCertidao', { imovelId: id });

  const tab = await browser.open(town, `admin/imoveis/${id}?aba=historico`, { as: await town.as('atendente') });
  await tab.see('15/01/2025 12:00, por fiscal Motivo: Vistoria', '<b>João</b> (proprietário)', 'Lançamento IPTU 2025');
  await tab.see(
    'Guia nº 00000001 Valor R$ 122,25',
    'Certidão nº 000001/2025 Resultado Positiva com efeito de negativa',
  );
  await tab.check('historico');
  expect(await tab.saved('Exportar')).toContain(';Vistoria;Imóvel casa;Área construída;120 m²;160,5 m²');
});
