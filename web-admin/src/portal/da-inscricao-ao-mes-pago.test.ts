import { useBrowser } from '../../../test/browser.js';
import { useInstallation } from '../../../test/installation.js';
import { OFICINA } from '../../../test/iss.js';
import { MARIA } from '../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test('on a phone, a new company is registered, issues a note, closes its month and pays it', async () => {
  const town = await erario.town();
  const ana = await town.cidadao('ana@exemplo.test', 'Ana');
  const celular = await browser.open(town, 'empresas', { as: ana });
  await celular.click('Pedir uma inscrição');
  await celular.fill({
    'CPF ou CNPJ': OFICINA,
    'Nome ou razão social': 'Oficina Tapajós Ltda',
    'Início das atividades': '06012025',
    Logradouro: 'Rua do Comércio',
    Bairro: 'Centro',
    CEP: '68005000',
    'Incluir CNAE': '4520001',
    'Incluir serviço': '14.01',
  });
  await celular.click('14.01');
  await celular.fill({ Município: 'santarem pa' });
  await celular.click('Santarém (PA)');
  await celular.click('Enviar o pedido');
  await celular.see('Em análise');

  const balcao = await browser.open(town, 'admin/credenciamentos', { as: await town.as('fiscal') });
  await balcao.click('Analisar');
  await balcao.click('Aprovar');
  await balcao.fill({ 'O que foi conferido': 'Contrato social, no balcão' });
  await balcao.click('Aprovar o pedido');
  await balcao.see('Nenhum pedido espera resposta');

  await celular.go('empresas');
  await celular.click('Oficina Tapajós');
  await celular.click('Emitir nota');
  await celular.fill({ 'CPF ou CNPJ do cliente': MARIA, 'Valor do serviço': '1.234,60' });
  await celular.click('Conferir a nota');
  await celular.click('Emitir a nota');
  await celular.see('Nota nº 1 emitida', 'ISS (5%) R$ 61,73');
  await celular.check('jornada-nota');

  erario.today('2025-02-03');
  await celular.go('empresas');
  await celular.click('Oficina Tapajós');
  await celular.see('R$ 61,73 a pagar');
  await celular.check('jornada-empresa');
  await celular.click('ISS de 01/2025');
  await celular.click('Encerrar o mês');
  await celular.see('Serão lançados R$ 61,73 de ISS');
  await celular.click('Encerrar o mês');
  await celular.see('Pela empresa');
  await celular.click('Gerar guia do mês');
  await celular.see('Pague com Pix');

  const { guias } = await town.query('{ guias { nodes { codigoBarras valor vencimento } } }');
  expect(guias.nodes).toEqual([expect.objectContaining({ valor: '61.73' })]);
  await town.pagar(...guias.nodes);
  await celular.see('O banco informou o pagamento');
  await celular.page.reload();
  await celular.see('Pago R$ 61,73', 'Falta pagar R$ 0,00');
  await celular.check('jornada-mes-pago');
});
