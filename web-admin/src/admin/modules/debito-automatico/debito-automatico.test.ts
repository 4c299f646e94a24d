import { escreverDaf607 } from '../../../../../core/formats/daf607/index.js';
import { lerDebitoAutomatico } from '../../../../../core/formats/debito-automatico/index.js';
import { useBrowser } from '../../../../../test/browser.js';
import { bancoDeDebito } from '../../../../../test/debito-automatico.js';
import { useInstallation } from '../../../../../test/installation.js';
import { titular } from '../../../../../test/representacao.js';
import { CASA, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('a clerk enrols a house, the treasurer sends its parcela, and its owner sees the refusal and leaves', async () => {
  const town = await erario.assessed(CASA, LOTE);
  const banco = await bancoDeDebito(town);
  await banco.aderir('lote');
  erario.today('2025-04-01');
  const { id } = await town.imovel('casa');

  const tab = await browser.open(town, `admin/imoveis/${id}`, { as: town });
  await tab.see('Titulares');
  await tab.click('Débito automático');
  await tab.click('Registrar adesão');
  await tab.fill({ Agência: '12', Conta: '555-1' });
  await tab.press('Enter');
  await tab.see('0012 / 555-1');
  await tab.check('debito-do-imovel');

  await tab.go('admin/');
  await tab.see('2 parcelas vencem em até 15 dias');
  await tab.click('Ver as remessas');
  const gerar = async () => {
    await tab.click('Gerar remessa');
    await tab.click('Gerar o arquivo');
  };
  await gerar();
  await tab.see('2 instruções, R$ 201,00');
  await tab.click('O banco recusou');
  await tab.fill({ Motivo: 'Convênio inativo' });
  await tab.check('remessa-recusada');
  await tab.click('Registrar a recusa');
  await tab.see('2 débitos a pedir');
  await gerar();
  await tab.see('Nada', '2 instruções, R$ 201,00');
  await tab.check('remessas');

  const [{ pedidos }] = lerDebitoAutomatico(await tab.download('debito-001-000001.rem'));
  await town.baixar(banco.responder(...pedidos.map((pedido) => [pedido, pedido.conta === '555-1' ? '01' : '00'])));
  await tab.go('admin/debito-automatico');
  await tab.see('Debitado', 'A conta não tinha saldo.', '98765-X');
  await tab.check('debito-automatico');

  const maria = await titular(town, MARIA);
  const portal = await browser.open(town, `painel/${maria.contribuinteId}/imoveis/${id}`, { as: maria });
  await portal.see('conta de final 551', 'A conta não tinha saldo.');
  await portal.check('portal-debito-automatico');
  await portal.click('Sair do débito automático');
  await portal.see('Sair do débito automático?');
  await portal.click('Sair do débito automático');
  await portal.see('Copiar o código');
  await portal.check('portal-sem-debito-automatico');
});

test("a company's payments in the Simples are found by its CNPJ", async () => {
  const town = await erario.town();
  const das = { competencia: '2024-12', pagoEm: '2025-01-10', principal: 10_000n };
  const pagamentos = [
    { ...das, numeroDoDas: '1', cnpj: '11222333000181', multa: 33n },
    { ...das, numeroDoDas: '2', cnpj: '12ABC34501DE35' },
  ];
  await town.baixar(
    escreverDaf607({ data: '2025-01-13', remessa: 7, bancoArrecadador: '237', siafi: '1', pagamentos }),
  );
  const tab = await browser.open(town, 'admin/simples-nacional', { as: town });
  await tab.see('R$ 200,33');
  await tab.check('simples-nacional');
  await tab.fill({ CNPJ: '11.222.333' });
  await tab.seeNo('R$ 200,33');
  await tab.see('11.222.333/0001-81', 'R$ 100,33');
});
