import { unzipSync } from 'fflate';
import { Emissor } from '../../../../../test/abrasf.js';
import { arquivoA1, assinante, confiar, PREFEITURA } from '../../../../../test/assinaturas.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { empresa, OFICINA } from '../../../../../test/iss.js';
import { titular } from '../../../../../test/representacao.js';

const erario = useInstallation();
const browser = useBrowser();

test('the town installs its certificate, and a company uploads a batch, mends it and takes its signed notes away', async () => {
  const town = await erario.town();
  await confiar(town);
  const prefeitura = await browser.open(town, 'admin/certificado', { as: town });
  await prefeitura.see('Nenhum certificado', 'Raiz de Teste');
  await prefeitura.click('Instalar certificado');
  const a1 = await arquivoA1(await assinante(PREFEITURA, { until: new Date('2025-02-01T15:00Z') }), 'certa');
  await prefeitura.attach('Arquivo', 'prefeitura.pfx', a1);
  await prefeitura.fill({ Senha: 'errada' });
  await prefeitura.click('Instalar');
  await prefeitura.see('A senha não abre');
  await prefeitura.check('certificado-instalar');
  await prefeitura.fill({ Senha: 'certa' });
  await prefeitura.click('Instalar');
  await prefeitura.see('TITULAR DE TESTE', 'Vence em breve');
  await prefeitura.check('certificado');
  await prefeitura.go('admin/');
  await prefeitura.see('O certificado do município vence em 01/02/2025');

  const { id } = await empresa(town);
  const emissor = new Emissor(town, await assinante(OFICINA));
  const tab = await browser.open(town, `empresas/${id}`, { as: await titular(town, OFICINA), phone: true });
  await tab.click('Lotes de RPS');
  await tab.attach('Enviar um lote', 'lote.xml', emissor.lote(7, [1]).replace('1000.00', '10.00'));
  await tab.see('mudou depois de assinado');
  await tab.attach('Enviar um lote', 'lote.xml', emissor.lote(7, [1, [2, { Valores: { Aliquota: '4.99' } }]]));
  await tab.see('Recusado', 'RPS 2, série A');
  await tab.check('lote-recusado');
  await tab.click('Lotes');
  await tab.see('Enviar um lote', 'Recusado');
  await tab.check('lotes');
  await tab.attach('Enviar um lote', 'lote.xml', emissor.lote(7, [1, 2]));
  await tab.see('Processado', 'Notas emitidas');
  await tab.check('lote-processado');
  await tab.click('Nota 2');
  expect(String(await tab.download('Baixar XML'))).toMatch(/<Numero>2<\/Numero>.*<SignatureValue>/s);

  await tab.go(`empresas/${id}/notas`);
  await tab.click('XML e PDF');
  await tab.see('Um ZIP com 2 notas');
  await tab.check('baixar-notas');
  const zip = unzipSync(new Uint8Array(await tab.download('Baixar os PDF')));
  expect(Object.keys(zip)).toEqual([1, 2].map((numero) => `nfse-${OFICINA}-${numero}.pdf`));

  await prefeitura.go('admin/lotes-de-rps');
  await prefeitura.see('Oficina Tapajós', 'Recusado');
  await prefeitura.check('lotes-de-rps');
  await prefeitura.click('Lote 7', { row: 'Recusado' });
  await prefeitura.see('O que corrigir');
  await prefeitura.check('lote-de-rps');
});
