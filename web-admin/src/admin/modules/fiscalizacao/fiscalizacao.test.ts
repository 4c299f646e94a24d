import { writeFileSync } from 'node:fs';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../../../../../test/iss.js';
import { servidor, ultimaComunicacao } from '../../../../../test/processos.js';
import { titular } from '../../../../../test/representacao.js';

const erario = useInstallation();
const browser = useBrowser();

test('an auditor chooses a company, starts its audit, fills in the worksheet and writes an auto of three items', async () => {
  const cidade = await erario.town();
  const oficina = await empresa(cidade);
  await empresa(cidade, { cpfCnpj: HOSPITAL, nome: 'Hospital São Lucas' });
  await emitir(cidade, oficina, { competencia: '2024-11-10' });
  const [ana, dona] = [await servidor(cidade, 'Ana'), await titular(cidade, OFICINA)];

  const tab = await browser.open(cidade, 'admin/selecao-fiscal', { as: ana });
  await tab.click('Marcar Hospital São Lucas');
  await tab.check('selecao-fiscal');
  await tab.click('Fiscalizar as marcadas (1)');
  await tab.click('Emitir 1 ordem');
  await tab.see('1 ordem emitida');

  await tab.go('admin/ordens-de-servico');
  await tab.click('Nova ordem de serviço');
  await tab.fill({ Contribuinte: 'Oficina' });
  await tab.click('Oficina Tapajós Ltda');
  await tab.see('Inscrição municipal');
  await tab.fill({ 'Primeira competência': '092024' });
  await tab.check('nova-ordem');
  await tab.click('Emitir a ordem');
  await tab.click('Iniciar a fiscalização');
  await tab.click('Enviar o termo de início');
  await tab.see('ainda não teve ciência do termo de início');
  await dona.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(dona)).id });
  await tab.page.reload();

  const apurar = async (mes, campos, diferenca) => {
    await tab.click('Apurar', { row: mes });
    await tab.fill(campos);
    await tab.check('linhas-do-mes');
    await tab.click('Salvar a apuração');
    await tab.see(diferenca);
  };
  await apurar('09/2024', { 'Base de cálculo': '20000', Alíquota: '5' }, 'R$ 1.000,00 R$ 0,00 R$ 1.000,00');
  await apurar('11/2024', { 'Base de cálculo': '9000' }, 'R$ 450,00 R$ 0,00 R$ 400,00');
  expect(await tab.saved('Exportar')).toContain('11/2024;1;9000,00;1000,00;50,00;0,00;0,00;450,00;0,00;400,00');

  await tab.click('Lavrar auto de infração');
  await tab.fill({ 'Relato dos fatos': 'Os extratos mostram serviços sem nota.' });
  await tab.choose('Item do', 'Novo item');
  await tab.click('Incluir item');
  for (const [row, infracao] of [
    ['Item 1:', 'Deixar de recolher o ISS'],
    ['Item 2:', 'Deixar de recolher o ISS'],
    ['Item 3', 'Embaraçar'],
  ]) {
    await tab.choose('Infração', infracao, { row });
    await tab.fill({ Descrição: 'O que se apurou' }, { row });
  }
  await tab.see('O auto exigirá', 'Multa de R$ 200,00', 'Multa de R$ 500,00');
  await tab.check('lavrar');
  await tab.click('Lavrar e enviar o auto');
  await tab.see('Auto de infração nº 1/2025 lavrado');
  await tab.check('acao-fiscal');
  const processo = new URL(tab.page.url()).pathname.split('/').at(-1);
  if (process.env.SCREENSHOTS)
    for (const nome of ['Planilha de apuração', 'Termo de início'])
      writeFileSync(`${process.env.SCREENSHOTS}/${nome}.pdf`, await tab.download(nome));

  for (const [tela, texto] of [
    ['agenda-fiscal', '2 ordens em curso'],
    ['ordens-de-servico', 'Hospital São Lucas'],
    ['tipos-de-fiscalizacao', 'Diligência'],
    [`contribuintes/${oficina.contribuinteId}`, 'Em 09/2024 a 12/2024, as declarações e as notas não podem'],
  ]) {
    await tab.go(`admin/${tela}`);
    await tab.see(texto);
    await tab.check(tela.split('/')[0]);
  }
  await tab.click('Receber documentos');
  await tab.click('Contrato social');
  await tab.fill({ 'Quem entregou': 'Paulo, contador' });
  await tab.click('Emitir o termo de recebimento');
  await tab.see('Imprima o termo');

  const portal = await browser.open(cidade, `empresas/${oficina.id}`, { as: dona });
  await portal.click('Ver a fiscalização');
  await portal.see('Ordem de serviço nº 2/2025', 'Entregue em 15/01/2025');
  expect(portal.page.url()).toContain(processo);
  await portal.check('minha-fiscalizacao');
});
