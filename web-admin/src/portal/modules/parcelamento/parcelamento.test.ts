import { useBrowser } from '../../../../../test/browser.js';
import { flatLaw } from '../../../../../test/flat-law.js';
import { useInstallation } from '../../../../../test/installation.js';
import { cidadeComAcordo, cidadeEndividada, comPrograma } from '../../../../../test/parcelamento.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { titular } from '../../../../../test/representacao.js';
import { MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();
beforeAll(() => erario.app.plugins.add(flatLaw));

test('a citizen agrees to and pays a parcelamento', async () => {
  const { cidade } = await cidadeEndividada(erario);
  const faixas = [
    { ate: 1, multa: '100', juros: '100' },
    { ate: 12, multa: '100', juros: '50' },
  ];
  await comPrograma(cidade, {
    nome: 'REFIS 2025',
    noPortal: true,
    prestacaoMinima: '50',
    diasParaOPrimeiroPagamento: 5,
    faixas,
  });
  const tab = await browser.open(cidade, 'painel', {
    as: await titular(cidade, MARIA, 'maria@exemplo.com.br', 'Maria'),
  });
  await tab.click('Escolher o que pagar');
  await tab.click('Parcelar os débitos');
  await tab.see('3 débitos marcados R$ 334,50');
  await tab.check('parcelar-debitos');
  await tab.click('Ver as opções');
  await tab.see('À vista', 'R$ 300,00', '3 × R$ 100,75');
  await tab.check('parcelar-opcoes');
  await tab.click('Escolher: 3');
  await tab.see('Total a pagar R$ 302,25', 'Até 15/07/2025');
  await tab.click('Firmar o parcelamento');
  await tab.see('Para parcelar é preciso marcar esta caixa');
  await tab.click('Reconheço que devo');
  await tab.check('parcelar-aceite');
  await tab.click('Firmar o parcelamento');

  await tab.see('Nº 1/2025 Em dia', 'Para quitar hoje R$ 302,25');
  await tab.check('parcelamento-firmado');
  expect((await pdfPages(await tab.download('Abrir o carnê'))).join(' ')).toContain('Prestação 3');
  expect((await pdfPages(await tab.download('Termo de parcelamento'))).join(' ')).toMatch(
    /R\$ 302,25.*Aceito pelo portal do contribuinte, em 10\/07\/2025 12:00, por Maria/,
  );

  const pagar = async (valor) => {
    await tab.see('Pague com Pix', valor);
    const numero = /Guia nº (\d+)/.exec(await tab.text())[1];
    const { guia } = await cidade.query(`{ guia(numero: "${numero}") { codigoBarras valor } }`);
    await cidade.pagar({ ...guia, pagoEm: '2025-07-10' });
    await tab.see('O banco informou o pagamento');
    await tab.click('Voltar ao parcelamento');
  };
  await tab.click('Pagar a prestação 1');
  await pagar('R$ 100,75');
  await tab.see('Para quitar hoje R$ 201,50', '1 de 3 pagamentos');
  await tab.click('Quitar hoje');
  await pagar('R$ 201,50');
  await tab.see('Parcelamento quitado');
  await tab.check('parcelamento-quitado');
  await tab.click('Parcelamentos');
  await tab.see('1/2025', 'Quitado');
  await tab.check('parcelamentos');
  expect(await cidade.saldos('lote')).toEqual(['0.00', '0.00', '0.00']);
});

test('with no account, the second copy of a property gives its late instalments', async () => {
  const { cidade } = await cidadeComAcordo(erario);
  erario.today('2025-09-12');
  const tab = await browser.open(cidade, 'segunda-via');
  await tab.fill({ Inscrição: 'lote', CPF: MARIA });
  await tab.click('Ver débitos');
  await tab.see('Parcelamento nº 1/2025, 2 prestações em atraso R$ 205,54');
  await tab.check('segunda-via-parcelada');
  await tab.click('Pagar o parcelamento');
  await tab.see('Pague com Pix', 'R$ 205,54');
  expect((await pdfPages(await tab.download('Abrir a guia em PDF')))[0]).toContain('prestações 1, 2');
});
