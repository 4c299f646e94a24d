import { comEndereco, convenioDeBoleto } from '../../../../../test/boletos.js';
import { useBrowser } from '../../../../../test/browser.js';
import { BancoCnab } from '../../../../../test/cnab.js';
import { useInstallation } from '../../../../../test/installation.js';
import { CASA, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test("a CNAB return's page shows each answer of the bank, with its reason and its effect", async () => {
  const town = await erario.assessed(CASA);
  await comEndereco(town, MARIA);
  const banco = new BancoCnab(town, await convenioDeBoleto(town));
  await town.carne('casa');
  const [, primeira, segunda, terceira, quarta] = (await banco.remessa()).titulos;
  const arquivo = banco.retorno(
    ['registro', primeira, { tarifa: 150n }],
    ['rejeicao', segunda, { motivos: '4648' }],
    ['baixa', terceira, { motivos: '12' }],
    ['pagamento', quarta],
    ['estorno', quarta],
    ['registro', { nossoNumero: '76543210000009999', valor: 5_000n }],
  );

  const tab = await browser.open(town, 'admin/retornos', { as: await town.as('tesouraria') });
  await tab.attach('Escolha os arquivos', 'cobranca.ret', arquivo);
  await tab.see('Boletos que o banco recusou');
  await tab.click('Ver linha a linha');
  await tab.see(
    'Registro recusado (03) O CPF ou CNPJ do pagador é inválido (46); o CEP do pagador é inválido (48)',
    'Baixado sem pagamento (09) Por ter passado o prazo (12)',
    'O pagamento foi desfeito.',
    'Nenhum boleto do convênio tem este número e este valor.',
  );
  await tab.check('retorno-cnab');
  await tab.click('Recusado: 1');
  await tab.seeNo('Baixado sem pagamento');
});
