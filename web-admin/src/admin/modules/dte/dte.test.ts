import { deixarSemEfeito } from '../../../../../core/modules/dte/index.js';
import { PDF } from '../../../../../test/attachments.js';
import { useBrowser } from '../../../../../test/browser.js';
import { comCaixaPostal } from '../../../../../test/dte.js';
import { useInstallation } from '../../../../../test/installation.js';
import { pdfPages } from '../../../../../test/pdf.js';
import { servidor } from '../../../../../test/processos.js';
import { outorgar } from '../../../../../test/representacao.js';
import { JOAO, MARIA } from '../../../../../test/town.js';

const erario = useInstallation();
const browser = useBrowser();

test("in Extrema a taxpayer joins, is locked out by an officer's notice, opens it on her phone and is answered", async () => {
  const { cidade, maria } = await comCaixaPostal(erario, { aderiu: false, plugins: ['extrema'] });
  const contador = await cidade.cidadao('contador@exemplo.test');
  await outorgar(maria, 'contador@exemplo.test', contador, { poderes: ['dte'] });
  const portal = await browser.open(cidade, 'caixa-postal', { as: maria });
  await portal.see('Nenhuma mensagem');
  await portal.click('Adesão ao DT-e');
  await portal.click('Li e aceito, em nome de Maria da Conceição');
  await portal.check('dte-adesao');
  await portal.click('Aderir ao DT-e');
  await portal.see('Usa o DT-e desde 15/01/2025');

  const fiscal = await browser.open(cidade, `admin/contribuintes/${maria.contribuinteId}`, {
    as: await servidor(cidade, 'Fábio'),
  });
  await fiscal.click('DT-e');
  await fiscal.see('Feita no portal');
  await fiscal.click('Nova mensagem');
  await fiscal.choose('Tipo', 'Notificação');
  await fiscal.fill({ Assunto: 'Área construída', Texto: 'Envie a planta <b>nova</b>.' });
  await fiscal.attach('Anexar arquivos', 'foto.pdf', PDF);
  await fiscal.see('foto.pdf (');
  await fiscal.check('dte-nova');
  await fiscal.click('Conferir o envio');
  await fiscal.see('Este contribuinte aderiu', 'prazo de 15 dias corridos', 'O portal fica bloqueado');
  await fiscal.click('Enviar');
  await fiscal.see('Aguarda ciência', 'Tem-se por lida em 27/01/2025');

  const doContador = await browser.open(cidade, 'caixa-postal', { as: contador });
  await doContador.click('Área construída');
  await doContador.see('A sua procuração não permite abri-la');

  await portal.go('caixa-postal');
  await portal.see('Caixa postal 1', 'Não lida Tem-se por lida em 27/01/2025');
  await portal.check('dte-caixa-postal');
  await portal.click('Meu painel');
  await portal.see('Há uma mensagem a ler');
  await portal.check('dte-bloqueio');
  await portal.click('Ir para a mensagem');
  await portal.see('toma ciência hoje, 15/01/2025');
  await portal.seeNo('Envie a planta');
  await portal.check('dte-antes-de-abrir');
  await portal.click('Abrir e dar ciência');
  await portal.see('Envie a planta <b>nova</b>.', '15/01/2025 12:00:00', '15 dias corridos, até 30/01/2025');
  await portal.fill({ Resposta: 'A planta vai amanhã.' });
  await portal.click('Enviar a resposta');
  await portal.see('Maria, pelo contribuinte');
  await portal.check('dte-mensagem-aberta');
  expect((await pdfPages(await portal.download('Salvar em PDF'))).join(' ')).toContain('A planta vai amanhã.');
  await portal.click('Meu painel');
  await portal.see('Certidões, guias, carnês e extrato');

  await fiscal.go('admin/');
  await fiscal.click('Ver as respostas');
  await fiscal.see('Respostas por ler 1', 'Área construída');
  await fiscal.check('dte-lista');
  await fiscal.click('1/2025');
  await fiscal.see('A planta vai amanhã.');
  await fiscal.fill({ Resposta: 'Combinado.' });
  await fiscal.click('Enviar a resposta');
  await fiscal.see('Fábio, pela prefeitura');
  await fiscal.check('dte-mensagem');

  await portal.go('caixa-postal');
  await portal.see('Caixa postal 1', 'Nova resposta');
  await portal.click('Área construída');
  await portal.see('Combinado.');
  await portal.seeNo('Caixa postal 1');
});

test('an officer defines a kind, sends it to a pasted list, and records the ciência of someone who got it by post', async () => {
  const { cidade } = await comCaixaPostal(erario);
  const tab = await browser.open(cidade, 'admin/tipos-de-mensagem', { as: await servidor(cidade, 'Fábio') });
  await tab.click('Novo tipo');
  await tab.fill({ Nome: 'Recadastramento' });
  await tab.click('Exige ciência, com termo');
  await tab.fill({ 'Tem-se por lida em': '5', 'Prazo depois da ciência': '10' });
  await tab.check('dte-tipo');
  await tab.click('Salvar o tipo');
  await tab.see('5 dias úteis 10 dias úteis');
  await tab.check('dte-tipos');

  await tab.go('admin/dte/nova');
  await tab.click('Uma lista');
  await tab.choose('Tipo', 'Recadastramento');
  await tab.fill({
    'CPFs e CNPJs': `529.982.247-25\n${MARIA}; ${JOAO}\n123`,
    Assunto: 'Atualize os dados',
    Texto: 'Venha.',
  });
  await tab.click('Conferir o envio');
  await tab.see('Para 2 contribuintes', '1 número não é de ninguém, e fica de fora: 123', 'Aderiram 1 de 2');
  await tab.check('dte-conferencia');
  await tab.click('Enviar');
  await tab.see('Enviadas 2', 'Pendentes 2', 'Não é um CPF nem um CNPJ válido', 'João Lima');
  await tab.check('dte-comunicado');

  await tab.click('2/2025', { row: 'João Lima' });
  await tab.see('não se tem por lida com o passar dos dias');
  await tab.click('Registrar ciência');
  await tab.choose('Forma', 'Carta');
  await tab.fill({ 'Data da ciência': '15012025', 'Quem recebeu, ou o que o prova': 'AR 123' });
  await tab.click('Registrar a ciência');
  await tab.see('10 dias úteis, até 29/01/2025', 'AR 123');
  await tab.go('admin/comunicados');
  await tab.see('Atualize os dados');
  expect(await tab.saved('Exportar')).toContain('Atualize os dados;Recadastramento;Uma lista;15/01/2025 12:00;2;0;0;1');
});

test('a notice that is sem efeito says so to both sides, and asks nothing of either', async () => {
  const { cidade, maria, notificar } = await comCaixaPostal(erario, { plugins: ['extrema'] });
  const id = await notificar();
  await cidade.act((act) => deixarSemEfeito(act, { ids: [id] }));
  const portal = await browser.open(cidade, 'caixa-postal', { as: maria });
  await portal.see('Sem efeito desde 15/01/2025');
  await portal.go(`caixa-postal/${id}`);
  await portal.see('ficou sem efeito em 15/01/2025');
  expect(await portal.text()).not.toMatch(/900,00|dar ciência/);
  await portal.check('dte-sem-efeito');

  const tab = await browser.open(cidade, `admin/dte/${id}`, { as: await servidor(cidade, 'Ana') });
  await tab.see('ficou sem efeito em 15/01/2025', 'Explique R$ 900,00.');
  await tab.seeNo('Registrar ciência');
});
