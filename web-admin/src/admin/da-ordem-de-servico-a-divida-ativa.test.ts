import { definePlugin } from 'erario/plugin';
import { writeFileSync } from 'node:fs';
import santarem from '../../../plugins/santarem/index.js';
import { useBrowser } from '../../../test/browser.js';
import { flatLaw } from '../../../test/flat-law.js';
import { useInstallation } from '../../../test/installation.js';
import { empresa, OFICINA } from '../../../test/iss.js';
import { pdfPages } from '../../../test/pdf.js';
import { aderir, servidor } from '../../../test/processos.js';
import { titular } from '../../../test/representacao.js';

const erario = useInstallation();
const browser = useBrowser();

/** Santarém's example ISS and fines, with no correção and juros of 0,5% for each month that turns. */
const lei = definePlugin({
  nome: 'lei-da-auditoria',
  versaoDaApi: 1,
  descricao: 'Uma lei cujos acréscimos se calculam de cabeça',
  infracoes: santarem.infracoes,
  legislacao: {
    ...santarem.legislacao,
    encargos: [],
    tributos: santarem.legislacao.tributos.map((tributo) => ({
      ...tributo,
      mora: flatLaw.legislacao.tributos[0].mora,
    })),
  },
});

const enderecoDe = (tab) => new URL(tab.page.url()).pathname.match(/processos\/[^/]+$/)[0];
const textoDe = async (pdf) => (await pdfPages(pdf)).join(' ').replace(/\s+/g, ' ');

test('an audit ends in an auto of three items, of which one is challenged, relieved in part, half paid and then inscribed', async () => {
  erario.app.plugins.add(lei);
  const cidade = await erario.town({ plugins: [lei.nome] });
  const enderecos = [{ tipo: 'DOMICILIO', logradouro: 'Rua do Porto', numero: '3', cidade: 'Santarém', uf: 'PA' }];
  await cidade.mutate('cadastrarContribuinte', { cpfCnpj: OFICINA, nome: 'Oficina Tapajós Ltda', enderecos });
  const { contribuinteId } = await empresa(cidade);
  const dona = await titular(cidade, OFICINA);
  await aderir(dona, contribuinteId);
  const [ana, bia] = [await servidor(cidade, 'Ana'), await servidor(cidade, 'Bia', { papeis: ['julgador'] })];
  const auditora = await browser.open(cidade, 'admin/ordens-de-servico', { as: ana });
  const contribuinte = await browser.open(cidade, 'caixa-postal', { as: dona });

  async function abrirNaCaixa(assunto) {
    await contribuinte.go('caixa-postal');
    await contribuinte.click(assunto);
    await contribuinte.click('Abrir e dar ciência');
    await contribuinte.seeNo('Antes de abrir');
  }

  async function pagarItem(pagina, numero, total, pagamento) {
    await contribuinte.go(pagina);
    await contribuinte.see(`Para quitar hoje: R$ ${total}`);
    await contribuinte.click(`Emitir guia do item ${numero}`);
    const id = await contribuinte.wait('the guia', async () => contribuinte.page.url().match(/guias\/([^/]+)$/)?.[1]);
    const { guia } = await cidade.query(`{ guia(id: "${id}") { valor codigoBarras } }`);
    await cidade.pagar({ ...guia, ...pagamento });
  }

  // 15 January: the ordem de serviço, and its termo de início.
  await auditora.click('Nova ordem de serviço');
  await auditora.fill({ Contribuinte: 'Oficina' });
  await auditora.click('Oficina Tapajós Ltda');
  await auditora.see('Inscrição municipal');
  await auditora.fill({ 'Primeira competência': '092024' });
  await auditora.click('Emitir a ordem');
  await auditora.click('Iniciar a fiscalização');
  await auditora.click('Enviar o termo de início');
  await auditora.see('ainda não teve ciência do termo de início');
  const fiscalizacao = enderecoDe(auditora);
  await abrirNaCaixa('Termo de início');

  // 5% of 20.000,00 in September, due in October; 5% of 8.000,00 in October, due in November.
  await auditora.page.reload();
  for (const [mes, base, devido] of [
    ['09/2024', '20000', '1.000,00'],
    ['10/2024', '8000', '400,00'],
  ]) {
    await auditora.click('Apurar', { row: mes });
    await auditora.fill({ 'Base de cálculo': base, Alíquota: '5' });
    await auditora.click('Salvar a apuração');
    await auditora.see(`R$ ${devido} R$ 0,00 R$ ${devido}`);
  }

  // Item 1: 400,00 and a fine of 50%. Item 2: 1.000,00 and 50%. Item 3: a fixed fine of 1.000,00. In all, 3.100,00.
  await auditora.click('Lavrar auto de infração');
  await auditora.fill({ 'Relato dos fatos': 'Os extratos mostram serviços sem nota.' });
  await auditora.choose('Item do', 'Novo item');
  await auditora.click('Incluir item');
  for (const [row, infracao] of [
    ['Item 1:', 'Deixar de recolher o ISS'],
    ['Item 2:', 'Deixar de recolher o ISS'],
    ['Item 3', 'Embaraçar'],
  ]) {
    await auditora.choose('Infração', infracao, { row });
    await auditora.fill({ Descrição: 'O que se apurou' }, { row });
  }
  await auditora.see('Multa de R$ 200,00', 'Multa de R$ 500,00');
  await auditora.click('Lavrar e enviar o auto');
  await auditora.see('Auto de infração nº 1/2025 lavrado');

  // Nobody opens it. Ten days end on Saturday the 25th, so the lapse is on the 27th, and twenty business days on 24 February.
  erario.today('2025-02-10');
  await cidade.hurry();
  await contribuinte.go(fiscalizacao);
  await contribuinte.see('R$ 3.100,00', '27/01/2025', '24/02/2025');
  await contribuinte.click('Impugnar');
  await contribuinte.click('Item 2:');
  await contribuinte.fill({ Razões: 'Dos depósitos de setembro, R$ 8.000,00 são um empréstimo.' });
  await contribuinte.click('Apresentar a impugnação');
  await contribuinte.see('Cobrança suspensa', 'Principal impugnado: R$ 1.500,00');
  const impugnacao = enderecoDe(contribuinte);

  // Item 1: 400,00 + 3 months of juros, 6,00, + 200,00. The fines are not yet due.
  await pagarItem(fiscalizacao, 1, '606,00', { pagoEm: '2025-02-10' });
  await pagarItem(fiscalizacao, 3, '1.000,00', { pagoEm: '2025-02-10' });
  await auditora.go(`admin/${impugnacao}`);
  await auditora.click('Fazer a réplica');
  await auditora.fill({ 'Resposta às razões': 'O contrato de empréstimo não foi entregue na fiscalização.' });
  await auditora.click('Enviar a julgamento');
  await auditora.see('Em primeira instância');

  // The auto's own period is over, and only the challenge keeps item 2 from making the certidão positiva.
  erario.today('2025-03-10');
  await contribuinte.go(`painel/${contribuinteId}/documentos`);
  await contribuinte.click('Emitir certidão');
  await contribuinte.see('Finalidade (opcional)');
  await contribuinte.click('Emitir');
  await contribuinte.see('Positiva com efeito de negativa');
  expect(await textoDe(await contribuinte.download('Abrir a certidão'))).toMatch(/ISS 09\/2024.*Impugnado/);

  // 5% of 12.000,00 is 600,00, and the fine follows it to 300,00.
  const julgadora = await browser.open(cidade, 'admin/contencioso?com=eu', { as: bia });
  await julgadora.click('2/2025');
  await julgadora.click('Julgar');
  await julgadora.choose('Resultado', 'Procedente em parte');
  await julgadora.fill({
    ISS: '600',
    Fundamentos: 'O contrato prova o empréstimo.\nA base de setembro é de R$ 12.000,00.',
  });
  await julgadora.click('Conferir o efeito');
  await julgadora.see('de R$ 1.000,00 para R$ 600,00', 'de R$ 500,00 para R$ 300,00');
  await julgadora.check('julgar');
  await julgadora.click('Assinar a decisão');
  await julgadora.see('No prazo de recurso', 'Exonera de R$ 600,00');
  await julgadora.check('impugnacao-julgada');
  const decisao = await julgadora.download('Decisão de primeira instância');
  if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/decisao.pdf`, decisao);
  expect(await textoDe(decisao)).toContain('R$ 1.500,00 R$ 600,00 R$ 900,00');

  // She accepts it on 12 March, which gives her until 11 April to pay.
  erario.today('2025-03-12');
  await abrirNaCaixa('Decisão de primeira instância');
  await contribuinte.go(impugnacao);
  await contribuinte.click('Aceitar a decisão');
  await contribuinte.click('Encerrar a discussão');
  await contribuinte.see('Mantido: R$ 900,00', 'vai até 11/04/2025');
  await contribuinte.check('impugnacao-encerrada');

  // 600,00 + 5 months, 15,00, and 300,00 + 1 month, 1,50. Half of that leaves 300,00 of tax and 150,00 of fine.
  await pagarItem(fiscalizacao, 2, '916,50', { pagoEm: '2025-03-12', valor: '458.25' });

  // In April: 300,00 + 6 months, 9,00, and 150,00 + 2 months, 1,50.
  erario.today('2025-04-14');
  const procurador = await browser.open(cidade, 'admin/', { as: await cidade.as('procurador') });
  await procurador.click('A inscrever');
  await procurador.click('Enviar para inscrição');
  await procurador.see('A remessa leva 2 débitos');
  await procurador.click('Enviar a remessa');
  await procurador.see('Remessa nº 1');
  await procurador.click('Início');
  await procurador.click('Ver as remessas');
  await procurador.click('nº 1');
  await procurador.click('Conferir e inscrever');
  await procurador.see('A conferência examina 2 débitos');
  await procurador.click('Conferir e inscrever');
  await procurador.click('Ver as inscrições');
  await procurador.see('R$ 309,00', 'R$ 151,50');
  await procurador.click('Emitir CDAs');
  await procurador.see('Vale para 2 inscrições');
  await procurador.click('Emitir CDAs');
  await procurador.see('2 CDAs emitidas');
  await procurador.click('CDAs');
  await procurador.click('1/2025');
  expect(await textoDe(await procurador.download('CDA em PDF'))).toMatch(/impugnação.*2\/2025/);

  // Assessed: 3.100,00 − 600,00 of relief, + 6,00 + 8,25 of juros paid. Received: 606,00 + 1.000,00 + 458,25.
  expect(await cidade.razao()).toMatchObject({
    lancado: '2514.25',
    recebido: '2064.25',
    aReceber: '450.00',
    creditos: '0.00',
  });
});
