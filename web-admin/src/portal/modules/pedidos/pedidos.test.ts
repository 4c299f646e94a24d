import { PDF } from '../../../../../test/attachments.js';
import { useBrowser } from '../../../../../test/browser.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { lerProcesso, ultimaComunicacao } from '../../../../../test/processos.js';
import { titular } from '../../../../../test/representacao.js';
import { deferir } from '../../../../../test/requerimentos.js';
import { CASA, LOTE, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

const ultimoProcesso = async (cidade) =>
  (await cidade.query('{ processos(first: 1) { nodes { id } } }')).processos.nodes[0].id;

test('a citizen drafts a request, sends it, answers a demand, reads the decision and rates it', async () => {
  const cidade = await erario.assessed(CASA, LOTE);
  const maria = await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria');
  const tab = await browser.open(cidade, 'servicos', { as: maria });
  await tab.see('Requerimento geral', 'Fale com a prefeitura');
  await tab.check('servicos');
  await tab.fill({ 'Buscar um serviço': 'area imovel' });
  await tab.seeNo('Requerimento geral');
  await tab.click('Revisão do IPTU');
  await tab.see('Tenha à mão', 'Inscrição lote');
  await tab.click('Rua São João, 9');
  await tab.fill({ 'Ano do IPTU': '2025' });
  await tab.attach('Planta, matrícula ou fotos do imóvel', 'planta.pdf', PDF);
  await tab.see('planta.pdf (');
  await tab.click('Salvar como rascunho');
  await tab.see('Rascunho guardado até 14/02/2025');

  expect(await tab.page.$eval('header nav > div', (menu) => menu.scrollWidth - menu.clientWidth)).toBe(0);
  await tab.click('Pedidos');
  await tab.see('Rascunhos', 'Você ainda não fez nenhum pedido');
  await tab.check('rascunhos');
  await tab.click('Continuar: Revisão do IPTU');
  await tab.see('planta.pdf (', 'Inscrição lote');
  expect(await tab.value('Ano do IPTU')).toBe('2025');
  await tab.choose('O que está errado', 'Área do terreno');
  await tab.fill({ 'Qual é o dado certo': '50 m2' });
  await tab.check('pedido');
  await tab.click('Enviar o pedido');
  await tab.see('Revisão do IPTU nº 1/2025', 'Conclusão prevista para até 14/02/2025', 'planta.pdf');
  expect((await pdfPages(await tab.download('Baixar o comprovante do protocolo'))).join()).toContain('50 m2');

  const processoId = await ultimoProcesso(cidade);
  await cidade.mutate('fazerExigencia', {
    processoId,
    texto: 'Falta a certidão do cartório.',
    documentos: [{ nome: 'Matrícula' }],
  });
  await tab.go(`processos/${processoId}`);
  await tab.see('Há uma mensagem da prefeitura à sua espera', 'Ir à mensagem', 'Processo aberto');
  expect(await tab.text()).not.toContain('cartório');
  await tab.check('processo-sem-ciencia');
  await maria.mutate('abrirComunicacao', { comunicacaoId: (await ultimaComunicacao(maria)).id });
  await tab.go(`processos/${processoId}`);
  await tab.see('Falta a certidão do cartório.', 'Responda até 29/01/2025');
  await tab.check('processo-com-exigencia');
  await tab.click('Responder');
  await tab.fill({ Mensagem: 'Segue a matrícula.' });
  await tab.click('Enviar a resposta');
  await tab.see('Falta anexar: Matrícula');
  await tab.attach('Matrícula', 'matricula.pdf', PDF);
  await tab.see('matricula.pdf (');
  await tab.click('Enviar a resposta');
  await tab.see('Resposta à exigência');
  await tab.seeNo('A prefeitura precisa da sua resposta');

  await cidade.mutate('salvarImovel', { id: (await cidade.imovel('lote')).id, areaTerreno: '50' });
  await cidade.mutate('avancarProcesso', { processoId });
  await deferir(cidade, processoId);
  await tab.go(`processos/${processoId}`);
  await tab.click('Ir à mensagem');
  await tab.click('Abrir e dar ciência');
  await tab.see('Tem razão.');
  await tab.go('processos');
  await tab.see('Deferido');
  await tab.seeNo('Rascunhos');
  await tab.check('meus-processos');
  await tab.click('Revisão do IPTU nº 1/2025');
  await tab.see('de R$ 630,00 para R$ 315,00', 'Como foi o atendimento?');
  await tab.check('processo-decidido');
  await tab.click('Ótimo');
  await tab.click('Enviar a avaliação');
  await tab.see('Ótimo (nota 5 de 5)');
});

test('support is asked for over a half-filled request, which is then sent, added to and withdrawn', async () => {
  const cidade = await erario.assessed(LOTE);
  const caminho = 'servicos/suspensao_da_exigibilidade';
  const visitante = await browser.open(cidade, caminho);
  await visitante.see('Decisão, comprovante do depósito', 'Entrar para pedir');

  const tab = await browser.open(cidade, caminho, { as: await titular(cidade, MARIA, 'maria@exemplo.test', 'Maria') });
  await tab.see('R$ 78,75, de 10/04/2025');
  await tab.choose('Causa da suspensão', 'Moratória');
  await tab.attach('Decisão, comprovante do depósito ou outra prova da causa', 'lei.pdf', PDF);
  await tab.see('lei.pdf (');
  await tab.click('Suporte');
  await tab.see('Para tirar uma dúvida sobre o portal');
  expect(await tab.value('Em que página')).toBe('Suspensão da exigibilidade');
  await tab.fill({ Assunto: 'Dúvida', Mensagem: 'Quais débitos marco?' });
  await tab.check('suporte');
  await tab.click('Enviar a mensagem');
  await tab.see('protocolo nº 1/2025');
  await tab.click('Voltar ao que eu fazia');
  await tab.seeNo('protocolo nº 1/2025');

  await tab.click('Enviar o pedido');
  await tab.see('Marque ao menos um débito.');
  await tab.click('IPTU');
  await tab.see('1 débito marcado');
  await tab.check('pedido-sobre-debitos');
  await tab.click('Enviar o pedido');
  await tab.see('Suspensão da exigibilidade nº 2/2025', 'Moratória', 'lei.pdf');
  await tab.click('Juntar documentos');
  await tab.fill({ Mensagem: 'Esqueci de dizer o número da lei.' });
  await tab.click('Enviar ao processo');
  await tab.see('Juntada de petição do interessado');
  await tab.click('Desistir');
  await tab.fill({ Motivo: 'Vou pagar' });
  await tab.press('Enter');
  await tab.see('Desistência', 'Como foi o atendimento?');
  expect(await lerProcesso(cidade, await ultimoProcesso(cidade), 'resultado debitos { parcela }')).toEqual({
    resultado: 'DESISTENCIA',
    debitos: [{ parcela: 1 }],
  });
});
