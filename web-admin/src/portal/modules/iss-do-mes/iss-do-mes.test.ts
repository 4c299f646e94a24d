import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { emitir, empresa, encerrar, guiaDoIss, HOSPITAL, OFICINA } from '../../../../../test/iss.js';
import { outorgar, titular } from '../../../../../test/representacao.js';
import { JOAO } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const emDezembro = { competencia: '2024-12-02' };

async function pagarAUltimaGuia(town) {
  await town.pagar(
    (await town.query('{ guias(first: 1) { nodes { codigoBarras valor vencimento } } }')).guias.nodes[0],
  );
}

async function cidade() {
  const town = await erario.town();
  erario.today('2025-01-03');
  const oficina = await empresa(town);
  await emitir(town, oficina, emDezembro);
  await emitir(town, oficina, { ...emDezembro, valorServicos: '400.00' });
  return { town, oficina };
}

test('a company pays one note, closes its month, pays the rest, and amends it', async () => {
  const { town, oficina } = await cidade();
  const dona = await titular(town, OFICINA);
  const tab = await browser.open(town, `empresas/${oficina.id}`, { as: dona });
  await tab.see('Aberto · R$ 70,00 a pagar');
  await tab.check('iss-da-empresa');
  await tab.click('ISS de 12/2024');
  await tab.see('Prestado a ');
  await tab.click('Marcar a nota 2');
  await tab.check('iss-mes-aberto');
  await tab.click('Gerar guia de 1 nota');
  await tab.see('Pague com Pix', 'R$ 20,00');
  await tab.check('iss-guia');
  await tab.press('Escape');
  await pagarAUltimaGuia(town);

  await tab.click('Encerrar o mês');
  await tab.see('Serão lançados R$ 50,00 de ISS');
  await tab.click('Encerrar o mês');
  await tab.see('Original', 'Pela empresa', 'Falta pagar R$ 50,00');

  // It is a debt like any other.
  await tab.go(`painel/${dona.contribuinteId}/debitos`);
  await tab.see(`ISS 12/2024, inscrição ${oficina.inscricao}, 2ª apuração`, '1 débito marcado R$ 50,00');
  await tab.check('iss-entre-os-debitos');
  await tab.click('Gerar guia');
  await tab.see('Pague com Pix');
  await pagarAUltimaGuia(town);

  await tab.go(`empresas/${oficina.id}/iss`);
  await tab.see('11/2024');
  await tab.check('iss-meses');
  await tab.click('12/2024');
  await tab.see('Falta pagar R$ 0,00');
  await tab.click('Retificar');
  await tab.fill({ Motivo: 'Faltou uma nota' });
  await tab.press('Enter');
  await tab.see('volta a ser encerrado');
  const atrasada = await emitir(town, oficina, emDezembro);
  await tab.click('Encerrar o mês');
  await tab.see('Encerrar 12/2024');
  await tab.click('Encerrar o mês');
  await tab.see('Retificação nº 1', 'Faltou uma nota', 'Falta pagar R$ 50,00');
  await tab.check('iss-mes-retificado');

  await tab.go(`empresas/${oficina.id}/notas/${atrasada.id}`);
  await tab.click('Pagar o ISS');
  await tab.see('Guia nº 00000003 R$ 50,00');
});

test('a month says which guia to pay, and what was paid twice', async () => {
  const { town, oficina } = await cidade();
  const antiga = await guiaDoIss(town, oficina, { meses: ['2024-12'] });
  const tardia = await emitir(town, oficina, emDezembro);
  const nova = await guiaDoIss(town, oficina, { meses: ['2024-12'] });
  const tab = await browser.open(town, `empresas/${oficina.id}/iss/2024-12`, { as: await titular(town, OFICINA) });
  await tab.see('Pague a guia nº 00000002 (R$ 120,00).', 'Substituída', 'Não pague: está incluída na guia nº 00000002');
  const botoes = await tab.page.$$eval('button', (todos) => todos.map(({ textContent }) => textContent));
  expect(botoes.filter((texto) => texto.startsWith('Guia nº'))).toEqual(['Guia nº 00000002']);
  await tab.check('iss-guia-substituida');

  await guiaDoIss(town, oficina, { nfseIds: [tardia.id] });
  await tab.page.reload();
  await tab.see('Há ISS repetido entre a guia nº 00000003 (R$ 50,00) e a guia nº 00000002 (R$ 120,00)');

  for (const guia of [antiga, nova]) await town.pagar({ ...guia, pagoEm: '2025-01-03' });
  await tab.page.reload();
  await tab.see('Crédito de R$ 70,00', 'a compensação com outro débito ou a restituição');
  await tab.check('iss-credito');
});

test('an accountant closes every client from one page, and one refusal stops no other', async () => {
  const { town } = await cidade();
  await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Hospital Parado' });
  const atrasada = await empresa(town, { cpfCnpj: JOAO, nome: 'João Atrasado', tipo: 'autonomo' });
  const contador = await town.cidadao('contador@exemplo.com.br');
  for (const cpfCnpj of [OFICINA, HOSPITAL, JOAO])
    await outorgar(await titular(town, cpfCnpj), 'contador@exemplo.com.br', contador, { poderes: ['declaracoes'] });

  const tab = await browser.open(town, 'empresas', { as: contador });
  await tab.click('Encerrar o mês de todas');
  await tab.click('Encerrar 3 empresas');
  await tab.see('há R$ 70,00 de ISS a pagar', 'não tiveram movimento Hospital Parado; João Atrasado');
  await tab.check('iss-clientes-confirmacao');
  await emitir(town, atrasada, emDezembro);
  await tab.click('Encerrar e gerar as guias');
  await tab.see('1 empresa teve um problema', 'Feito. Nada a pagar.', 'Há notas em 12/2024', 'Feito. Guia emitida.');
  await tab.check('iss-clientes');
  const { guias } = await contador.query('{ guias { nodes { pdf } } }');
  expect(
    await tab.page.$$eval('a[href*="/documentos/"]', (links) => links.map((link) => link.getAttribute('href'))),
  ).toEqual([guias.nodes[0].pdf]);
  await tab.click('Guia', { row: 'Oficina' });
  await tab.see('Oficina Tapajós Ltda · ISS 12/2024', 'Guia nº 00000001 R$ 70,00');
  await tab.press('Escape');
  await tab.click('Oficina Tapajós');
  await tab.see('Pelo contador ou procurador');
});

test('staff find who is behind, close a month, take it at the counter, and set the automatic closing', async () => {
  const { town, oficina } = await cidade();
  await encerrar(town, await empresa(town, { cpfCnpj: HOSPITAL, nome: 'Hospital Parado' }), '2024-12');
  const grande = { regime: 'simples', anexo: 'III', acimaDoSublimite: true };
  await empresa(town, { cpfCnpj: '04252011000110', nome: 'Grande Porte Ltda', enquadramento: grande });

  const tab = await browser.open(town, 'admin/declaracoes', { as: town });
  await tab.see('Não declararam 1', 'Não encerraram 1', 'Não pagaram 1', 'Hospital Parado');
  await tab.check('iss-declaracoes');
  await tab.click('Encerramento automático');
  await tab.fill({ Dias: '3' });
  await tab.choose('Quando', 'Antes');
  await tab.check('iss-encerramento-automatico');
  await tab.click('Salvar');
  await tab.see('foi salvo');
  expect((await town.query('{ encerramentoAutomatico { diasAposOVencimento } }')).encerramentoAutomatico).toEqual({
    diasAposOVencimento: -3,
  });

  await tab.choose('Pendência', 'Não pagaram');
  await tab.seeNo('Hospital Parado');
  await tab.click('Oficina Tapajós');
  await tab.click('Encerrar o mês');
  await tab.see('Serão lançados R$ 70,00');
  await tab.click('Encerrar o mês');
  await tab.see('Pela prefeitura');
  await tab.check('iss-aba-da-empresa');

  await tab.go(`admin/contribuintes/${oficina.contribuinteId}`);
  await tab.click('Marcar os débitos de ISS 12/2024');
  await tab.see('ISS 12/2024 1 parcela em aberto', 'Parcela única');
  await tab.check('iss-no-balcao');
  await tab.click('Emitir guia');
  await tab.fill({ Vencimento: '10012025' });
  await tab.press('Enter');
  await tab.see('Pague com Pix');

  await tab.go('admin/sublimite');
  await tab.see('Grande Porte Ltda');
  await tab.seeNo('Oficina');
});
