import { useBrowser } from '../../../../../test/browser.js';
import { comCdas, comCertificado, comNotificacoes } from '../../../../../test/divida.js';
import { cidadeComExecucao, comProvidencias, deOutro, processo, QUINTAL } from '../../../../../test/execucao.js';
import { flatLaw } from '../../../../../test/flat-law.js';
import { useInstallation } from '../../../../../test/installation.js';
import { cidadeEndividada } from '../../../../../test/parcelamento.js';
import { pdfPages, pdfSignatures } from '../../../../../test/pdf.js';
import { titular } from '../../../../../test/representacao.js';
import { JOAO, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();
beforeAll(() => erario.app.plugins.add(flatLaw));

test('a procurador goes from overdue debt to signed petition', async () => {
  const { cidade } = await cidadeEndividada(erario);
  await comCertificado(cidade);
  await comNotificacoes(cidade);
  const tab = await browser.open(cidade, 'admin/a-inscrever', { as: await cidade.as('procurador') });
  await tab.click('Enviar para inscrição');
  await tab.see('A remessa leva 3 débitos');
  await tab.click('Enviar a remessa');
  await tab.click('Conferir e inscrever');
  await tab.see('A conferência examina 3 débitos');
  await tab.click('Conferir e inscrever');
  await tab.click('Ver as inscrições');
  await tab.click('Emitir CDAs');
  await tab.see('Vale para 1 inscrição');
  await tab.click('Emitir CDAs');
  await tab.see('1 CDA emitida');

  await tab.click('Procuradores e varas');
  await tab.click('Novo procurador');
  await tab.fill({ Nome: 'Ana Ribeiro', OAB: '12.345/MG' });
  await tab.click('Salvar');
  await tab.see('MG 12345');
  await tab.click('Nova vara');
  await tab.fill({ Vara: '1ª Vara Cível' });
  await tab.click('Salvar');
  await tab.see('1ª Vara Cível Vila Simples');
  await tab.check('procuradores');

  await tab.click('CDAs a executar');
  await tab.click('Marcar a CDA nº 1/2025');
  await tab.check('cdas-a-executar');
  await tab.click('Preparar execução');
  await tab.see('Fica de fora', 'Não consta tentativa de acordo', 'A CDA não foi protestada');
  await tab.check('preparar-pendente');
  await tab.click('Voltar');
  for (const [tipo, texto] of [
    ['Houve uma tentativa de acordo', 'Convidada ao mutirão <de junho>'],
    ['O protesto é inadequado', 'O imóvel responde pela dívida'],
  ]) {
    await tab.click('Registrar providência');
    await tab.choose('O que declarar', tipo);
    await tab.fill({ Descrição: texto });
    await tab.click('Registrar');
    await tab.seeNo('Providência prévia de');
  }
  await tab.click('Apta');
  await tab.see('O protesto é inadequado: O imóvel responde pela dívida.');
  await tab.check('conferencia');
  await tab.press('Escape');
  await tab.click('Preparar execução');
  await tab.see('menos de R$ 10.000,00');
  await tab.click('Emitir 1 petição');
  await tab.see('Execução fiscal nº 1/2025', 'Falta ajuizar');
  await tab.check('execucao-preparada');

  const pdf = await tab.download('Petição inicial');
  const assinaturas = await pdfSignatures(pdf);
  expect(assinaturas).toContain('Signature is Valid');
  expect(assinaturas).toContain('Total document signed');
  const texto = (await pdfPages(pdf)).join(' ').replace(/\s+/g, ' ');
  for (const trecho of [
    '1ª Vara Cível',
    'Maria da Conceição',
    '529.982.247-25',
    'R$ 334,50',
    'OAB/MG 12345',
    '<de junho>',
  ])
    expect(texto).toContain(trecho);
  expect(texto).toMatch(/Pede deferimento.*Certidão de Dívida Ativa/i);

  await tab.click('Registrar o ajuizamento');
  await tab.fill({ 'Número do processo': processo(1).replace('0000001', '0000002') });
  await tab.click('Registrar');
  await tab.see('O dígito verificador ou o tribunal não confere');
  await tab.fill({ 'Número do processo': processo(1) });
  await tab.click('Registrar');
  await tab.see('O ajuizamento foi registrado');
  expect(await cidade.debitos('lote', 'fase')).toEqual(Array(3).fill({ fase: 'EXECUCAO' }));

  const { contribuinteId, ...maria } = await titular(cidade, MARIA);
  const portal = await browser.open(cidade, `painel/${contribuinteId}/debitos`, { as: maria });
  await portal.see(`Processo ${processo(1)}`);
  await portal.check('portal-processo');
});

test('a suit is followed from the order to summon, through a deposit, to the petition for its extinction', async () => {
  const { cidade, execucaoId, ajuizar } = await cidadeComExecucao(erario);
  await ajuizar();
  erario.today('2025-08-11');
  const tab = await browser.open(cidade, `admin/execucoes/${execucaoId}`, { as: await cidade.as('procurador') });
  await tab.see('R$ 369,00');
  await tab.check('execucao-ajuizada');

  await tab.click('Andamentos');
  await tab.click('Novo andamento');
  await tab.fill({ Dia: '15072025' });
  await tab.click('Registrar');
  await tab.see('15/07/2025 Despacho que ordena a citação');
  await tab.click('Anular', { row: 'Despacho' });
  await tab.fill({ Motivo: 'Era de outro processo' });
  await tab.click('Anular');
  await tab.see('Anulado Era de outro processo');
  await tab.check('andamentos');

  await tab.click('Garantias');
  await tab.click('Nova garantia');
  await tab.choose('Espécie', 'Depósito');
  await tab.fill({ Dia: '11082025', Valor: '369,00', Descrição: 'Conta judicial 123' });
  await tab.click('Registrar');
  await tab.see('O depósito é integral');
  await tab.check('garantias');
  await tab.tabTo('Converter em renda');
  await tab.press('Enter');
  await tab.choose('Onde o dinheiro entrou', 'Caixa');
  await tab.fill({ Motivo: 'Alvará do juízo' });
  await tab.see('como pagos em 11/08/2025');
  await tab.check('converter');
  await tab.click('Converter');
  await tab.see('Não há mais dívida');

  await tab.go('admin/');
  await tab.click('1 processo segue aberto sem dívida');
  await tab.see('Por procurador e situação');
  await tab.check('execucoes');
  await tab.click('1/2025');
  await tab.click('Pedir a extinção');
  await tab.see('A petição sai assinada');
  await tab.click('Pedir a extinção');
  const [pagina] = await pdfPages(await tab.download('Petição de extinção'));
  expect(pagina.replace(/\s+/g, ' ')).toContain('a dívida cobrada nestes autos foi paga');
  await tab.click('Histórico');
  await tab.see('Conversão de depósito em renda');
  await tab.check('historico');
});

test('a fiscal hands CDAs over, and the procuradoria returns one and sues the rest', async () => {
  const { cidade } = await cidadeComExecucao(erario, QUINTAL, deOutro(QUINTAL, 'sitio', JOAO, 'João Batista'));
  await comProvidencias(cidade, [...(await comCdas(cidade, 'quintal')), ...(await comCdas(cidade, 'sitio'))]);
  const fiscal = await browser.open(cidade, 'admin/cdas-a-executar', { as: await cidade.as('fiscal') });
  await fiscal.click('Marcar tudo');
  await fiscal.click('Remeter à procuradoria');
  await fiscal.click('Remeter 2 CDAs');
  await fiscal.see('A remessa nº 1/2025 foi enviada');

  const tab = await browser.open(cidade, 'admin/', { as: await cidade.as('procurador') });
  await tab.click('1 remessa de CDAs aguarda resposta');
  await tab.click('1/2025');
  await tab.click('Marcar a CDA nº 3/2025');
  await tab.click('Devolver');
  await tab.fill({ Motivo: 'Devedor falecido' });
  await tab.click('Devolver');
  await tab.see('Devolvida Devedor falecido');
  await tab.check('remessa');
  await tab.click('3/2025');
  await tab.see('A procuradoria devolveu a CDA');
  await tab.check('secao-da-cda');

  await tab.go('admin/cdas-a-executar');
  await tab.click('Preparar toda a lista');
  await tab.see('Ana Ribeiro');
  await tab.click('Emitir as petições');
  await tab.click('petições a ajuizar');
  await tab.see('1 a 2 de 2');
});
